/** Source text to a program, with the services that the front end needs from a machine. */
import { CATALOGUE } from "../builtins/catalogue/index.js";
import type { Budget } from "../engine/budget.js";
import type { Program } from "../ir/core.js";
import { type LoadOptions, loadProgram } from "../languages/program.js";
import type { Services } from "../languages/scheme/loader/front-end.js";
import { newBindings } from "../machines/kernel/bindings.js";
import type { ProgramOptions } from "../options.js";
import { checkProgramOptions } from "./settings.js";
import { transformerEvaluator } from "./transformers.js";

/** Throws `Exhausted` if the budget runs out first. */
export function load(text: string, options: LoadOptions & ProgramOptions, budget: Budget): Program {
  checkProgramOptions(text, options);
  return loadProgram(text, options, servicesWithin(budget));
}

export function servicesWithin(budget: Budget): Services {
  return {
    catalogue: CATALOGUE,
    evaluator: (files) => transformerEvaluator(budget, files),
    readEarly: (unit, evaluable, among) => newBindings({ evaluable }).add(unit, among),
    checkBudget: () => budget.check(),
  };
}
