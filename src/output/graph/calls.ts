import { groupBy } from "../../data/tables.js";
import type { LoopStart } from "../../facts/graph.js";
import type { Report } from "../../facts/report.js";
import { counted } from "../text/layout.js";
import { type CallEdge, callEdges, nodeOf } from "./call-edges.js";
import {
  AMBER,
  edgeKey,
  FOLDED,
  GREY,
  type Look,
  type Picture,
  type PictureEdge,
  type PictureNode,
  PURPLE,
} from "./dot.js";
import { findProcedures } from "./focus.js";
import { type Box, capLinks, type Link, leastConnected, linksBetween, membersOf } from "./folding.js";
import { caption, type View } from "./view.js";
import { shorten, shortFile, shortPlace, TOP_LEVEL } from "./words.js";

const NAME_WIDTH = 36;
const FILE_WIDTH = 60;

const NODES = {
  top: { meaning: "top level", attributes: { style: "filled,bold", color: "#0b5cad", fillcolor: "#d9ebff" } },
  live: { meaning: "procedure", attributes: {} },
  focus: { meaning: "in focus", attributes: { penwidth: 2, color: AMBER, fillcolor: "#ffefc7" } },
  dead: { meaning: "dead", attributes: { style: "rounded,filled,dashed", fillcolor: "#e3e9ef", fontcolor: GREY } },
  file: { meaning: "a file's procedures", attributes: { ...FOLDED.attributes, shape: "folder" } },
  folded: FOLDED,
} satisfies Record<string, Look>;

/** Where a procedure calls another in several ways, the first of these is drawn. */
const EDGES: readonly { rule: CallEdge["rule"]; meaning: string; color: string; style: string }[] = [
  { rule: "higher-order", meaning: "bold: higher-order call", color: PURPLE, style: "bold" },
  { rule: "callback", meaning: "dashed: library callback", color: "#0a7a70", style: "dashed" },
  { rule: "direct", meaning: "thin: direct call", color: GREY, style: "solid" },
];

interface CallBox extends Box {
  kind: keyof typeof NODES;
}

interface Part {
  boxes: CallBox[];
  edges: CallEdge[];
}

export function callPicture(report: Report, loops: readonly LoopStart[], view: View): Picture {
  const { maxNodes } = view;
  const all = callEdges(report, loops);
  const part = select(report, all, view);
  const { boxes, folds } = fold(report, part, loops, maxNodes ?? Number.POSITIVE_INFINITY);
  const links = linksBetween(boxes, part.edges);
  const cost = ({ from, to }: Link): number => Number(boxes[from].kind === "folded" || boxes[to].kind === "folded");
  const shown = maxNodes === undefined ? links : capLinks(links, maxNodes, cost);
  const files = [...new Set(report.procedures.map(({ at }) => at.file))];
  return {
    direction: "LR",
    nodes: boxes.map((box) => callNode(report, box, all, files)),
    edges: shown.map(callEdge),
    caption: caption(view, {
      subject: "Calls",
      size: `${counted(report.procedures.length, "procedure")}, ${counted(all.length, "edge")}`,
      complete: report.complete,
      folds,
      crowded: folds.length > 0,
      hiddenEdges: links.length - shown.length,
    }),
    legend: [
      ...Object.values(NODES).filter((look) => boxes.some((box) => NODES[box.kind] === look)),
      ...EDGES.filter((look) => shown.some((link) => edgeLook(link) === look)).map(edgeKey),
    ],
  };
}

function isDead({ complete, procedures }: Report, node: number): boolean {
  return complete && node > 0 && !procedures[node - 1].reached;
}

function select(report: Report, all: CallEdge[], { focus, file }: View): Part {
  const boxes: CallBox[] = [{ kind: "top", members: [0] }];
  for (let node = 1; node <= report.procedures.length; node++) {
    boxes.push({ kind: isDead(report, node) ? "dead" : "live", members: [node] });
  }
  if (focus === undefined) return { boxes, edges: all };
  const chosen = new Set([...findProcedures(report.procedures, focus, file)].map(nodeOf));
  for (const node of chosen) if (boxes[node].kind === "live") boxes[node].kind = "focus";
  const edges = all.filter(({ from, to }) => chosen.has(from) || chosen.has(to));
  const near = new Set([...chosen, ...edges.flatMap(({ from, to }) => [from, to])]);
  return { boxes: boxes.filter((_, node) => near.has(node)), edges };
}

