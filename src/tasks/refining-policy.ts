/**
 * The policy of refinement: a time is a chain of calls, as long as its procedure can afford. Each procedure has an
 * allowance of times, by its size, and past that its chains are cut shorter. That depends on the order of the calls,
 * which is the same in every run, and any allocation is sound (Might and Manolios, 2009).
 */
import { obtain } from "../data/tables.js";
import type { Context, Policy } from "../engine/policy.js";
import type { CallStructure, Shape } from "../passes/call-structure.js";

export interface Generosity {
  /** The longest chain. */
  readonly depth: number;
  /** How much of one procedure's code may be copied for chains of several calls, and for those of one. */
  readonly deep: number;
  readonly shallow: number;
}

/** A call of more procedures than this gives the rest no context. */
const MAX_TARGETS = Number(process.env.MT ?? 12);

export function refiningPolicy(structure: CallStructure, { depth, deep, shallow }: Generosity): Policy {
  const granted = new Map<number, Set<string>>();
  const targets = new Map<number, Set<number>>();
  return {
    start: [],
    tick(call, time, callee) {
      const shape = structure.procedures.get(callee.id);
      if (shape === undefined) return [];
      if (!structure.direct.has(call.id)) {
        const known = obtain(targets, call.id, () => new Set<number>());
        if (known.size >= MAX_TARGETS && !known.has(callee.id)) return [];
        known.add(callee.id);
      }
      const wanted = chainOf(call.id, time, shape, structure);
      const times = obtain(granted, callee.id, () => new Set<string>());
      for (let length = Math.min(depth, wanted.length); length > 0; length--) {
        const chain = wanted.slice(0, length);
        const key = chain.join();
        if (times.has(key) || times.size * shape.size < (length > 1 ? deep : shallow)) {
          times.add(key);
          return chain;
        }
      }
      return [];
    },
    alloc: (_site, time) => time,
  };
}

/** A recursion's first round is kept apart from all later ones. A procedure with one caller adds nothing to the chain. */
function chainOf(call: number, time: Context, { group, uses }: Shape, { recursive, direct }: CallStructure): Context {
  if (direct.has(call) && !recursive.has(call) && uses === 1) return time;
  const link = recursive.has(call) ? group : call;
  const earlier = time.indexOf(link);
  return earlier < 0 ? [link, ...time] : time.slice(earlier);
}
