/**
 * The policy of refinement: a time is a chain of calls, as long as its procedure can afford. Past its allowance, a
 * procedure's chains are cut shorter. That depends on the order of the calls, which is the same in every run, and any
 * allocation is sound.
 */
import { obtain } from "../../data/tables.js";
import type { Context, Policy } from "../../engine/policy.js";
import type { CallStructure, Shape } from "../../passes/call-structure.js";
import { type Plan, SHORT_CHAINS } from "./plan.js";

const LONGEST_CHAIN = 4;

/** In a recursion with more calls than this, they are not told apart. */
const MAX_RECURSIONS = 4;

/** A call of more procedures than this gives the rest no context. */
const MAX_TARGETS = 8;

/** A plan leaves out built-ins and closures, so it may cost more than it seemed. Once it `isSpent`, no new time is granted. */
export function refiningPolicy({ structure, chosen, allowance }: Plan, isSpent: () => boolean): Policy {
  const granted = new Map<Shape, Set<string>>();
  const targets = new Map<number, Set<Shape>>();
  return {
    start: [],
    tick(call, time, callee) {
      const shape = structure.procedures.get(callee.id);
      if (shape === undefined || !chosen.has(shape)) return [];
      if (!structure.direct.has(call.id)) {
        const known = obtain(targets, call.id, () => new Set<Shape>());
        if (known.size >= MAX_TARGETS && !known.has(shape)) return [];
        known.add(shape);
      }
      const wanted = chainOf(call.id, time, shape, structure);
      const times = obtain(granted, shape, () => new Set<string>());
      for (let length = Math.min(LONGEST_CHAIN, wanted.length); length > 0; length--) {
        const chain = wanted.slice(0, length);
        const key = chain.join();
        const room = isSpent() ? 0 : (length > 1 ? 1 : SHORT_CHAINS) * allowance;
        if (times.has(key) || (times.size + 1) * shape.size <= room) {
          times.add(key);
          return chain;
        }
      }
      return [];
    },
    alloc: (_site, time) => time,
    // Nested closures would multiply the times of all the procedures around them.
    flatClosures: true,
  };
}

/** A recursion's first round is kept apart from all later ones. A procedure with one caller adds nothing to the chain. */
function chainOf(
  call: number,
  time: Context,
  { group, users }: Shape,
  { recursive, recursions, direct }: CallStructure,
): Context {
  const isOnlyEntry = (): boolean => users.filter((user) => user?.group !== group).length === 1;
  // Unknown code, whose time is a word, may be another caller.
  if (direct.has(call) && !recursive.has(call) && typeof time[0] !== "string" && isOnlyEntry()) return time;
  const link = recursive.has(call) && (recursions.get(group) ?? 0) > MAX_RECURSIONS ? group : call;
  const earlier = time.indexOf(link);
  return earlier < 0 ? [link, ...time] : time.slice(earlier);
}
