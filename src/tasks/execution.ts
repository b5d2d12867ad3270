/** The engine with concrete parts: a run. */
import type { Value } from "../data/values.js";
import { describeFailure } from "../domain/complaints.js";
import { ConcreteDomain, type Exact } from "../domain/concrete.js";
import { FreshAllocator } from "../engine/allocator.js";
import type { Budget } from "../engine/budget.js";
import { ConcreteSpace } from "../engine/concrete.js";
import { explore, type Progress } from "../engine/explore.js";
import type { Time } from "../engine/memory.js";
import type { Expression } from "../ir/core.js";
import type { Span } from "../ir/source.js";
import type { Machine, Parts } from "../machines/kernel/machine.js";
import { placeOf } from "../machines/kernel/observer.js";
import { Exited, Failed, type Failure } from "../runtime/failure.js";
import type { Runtime } from "../runtime/runtime.js";
import { CONCRETE_POLICY } from "./policies.js";

export type Ending =
  | { readonly outcome: "finished"; readonly value: Value }
  | {
      readonly outcome: "failed";
      readonly span: Span | undefined;
      readonly message: string;
      readonly failure?: Failure<Exact>;
      /** Where it first happened, if handlers have passed it on. */
      readonly cause?: Sighting;
    }
  | { readonly outcome: "exited"; readonly code: number }
  | { readonly outcome: "cut-off" };

/** A failure of a run, at the operation where it happened, which may lie inside the library. */
export interface Sighting {
  readonly failure: Failure<Exact>;
  readonly site: Expression;
  readonly time: Time;
  readonly step: number;
}

export function concreteParts(runtime: Runtime): Parts<Exact> {
  const allocator = new FreshAllocator<Value>(CONCRETE_POLICY);
  return { allocator, space: new ConcreteSpace(), domain: new ConcreteDomain(runtime), stack: "pushdown" };
}

/** Runs a machine to its end, or to the end of the runtime's budget, and flushes what it wrote. */
export function execute(machine: Machine<Exact>, runtime: Runtime<Budget>, progress: Progress): Ending {
  const ending = run(machine, runtime, progress);
  try {
    runtime.flush();
  } catch (thrown) {
    if (!(thrown instanceof Failed)) throw thrown;
    if (ending.outcome !== "failed")
      return { outcome: "failed", span: undefined, message: describeFailure(thrown.failure) };
  }
  return ending;
}

function run(machine: Machine<Exact>, runtime: Runtime<Budget>, progress: Progress): Ending {
  const end: { value?: Value; last?: Sighting; lastPlaced?: Sighting } = {};
  const sightings = new WeakMap<Failure<Exact>, Sighting>();
  machine.onFinish = (value) => {
    end.value = value;
  };
  machine.onFailure = (failure, site, time) => {
    end.last = { failure, site, time, step: progress.steps };
    if (placeOf(site, time) === null) return;
    end.lastPlaced = end.last;
    sightings.set(failure, end.last);
  };
  try {
    explore(machine, machine.space, runtime.budget, progress);
  } catch (thrown) {
    if (thrown instanceof Exited) return { outcome: "exited", code: thrown.code };
    throw thrown;
  }
  if (progress.exhausted !== undefined) return { outcome: "cut-off" };
  if (end.value !== undefined) return { outcome: "finished", value: end.value };
  if (end.last === undefined) throw new Error("the machine is stuck");
  const { failure } = end.last;
  // A failure that no handler takes ends in the library. Others may have been handled on its way there.
  const raised = failure.rule === "uncaught-exception" ? runtime.failureBehind(failure.value) : undefined;
  const cause = (raised && sightings.get(raised)) ?? end.lastPlaced;
  const span = cause && placeOf(cause.site, cause.time)?.span;
  return { outcome: "failed", span, message: describeFailure(failure), failure, cause };
}
