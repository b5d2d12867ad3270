import type { AbstractValue } from "../domain/abstract/value.js";
import { type Budget, Exhausted, type Resource, within } from "../engine/budget.js";
import type { Progress } from "../engine/explore.js";
import type { Expression, Program } from "../ir/core.js";
import { Broadcast, type Observer } from "../machines/kernel/observer.js";
import { LazyMachine } from "../machines/krivine/machine.js";
import { reportBlackHoles, resolver } from "./by-need/cells.js";
import { Demands } from "./by-need/demands.js";
import { noVerdicts, type Verdicts, verdictsOf } from "./by-need/verdicts.js";
import { type Fault, judge } from "./faults.js";
import { type Fixpoint, replay } from "./fixpoint.js";
import { Flows } from "./flows.js";
import { Inventory } from "./inventory.js";
import { Outcomes } from "./outcomes.js";

/** What a fixpoint says, in terms of labels and abstract values. */
export interface Facts {
  readonly fixpoint: Fixpoint;
  /** For further replays. */
  readonly budget: Budget;
  readonly gathering: Gathering;
  readonly complete: boolean;
  readonly exhausted: Resource | undefined;
  readonly inventory: Inventory;
  readonly flows: Flows;
  readonly outcomes: Outcomes;
  readonly faults: readonly Fault[];
  /** By-need only. */
  readonly verdicts: Verdicts | undefined;
  /** A value, with its thunks replaced by all that they may evaluate to. */
  resolve(value: AbstractValue): AbstractValue;
}

export interface Gathering {
  /** Gather no more of the flows than findings need. */
  readonly findingsOnly?: boolean;
  /** That of an earlier analysis of the program. */
  readonly inventory?: Inventory;
  /** It hears all that the facts are made of. */
  readonly observer?: Observer<AbstractValue>;
}

export function gather(fixpoint: Fixpoint, spent: Budget, gathering: Gathering = {}): Facts {
  const { program, domain, machine } = fixpoint;
  const budget = spent.withGrace();
  const flows = new Flows(domain.lattice, gathering.findingsOnly === true && program.language === "scheme");
  const outcomes = new Outcomes(domain.lattice, handlerCall(program));
  const lazy = machine instanceof LazyMachine ? { machine, demands: new Demands(fixpoint) } : undefined;
  const resolve = resolver(fixpoint);
  if (lazy) lazy.machine.demands = lazy.demands;
  const stopped = replay(fixpoint, budget, observerOf({ flows, outcomes, gathering }));
  let exhausted = fixpoint.exhausted ?? stopped;
  let verdicts = lazy && noVerdicts(lazy.demands);
  if (lazy) lazy.machine.demands = null;
  if (lazy && exhausted === undefined) {
    reportBlackHoles(lazy.machine, lazy.demands, resolve, outcomes);
    const proved = within(() => verdictsOf(fixpoint, lazy.machine.main, lazy.demands, flows, budget));
    if (proved instanceof Exhausted) exhausted = proved.resource;
    else verdicts = proved;
  }
  outcomes.settle();
  const complete = exhausted === undefined;
  const faults = judge(outcomes, fixpoint.executable.bindings, flows.result !== domain.bottom, complete);
  const inventory = gathering.inventory ?? new Inventory(program);
  return { fixpoint, budget, gathering, complete, exhausted, inventory, flows, outcomes, faults, verdicts, resolve };
}

/** The facts once the solver has gone `further`. Those given are used up. */
export function regather(facts: Facts, further: (progress: Progress) => void): Facts {
  const { fixpoint: before, outcomes, budget, gathering } = facts;
  const progress: Progress = { steps: before.steps };
  // Strict facts only grow, so they can be gathered on the way. By-need verdicts need all of a fixpoint.
  const grows = facts.verdicts === undefined;
  before.machine.observer = grows ? observerOf(facts) : null;
  further(progress);
  before.machine.observer = null;
  const fixpoint = { ...before, ...progress };
  if (!grows) return gather(fixpoint, budget, gathering);
  outcomes.settle();
  const { exhausted } = progress;
  const complete = exhausted === undefined;
  const faults = judge(outcomes, fixpoint.executable.bindings, true, complete);
  return { ...facts, fixpoint, complete, exhausted, faults };
}

function observerOf({
  flows,
  outcomes,
  gathering,
}: Pick<Facts, "flows" | "outcomes" | "gathering">): Observer<AbstractValue> {
  const both = new Broadcast(flows, outcomes);
  return gathering.observer ? new Broadcast(both, gathering.observer) : both;
}

export function handlerCall({ library }: Program): Expression | undefined {
  const handle = library.find(({ variable }) => variable.name === "%handle")?.value;
  return handle?.kind === "lambda" ? handle.clauses[0].body : undefined;
}
