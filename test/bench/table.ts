/** Figures as Markdown. A figure that is missing stays missing through every sum and ratio. */
import type { CallSite } from "../../src/facts/report.js";
import type { Analysis, Measure } from "./bench.js";

type Figure = number | undefined;

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const rule = header.map((_, index) => (index === 0 ? "---" : "--:"));
  return [header, rule, ...rows]
    .map((row) => `| ${header.map((_, index) => row[index] ?? "").join(" | ")} |`)
    .join("\n");
}

/** Three significant digits, or a whole number. */
export function show(figure: Figure, unit = ""): string {
  if (figure === undefined || !Number.isFinite(figure)) return "–";
  const digits =
    figure >= 100 || Number.isInteger(figure) ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return figure.toLocaleString("en", digits) + unit;
}

export const quotient = (a: Figure, b: Figure): Figure => (a === undefined || b === undefined ? undefined : a / b);
export const ratio = (a: Figure, b: Figure): string => show(quotient(a, b), "×");
export const processTime = ({ trouble, seconds }: Measure): string => trouble ?? show(seconds);

export function sum(figures: readonly Figure[]): Figure {
  return figures.reduce((a, b) => (a === undefined || b === undefined ? undefined : a + b), 0);
}

export function geometricMean(figures: readonly Figure[]): Figure {
  const mean = quotient(sum(figures.map((figure) => figure && Math.log(figure))), figures.length);
  return mean === undefined ? undefined : Math.exp(mean);
}

/** Among the calls that call anything. Unknown code is never a single target. */
export function singleTargets(calls: readonly CallSite[] = []): string {
  const counts = calls
    .map(({ targets: { procedures, primitives, kinds } }) => {
      if (kinds.includes("unknown")) return Number.POSITIVE_INFINITY;
      return procedures.length + primitives.length + Number(kinds.includes("continuation"));
    })
    .filter((count) => count > 0);
  return show((100 * counts.filter((count) => count === 1).length) / counts.length, "%");
}

export const ANALYSIS_HEADER = [
  "Analysis (s)",
  "Process (s)",
  "Memory (MB)",
  "States",
  "Steps per state",
  "Single target",
];

export function analysisCells(analysis: Analysis): string[] {
  const { analysisSeconds, megabytes, states, steps, calls } = analysis;
  return [
    show(analysisSeconds),
    processTime(analysis),
    show(megabytes),
    show(states),
    show(quotient(steps, states)),
    singleTargets(calls),
  ];
}
