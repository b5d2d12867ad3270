/** Decides which states share a node of the picture. Each stage folds no more than it must. */

import { groupBy } from "../../data/tables.js";
import type { StateGraph } from "../../facts/graph.js";
import { type Box, type Edge, leastConnected, membersOf } from "./folding.js";

export interface StateBox extends Box {
  /**
   * `library` is the inside of one call of the library; a `chain` is a run of states with no fork or join, and
   * `definitions` one that only defines procedures; `rest` is the later part of a procedure; a `family` is a procedure
   * with some that lie inside it; `outside` is a neighbour of the procedure in focus; `others` is any several.
   */
  kind: "state" | "library" | "definitions" | "chain" | "procedure" | "rest" | "family" | "outside" | "others";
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

/** Folds what says least about the program: runs of definitions, and the inside of each call of the library. */
export function foldRoutine(graph: StateGraph, { boxes, edges }: Partition): StateBox[] {
  const runs = chainsOf(graph, { boxes, edges }, ({ members }) => graph.nodes[members[0]].defines !== undefined);
  return replace(foldLibrary(graph, boxes), runs, (run) => joined("definitions", run));
}

function foldLibrary({ nodes, concrete }: StateGraph, boxes: StateBox[]): StateBox[] {
  const inLibrary = boxes.filter(({ kind, members }) => kind === "state" && nodes[members[0]].caller !== undefined);
  // With the focus on the library, its inside is what was asked for.
  if (inLibrary.length === boxes.filter(({ kind }) => kind === "state").length) return boxes;
  let visit = 0;
  const calls = groupBy(inLibrary, ({ members: [state] }) => {
    // A trace stays a line: each return from a callback starts a new box.
    if (concrete && nodes[state - 1]?.caller === undefined) visit++;
    return JSON.stringify([nodes[state].at, concrete ? visit : nodes[state].context]);
  });
  return replace(boxes, [...calls.values()], (call) => ({
    ...joined("library", call),
    procedure: nodes[call[0].members[0]].caller?.procedure ?? null,
  }));
}

export function foldStates(graph: StateGraph, { boxes, edges }: Partition, maxNodes: number): StateBox[] {
  let folded = boxes.length > maxNodes ? foldRoutine(graph, { boxes, edges }) : boxes;
  folded = foldChains(graph, { boxes: folded, edges }, folded.length - maxNodes);
  const neighbours = folded.filter((box) => box.kind === "outside").length;
  const spareNeighbours = Math.min(folded.length - maxNodes, neighbours - Math.ceil(maxNodes * NEIGHBOURS_SHARE));
  folded = foldOthers({ boxes: folded, edges }, spareNeighbours, (box) => box.kind !== "outside");
  folded = foldProcedures(folded, folded.length - maxNodes);
  folded = foldInner(graph, folded, folded.length - maxNodes);
  return foldOthers({ boxes: folded, edges }, folded.length - maxNodes, (box) => box.members[0] === 0);
}

/** Folds the longest chains first. The start, and states that may end or fail, stay in sight. */
function foldChains(graph: StateGraph, { boxes, edges }: Partition, excess: number): StateBox[] {
  if (excess <= 0) return boxes;
  const chains = chainsOf(graph, { boxes, edges }, ({ members }) => members[0] !== 0);
  chains.sort((a, b) => b.length - a.length);
  return replace(boxes, takeUntil(chains, excess), (chain) => joined("chain", chain));
}

/** The runs of two or more states that `admits` accepts, in one procedure, with no fork, join, end or failure. */
function chainsOf(graph: StateGraph, { boxes, edges }: Partition, admits: (box: StateBox) => boolean): StateBox[][] {
  const ordinary = new Map<number, StateBox>();
  for (const box of boxes) {
    const [state] = box.members;
    const { final, failure } = graph.nodes[state];
    if (box.kind === "state" && admits(box) && !final && failure === undefined) ordinary.set(state, box);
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
  return chains;
}

function joined(kind: StateBox["kind"], group: readonly StateBox[]): StateBox {
  return { kind, members: group.flatMap((box) => box.members), procedure: group[0].procedure };
}

/** Folds the largest procedures first. The last to be folded keeps as many early states as fit. */
function foldProcedures(boxes: StateBox[], excess: number): StateBox[] {
  if (excess <= 0) return boxes;
  const foldable = boxes.filter((box) => box.kind !== "outside" && box.kind !== "others");
  const procedures = [...groupBy(foldable, (box) => box.procedure).values()];
  procedures.sort((a, b) => b.length - a.length);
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

/** Folds loops, lambdas and local procedures into the procedure around them: the deepest first, then the smallest. */
function foldInner({ procedures }: StateGraph, boxes: StateBox[], excess: number): StateBox[] {
  if (excess <= 0) return boxes;
  const whole = boxes.filter(({ kind }) => kind !== "outside" && kind !== "others");
  const boxOf = new Map(whole.map((box) => [box.procedure, box]));
  const around = ({ procedure }: StateBox): StateBox | undefined => {
    const parent = procedure === null ? null : (procedures[procedure].parent ?? null);
    return parent === null ? undefined : boxOf.get(parent);
  };
  const depths: number[] = [];
  for (const { parent = null } of procedures) depths.push(parent === null ? 0 : depths[parent] + 1);
  const inner = whole.filter((box) => around(box) !== undefined);
  inner.sort((a, b) => depths[b.procedure ?? 0] - depths[a.procedure ?? 0] || a.members.length - b.members.length);
  const families = new Map<StateBox, StateBox[]>();
  for (const box of inner.slice(0, excess)) {
    const head = around(box) ?? box;
    families.set(head, [...(families.get(head) ?? [head]), ...(families.get(box) ?? [box])]);
    families.delete(box);
  }
  return replace(boxes, [...families.values()], (family) => ({
    ...joined("family", family),
    members: membersOf(family),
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
