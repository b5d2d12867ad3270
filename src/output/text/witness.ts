import type { Finding } from "../../facts/report.js";
import { showPosition } from "../../ir/source.js";
import { witnessHeading } from "../witness.js";
import { paragraph, type View } from "./layout.js";

/** Of a longer stack, the innermost calls and the outermost one are shown. */
const CALLS = 6;

export function witnessLines(witness: Finding["witness"], view: View): string[] {
  if (witness === undefined) return [];
  const calls = witness.stack.map((at, index) => `${index === 0 ? "at" : "from"} ${showPosition(at)}`);
  const shown = calls.length > CALLS ? [...calls.slice(0, CALLS - 2), "…", ...calls.slice(-1)] : calls;
  return [
    ...paragraph("    ", `${witnessHeading(witness)}:`, view),
    ...shown.flatMap((line) => paragraph("      ", line, view)),
  ];
}
