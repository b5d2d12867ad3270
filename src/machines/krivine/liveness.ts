import type { Variable } from "../../ir/core.js";
import { GLOBAL, type Slot } from "../kernel/scope.js";
import { Op, type Part, partsOf, postOrder } from "./code.js";

/** The local variables that each part of a program uses, and does not itself bind. */
export function freeSlots(root: Part): ReadonlyMap<Part, readonly Slot[]> {
  const free = new Map<Part, readonly Slot[]>();
  for (const part of postOrder(root)) {
    if (part.op === Op.Lambda || part.op === Op.Delay) free.set(part, part.captures);
    else if (part.op === Op.Share || part.op === Op.Force)
      free.set(part, part.slot.level === GLOBAL ? [] : [part.slot]);
    else {
      const bound = new Set(boundBy(part));
      const used = new Set(partsOf(part).flatMap((inner) => free.get(inner) ?? []));
      free.set(
        part,
        [...used].filter(({ variable }) => !bound.has(variable)),
      );
    }
  }
  return free;
}

function boundBy(part: Part): readonly (Variable | null)[] {
  if (part.op === Op.Sequence) return [part.variable];
  if (part.op === Op.Case) return part.alternatives.flatMap(({ variables }) => variables);
  return part.op === Op.Let || part.op === Op.Letrec ? part.variables : [];
}
