import type { Budget, Resource } from "../engine/budget.js";
import { Broadcast } from "../machine/observer.js";
import type { Expression, Program } from "../syntax/core.js";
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
}

/** Further analyses, in which the places that always fail go on as calls of unknown code. */
export interface PastErrors {
  readonly rounds: readonly Facts[];
  /** An analysis in which no such place is left, if there is one. Only it can tell what is dead. */
  readonly last: Facts | undefined;
}

export function gather(fixpoint: Fixpoint, spent: Budget): Facts {
  const { program, domain } = fixpoint;
  const budget = spent.withGrace();
  const flows = new Flows(domain.lattice);
  const outcomes = new Outcomes(domain.lattice, handlerCall(program));
  const stopped = replay(fixpoint, budget, new Broadcast(flows, outcomes));
  outcomes.settle();
  const exhausted = fixpoint.exhausted ?? stopped;
  const complete = exhausted === undefined;
  const faults = judge(outcomes, flows.result !== domain.bottom, complete);
  return { fixpoint, budget, complete, exhausted, inventory: new Inventory(program), flows, outcomes, faults };
}

function handlerCall({ library }: Program): Expression | undefined {
  const handle = library.find(({ variable }) => variable.name === "%handle")?.value;
  return handle?.kind === "lambda" ? handle.clauses[0].body : undefined;
}
