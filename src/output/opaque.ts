/** How much was not analysed, and why. The page's script shares this file, so it uses nothing of Node. */
import { groupBy } from "../data/tables.js";
import type { Opaque } from "../facts/report.js";
import { counted } from "./text/layout.js";

/** The lines that any of the stretches touches. */
export function opaqueLines(opaque: readonly Opaque[]): number {
  let count = 0;
  for (const stretches of groupBy(opaque, ({ at }) => at.file).values()) {
    let last = 0;
    for (const { at, end } of stretches.sort((a, b) => a.at.line - b.at.line)) {
      const to = end.column === 1 && end.line > at.line ? end.line - 1 : end.line;
      count += Math.max(0, to - Math.max(last, at.line - 1));
      last = Math.max(last, to);
    }
  }
  return count;
}

/** "12 lines in 3 places" */
export function opaqueExtent(opaque: readonly Opaque[]): string {
  return `${counted(opaqueLines(opaque), "line")} in ${counted(opaque.length, "place")}`;
}

/** The reason that hides the most lines comes first. */
export function byReason(opaque: readonly Opaque[]): { reason: string; places: Opaque[] }[] {
  return [...groupBy(opaque, ({ reason }) => reason)]
    .map(([reason, places]) => ({ reason, places, lines: opaqueLines(places) }))
    .sort((a, b) => b.lines - a.lines);
}
