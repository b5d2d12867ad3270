/** Source text to a program, with the services that the front end needs from a machine. */

import { PRIMITIVES } from "../builtins/primitives.js";
import type { Exact } from "../domain/concrete.js";
import { type Budget, Exhausted } from "../engine/budget.js";
import type { Progress } from "../engine/explore.js";
import type { Program } from "../ir/core.js";
import { InputError } from "../ir/source.js";
import { type LoadOptions, loadProgram } from "../languages/program.js";
import type { Evaluator } from "../languages/scheme/expander/define-macro.js";
import { StrictCompiler } from "../machines/cesk/compile.js";
import { type Hooks, StrictMachine } from "../machines/cesk/machine.js";
import type { ProgramOptions } from "../options.js";
import { memoryHost } from "../runtime/memory-host.js";
import { Runtime } from "../runtime/runtime.js";
import { concreteParts, execute } from "./execution.js";
import { checkProgramOptions } from "./settings.js";

/** Steps of `define-macro`'s transformers, in all. */
const MAX_TRANSFORMER_STEPS = 20_000_000;

const NO_HOOKS: Hooks = {
  raiseFailure: null,
  unknownCode: null,
  exposed: [],
  expand(_datum, at) {
    throw new InputError("a macro's transformer cannot use eval", at);
  },
};

/** Throws `Exhausted` if the budget runs out first. */
export function load(text: string, options: LoadOptions & ProgramOptions, budget: Budget): Program {
  checkProgramOptions(text, options);
  return loadProgram(text, options, {
    primitives: PRIMITIVES,
    evaluator: () => transformerEvaluator(budget),
    checkBudget: () => budget.check(),
  });
}

/** Its host is in memory, so a macro performs no I/O. */
function transformerEvaluator(budget: Budget): Evaluator {
  const runtime = new Runtime(memoryHost(), budget.withSteps(MAX_TRANSFORMER_STEPS));
  const compiler = new StrictCompiler(true);
  const progress: Progress = { steps: 0 };
  let machine: StrictMachine<Exact> | undefined;
  const hooks = { ...NO_HOOKS };
  return (unit, raiseFailure) => {
    hooks.raiseFailure = raiseFailure;
    const code = compiler.compile(unit);
    machine ??= new StrictMachine(concreteParts(runtime), compiler, code, hooks);
    machine.code = code;
    const ending = execute(machine, runtime, progress);
    if (ending.outcome === "finished") return ending.value;
    if (ending.outcome === "failed") throw new InputError(ending.message);
    if (ending.outcome === "exited") throw new InputError("it calls exit");
    if (progress.exhausted === "time") throw new Exhausted("time");
    throw new InputError(progress.exhausted === "memory" ? "it runs out of memory" : "it takes too many steps");
  };
}
