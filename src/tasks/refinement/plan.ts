/**
 * Which procedures get context, and how much. They are those near a note, and each may copy the same amount of its code:
 * the most that keeps the estimated whole within a budget.
 */
import type { Facts } from "../../facts/facts.js";
import type { Fault } from "../../facts/faults.js";
import type { CallStructure, Shape } from "../../passes/call-structure.js";

/** How far context reaches from a procedure with a note: out through its users, then in through what those use. */
const USERS = 3;
const CALLEES = 3;

/** So small a procedure is an accessor or a constructor, through which any value may have come. */
const TINY = 4;

const MOST_ALLOWANCE = 2048;

export interface Plan {
  readonly structure: CallStructure;
  readonly chosen: ReadonlySet<Shape>;
  /** How much of one procedure's code may be copied for chains of several calls. */
  readonly allowance: number;
}

/** Chains of one call may take this many times the allowance. */
export const SHORT_CHAINS = 3;

/** Undefined if `steps` pay for no context at all. */
export function planFor(
  faults: readonly Fault[],
  first: Facts,
  structure: CallStructure,
  steps: number,
): Plan | undefined {
  const live = structure.ordered.filter(({ lambda }) => first.flows.entered.has(lambda));
  const noted = new Set(faults.flatMap(({ sites }) => sites.flatMap((site) => structure.owners.get(site) ?? [])));
  const users = spread(noted, USERS, ({ users }) => users.filter((user) => user !== null));
  const chosen = spread(users, CALLEES, ({ callees }) => callees);
  const isAtTopLevel = faults.some(({ sites }) => !structure.owners.has(sites[0]));
  const ofTopLevel = live.filter((shape) => isAtTopLevel && shape.users.includes(null));
  for (const shape of spread(new Set(ofTopLevel), CALLEES - 1, ({ callees }) => callees)) chosen.add(shape);
  for (const shape of live) if (shape.size <= TINY) chosen.add(shape);

  const plain = live.reduce((sum, { size }) => sum + size, 0);
  const growth = steps / Math.max(first.fixpoint.steps, 1);
  for (let allowance = MOST_ALLOWANCE; allowance >= TINY; allowance = Math.floor(0.7 * allowance)) {
    const plan = { structure, chosen, allowance };
    if (copiesUnder(plan, live) <= growth * plain) return plan;
  }
  return undefined;
}

function spread(start: ReadonlySet<Shape>, steps: number, next: (shape: Shape) => Iterable<Shape>): Set<Shape> {
  const all = new Set(start);
  let edge = [...start];
  for (let step = 0; step < steps; step++)
    edge = edge.flatMap((shape) => [...next(shape)]).filter((shape) => !all.has(shape) && all.add(shape));
  return all;
}

/** About how much code there is to analyse. A lambda's is copied with the code that makes it. */
function copiesUnder({ chosen, allowance }: Plan, live: readonly Shape[]): number {
  const times = new Map<Shape, number>();
  const ofGroup = new Map<number, number>();
  let total = 0;
  for (const shape of live) {
    const { size, group, users, recurs, lambda } = shape;
    const outside = users.filter((user) => user?.group !== group);
    const entries = outside.reduce((sum, user) => sum + (user === null ? 1 : (times.get(user) ?? 0)), 0);
    ofGroup.set(group, (ofGroup.get(group) ?? 0) + entries);
    const wanted = entries + (recurs || entries === 0 ? (ofGroup.get(group) ?? 0) : 0);
    const room = Math.floor(allowance / size);
    const granted =
      wanted <= room ? wanted : 1 + Math.min(room + outside.length, Math.floor((SHORT_CHAINS * allowance) / size));
    const own = chosen.has(shape) ? Math.min(wanted, granted) : 1;
    times.set(shape, Math.max(1, own, lambda.name === null ? entries : 1));
    total += size * (times.get(shape) ?? 1);
  }
  return total;
}
