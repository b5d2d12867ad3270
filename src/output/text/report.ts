/** The report of an analysis, for people. */
import type { Report } from "../../facts/report.js";
import type { Analysed } from "../../tasks/results.js";
import { opaqueLines } from "../opaque.js";
import { findingBlocks, hintLines, opaqueSection, type TextOptions, tally } from "./findings.js";
import { flowSections, isHigherOrder } from "./flows.js";
import { counted, joinBlocks, numeral, paragraph, type View, wrap } from "./layout.js";
import { Listing } from "./listing.js";
import { Names } from "./names.js";

/** About a screenful: a longer report repeats its tally at the end, where the reader is left. */
const SCREEN_LINES = 40;

export function reportText({ report, sources }: Analysed, options: TextOptions, view: View): string {
  const listing = new Listing(sources);
  const findings = [...findingBlocks(report.findings, options, listing, view), opaqueSection(report.opaque, view)];
  // With no title, a hint has to name its file.
  if (options.quiet)
    return joinBlocks([
      ...findings,
      hintLines(
        report.hints.map((hint) => `${report.file}: ${hint}`),
        view,
      ),
    ]);

  const names = new Names(report);
  const hidden = report.opaque.length === 0 ? "" : `; ${counted(opaqueLines(report.opaque), "line")} not analysed`;
  const title = wrap(`${report.file}: ${tally(report, options)}${hidden}`, view.width).map(view.palette.bold);
  const blocks = [
    [...title, ...summary(report, names, view)],
    ...findings,
    ...flowSections(report, names, listing, view),
    hintLines(report.hints, view),
  ];
  const length = blocks.reduce((sum, block) => sum + block.length + 1, 0);
  return joinBlocks(length > SCREEN_LINES ? [...blocks, title] : blocks);
}

function summary(report: Report, names: Names, view: View): string[] {
  const { procedures, calls, stats, complete } = report;
  const reached = procedures.filter((procedure) => procedure.reached).length;
  const higherOrder = calls.filter(isHigherOrder).length;
  const lines = [
    `${counted(procedures.length, "procedure")}${complete ? `, ${numeral(reached)} reached` : ""}; ` +
      `${counted(calls.length, "call")}, ${numeral(higherOrder)} higher-order`,
    `${settings(report)}: ${counted(stats.states, "state")} in ${numeral(Math.round(stats.milliseconds))} ms`,
  ].flatMap((line) => paragraph("  ", line, view));
  const caveat = "The analysis stopped early: what is listed can flow, but more may, and nothing is known to be dead.";
  return [
    ...lines,
    ...paragraph("  result: ", names.flow(report.result), view),
    ...(complete ? [] : paragraph("  ", caveat, view).map(view.palette.yellow)),
  ];
}

/** "scheme, kcfa, k = 0, global store, pushdown stack" */
function settings({ language, dialect, options }: Report): string {
  const { analysis, k, store, gc, stack, open } = options;
  const parts = [
    language,
    dialect !== "generic" && dialect,
    analysis,
    k !== undefined && `k = ${k}`,
    store && `${store} store`,
    gc && "gc",
  ];
  return [...parts, stack && `${stack} stack`, open && "open"].filter(Boolean).join(", ");
}
