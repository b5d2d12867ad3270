import type { Report } from "../../facts/report.js";
import { type CallEdge, callEdges, nodeOf } from "./call-edges.js";
import { type Attributes, GREY, type Key, type Picture, type PictureEdge, type PictureNode } from "./dot.js";
import { findProcedures } from "./focus.js";
import { type Box, capLinks, type Link, leastConnected, linksBetween, membersOf } from "./folding.js";
import { captions, type View } from "./view.js";
import { baseName, count, shorten, shortPlace, TOP_LEVEL } from "./words.js";

const NAME_WIDTH = 36;

const NODES = {
  top: { text: "top level", colour: "#0b5cad", fill: "#d9ebff", attributes: { shape: "box", style: "filled,bold" } },
  live: { text: "procedure", colour: GREY, fill: "#ffffff", attributes: {} },
  focus: { text: "in focus", colour: "#9a5b00", fill: "#ffefc7", attributes: { penwidth: 2 } },
  dead: {
    text: "never called (dashed)",
    colour: GREY,
    fill: "#e7ecf1",
    attributes: { style: "rounded,filled,dashed" },
  },
  folded: { text: "folded (block)", colour: GREY, fill: "#fbf7ec", attributes: { shape: "box3d", style: "filled" } },
} satisfies Record<string, Key & { attributes: Attributes }>;

/** Where a procedure calls another in several ways, the first of these is drawn. */
const EDGES: readonly (Key & { rule: CallEdge["rule"]; style: string })[] = [
  { rule: "higher-order", text: "bold: higher-order call", colour: "#7a3fc4", style: "bold" },
  { rule: "callback", text: "dashed: called back by the library", colour: "#0a7a70", style: "dashed" },
  { rule: "direct", text: "thin: direct call", colour: GREY, style: "solid" },
];

interface CallBox extends Box {
  kind: keyof typeof NODES;
}

export function callPicture(report: Report, view: View): Picture {
  const { maxNodes } = view;
  const all = callEdges(report);
  const part = select(report, all, view);
  const { boxes, folds } = fold(report, part.boxes, part.edges, maxNodes ?? Number.POSITIVE_INFINITY);
  const links = linksBetween(boxes, part.edges);
  const cost = ({ from, to }: Link): number => Number(boxes[from].kind === "folded" || boxes[to].kind === "folded");
  const shown = maxNodes === undefined ? links : capLinks(links, maxNodes, cost);
  return {
    title: `Calls of ${baseName(view.file)}`,
    direction: "LR",
    nodes: boxes.map((box) => callNode(report, box)),
    edges: shown.map(callEdge),
    captions: captions(view, {
      size: `${count(report.procedures.length, "procedure")}, ${count(all.length, "edge")}`,
      complete: report.complete,
      folds,
      hidden: links.length - shown.length,
    }),
    legend: [
      ...Object.values(NODES).filter((look) => boxes.some((box) => NODES[box.kind] === look)),
      ...EDGES.filter((look) => shown.some((link) => edgeLook(link) === look)),
    ],
  };
}

function isDead({ complete, procedures }: Report, node: number): boolean {
  return complete && node > 0 && !procedures[node - 1].reached;
}

function select(report: Report, all: CallEdge[], { focus, file }: View): { boxes: CallBox[]; edges: CallEdge[] } {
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

/** Folds the dead procedures into one node, then the least connected into another. */
function fold(report: Report, whole: CallBox[], edges: CallEdge[], max: number): { boxes: CallBox[]; folds: string[] } {
  let boxes = whole;
  const merge = (group: ReadonlySet<CallBox>): void => {
    boxes = [...boxes.filter((box) => !group.has(box)), { kind: "folded", members: membersOf([...group]) }];
  };
  const dead = boxes.filter((box) => box.kind === "dead");
  if (boxes.length > max && dead.length > 1) merge(new Set(dead));
  if (boxes.length > max) merge(leastConnected(boxes, edges, boxes.length - max + 1, (box) => box.kind !== "live"));
  const folds = boxes
    .filter((box) => box.kind === "folded")
    .map(({ members }) => {
      const which = members.every((node) => isDead(report, node)) ? "dead" : "least connected";
      return `the ${count(members.length, `${which} procedure`)} into one node`;
    });
  return { boxes, folds };
}

function callNode(report: Report, { kind, members }: CallBox): PictureNode {
  const look = NODES[kind];
  const attributes = { color: look.colour, fillcolor: look.fill, ...look.attributes };
  const node = (name: string, details: string[]): PictureNode => {
    const lines: PictureNode["lines"] = [{ text: shorten(name, NAME_WIDTH), style: "name" }];
    if (details.length > 0) lines.push({ text: details.join(", "), style: "detail" });
    return { lines, attributes };
  };
  const dead = members.every((member) => isDead(report, member)) ? ["never called"] : [];
  if (kind === "top") return node(TOP_LEVEL, []);
  if (kind === "folded") return node(count(members.length, "more procedure"), dead);
  const { name, at } = report.procedures[members[0] - 1];
  return node(name ?? "lambda", [shortPlace(at, report.file), ...dead]);
}

function edgeLook(link: Link): (typeof EDGES)[number] {
  return EDGES.find(({ rule }) => link.rules.includes(rule)) ?? EDGES[EDGES.length - 1];
}

function callEdge(link: Link): PictureEdge {
  const { colour, style } = edgeLook(link);
  return { from: link.from, to: link.to, label: "", attributes: { color: colour, style } };
}
