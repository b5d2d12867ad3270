/** What flows to a place and by which route, for people. */
import type { Explained } from "../../facts/explanation.js";
import { type Source, showPosition } from "../../ir/source.js";
import type { Explanation } from "../../tasks/results.js";
import { routeLines } from "./diagnostic.js";
import { hintLines, opaqueSection } from "./findings.js";
import { counted, joinBlocks, paragraph, type View, wrap } from "./layout.js";
import { Listing } from "./listing.js";

const MAX_VALUES = 24;

export function explanationText(explanation: Explanation, source: Source, view: View): string {
  const { at, end, subject, values, targets, opaque, hints } = explanation;
  const title = wrap(`${showPosition(at)}: ${subject} ${verdict(explanation)}`, view.width).map(view.palette.bold);
  return joinBlocks([
    [...title, ...new Listing([source]).frame(at, end, "cyan", view)],
    ...valueBlocks("calls ", targets ?? [], view),
    ...valueBlocks(targets === undefined ? "" : "gives ", values, view),
    opaqueSection(opaque, view),
    hintLines(hints, view),
  ]);
}

function valueBlocks(verb: string, values: readonly Explained[], view: View): string[][] {
  const blocks = values
    .slice(0, MAX_VALUES)
    .map(({ value, route }) => [
      ...paragraph("  ", verb + value, view).map(view.palette.bold),
      ...routeLines(route, view),
    ]);
  const more = `${verb}${values.length - MAX_VALUES} more, which --format json lists`;
  return values.length > MAX_VALUES ? [...blocks, paragraph("  ", more, view)] : blocks;
}

function verdict({ complete, reached, values, targets }: Explanation): string {
  if (!complete) return `has ${counted(values.length, "value")} so far; the analysis is incomplete`;
  if (!reached) return "is never reached";
  const possible = counted(values.length, "possible value");
  if (targets === undefined) return values.length === 0 ? "is never evaluated to a value" : `has ${possible}`;
  return `has ${counted(targets.length, "target")}, and ${values.length === 0 ? "never returns" : possible}`;
}
