import type { StateGraph } from "../../facts/graph.js";
import { counted } from "../text/layout.js";
import { AMBER, type Attributes, edgeKey, GREY, type Picture, type PictureEdge, PURPLE } from "./dot.js";
import { findProcedures } from "./focus.js";
import { capLinks, type Link, linksBetween } from "./folding.js";
import { everyState, focusedStates, foldRoutine, foldStates, type StateBox } from "./state-boxes.js";
import { LOOKS, looksOf, proceduresIn, showsCode, stateNode } from "./state-nodes.js";
import { caption, type View } from "./view.js";
import { shorten } from "./words.js";

const LABEL_WIDTH = 36;

/** The most bindings that an edge lists. */
const MAX_FLOWS = 3;

const PLAIN_EDGE_KEYS = [
  { meaning: "solid: call", color: GREY, style: "solid" },
  { meaning: "dashed: return", color: GREY, style: "dashed" },
].map(edgeKey);

interface StateLink extends Link {
  /** It only takes values back to callers. */
  returns: boolean;
  /** It has a call, or only returns, between folded procedures. There are many, so the legend names their rule. */
  plain: boolean;
}

export function statePicture(graph: StateGraph, view: View): Picture {
  const { file, focus, maxNodes = Number.POSITIVE_INFINITY } = view;
  const part =
    focus === undefined
      ? everyState(graph)
      : focusedStates(graph, findProcedures(graph.procedures, focus, file, "reached "));
  const unfolded = view.tidy ? foldRoutine(graph, part) : part.boxes;
  const boxes = foldStates(graph, { ...part, boxes: unfolded }, maxNodes);
  const links = linksBetween(boxes, part.edges).map((link) => classified(graph, boxes, link));
  const shown = capLinks(links, maxNodes, (link) => cost(link, boxes));
  const looks = new Set(boxes.flatMap((box) => looksOf(graph, box)));
  const nodes = boxes.map((box) => stateNode(graph, box, file));
  return {
    // Names are wide and flat, so a picture of whole procedures is squarer in columns.
    direction: boxes.some(showsCode) ? "TB" : "LR",
    // The caption names the procedure in focus, and a frame would only crowd the edges that leave it.
    nodes: focus === undefined ? nodes : nodes.map((node) => ({ ...node, cluster: undefined })),
    edges: shown.map(transition),
    caption: caption(view, {
      subject: "States",
      size: `${counted(graph.nodes.length, "state")}, ${counted(graph.edges.length, "transition")}`,
      complete: graph.complete,
      folds: folds(graph, boxes),
      crowded: unfolded.length > maxNodes,
      hiddenEdges: links.length - shown.length,
    }),
    legend: [
      ...Object.values(LOOKS).filter((look) => looks.has(look)),
      ...(shown.some((link) => link.plain) ? PLAIN_EDGE_KEYS : []),
    ],
  };
}

function classified({ nodes }: StateGraph, boxes: readonly StateBox[], link: Link): StateLink {
  const returns = link.edges.every(({ from, rule }) => rule !== "call" && nodes[from].action === "return");
  const usual = returns || link.rules.includes("call");
  return { ...link, returns, plain: usual && !showsCode(boxes[link.from]) && !showsCode(boxes[link.to]) };
}

/** Steps within a procedure matter most, then calls, then forces and updates. Returns mostly mirror the calls. */
function cost({ from, to, returns, rules }: StateLink, boxes: readonly StateBox[]): number {
  if (boxes[from].kind === "others" || boxes[to].kind === "others") return returns ? 4 : 2;
  if (boxes[from].procedure === boxes[to].procedure) return 0;
  return rules.includes("call") ? 1 : returns ? 3 : 2;
}

function transition(link: StateLink): PictureEdge {
  const { from, to, rules, edges, plain } = link;
  const flows = edges.length === 1 ? (edges[0].flows ?? []) : [];
  const listed = flows.length > MAX_FLOWS ? [...flows.slice(0, MAX_FLOWS - 1), "..."] : flows;
  const lines = plain ? [] : [rules.join(", "), ...listed].map((line) => shorten(line, LABEL_WIDTH));
  return { from, to, lines, attributes: stroke(link) };
}

function stroke({ rules, returns, plain }: StateLink): Attributes {
  const colour = rules.includes("force") ? PURPLE : rules.includes("update") ? AMBER : undefined;
  if (colour !== undefined && !plain) return { color: colour, fontcolor: colour, penwidth: 1.6 };
  return returns ? { style: "dashed" } : {};
}

function folds(graph: StateGraph, boxes: readonly StateBox[]): string[] {
  const of = (kind: StateBox["kind"]): StateBox[] => boxes.filter((box) => box.kind === kind);
  const within = (kind: StateBox["kind"]): number =>
    proceduresIn(of(kind).flatMap((box) => box.members.map((state) => graph.nodes[state])));
  const phrase = (count: number, noun: string, rest = ""): string[] => (count > 0 ? [counted(count, noun) + rest] : []);
  return [
    ...phrase(of("definitions").length, "run", " of definitions"),
    ...phrase(of("library").length, "library call"),
    ...phrase(of("chain").length, "straight chain"),
    ...phrase(of("procedure").length + within("family"), "whole procedure"),
    ...(of("rest").length > 0 ? ["the later part of one procedure"] : []),
    ...phrase(within("others"), "least connected procedure", " into one node").map((words) => `the ${words}`),
  ];
}
