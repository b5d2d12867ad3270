/** What a state, or a box of states, says and looks like. */
import { match } from "ts-pattern";
import type { StateGraph, StateNode } from "../../facts/graph.js";
import { counted } from "../text/layout.js";
import { AMBER, type Attributes, FOLDED, type Look, type PictureNode, PURPLE } from "./dot.js";
import type { StateBox } from "./state-boxes.js";
import { procedureName, shortContext, shorten, shortPlace, TOP_LEVEL } from "./words.js";

const CODE_WIDTH = 32;
const DETAIL_WIDTH = 44;

const VERBS = { evaluate: "", apply: "apply ", return: "return from ", force: "force ", update: "update " };

/** In the order of the legend. Where a node has several looks, the later wins. */
export const LOOKS = {
  evaluate: { meaning: "evaluate", attributes: {} },
  apply: { meaning: "apply a procedure", attributes: { fillcolor: "#e2f4f1" } },
  return: { meaning: "return a value", attributes: { fillcolor: "#e3e9ef" } },
  force: { meaning: "force a thunk", attributes: { color: PURPLE, fillcolor: "#eee2ff" } },
  update: { meaning: "update a thunk", attributes: { color: AMBER, fillcolor: "#ffefc7" } },
  folded: FOLDED,
  outside: { meaning: "out of focus", attributes: { style: "dashed" } },
  start: {
    meaning: "start",
    attributes: { shape: "invhouse", style: "filled", margin: 0.02, color: "#0b5cad", fillcolor: "#d9ebff" },
  },
  final: { meaning: "may end", attributes: { peripheries: 2, color: "#1a7f37", fillcolor: "#dcf7e3" } },
  failing: {
    meaning: "may fail",
    attributes: { shape: "octagon", style: "filled", margin: 0.02, color: "#b3261e", fillcolor: "#ffe4e1" },
  },
} satisfies Record<string, Look>;

/** Whether it stands for one stretch of code, which it shows, rather than for whole procedures. */
export function showsCode({ kind }: StateBox): boolean {
  return kind === "state" || kind === "chain" || kind === "library" || kind === "definitions";
}

export function looksOf(graph: StateGraph, box: StateBox): Look[] {
  const { kind, members } = box;
  if (kind === "outside") return [LOOKS.outside];
  const looks: Look[] = [kind === "state" ? LOOKS[graph.nodes[members[0]].action] : LOOKS.folded];
  if (members[0] === 0) looks.push(LOOKS.start);
  if (members.some((state) => graph.nodes[state].final)) looks.push(LOOKS.final);
  // Most large procedures may fail somewhere. They say so in words, and the shape is kept for a single place.
  if (showsCode(box) && members.some((state) => graph.nodes[state].failure !== undefined)) looks.push(LOOKS.failing);
  return looks;
}

export function stateNode(graph: StateGraph, box: StateBox, mainFile: string): PictureNode {
  const { kind, procedure } = box;
  let attributes: Attributes = showsCode(box) ? { fontname: "Courier" } : {};
  for (const look of looksOf(graph, box)) attributes = { ...attributes, ...look.attributes };
  const heading = headingOf(graph, procedure, mainFile);
  const cluster = (showsCode(box) || kind === "rest") && procedure !== null ? { id: procedure, heading } : undefined;
  const states = box.members.map((state) => graph.nodes[state]);
  return { lines: [...describe(graph, box, states, mainFile), ...endings(box, states)], attributes, cluster };
}

function nameOf({ procedures }: StateGraph, procedure: number | null, mainFile: string): string {
  return procedure === null ? TOP_LEVEL : shorten(procedureName(procedures[procedure], mainFile), CODE_WIDTH);
}

/** Many inner procedures have the same name, so theirs comes with a place. */
function headingOf(graph: StateGraph, procedure: number | null, mainFile: string): string {
  const heading = nameOf(graph, procedure, mainFile);
  if (procedure === null) return heading;
  const { name, at, parent = null } = graph.procedures[procedure];
  if (at === null) return `${heading} (library)`;
  return name === null || parent === null ? heading : `${heading} ${shortPlace(at, mainFile)}`;
}

function describe(graph: StateGraph, { kind, procedure }: StateBox, states: StateNode[], mainFile: string): string[] {
  const [first, last] = [states[0], states[states.length - 1]];
  const heading = headingOf(graph, procedure, mainFile);
  const size = counted(states.length, "state");
  const code = ({ action, text }: StateNode): string => VERBS[action] + shorten(text, CODE_WIDTH);
  const where = ({ at, context }: StateNode): string => {
    const place = `at ${shortPlace(at, mainFile)}`;
    return shorten(context.length > 0 ? `${place} [${shortContext(context, mainFile)}]` : place, DETAIL_WIDTH);
  };
  return match(kind)
    .with("state", () => [code(first), where(first)])
    .with("library", () => {
      const name = first.procedure === null ? "the library" : nameOf(graph, first.procedure, mainFile);
      return [`inside ${name}: ${size}`, where(first)];
    })
    .with("definitions", () => {
      const names = states.flatMap(({ defines = [] }) => defines);
      if (names.length < 2) return [code(last), where(last)];
      return [`define ${counted(names.length, "procedure")}`, shorten(names.join(", "), CODE_WIDTH)];
    })
    .with("chain", () => [code(first), where(first), `... ${size} ...`, code(last)])
    .with("procedure", () => [heading, size])
    .with("rest", () => [`the rest of ${heading}`, size])
    .with("family", () => [heading, `and ${proceduresIn(states) - 1} inside it`, size])
    .with("outside", () => [heading])
    .with("others", () => [counted(proceduresIn(states), "more procedure"), size])
    .exhaustive();
}

/** Library code counts as part of the procedure that calls it. */
export function proceduresIn(states: readonly StateNode[]): number {
  return new Set(states.map((state) => (state.caller ?? state).procedure)).size;
}

/** With what result or failure the program may end in a box. */
function endings(box: StateBox, states: readonly StateNode[]): string[] {
  const failures = box.kind === "outside" ? [] : states.flatMap((state) => state.failure ?? []);
  if (!showsCode(box)) return failures.length > 0 ? [`${failures.length} may fail`] : [];
  const results = [...new Set(states.flatMap((state) => state.result || []))];
  return [
    ...(results.length > 0 ? [shorten(`result: ${results.join(" or ")}`, CODE_WIDTH)] : []),
    ...(failures.length > 0 ? twoLines(failures[0]) : []),
  ];
}

/** An octagon is far wider than its text, so a message is broken at the space nearest to its middle. */
function twoLines(message: string): string[] {
  const text = shorten(message, 2 * CODE_WIDTH);
  const space = text.indexOf(" ", text.length / 2 - 2);
  return text.length <= CODE_WIDTH || space < 0 ? [text] : [text.slice(0, space), text.slice(space + 1)];
}
