/** What thunks' cells come to hold. */
import { Kind } from "../../data/kinds.js";
import { obtain } from "../../data/tables.js";
import type { AbstractValue } from "../../domain/abstract/value.js";
import type { Variable } from "../../ir/core.js";
import { type ForceCode, Op, type Part, partsOf, postOrder } from "../../machines/krivine/code.js";
import type { LazyMachine } from "../../machines/krivine/machine.js";
import { Thunk } from "../../machines/krivine/states.js";
import { blackHole, EVALUATED } from "../../machines/krivine/thunks.js";
import type { Fixpoint } from "../fixpoint.js";
import type { Outcomes } from "../outcomes.js";
import type { Demands } from "./demands.js";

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
  const valueless = new Map<Part, boolean>();
  for (const thunk of demands.made) {
    if (thunk instanceof Thunk && valueless.get(thunk.code) !== false)
      valueless.set(thunk.code, resolve(domain.constant(thunk)) === domain.bottom);
  }
  const stuck = new Map<Variable, ForceCode[]>();
  for (const part of postOrder(main)) {
    if (part.op !== Op.Letrec) continue;
    for (const [index, operand] of part.operands.entries()) {
      if (valueless.get(operand))
        stuck.set(
          part.slots[index].variable,
          ownForces(operand).filter((code) => demands.forces.has(code)),
        );
    }
  }
  const finished = new Set<Variable>();
  for (const first of stuck.keys()) {
    const path = new Set<Variable>();
    for (let variable: Variable | undefined = first; variable !== undefined && !finished.has(variable); ) {
      path.add(variable);
      finished.add(variable);
      const need: ForceCode | undefined = stuck.get(variable)?.find(({ slot }) => stuck.has(slot.variable));
      const time = need && demands.forces.get(need);
      variable = need?.slot.variable;
      if (need && time && path.has(need.slot.variable)) outcomes.fail(need.source, time, blackHole(need.source));
    }
  }
}

/** The variables that a thunk's own code evaluates, with no call or other thunk in between. */
function ownForces(delay: Part): ForceCode[] {
  const parts = [...partsOf(delay)];
  for (const part of parts)
    if (part.op !== Op.Lambda && part.op !== Op.Delay) for (const inner of partsOf(part)) parts.push(inner);
  return parts.filter((part) => part.op === Op.Force);
}
