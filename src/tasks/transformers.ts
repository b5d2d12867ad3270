/** The machine that runs macros' transformers. It can read source files, and all that it writes stays in memory. */
import type { Exact } from "../domain/concrete.js";
import { type Budget, Exhausted } from "../engine/budget.js";
import type { Progress } from "../engine/explore.js";
import type { Unit } from "../ir/core.js";
import { InputError } from "../ir/source.js";
import type { SourceFiles } from "../languages/scheme/expander/stage.js";
import type { Evaluator, Outcome } from "../languages/scheme/loader/sandbox.js";
import type { Code } from "../machines/cesk/code.js";
import { StrictCompiler } from "../machines/cesk/compile.js";
import { type Hooks, StrictMachine } from "../machines/cesk/machine.js";
import { newBindings } from "../machines/kernel/bindings.js";
import type { Host } from "../runtime/host.js";
import { shieldedHost } from "../runtime/memory-host.js";
import { Runtime } from "../runtime/runtime.js";
import { concreteParts, type Ending, execute } from "./execution.js";

/** Steps of one call of a transformer, or of one definition that it needs. */
const MAX_TRANSFORMER_STEPS = 20_000_000;

const NO_HOOKS: Hooks = {
  raiseFailure: null,
  unknownCode: null,
  library: [],
  exposed: [],
  expand(_datum, at) {
    throw new InputError("a macro's transformer cannot use eval", at);
  },
};

export function transformerEvaluator(budget: Budget, files: SourceFiles): Evaluator {
  const runtime = new Runtime(hostOver(files), budget.withSteps(MAX_TRANSFORMER_STEPS));
  const compiler = new StrictCompiler(newBindings({ dynamic: true }));
  const compiled = new WeakMap<Unit, Code>();
  const hooks = { ...NO_HOOKS };
  let shared: StrictMachine<Exact> | undefined;
  return (unit, raiseFailure, use) => {
    hooks.raiseFailure = raiseFailure;
    const code = compiled.get(unit) ?? compiler.compile(unit);
    compiled.set(unit, code);
    shared ??= new StrictMachine(concreteParts(runtime), compiler, code, hooks);
    // A primitive may ask for the value of another macro, in the midst of a step.
    const { onFinish, onFailure, marks } = shared;
    const { macroUse } = runtime;
    const progress: Progress = { steps: 0 };
    shared.code = code;
    runtime.macroUse = use;
    try {
      return outcomeOf(execute(shared, runtime, progress), progress);
    } finally {
      Object.assign(shared, { onFinish, onFailure, marks });
      runtime.macroUse = macroUse;
    }
  };
}

function hostOver(files: SourceFiles): Host {
  return shieldedHost({
    fileExists: (path) => files.exists(path),
    readFile(path) {
      const text = files.text(path);
      if (text === undefined) throw new Error("no such file");
      return new TextEncoder().encode(text);
    },
  });
}

function outcomeOf(ending: Ending, { exhausted }: Progress): Outcome {
  if (ending.outcome === "finished") return ending;
  if (ending.outcome === "failed") return { ...ending.failure, message: ending.message };
  if (ending.outcome === "exited") return { message: "it calls exit" };
  if (exhausted === "time") throw new Exhausted("time");
  return { message: exhausted === "memory" ? "it runs out of memory" : "it takes too many steps" };
}
