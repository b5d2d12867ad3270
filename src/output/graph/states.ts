import type { StateGraph } from "../../facts/graph.js";
import { counted } from "../text/layout.js";
import { AMBER, type Attributes, type Picture, type PictureEdge, PURPLE } from "./dot.js";
import { findProcedures } from "./focus.js";
import { capLinks, type Link, linksBetween } from "./folding.js";
import { everyState, focusedStates, foldStates, type StateBox } from "./state-boxes.js";
import { LOOKS, looksOf, stateNode } from "./state-nodes.js";
import { caption, type View } from "./view.js";
import { shorten } from "./words.js";

const LABEL_WIDTH = 28;

export function statePicture(graph: StateGraph, view: View): Picture {
  const { file, focus, maxNodes } = view;
  const part =
    focus === undefined
      ? everyState(graph)
      : focusedStates(graph, findProcedures(graph.procedures, focus, file, "reached "));
  const boxes = maxNodes === undefined ? part.boxes : foldStates(graph, part, maxNodes);
  const links = linksBetween(boxes, part.edges);
  const shown = maxNodes === undefined ? links : capLinks(links, maxNodes, (link) => cost(link, boxes));
  const looks = new Set(boxes.flatMap((box) => looksOf(graph, box)));
  return {
    direction: "TB",
    nodes: boxes.map((box) => stateNode(graph, box, file)),
    edges: shown.map(transition),
    caption: caption(view, {
      subject: "States",
      size: `${counted(graph.nodes.length, "state")}, ${counted(graph.edges.length, "transition")}`,
      complete: graph.complete,
      folds: folds(graph, boxes),
      hiddenEdges: links.length - shown.length,
    }),
    legend: Object.values(LOOKS).filter((look) => looks.has(look)),
  };
}

function isReturn(link: Link): boolean {
  return link.rules.every((rule) => rule === "return");
}

/** Steps within a procedure matter most, then calls. Returns mostly mirror the calls. */
function cost(link: Link, boxes: readonly StateBox[]): number {
  const [from, to] = [boxes[link.from], boxes[link.to]];
  if (from.kind === "others" || to.kind === "others") return isReturn(link) ? 4 : 2;
  if (from.procedure === to.procedure) return 0;
  return isReturn(link) ? 3 : 1;
}

function transition(link: Link): PictureEdge {
  return { from: link.from, to: link.to, label: shorten(link.rules.join(", "), LABEL_WIDTH), attributes: stroke(link) };
}

function stroke(link: Link): Attributes {
  const colour = link.rules.includes("force") ? PURPLE : link.rules.includes("update") ? AMBER : undefined;
  if (colour !== undefined) return { color: colour, fontcolor: colour, penwidth: 1.6 };
  return isReturn(link) ? { style: "dashed" } : {};
}

function folds(graph: StateGraph, boxes: readonly StateBox[]): string[] {
  const of = (kind: StateBox["kind"]): StateBox[] => boxes.filter((box) => box.kind === kind);
  const others = new Set(of("others").flatMap((box) => box.members.map((state) => graph.nodes[state].procedure)));
  const phrases: [number, string][] = [
    [of("chain").length, counted(of("chain").length, "straight chain")],
    [of("procedure").length, counted(of("procedure").length, "whole procedure")],
    [of("rest").length, "the later part of one procedure"],
    [others.size, `the ${counted(others.size, "least connected procedure")} into one node`],
  ];
  return phrases.filter(([n]) => n > 0).map(([, phrase]) => phrase);
}