/** Folds the dead procedures into one node, then loops into their procedures, then files, then the least connected. */
function fold(
  report: Report,
  { boxes: whole, edges }: Part,
  loops: readonly LoopStart[],
  max: number,
): { boxes: CallBox[]; folds: string[] } {
  let boxes = whole;
  const merge = (group: ReadonlySet<CallBox>): void => {
    boxes = [...boxes.filter((box) => !group.has(box)), { kind: "folded", members: membersOf([...group]) }];
  };
  const dead = boxes.filter((box) => box.kind === "dead");
  if (boxes.length > max && dead.length > 1) merge(new Set(dead));
  const before = boxes.length;
  boxes = foldLoops(boxes, loops, before - max);
  const foldedLoops = before - boxes.length;
  boxes = foldFiles(report, boxes, max);
  const isSpared = ({ kind }: CallBox): boolean => kind !== "live" && kind !== "file";
  if (boxes.length > max) merge(leastConnected(boxes, edges, boxes.length - max + 1, isSpared));
  const folds = boxes
    .filter((box) => box.kind === "folded")
    .map(({ members }) => {
      const which = members.every((node) => isDead(report, node)) ? "dead" : "least connected";
      return `the ${counted(members.length, `${which} procedure`)} into one node`;
    });
  const foldedFiles = boxes.filter(({ kind }) => kind === "file").length;
  if (foldedFiles > 0) folds.unshift(`${counted(foldedFiles, "file")} into a node each`);
  if (foldedLoops > 0) folds.unshift(`${counted(foldedLoops, "loop")} into the procedures around them`);
  return { boxes, folds };
}

/** From the end of the text, so that inner loops go before those around them. */
function foldLoops(boxes: readonly CallBox[], loops: readonly LoopStart[], excess: number): CallBox[] {
  const byNode = new Map(boxes.map((box) => [box.members[0], box]));
  for (const { caller, loop } of loops.toReversed()) {
    if (boxes.length - byNode.size >= excess) break;
    const [outer, inner] = [byNode.get(nodeOf(caller)), byNode.get(nodeOf(loop))];
    if (outer === undefined || inner?.kind !== "live") continue;
    byNode.set(nodeOf(caller), { ...outer, members: [...outer.members, ...inner.members] });
    byNode.delete(nodeOf(loop));
  }
  return [...byNode.values()];
}

/** The largest first. A program's only file stays open, since its procedures are all that there is to see. */
function foldFiles({ procedures }: Report, boxes: CallBox[], max: number): CallBox[] {
  const live = boxes.filter(({ kind }) => kind === "live");
  const files = [...groupBy(live, ({ members }) => procedures[members[0] - 1].at.file).values()];
  let folded = boxes;
  for (const group of files.sort((a, b) => b.length - a.length)) {
    if (files.length === 1 || folded.length <= max || group.length === 1) break;
    const inside = new Set(group);
    folded = [...folded.filter((box) => !inside.has(box)), { kind: "file", members: membersOf(group) }];
  }
  return folded;
}

/** Unless all procedures lie in the main file, each of the `files` is a frame around its own. */
function callNode(
  report: Report,
  { kind, members }: CallBox,
  edges: readonly CallEdge[],
  files: readonly string[],
): PictureNode {
  const { attributes } = NODES[kind];
  const loops = members.length > 1 ? [`with ${counted(members.length - 1, "loop")}`] : [];
  if (kind === "top") return { lines: [TOP_LEVEL, ...loops], attributes };
  // A call with the wrong number of arguments reaches a procedure, but does not enter it.
  const why = kind !== "live" && edges.some(({ to }) => members.includes(to)) ? "never entered" : "never called";
  const dead = members.every((member) => isDead(report, member)) ? [why] : [];
  if (kind === "folded") return { lines: [counted(members.length, "more procedure"), ...dead], attributes };
  const { name, at } = report.procedures[members[0] - 1];
  const cluster = { id: files.indexOf(at.file), heading: shorten(shortFile(at.file, report.file), FILE_WIDTH) };
  if (kind === "file") return { lines: [cluster.heading, counted(members.length, "procedure")], attributes };
  return {
    lines: [`${shorten(name ?? "lambda", NAME_WIDTH)} ${shortPlace(at, at.file)}`, ...loops, ...dead],
    attributes,
    ...((files.length > 1 || at.file !== report.file) && { cluster }),
  };
}

function edgeLook(link: Link): (typeof EDGES)[number] {
  return EDGES.find(({ rule }) => link.rules.includes(rule)) ?? EDGES[EDGES.length - 1];
}

function callEdge(link: Link): PictureEdge {
  const { color, style } = edgeLook(link);
  return { from: link.from, to: link.to, attributes: { color, style } };
}
