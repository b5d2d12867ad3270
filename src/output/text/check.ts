/** The report of a check, for people. */
import type { CheckReport } from "../../facts/report.js";
import { showPosition } from "../../ir/source.js";
import type { Checked } from "../../tasks/results.js";
import { diagnosticLines } from "./diagnostic.js";
import { counted, joinBlocks, numeral, paragraph, section, table, type View, wrap } from "./layout.js";
import { Listing } from "./listing.js";
import { placeIn } from "./names.js";

const SHOWN_GAPS = 10;

const VERDICTS = {
  never: "thunk never forced",
  once: "thunk forced at most once",
  "one-shot": "procedure one-shot",
  strict: "parameter strict",
  absent: "parameter absent",
} as const;

/** `stored` says that a saved report was checked, not an analysis with its states. */
export function checkReportText({ report, sources }: Checked, stored: boolean, view: View): string {
  const { bold, green, red, yellow } = view.palette;
  const title = (text: string, paint: typeof bold): string[] =>
    wrap(`${report.file}: ${text}`, view.width).map((line) => bold(paint(line)));
  if (!report.complete) return joinBlocks([title("not checked, as the analysis is incomplete", yellow)]);

  const listing = new Listing(sources);
  const gaps = report.gaps
    .slice(0, SHOWN_GAPS)
    .map(({ at, observed, predicted }) => [
      placeIn(report.file, at),
      listing.excerpt(at),
      `${counted(predicted, "target")} predicted, ${numeral(observed)} observed`,
    ]);
  return joinBlocks([
    [
      ...(report.sound
        ? title(`sound: the ${stored ? "saved report" : "analysis"} covers this run`, green)
        : title(`unsound: ${counted(report.violations.length, "violation")}`, red)),
      ...[extent(report, stored), precision(report)].flatMap((line) => paragraph("  ", line, view)),
    ],
    ...report.violations.map((violation) => diagnosticLines({ ...violation, severity: "error" }, listing, view)),
    section("Widest gaps between the analysis and the run", table(gaps, view), view),
    section("Verdicts", verdictLines(report, view), view),
  ]);
}

function extent({ run, steps, failure, usedEval }: CheckReport, stored: boolean): string {
  const simulated = usedEval ? "states and store writes until the first eval," : "states, store writes";
  const checked = `Checked ${stored ? "" : `${simulated} and `}the report's claims`;
  const over = `${checked} over ${counted(steps, "step")}`;
  if (run === "finished") return `${over}, to the end of the run.`;
  if (run === "cut-off") return `${over}. The run was cut off there: --max-steps and --timeout let it go further.`;
  return `${over}, up to where the run failed${failure ? `: ${showPosition(failure.at)}: ${failure.message}` : "."}`;
}

function precision({ callEdges: { observed, predicted } }: CheckReport): string {
  const share = predicted === 0 ? "" : ` (${percentage(observed / predicted)})`;
  return `Call edges: ${numeral(observed)} observed, ${numeral(predicted)} predicted${share}.`;
}

function verdictLines({ verdicts = [] }: CheckReport, view: View): string[] {
  if (verdicts.length === 0) return [];
  const heads = ["sites proved", "instances covered", "true in the run"];
  const columns = (cells: string[]): string => cells.map((cell, at) => cell.padStart(heads[at].length)).join("  ");
  const rows = verdicts.map(({ verdict, proved, covered, actual }) => [
    VERDICTS[verdict],
    columns([proved, covered, actual].map(percentage)),
  ]);
  return table([["", columns(heads)], ...rows], view);
}

function percentage(share: number): string {
  return `${(100 * share).toFixed(1).replace(/\.0$/, "")}%`;
}
