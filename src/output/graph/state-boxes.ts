/** Decides which states share a node of the picture. Each stage folds no more than it must. */
import type { StateGraph } from "../../facts/graph.js";
import { type Box, type Edge, groupBy, leastConnected, membersOf } from "./folding.js";

export interface StateBox extends Box {
  /**
   * A `chain` is a run of states with no fork or join; `rest` is the later part of a procedure; `outside` is a
   * neighbour of the procedure in focus; `others` is several procedures at once.
   */
  kind: "state" | "chain" | "procedure" | "rest" | "outside" | "others";
  procedure: number | null;
}

export interface Partition {
  boxes: StateBox[];
  edges: readonly Edge[];
}

/** The share of a focused picture that the neighbours may take when room is short. */
const NEIGHBOURS_SHARE = 1 / 4;

export function everyState({ nodes, edges }: StateGraph): Partition {
  return { boxes: nodes.map(({ procedure }, state) => ({ kind: "state", members: [state], procedure })), edges };
}

/** The states of some procedures, and one box for each procedure that is a transition away. */
export function focusedStates(graph: StateGraph, procedures: ReadonlySet<number | null>): Partition {
  const inside = (state: number): boolean => procedures.has(graph.nodes[state].procedure);
  const edges = graph.edges.filter(({ from, to }) => inside(from) || inside(to));
  const adjacent = new Set(edges.flatMap(({ from, to }) => [from, to]).filter((state) => !inside(state)));
  const boxes = everyState(graph).boxes.filter((box) => procedures.has(box.procedure));
  for (const [procedure, members] of groupBy(adjacent, (state) => graph.nodes[state].procedure)) {
    boxes.push({ kind: "outside", members, procedure });
  }
  return { boxes, edges };
}

export function foldStates(graph: StateGraph, { boxes, edges }: Partition, maxNodes: number): StateBox[] {
  let folded = foldChains(graph, { boxes, edges }, boxes.length - maxNodes);
  const neighbours = folded.filter((box) => box.kind === "outside").length;
  const spareNeighbours = Math.min(folded.length - maxNodes, neighbours - Math.ceil(maxNodes * NEIGHBOURS_SHARE));
  folded = foldOthers({ boxes: folded, edges }, spareNeighbours, (box) => box.kind !== "outside");
  folded = foldProcedures(graph, folded, folded.length - maxNodes);
  return foldOthers({ boxes: folded, edges }, folded.length - maxNodes, (box) => box.members[0] === 0);
}

/** Folds the longest chains first. The start, and states that may end or fail, stay in sight. */
function foldChains(graph: StateGraph, { boxes, edges }: Partition, excess: number): StateBox[] {
  if (excess <= 0) return boxes;
  const ordinary = new Map<number, StateBox>();
  for (const box of boxes) {
    const [state] = box.members;
    const { final, failure } = graph.nodes[state];
    if (box.kind === "state" && state !== 0 && !final && failure === undefined) ordinary.set(state, box);
  }
  const leaving = groupBy(edges, (edge) => edge.from);
  const entering = groupBy(edges, (edge) => edge.to);
  const next = new Map<StateBox, StateBox>();
  for (const edge of edges) {
    const [from, to] = [ordinary.get(edge.from), ordinary.get(edge.to)];
    if (from === undefined || to === undefined || from.procedure !== to.procedure) continue;
    if (leaving.get(edge.from)?.length === 1 && entering.get(edge.to)?.length === 1) next.set(from, to);
  }
  const followers = new Set(next.values());
  const chains: StateBox[][] = [];
  for (const head of next.keys()) {
    if (followers.has(head)) continue;
    const chain: StateBox[] = [];
    for (let box: StateBox | undefined = head; box !== undefined; box = next.get(box)) chain.push(box);
    chains.push(chain);
  }
  chains.sort((a, b) => b.length - a.length);
  return replace(boxes, takeUntil(chains, excess), (chain) => ({
    kind: "chain",
    members: chain.flatMap((box) => box.members),
    procedure: chain[0].procedure,
  }));
}

/** Folds the library's procedures, then the largest. The last to be folded keeps as many early states as fit. */
function foldProcedures(graph: StateGraph, boxes: StateBox[], excess: number): StateBox[] {
  if (excess <= 0) return boxes;
  const foldable = boxes.filter((box) => box.kind === "state" || box.kind === "chain");
  const ownCode = ([{ procedure }]: StateBox[]): number =>
    Number(procedure === null || graph.procedures[procedure].at !== null);
  const procedures = [...groupBy(foldable, (box) => box.procedure).values()];
  procedures.sort((a, b) => ownCode(a) - ownCode(b) || b.length - a.length);
  const groups = takeUntil(procedures, excess);
  const overshoot = groups.reduce((saved, group) => saved + group.length - 1, 0) - excess;
  const rest = overshoot > 0 ? groups.pop()?.slice(overshoot) : undefined;
  if (rest !== undefined) groups.push(rest);
  return replace(boxes, groups, (group) => ({
    kind: group === rest ? "rest" : "procedure",
    members: membersOf(group),
    procedure: group[0].procedure,
  }));
}

function foldOthers({ boxes, edges }: Partition, excess: number, spare: (box: StateBox) => boolean): StateBox[] {
  if (excess <= 0) return boxes;
  const group = [...leastConnected(boxes, edges, excess + 1, spare)];
  return replace(boxes, [group], () => ({ kind: "others", members: membersOf(group), procedure: null }));
}

/** The first groups, as many as save `excess` boxes when each becomes one. */
function takeUntil(groups: readonly StateBox[][], excess: number): StateBox[][] {
  const taken: StateBox[][] = [];
  let saved = 0;
  for (const group of groups) {
    if (saved >= excess) break;
    taken.push(group);
    saved += group.length - 1;
  }
  return taken;
}

/** Puts one box in the place of each group, keeping the order of first states. */
function replace(boxes: StateBox[], groups: StateBox[][], merge: (group: StateBox[]) => StateBox): StateBox[] {
  const gone = new Set(groups.flat());
  return [...boxes.filter((box) => !gone.has(box)), ...groups.map(merge)].sort((a, b) => a.members[0] - b.members[0]);
}
