/** The rules that read the program's text, and ask little or nothing of its flows. */
import type { Facts } from "../facts.js";
import type { Lint } from "./lint.js";

const DETECTORS: readonly ((facts: Facts) => Lint[])[] = [];

export function lintsOf(facts: Facts): Lint[] {
  return facts.fixpoint.program.language === "core" ? [] : DETECTORS.flatMap((detect) => detect(facts));
}
