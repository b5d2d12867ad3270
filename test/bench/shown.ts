/** What is said of a mutant that is not said of its original. */
import type { Finding } from "../../src/facts/report.js";
import type { Position } from "../../src/ir/source.js";
import { type Slip, withSlip } from "./slips.js";

/** The items of `after` that are left when each key of `before` has cancelled one. */
export function surplus<T>(before: readonly string[], after: readonly T[], keyOf: (item: T) => string): T[] {
  const left = [...before];
  return after.filter((item) => {
    const index = left.indexOf(keyOf(item));
    if (index >= 0) left.splice(index, 1);
    return index < 0;
  });
}

/**
 * Names a finding by its rule and its offset in the original. Code within the slip may have moved in any way, so all
 * of it counts as one place.
 */
function keysIn(text: string, { start, end }: Slip, length: number): (finding: Finding) => string {
  const lines = text.split("\n");
  const offsetOf = ({ line, column }: Position): number =>
    [...lines.slice(0, line - 1), [...(lines[line - 1] ?? "")].slice(0, column - 1).join("")].join("\n").length;
  return ({ rule, at }) => {
    const offset = offsetOf(at);
    return `${rule} ${offset < start ? offset : offset < start + length ? "slip" : offset - start - length + end}`;
  };
}

/** The mutant's errors and warnings where the original has neither, of the same rule. */
export function newFindings(
  original: string,
  slip: Slip,
  before: readonly Finding[],
  after: readonly Finding[],
): Finding[] {
  const isShown = ({ severity }: Finding) => severity !== "note";
  const known = before.filter(isShown).map(keysIn(original, slip, slip.end - slip.start));
  return surplus(known, after.filter(isShown), keysIn(withSlip(original, slip), slip, slip.text.length));
}
