/** The report of an analysis, for people. */
import type { Finding, Report, Severity } from "../../facts/report.js";
import type { Analysed } from "../../tasks/results.js";
import { diagnosticLines, routeLines } from "./diagnostic.js";
import { flowSections, isHigherOrder } from "./flows.js";
import { counted, joinBlocks, numeral, paragraph, type View, wrap } from "./layout.js";
import { Listing } from "./listing.js";
import { Names } from "./names.js";

export interface TextOptions {
  /** Show notes, not only their number. */
  possible?: boolean;
  /** Show findings only. */
  quiet?: boolean;
}

const ROUTE_STEPS = 9;

/** About a screenful: a longer report repeats its tally at the end, where the reader is left. */
const SCREEN_LINES = 40;

export function reportText({ report, sources }: Analysed, options: TextOptions, view: View): string {
  const listing = new Listing(sources);
  const shown = report.findings.filter(({ severity }) => options.possible || severity !== "note");
  const findings = shown.map((finding) => findingLines(finding, listing, view));
  if (options.quiet) return joinBlocks(findings);

  const names = new Names(report);
  const title = wrap(`${report.file}: ${tally(report, options)}`, view.width).map(view.palette.bold);
  const blocks = [
    [...title, ...summary(report, names, view)],
    ...findings,
    ...flowSections(report, names, listing, view),
    report.hints.flatMap((hint) => paragraph("hint: ", hint, view)),
  ];
  const length = blocks.reduce((sum, block) => sum + block.length + 1, 0);
  return joinBlocks(length > SCREEN_LINES ? [...blocks, title] : blocks);
}

function findingLines(finding: Finding, listing: Listing, view: View): string[] {
  return [...diagnosticLines(finding, listing, view), ...routeLines(finding.route ?? [], view, ROUTE_STEPS)];
}

/** "1 error, 2 warnings, 5 notes (--possible shows them)" */
function tally({ findings, complete }: Report, { possible }: TextOptions): string {
  const parts = (["error", "warning", "note"] satisfies Severity[]).flatMap((severity) => {
    const count = findings.filter((finding) => finding.severity === severity).length;
    const hidden = severity === "note" && !possible ? ` (--possible shows ${count === 1 ? "it" : "them"})` : "";
    return count === 0 ? [] : [counted(count, severity) + hidden];
  });
  const found = parts.join(", ") || "no findings";
  return complete ? found : `incomplete, ${found} so far`;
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
function settings({ language, options }: Report): string {
  const { analysis, k, store, gc, stack, open } = options;
  const parts = [language, analysis, k !== undefined && `k = ${k}`, store && `${store} store`, gc && "gc"];
  return [...parts, stack && `${stack} stack`, open && "open"].filter(Boolean).join(", ");
}
