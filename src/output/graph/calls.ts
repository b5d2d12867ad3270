import type { Report } from "../../facts/report.js";
import { counted } from "../text/layout.js";
import { type CallEdge, callEdges, nodeOf } from "./call-edges.js";
import { AMBER, FOLDED, GREY, type Look, type Picture, type PictureEdge, type PictureNode, PURPLE } from "./dot.js";
import { findProcedures } from "./focus.js";
import { type Box, capLinks, type Link, leastConnected, linksBetween, membersOf } from "./folding.js";
import { caption, type View } from "./view.js";
import { shorten, shortPlace, TOP_LEVEL } from "./words.js";

const NAME_WIDTH = 36;

const NODES = {
  top: { meaning: "top level", attributes: { style: "filled,bold", color: "#0b5cad", fillcolor: "#d9ebff" } },
  live: { meaning: "procedure", attributes: {} },
  focus: { meaning: "in focus", attributes: { penwidth: 2, color: AMBER, fillcolor: "#ffefc7" } },
  dead: { meaning: "dead", attributes: { style: "rounded,filled,dashed", fillcolor: "#e3e9ef", fontcolor: GREY } },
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

export function callPicture(report: Report, view: View): Picture {
  const { maxNodes } = view;
  const all = callEdges(report);
  const part = select(report, all, view);
  const { boxes, folds } = fold(report, part.boxes, part.edges, maxNodes ?? Number.POSITIVE_INFINITY);
  const links = linksBetween(boxes, part.edges);
  const cost = ({ from, to }: Link): number => Number(boxes[from].kind === "folded" || boxes[to].kind === "folded");
  const shown = maxNodes === undefined ? links : capLinks(links, maxNodes, cost);
  return {
    direction: "LR",
    nodes: boxes.map((box) => callNode(report, box)),
    edges: shown.map(callEdge),
    caption: caption(view, {
      subject: "Calls",
      size: `${counted(report.procedures.length, "procedure")}, ${counted(all.length, "edge")}`,
      complete: report.complete,
      folds,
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
      return `the ${counted(members.length, `${which} procedure`)} into one node`;
    });
  return { boxes, folds };
}

function callNode(report: Report, { kind, members }: CallBox): PictureNode {
  const { attributes } = NODES[kind];
  if (kind === "top") return { lines: [TOP_LEVEL], attributes };
  const dead = members.every((member) => isDead(report, member)) ? ["never called"] : [];
  if (kind === "folded") return { lines: [counted(members.length, "more procedure"), ...dead], attributes };
  const { name, at } = report.procedures[members[0] - 1];
  return { lines: [`${shorten(name ?? "lambda", NAME_WIDTH)} ${shortPlace(at, report.file)}`, ...dead], attributes };
}

function edgeLook(link: Link): (typeof EDGES)[number] {
  return EDGES.find(({ rule }) => link.rules.includes(rule)) ?? EDGES[EDGES.length - 1];
}

function callEdge(link: Link): PictureEdge {
  const { color, style } = edgeLook(link);
  return { from: link.from, to: link.to, attributes: { color, style } };
}

/** Words, underlined with the edge's stroke. */
function edgeKey({ meaning, color, style }: (typeof EDGES)[number]): Look {
  return { meaning, attributes: { shape: "underline", style, color, fontcolor: color } };
}
