/** One run in the sandbox, and the failure that it ends with, if it has met nothing that absint can only guess at. */
import type { Value } from "../../data/values.js";
import { ConcreteDomain, type Exact } from "../../domain/concrete.js";
import type { Failing } from "../../domain/domain.js";
import type { Primitive } from "../../domain/primitive.js";
import { type Budget, Exhausted } from "../../engine/budget.js";
import { ConcreteSpace } from "../../engine/concrete.js";
import type { Progress } from "../../engine/explore.js";
import type { Site, Time } from "../../engine/memory.js";
import type { Witness } from "../../facts/witnessed.js";
import type { Expression, Program, Variable } from "../../ir/core.js";
import type { Machine, Parts } from "../../machines/kernel/machine.js";
import { Observer, placeOf } from "../../machines/kernel/observer.js";
import type { Failure } from "../../runtime/failure.js";
import { memoryHost, noticingInput } from "../../runtime/memory-host.js";
import { type Clock, Runtime } from "../../runtime/runtime.js";
import { type Ending, execute, type Sighting } from "../execution.js";
import { ChainAllocator, callsAt, meetInLibrary } from "./call-chain.js";
import { exactIfWhole, OPEN_DIALECTS, otherResult, quotedIn } from "./other-system.js";
import { Ration } from "./ration.js";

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

/** Throws `Exhausted` if the whole budget runs out, and not merely the run's steps. */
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
    if (progress.exhausted !== undefined && progress.exhausted !== "steps") throw new Exhausted(progress.exhausted);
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

/** Ends a run as its budget would. */
function stop(): never {
  throw new Exhausted("steps");
}

/** It is later each time that it is asked, by so many milliseconds. */
function steadyClock(tick: number): Clock {
  let readings = 0;
  return { timeOrigin: Date.UTC(2020, 0, 1), now: () => tick * ++readings };
}

/** Stops a run that has left what absint knows, and remembers where the last thing raised was first raised. */
class Watch extends Observer<Exact> {
  private readonly isProject: boolean;
  private readonly handed: Variable | undefined;
  private raised: { value: Exact; time: Time; step: number } | undefined;

  constructor(
    { library, isProject = false }: Program,
    private readonly progress: Progress,
  ) {
    super();
    this.isProject = isProject;
    const handle = library.find(({ variable }) => variable.name === "%handle")?.value;
    this.handed = handle?.kind === "lambda" ? handle.clauses[0].parameters[1] : undefined;
  }

  override fail(site: Expression, _time: Time, { rule, doubtful }: Failure<Exact>): void {
    if (rule === "unbound-variable" || rule === "unmodelled" || (rule === "other" && doubtful)) stop();
    // A project's files may be loaded in ways that absint does not follow.
    if (rule === "uninitialised-variable" && this.isProject && site.kind === "reference" && site.variable.global)
      stop();
  }

  override value(source: Expression, _time: Time, value: Exact): void {
    if (value === undefined && source.kind === "reference" && source.variable.origin === "library") stop();
  }

  override bind(variable: Variable, time: Time, value: Exact): void {
    if (variable === this.handed && !this.passesOn(value, time))
      this.raised = { value, time, step: this.progress.steps };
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

class SandboxDomain extends ConcreteDomain {
  isTesting = false;
  private readonly ration: Ration;

  constructor(runtime: Runtime<Ration>) {
    super(runtime);
    this.ration = runtime.budget;
  }

  /** What `eval` is given is unknown code, and expanding it would change the program. */
  override datum(): Exact {
    return stop();
  }

  override apply<S extends Site>(
    primitive: Primitive,
    args: Exact[],
    open: boolean,
    site: S,
    time: Time,
    to: Failing<Exact, S>,
  ): Exact {
    this.ration.charge(primitive, args);
    if (primitive.name === "%testing?") return this.isTesting;
    return primitive.name === "%witnessing?" || super.apply(primitive, args, open, site, time, to);
  }
}

class ContraryDomain extends SandboxDomain {
  private readonly isOpen: boolean;
  private quoted: ReadonlySet<Value> | undefined;

  constructor(
    runtime: Runtime<Ration>,
    private readonly program: Program,
  ) {
    super(runtime);
    this.isOpen = OPEN_DIALECTS.includes(program.dialect);
  }

  /** A run joins two values only where a system may drop surplus ones. */
  override join(left: Exact, right: Exact): Exact {
    return super.join(right, left);
  }

  override apply<S extends Site>(
    primitive: Primitive,
    args: Exact[],
    open: boolean,
    site: S,
    time: Time,
    to: Failing<Exact, S>,
  ): Exact {
    const { name } = primitive;
    // The library's own definitions, which no place of the user's runs, only stand in for settings.
    if (name === "%either") return time.origin !== null || ("origin" in site && site.origin !== "library");
    if (!this.isOpen) return super.apply(primitive, args, open, site, time, to);
    const values = args.filter((value) => value !== undefined);
    const result =
      otherResult(name, values, (pair) => this.isQuoted(pair)) ?? super.apply(primitive, args, open, site, time, to);
    return result === undefined ? result : exactIfWhole(name, values, result);
  }

  private isQuoted(value: Value): boolean {
    this.quoted ??= quotedIn(this.program);
    return this.quoted.has(value);
  }
}
