import { type Budget, Exhausted, within } from "../engine/budget.js";
import { buildReport, emptyReport } from "../facts/build-report.js";
import { type Facts, gather, type PastErrors } from "../facts/facts.js";
import type { Program } from "../ir/core.js";
import { languageOf } from "../languages/program.js";
import { compile } from "../machines/index.js";
import type { AnalyseOptions } from "../options.js";
import { load } from "./load.js";
import { pastErrors } from "./past-errors.js";
import type { Analysed } from "./results.js";
import { budgetOf, krivineOf, settingsOf } from "./settings.js";
import { KERNEL, type Kernel, solve } from "./solve.js";
import { solveProject, spills } from "./solve-project.js";
import { witnessed } from "./witness.js";

export interface AnalyseTextOptions extends AnalyseOptions {
  /** Give notes a route too. Errors and warnings always have one. */
  routes?: boolean;
  /** Gather no flows for the report. */
  findingsOnly?: boolean;
}

/** `facts` is absent if the budget ran out while the program was read. */
export function analyseText(
  text: string,
  options: AnalyseTextOptions = {},
  kernel = KERNEL,
): Analysed & { facts?: Facts } {
  const started = performance.now();
  const settings = settingsOf(options);
  const krivine = krivineOf(options);
  const budget = budgetOf(options);
  const program = within(() => load(text, options, budget));
  const language = program instanceof Exhausted ? (languageOf(options) ?? "scheme") : program.language;
  const { open = false, foldCase = false, contexts = false } = options;
  const analysis = typeof settings.analysis === "string" ? settings.analysis : "custom";
  const shown = { ...settings, analysis, ...(language === "scheme" ? {} : { krivine }), open, foldCase, contexts };
  const heading = { schemaVersion: 1, file: options.file ?? "program", language, options: shown } as const;
  const elapsed = (): number => Math.round((performance.now() - started) * 100) / 100;
  if (program instanceof Exhausted) return { report: emptyReport(heading, program.resource, elapsed()), sources: [] };

  const { facts, later, milliseconds } = factsOf(program, options, budget, elapsed, kernel);
  const report = buildReport(heading, facts, later, {
    contexts,
    routes: options.routes ?? false,
    findingsOnly: options.findingsOnly ?? false,
    milliseconds,
  });
  return {
    report: options.witness === false ? report : witnessed(report, facts, budget),
    sources: program.sources,
    facts,
  };
}

/** `milliseconds` is what `elapsed` gives at the fixpoint. */
function factsOf(
  program: Program,
  options: AnalyseOptions,
  budget: Budget,
  elapsed: () => number,
  kernel: Kernel,
): { facts: Facts; later: PastErrors; milliseconds: number } {
  const settings = settingsOf(options);
  const krivine = krivineOf(options);
  if (spills(program, settings)) {
    const facts = solveProject(program, settings, budget, options);
    return { facts, later: { rounds: [], last: facts.complete ? facts : undefined }, milliseconds: elapsed() };
  }
  const fixpoint = solve(compile(program, krivine), settings, budget, options.onProgress, kernel);
  const milliseconds = elapsed();
  const facts = gather(fixpoint, budget);
  const later = pastErrors(facts, (copy) => {
    // Unknown code makes far too many stores to keep them apart.
    const widened = { ...settings, store: "global", gc: false } as const;
    return gather(solve(compile(copy, krivine), widened, budget, options.onProgress), budget);
  });
  return { facts, later, milliseconds };
}
