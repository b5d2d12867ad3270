/** What a state, or a box of states, says and looks like. */
import { match } from "ts-pattern";
import type { StateGraph, StateNode } from "../../facts/graph.js";
import { type Attributes, GREY, INK, type Key, type Line, type PictureNode, RED } from "./dot.js";
import type { StateBox } from "./state-boxes.js";
import { count, procedureName, shortContext, shorten, shortPlace, TOP_LEVEL } from "./words.js";

const CODE_WIDTH = 32;
const DETAIL_WIDTH = 52;

interface Look extends Key {
  fill: string;
  attributes?: Attributes;
}

/** In the order of the legend. Where a node has several looks, the later wins. */
export const LOOKS = {
  evaluate: { text: "evaluate", colour: GREY, fill: "#ffffff" },
  return: { text: "return a value", colour: GREY, fill: "#e7ecf1" },
  force: { text: "force a thunk", colour: "#7a3fc4", fill: "#eee2ff" },
  update: { text: "update a thunk", colour: "#9a5b00", fill: "#ffefc7" },
  folded: { text: "folded (block)", colour: GREY, fill: "#fbf7ec", attributes: { shape: "box3d", style: "filled" } },
  outside: { text: "out of focus (dashed)", colour: GREY, fill: "#ffffff", attributes: { style: "dashed,filled" } },
  start: {
    text: "start (pointed)",
    colour: "#0b5cad",
    fill: "#d9ebff",
    attributes: { shape: "invhouse", style: "filled", margin: "0.02,0" },
  },
  final: { text: "may end", colour: "#1a7f37", fill: "#dcf7e3", double: true, attributes: { peripheries: 2 } },
  failing: {
    text: "may fail (octagon)",
    colour: RED,
    fill: "#ffe4e1",
    attributes: { shape: "octagon", style: "filled", margin: "0.02,0.02" },
  },
} satisfies Record<string, Look>;

export function looksOf(graph: StateGraph, { kind, members }: StateBox): Look[] {
  if (kind === "outside") return [LOOKS.outside];
  const looks: Look[] = [kind === "state" ? LOOKS[graph.nodes[members[0]].action] : LOOKS.folded];
  if (members[0] === 0) looks.push(LOOKS.start);
  if (members.some((state) => graph.nodes[state].final)) looks.push(LOOKS.final);
  // Most large procedures may fail somewhere. They say so in words, and the shape is kept for a place.
  if (kind === "state" && graph.nodes[members[0]].failure !== undefined) looks.push(LOOKS.failing);
  return looks;
}

export function stateNode(graph: StateGraph, box: StateBox, mainFile: string): PictureNode {
  let attributes: Attributes = { color: INK };
  for (const look of looksOf(graph, box)) {
    attributes = { ...attributes, color: look.colour, fillcolor: look.fill, ...look.attributes };
  }
  const framed = box.kind === "state" || box.kind === "chain" || box.kind === "rest";
  const cluster =
    framed && box.procedure !== null ? { id: box.procedure, heading: heading(graph, box, mainFile) } : undefined;
  return { lines: linesOf(graph, box, mainFile), attributes, cluster };
}

function heading(graph: StateGraph, { procedure }: StateBox, mainFile: string): string {
  if (procedure === null) return TOP_LEVEL;
  const name = shorten(procedureName(graph.procedures[procedure], mainFile), CODE_WIDTH);
  return graph.procedures[procedure].at === null ? `${name} (library)` : name;
}

function linesOf(graph: StateGraph, box: StateBox, mainFile: string): Line[] {
  const states = box.members.map((state) => graph.nodes[state]);
  const [first, last] = [states[0], states[states.length - 1]];
  const size = count(states.length, "state");
  const name = (text: string): Line => ({ text, style: "name" });
  const lines = match(box.kind)
    .with("state", () => [
      code(first),
      detail(`${first.action} at ${shortPlace(first.at, mainFile)}`),
      ...context(first),
    ])
    .with("chain", () => [code(first), detail(`${size}, from ${shortPlace(first.at, mainFile)} to`), code(last)])
    .with("procedure", () => [name(heading(graph, box, mainFile)), detail(size)])
    .with("rest", () => [name(`the rest of ${heading(graph, box, mainFile)}`), detail(size)])
    .with("outside", () => [name(heading(graph, box, mainFile))])
    .with("others", () => {
      const procedures = new Set(states.map((state) => state.procedure));
      return [name(count(procedures.size, "more procedure")), detail(size)];
    })
    .exhaustive();
  const failures = box.kind === "outside" ? [] : states.flatMap((state) => state.failure ?? []);
  if (failures.length > 0) {
    const text = box.kind === "state" ? shorten(failures[0], DETAIL_WIDTH) : `${failures.length} may fail`;
    lines.push({ text, style: "alarm" });
  }
  return lines;

  function context(state: StateNode): Line[] {
    return state.context.length > 0 ? [detail(`context [${shortContext(state.context, mainFile)}]`)] : [];
  }
}

function code(state: StateNode): Line {
  return { text: shorten(state.text, CODE_WIDTH), style: "code" };
}

function detail(text: string): Line {
  return { text: shorten(text, DETAIL_WIDTH), style: "detail" };
}
