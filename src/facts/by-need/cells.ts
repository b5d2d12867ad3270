/** What thunks' cells come to hold. */
import { Kind } from "../../data/kinds.js";
import type { AbstractValue } from "../../domain/abstract/value.js";
import { Op, postOrder } from "../../machine/krivine/code.js";
import type { LazyMachine } from "../../machine/krivine/machine.js";
import { Thunk } from "../../machine/krivine/states.js";
import { blackHole, EVALUATED } from "../../machine/krivine/thunks.js";
import type { Variable } from "../../syntax/core.js";
import type { Fixpoint } from "../fixpoint.js";
import type { Outcomes } from "../outcomes.js";
import { obtain } from "../tables.js";
import type { Demands, Need } from "./demands.js";

type V = AbstractValue;

/** Makes the function that replaces a value's thunks by all that they may evaluate to. */
export function resolver({ domain: { lattice }, space }: Fixpoint): (value: V) => V {
  const known = new Map<V, V>();
  const cellsOf = (value: V): V =>
    lattice
      .thunksOf(value)
      .reduce((all, thunk) => (thunk instanceof Thunk ? lattice.join(all, space.everHeld(thunk.cell)) : all), value);
  return (value) =>
    value.kinds & Kind.Thunk ? obtain(known, value, () => lattice.only(cellsOf(cellsOf(value)), EVALUATED)) : value;
}

/**
 * Reports the black holes that are certain: definitions that never get a value, and whose own code leads back to them.
 * A cycle through a call may be mere recursion, in which each instance needs another.
 */
export function reportBlackHoles(
  { main, domain }: LazyMachine<V>,
  demands: Demands,
  resolve: (value: V) => V,
  outcomes: Outcomes,
): void {
  const defined = new Map(
    postOrder(main).flatMap((part) =>
      part.op === Op.Letrec
        ? part.operands.map((operand, index) => [operand, part.slots[index].variable] as const)
        : [],
    ),
  );
  const stuck = new Map<Variable, Need[]>();
  for (const [thunk, needs] of demands.needs) {
    const variable = defined.get(thunk.code);
    if (variable !== undefined && resolve(domain.constant(thunk)) === domain.bottom)
      obtain(stuck, variable, () => []).push(...needs);
  }
  const finished = new Set<Variable>();
  for (const first of stuck.keys()) {
    const path = new Set<Variable>();
    for (let variable: Variable | undefined = first; variable !== undefined && !finished.has(variable); ) {
      path.add(variable);
      finished.add(variable);
      const need: Need | undefined = stuck.get(variable)?.find(({ code }) => stuck.has(code.slot.variable));
      variable = need?.code.slot.variable;
      if (need !== undefined && path.has(need.code.slot.variable))
        outcomes.fail(need.code.source, need.time, blackHole(need.code.source));
    }
  }
}
