import type { AbstractValue } from "../domain/abstract/value.js";
import { type Budget, Exhausted, type Resource, within } from "../engine/budget.js";
import type { Expression, Program } from "../ir/core.js";
import { Broadcast } from "../machines/kernel/observer.js";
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

/** Further analyses, in which the places that always fail go on as calls of unknown code. */
export interface PastErrors {
  readonly rounds: readonly Facts[];
  /** An analysis in which no such place is left, if there is one. Only it can tell what is dead. */
  readonly last: Facts | undefined;
}

export function gather(fixpoint: Fixpoint, spent: Budget, findingsOnly = false): Facts {
  const { program, domain, machine } = fixpoint;
  const budget = spent.withGrace();
  const flows = new Flows(domain.lattice, findingsOnly && program.language === "scheme");
  const outcomes = new Outcomes(domain.lattice, handlerCall(program));
  const lazy = machine instanceof LazyMachine ? { machine, demands: new Demands(fixpoint) } : undefined;
  const resolve = resolver(fixpoint);
  if (lazy) lazy.machine.demands = lazy.demands;
  const stopped = replay(fixpoint, budget, new Broadcast(flows, outcomes));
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
  const inventory = new Inventory(program);
  return { fixpoint, budget, complete, exhausted, inventory, flows, outcomes, faults, verdicts, resolve };
}

export function handlerCall({ library }: Program): Expression | undefined {
  const handle = library.find(({ variable }) => variable.name === "%handle")?.value;
  return handle?.kind === "lambda" ? handle.clauses[0].body : undefined;
}
