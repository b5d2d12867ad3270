/** One run in the sandbox, and the failure that it ends with, if it has met nothing that absint can only guess at. */
import type { Exact } from "../../domain/concrete.js";
import { type Budget, Exhausted } from "../../engine/budget.js";
import { ConcreteSpace } from "../../engine/concrete.js";
import type { Progress } from "../../engine/explore.js";
import type { Time } from "../../engine/memory.js";
import { handlerCall } from "../../facts/facts.js";
import type { Witness } from "../../facts/witnessed.js";
import type { Expression, Program } from "../../ir/core.js";
import type { Machine, Parts } from "../../machines/kernel/machine.js";
import { Observer, placeOf } from "../../machines/kernel/observer.js";
import type { Failure } from "../../runtime/failure.js";
import { memoryHost, noticingInput } from "../../runtime/memory-host.js";
import { type Clock, Runtime } from "../../runtime/runtime.js";
import { type Ending, execute, type Sighting } from "../execution.js";
import { ChainAllocator, callsAt, meetInLibrary } from "./call-chain.js";
import { ContraryDomain, SandboxDomain } from "./domains.js";
import { Ration, stop } from "./ration.js";

/** A machine that is ready to run the next part of a program. */
export interface Stage {
  readonly machine: Machine<Exact>;
  /** It defines a built-in. If it cannot, the run goes on until that is needed. */
  readonly isOptional?: boolean;
  /** Its test submodules run too. */
  readonly isTested?: boolean;
}

export type Stages = (parts: Parts<Exact>) => Iterable<Stage>;

export interface Trial {
  readonly outcome: Ending["outcome"];
  readonly steps: number;
  readonly witness: Witness | undefined;
}

export interface Conditions {
  readonly program: Program;
  readonly steps: number;
  readonly budget: Budget;
  readonly foldCase: boolean;
  /** Make each choice that is open the other way: other random numbers, another clock, another system's results. */
  readonly contrary?: boolean;
}

/** Throws `Exhausted` if time runs out. To run out of steps or of memory is a way to end. */
export function tryOut(stages: Stages, { program, steps, budget, foldCase, contrary = false }: Conditions): Trial {
  const runtime = new Runtime(noticingInput(memoryHost(), stop), new Ration(steps, budget), {
    foldCase,
    seed: Number(contrary),
    clock: steadyClock(contrary ? 997 : 1),
  });
  const progress: Progress = { steps: 0 };
  const domain = contrary ? new ContraryDomain(runtime, program) : new SandboxDomain(runtime);
  const watch = new Watch(program, progress);
  let ending: Ending = { outcome: "cut-off" };
  const parts: Parts<Exact> = {
    allocator: new ChainAllocator(),
    space: new ConcreteSpace(),
    domain,
    stack: "pushdown",
  };
  for (const { machine, isOptional, isTested = false } of stages(parts)) {
    machine.observer = watch;
    domain.isTesting = isTested;
    progress.exhausted = undefined;
    ending = execute(machine, runtime, progress);
    if (progress.exhausted === "time") throw new Exhausted("time");
    if (ending.outcome !== "finished" && !isOptional) break;
  }
  const cause = causeOf(ending, runtime);
  return { outcome: ending.outcome, steps: progress.steps, witness: cause && witnessOf(watch.firstOf(cause)) };
}

/** A handler that returns from a failure has taken it. What follows differs from system to system. */
function causeOf(ending: Ending, runtime: Runtime): Sighting | undefined {
  if (ending.outcome !== "failed" || ending.cause === undefined) return undefined;
  const { failure, cause } = ending;
  return cause.failure === failure || cause.failure === runtime.failureBehind(failure?.value) ? cause : undefined;
}

function witnessOf({ failure, site, time, step }: Sighting): Witness | undefined {
  const place = placeOf(site, time);
  return place === null ? undefined : { failure, site, place, steps: step, calls: callsAt(time) };
}

/** It is later each time that it is asked, by so many milliseconds. */
function steadyClock(tick: number): Clock {
  let readings = 0;
  return { timeOrigin: Date.UTC(2020, 0, 1), now: () => tick * ++readings };
}

/** Stops a run that has left what absint knows, and remembers where the last thing raised was first raised. */
class Watch extends Observer<Exact> {
  private readonly isProject: boolean;
  /** Where the library reads what it hands to a handler. */
  private readonly handed: Expression | undefined;
  private raised: { value: Exact; time: Time; step: number } | undefined;

  constructor(
    program: Program,
    private readonly progress: Progress,
  ) {
    super();
    this.isProject = program.isProject === true;
    const call = handlerCall(program);
    this.handed = call?.kind === "call" ? call.operands[0] : undefined;
  }

  override fail(site: Expression, _time: Time, { rule, doubtful }: Failure<Exact>): void {
    if (rule === "unbound-variable" || rule === "unmodelled" || (rule === "other" && doubtful)) stop();
    // A project's files may be loaded in ways that absint does not follow.
    if (rule === "uninitialised-variable" && this.isProject && site.kind === "reference" && site.variable.global)
      stop();
  }

  override value(source: Expression, time: Time, value: Exact): void {
    if (value === undefined && source.kind === "reference" && source.variable.origin === "library") stop();
    if (source === this.handed && !this.passesOn(value, time)) this.raised = { value, time, step: this.progress.steps };
  }

  firstOf(last: Sighting): Sighting {
    const { rule, value } = last.failure;
    return rule === "uncaught-exception" && this.passesOn(value, last.time) ? { ...last, ...this.raised } : last;
  }

  /** Whether a handler raises again what it was handed. The same symbol may be raised for another failure too. */
  private passesOn(value: Exact, time: Time): boolean {
    return this.raised !== undefined && this.raised.value === value && meetInLibrary(this.raised.time, time);
  }
}
