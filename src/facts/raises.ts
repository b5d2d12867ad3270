/** Where exceptions go: those that a place raises, and those that its failures become. */
import { Kind } from "../data/kinds.js";
import { addTo } from "../data/tables.js";
import type { AbstractValue } from "../domain/abstract/value.js";
import type { Expression, Lambda } from "../ir/core.js";
import { Closure } from "../machines/kernel/environment.js";
import type { Facts } from "./facts.js";

interface Raises {
  readonly handlers: ReadonlyMap<Expression, ReadonlySet<Lambda>>;
  readonly uncaught: ReadonlySet<Expression>;
}

/** All failures are raised by one piece of the library, so the way of each is read from its list of handlers. */
export function raisesOf(facts: Facts): Raises {
  const { outcomes, faults } = facts;
  const handlers = new Map([...outcomes.handlers].map(([place, lambdas]) => [place, new Set(lambdas)]));
  const uncaught = new Set(faults.flatMap(({ rule, sites }) => (rule === "uncaught-exception" ? sites : [])));
  for (const [place, lists] of outcomes.installed) {
    const { reached, passesAll } = offer(lists, facts);
    for (const lambda of reached) addTo(handlers, place, lambda);
    if (passesAll && handlers.has(place)) uncaught.add(place);
  }
  return { handlers, uncaught };
}

/** A failure gets past a handler that returns, as a guard's does if it declines. */
function offer(installed: ReadonlySet<AbstractValue>, { fixpoint: { domain, space }, outcomes }: Facts) {
  const reached = new Set<Lambda>();
  const lists = new Set(installed);
  for (const list of lists) {
    for (const { fields } of domain.lattice.objectsOf(list, Kind.Pair)) {
      const [handler, outer] = fields.map((field) => space.everHeld(field));
      const procedures = domain.procedures(handler);
      const lambdas = procedures.flatMap((each) => (each instanceof Closure ? [each.lambda.source] : []));
      for (const lambda of lambdas) reached.add(lambda);
      const isOpaque = lambdas.length < procedures.length || (handler.kinds & Kind.Unknown) !== 0;
      if (isOpaque || lambdas.some((lambda) => outcomes.mayReturn(lambda))) lists.add(outer);
    }
  }
  return { reached, passesAll: [...lists].some(({ kinds }) => kinds & Kind.Null) };
}
