/** Folding a graph partitions its nodes into boxes. The edges between boxes follow from the partition. */
import { groupBy } from "../../data/tables.js";

export interface Edge {
  from: number;
  to: number;
  rule: string;
  flows?: string[];
}

export interface Box {
  /** Indices of the original nodes. */
  members: number[];
}

/** All the edges from one box to another. */
export interface Link {
  from: number;
  to: number;
  rules: string[];
  /** The edges that it stands for. */
  edges: Edge[];
}

/** Layout time grows with edges far faster than with nodes, so a cap on nodes caps edges too. */
const EDGES_PER_NODE = 1.6;
const EDGES_ALWAYS_ALLOWED = 40;

export function membersOf(boxes: readonly Box[]): number[] {
  return boxes.flatMap((box) => box.members).sort((a, b) => a - b);
}

/** An edge inside a box is dropped, unless it leads from the last member back to the first. */
export function linksBetween(boxes: readonly Box[], edges: readonly Edge[]): Link[] {
  const boxOf = new Map<number, number>();
  for (const [index, box] of boxes.entries()) for (const member of box.members) boxOf.set(member, index);
  const links = new Map<number, Link>();
  for (const edge of edges) {
    const from = boxOf.get(edge.from);
    const to = boxOf.get(edge.to);
    if (from === undefined || to === undefined) continue;
    const { members } = boxes[from];
    if (from === to && (edge.from !== members.at(-1) || edge.to !== members[0])) continue;
    const key = from * boxes.length + to;
    const link = links.get(key) ?? { from, to, rules: [], edges: [] };
    link.edges.push(edge);
    if (!link.rules.includes(edge.rule)) link.rules.push(edge.rule);
    links.set(key, link);
  }
  return [...links.values()];
}

/** The `wanted` boxes with fewest neighbours. Those that `spare` accepts are taken last. */
export function leastConnected<B extends Box>(
  boxes: readonly B[],
  edges: readonly Edge[],
  wanted: number,
  spare: (box: B) => boolean,
): Set<B> {
  const weights = boxes.map((box) => (spare(box) ? 2 * edges.length + 1 : 0));
  for (const { from, to } of linksBetween(boxes, edges)) {
    weights[from]++;
    weights[to]++;
  }
  const order = boxes.map((_, index) => index).sort((a, b) => weights[a] - weights[b] || b - a);
  return new Set(order.slice(0, wanted).map((index) => boxes[index]));
}

/**
 * Leaves out links until a picture of `maxNodes` nodes is quick to lay out. One way into each box always stays, so
 * that nothing looks unreachable. Of the others, those of the highest `cost` go first.
 */
export function capLinks<L extends Link>(links: readonly L[], maxNodes: number, cost: (link: L) => number): L[] {
  const limit = Math.max(EDGES_ALWAYS_ALLOWED, Math.floor(maxNodes * EDGES_PER_NODE));
  if (links.length <= limit) return [...links];
  const cheapestFirst = links.toSorted((a, b) => cost(a) - cost(b));
  const kept = spanningLinks(cheapestFirst, cost);
  for (const link of cheapestFirst) if (kept.size < limit) kept.add(link);
  return links.filter((link) => kept.has(link));
}

/** A forest that reaches every box, grown from the first box by the cheapest link at hand. */
function spanningLinks<L extends Link>(links: readonly L[], cost: (link: L) => number): Set<L> {
  const leaving = groupBy(links, (link) => link.from);
  const reached = new Set<number>();
  const forest = new Set<L>();
  const waiting: L[] = [];
  const reach = (box: number): void => {
    reached.add(box);
    for (const link of leaving.get(box) ?? []) {
      waiting.splice(waiting.findLastIndex((other) => cost(other) <= cost(link)) + 1, 0, link);
    }
  };
  for (const root of [...leaving.keys()].sort((a, b) => a - b)) {
    if (!reached.has(root)) reach(root);
    for (let link = waiting.shift(); link !== undefined; link = waiting.shift()) {
      if (reached.has(link.to)) continue;
      forest.add(link);
      reach(link.to);
    }
  }
  return forest;
}
