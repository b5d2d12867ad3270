import { write } from "../data/printer/index.js";
import { Budget, Exhausted, within } from "../engine/budget.js";
import type { Progress } from "../engine/explore.js";
import { endOf, positionOf } from "../ir/source.js";
import { compile } from "../machines/index.js";
import type { RunOptions } from "../options.js";
import { memoryHost } from "../runtime/memory-host.js";
import { Runtime } from "../runtime/runtime.js";
import { concreteParts, execute } from "./execution.js";
import { load } from "./load.js";
import type { Ran, RunResult } from "./results.js";
import { krivineOf, requireCount } from "./settings.js";

export function runText(text: string, options: RunOptions = {}): Ran {
  requireCount("maxSteps", options.maxSteps);
  const budget = new Budget({ seconds: options.timeout, steps: options.maxSteps });
  const program = within(() => load(text, options, budget));
  if (program instanceof Exhausted) {
    const stats = { steps: 0, maxStack: 0 };
    return { result: { outcome: "cut-off", output: "", exhausted: program.resource, stats }, sources: [] };
  }

  const output: string[] = [];
  const collect = (stream: string, piece: string): void => {
    if (stream === "output") output.push(piece);
  };
  const host = memoryHost(options.host);
  const runtime = new Runtime(options.host?.write ? host : { ...host, write: collect }, budget, options);
  const prints = options.print ?? program.language === "core";
  const machine = compile(program, krivineOf(options), prints).machine(concreteParts(runtime));
  const progress: Progress = { steps: 0 };
  const ending = execute(machine, runtime, progress);

  const { sources } = program;
  const done = (result: Omit<RunResult, "output" | "stats">): Ran => ({
    result: Object.assign(result, { output: output.join(""), stats: { steps: progress.steps, ...machine.stats } }),
    sources,
  });
  switch (ending.outcome) {
    case "finished": {
      const { value } = ending;
      if (prints) {
        const written = within(() => write(value, (bytes) => budget.reserve(bytes)));
        if (written instanceof Exhausted) return done({ outcome: "cut-off", exhausted: written.resource });
        runtime.host.write("output", `${written}\n`);
      }
      return done({
        outcome: "finished",
        // A value may be far larger in print than in memory.
        get value(): string {
          return write(value);
        },
      });
    }
    case "failed": {
      const { span = { source: sources[0], start: 0, end: 0 }, message } = ending;
      const hints = program.onlyDefines ? [] : program.hints;
      return done({ outcome: "failed", failure: { at: positionOf(span), end: endOf(span), message }, hints });
    }
    case "exited":
      return done({ outcome: "exited", exitCode: ending.code });
    case "cut-off":
      return done({ outcome: "cut-off", exhausted: progress.exhausted });
  }
}
