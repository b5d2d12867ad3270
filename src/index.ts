/** The public API. It takes source text, and does no I/O but through the functions that it is given. */
import type { CheckReport, Report } from "./facts/report.js";
import type { AnalyseOptions, CheckOptions, GraphOptions, RunOptions } from "./options.js";
import { graphDot } from "./output/graph/index.js";
import { analyseText } from "./tasks/analyse.js";
import { checkText } from "./tasks/check.js";
import type { RunResult } from "./tasks/results.js";
import { runText } from "./tasks/run.js";

export type { Analysis, Policy } from "./engine/policy.js";
export type { Flow } from "./facts/report.js";
export { InputError, type Position } from "./ir/source.js";
export type { AnalyseOptions, CheckOptions, CheckReport, GraphOptions, Report, RunOptions, RunResult };

/** Works out what may happen in any run of a program. */
export function analyse(text: string, options: AnalyseOptions = {}): Report {
  return analyseText(text, options).report;
}

/** Evaluates a program. */
export function run(text: string, options: RunOptions = {}): RunResult {
  return runText(text, options).result;
}

/** Analyses a program, runs it, and verifies that the analysis covers the run. */
export function check(text: string, options: CheckOptions = {}): CheckReport {
  return checkText(text, options).report;
}

/** Draws a program's state graph or call graph in Graphviz's language. */
export function toDot(text: string, options: GraphOptions = {}): string {
  return graphDot(text, options).dot;
}
