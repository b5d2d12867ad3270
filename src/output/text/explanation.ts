/** What flows to a place and by which route, for people. */
import { type Source, showPosition } from "../../syntax/source.js";
import type { Explanation } from "../../tasks/results.js";
import { routeLines } from "./diagnostic.js";
import { counted, joinBlocks, paragraph, type View, wrap } from "./layout.js";
import { Listing } from "./listing.js";

export function explanationText(explanation: Explanation, source: Source, view: View): string {
  const { at, end, subject, values } = explanation;
  const title = wrap(`${showPosition(at)}: ${subject} ${verdict(explanation)}`, view.width).map(view.palette.bold);
  return joinBlocks([
    [...title, ...new Listing([source]).frame(at, end, "cyan", view)],
    ...values.map(({ value, route }) => [
      ...paragraph("  ", value, view).map(view.palette.bold),
      ...routeLines(route, view),
    ]),
  ]);
}

function verdict({ complete, values }: Explanation): string {
  if (!complete) return `has ${counted(values.length, "value")} so far; the analysis is incomplete`;
  return values.length === 0 ? "is never reached by a value" : `has ${counted(values.length, "possible value")}`;
}
