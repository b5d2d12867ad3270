import type { AbstractDomain } from "../domain/abstract/domain.js";
import type { AbstractValue } from "../domain/abstract/value.js";
import type { Naming } from "../engine/allocator.js";
import { type Budget, Exhausted, type Resource, within } from "../engine/budget.js";
import type { Progress } from "../engine/explore.js";
import type { AbstractSpace, Replay } from "../engine/space.js";
import type { Program } from "../ir/core.js";
import type { Executable } from "../machines/index.js";
import type { Frame, Machine, State } from "../machines/kernel/machine.js";
import type { Observer } from "../machines/kernel/observer.js";

type V = AbstractValue;

export type AnalysisSpace = AbstractSpace<V, State<V>, Frame<V>>;

/** Where an analysis has come to rest, or, if it is `exhausted`, where it was stopped. */
export interface Fixpoint extends Readonly<Progress> {
  readonly program: Program;
  readonly executable: Executable;
  readonly machine: Machine<V>;
  readonly space: AnalysisSpace;
  readonly domain: AbstractDomain;
  readonly naming: Naming;
}

/** What a replay tells beside the observer's events. */
export interface Listener extends Omit<Replay<V, State<V>>, "step"> {
  /** The events that follow are this state's. */
  visit?(state: State<V>, node: number): void;
  /** Default: every state. */
  includes?(state: State<V>): boolean;
}

const NODES_PER_CHECK = 256;

/** Steps every state once more for an observer. It gives the resource that ran out, if one did. */
export function replay(
  { machine, space }: Fixpoint,
  budget: Budget,
  observer: Observer<V>,
  { visit, includes, ...listener }: Listener = {},
): Resource | undefined {
  const step = (state: State<V>, node: number): void => {
    if (node % NODES_PER_CHECK === NODES_PER_CHECK - 1) budget.check();
    if (includes?.(state) === false) return;
    visit?.(state, node);
    machine.step(state);
  };
  machine.observer = observer;
  const outcome = within(() => space.replay({ ...listener, step }));
  machine.observer = null;
  return outcome instanceof Exhausted ? outcome.resource : undefined;
}
