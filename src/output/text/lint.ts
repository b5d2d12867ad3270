/** A project's findings, for people. The summary comes last, where the reader is left. */
import type { LintReport } from "../../facts/report.js";
import type { Linted } from "../../tasks/lint.js";
import { baselineWords } from "../baseline.js";
import { opaqueLines } from "../opaque.js";
import { findingBlocks, hintLines, opaqueSection, type TextOptions, tally } from "./findings.js";
import { counted, joinBlocks, numeral, type View, wrap } from "./layout.js";
import { Listing } from "./listing.js";

export function lintText({ report, sources }: Linted, options: TextOptions, view: View): string {
  const summary = [tally(report, options), ...baselineWords(report), coverage(report)].join("; ");
  return joinBlocks([
    ...findingBlocks(report.findings, options, new Listing(sources), view),
    opaqueSection(
      report.files.flatMap(({ opaque }) => opaque),
      view,
    ),
    hintLines(report.hints, view),
    options.quiet && report.complete
      ? []
      : (view.terminal ? wrap(summary, view.width) : [summary]).map(view.palette.bold),
  ]);
}

/** "3 files, 120 lines, of which 12 (10%) not analysed" */
function coverage({ files, complete }: LintReport): string {
  const lines = files.reduce((sum, file) => sum + file.lines, 0);
  const hidden = files.reduce((sum, file) => sum + Math.min(opaqueLines(file.opaque), file.lines), 0);
  const unread = files.filter((file) => file.lines === 0 && file.opaque.length > 0).length;
  const percent = (100 * hidden) / lines;
  const share = percent < 0.1 ? "under 0.1%" : `${Number(percent.toFixed(1))}%`;
  const gaps = [
    ...(hidden > 0 ? [`${numeral(hidden)} of them (${share})`] : []),
    ...(unread > 0 ? [counted(unread, "unreadable file")] : []),
  ];
  const verdict = gaps.length > 0 ? `, ${gaps.join(" and ")} not analysed` : complete ? ", all analysed" : "";
  return `${counted(files.length, "file")}, ${counted(lines, "line")}${verdict}`;
}
