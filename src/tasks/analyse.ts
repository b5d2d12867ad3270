import { Exhausted, within } from "../engine/budget.js";
import { buildReport, emptyReport } from "../facts/build-report.js";
import type { Facts } from "../facts/facts.js";
import { languageOf } from "../languages/program.js";
import { type JudgingOptions, judgementOf } from "./judgement.js";
import { load } from "./load.js";
import type { Analysed } from "./results.js";
import { budgetOf, krivineOf, settingsOf } from "./settings.js";
import { KERNEL } from "./solve.js";
import { witnessed } from "./witness.js";

export interface AnalyseTextOptions extends JudgingOptions {
  /** Give notes a route too. Errors and warnings always have one. */
  routes?: boolean;
  /** Give notes a cause. Default: true. */
  causes?: boolean;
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

  let milliseconds = 0;
  const judgement = judgementOf(program, options, budget, kernel, () => {
    milliseconds = elapsed();
  });
  const { facts } = judgement;
  const report = buildReport(heading, judgement, {
    contexts,
    notes: options.routes ? "route" : options.causes === false ? "message" : "cause",
    findingsOnly: options.findingsOnly ?? false,
    milliseconds,
  });
  return {
    report: options.witness === false ? report : witnessed(report, facts, budget),
    sources: program.sources,
    facts,
  };
}
