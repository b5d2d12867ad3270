/** What pictures and the page need to know of a program beside its report. */
import { type Reference, walk } from "../ir/core.js";
import { type Position, positionOf } from "../ir/source.js";
import type { Facts } from "./facts.js";
import type { LoopStart } from "./graph.js";
import { spanKey } from "./inventory.js";

export function loopStarts({ fixpoint, inventory, flows }: Facts): LoopStart[] {
  const spans = new Set<string>();
  walk(fixpoint.program.body, (call) => {
    if (call.kind !== "call" || call.origin !== "derived") return;
    // Built-in syntax may also call a built-in at the place of a procedure.
    const { operator } = call;
    if (operator.kind === "builtin" || (operator.kind === "reference" && operator.variable.origin === "library"))
      return;
    spans.add(spanKey(call.span));
  });
  return inventory.procedures.flatMap((copies, loop) => {
    const entered = copies.find((copy) => flows.entered.has(copy));
    if (entered === undefined || !spans.has(spanKey(entered.span))) return [];
    const owner = inventory.ownerOf(entered);
    return { caller: (owner && inventory.indexOf(owner)) ?? null, loop };
  });
}

/** Each use of one of the user's variables, with the place that binds it. */
export function variableUses({ fixpoint }: Facts): { use: Position; binding: Position }[] {
  const uses: Reference[] = [];
  walk(fixpoint.program.body, (use) => {
    if (use.kind === "reference" && use.origin === "user" && use.variable.origin === "user") uses.push(use);
  });
  return uses.map(({ span, variable }) => ({ use: positionOf(span), binding: positionOf(variable.span) }));
}
