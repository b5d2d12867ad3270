/** What a state, or a box of states, says and looks like. */
import { match } from "ts-pattern";
import type { StateGraph, StateNode } from "../../facts/graph.js";
import { counted } from "../text/layout.js";
import { AMBER, type Attributes, FOLDED, type Look, type PictureNode, PURPLE } from "./dot.js";
import type { StateBox } from "./state-boxes.js";
import { procedureName, shortContext, shorten, shortPlace, TOP_LEVEL } from "./words.js";

const CODE_WIDTH = 32;
const DETAIL_WIDTH = 44;

/** In the order of the legend. Where a node has several looks, the later wins. */
export const LOOKS = {
  evaluate: { meaning: "evaluate", attributes: {} },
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

export function looksOf(graph: StateGraph, { kind, members }: StateBox): Look[] {
  if (kind === "outside") return [LOOKS.outside];
  const looks: Look[] = [kind === "state" ? LOOKS[graph.nodes[members[0]].action] : LOOKS.folded];
  if (members[0] === 0) looks.push(LOOKS.start);
  if (members.some((state) => graph.nodes[state].final)) looks.push(LOOKS.final);
  // Most large procedures may fail somewhere. They say so in words, and the shape is kept for a single place.
  if (kind === "state" && graph.nodes[members[0]].failure !== undefined) looks.push(LOOKS.failing);
  return looks;
}

export function stateNode(graph: StateGraph, box: StateBox, mainFile: string): PictureNode {
  const { kind, procedure } = box;
  const showsCode = kind === "state" || kind === "chain";
  let attributes: Attributes = showsCode ? { fontname: "Courier" } : {};
  for (const look of looksOf(graph, box)) attributes = { ...attributes, ...look.attributes };
  const heading = headingOf(graph, procedure, mainFile);
  const cluster = (showsCode || kind === "rest") && procedure !== null ? { id: procedure, heading } : undefined;
  const states = box.members.map((state) => graph.nodes[state]);
  return { lines: [...describe(kind, states, heading, mainFile), ...failures(kind, states)], attributes, cluster };
}

function headingOf({ procedures }: StateGraph, procedure: number | null, mainFile: string): string {
  if (procedure === null) return TOP_LEVEL;
  const name = shorten(procedureName(procedures[procedure], mainFile), CODE_WIDTH);
  return procedures[procedure].at === null ? `${name} (library)` : name;
}

function describe(kind: StateBox["kind"], states: StateNode[], heading: string, mainFile: string): string[] {
  const [first, last] = [states[0], states[states.length - 1]];
  const size = counted(states.length, "state");
  const code = (state: StateNode): string => shorten(state.text, CODE_WIDTH);
  const where = ({ at, context }: StateNode): string => {
    const place = `at ${shortPlace(at, mainFile)}`;
    return shorten(context.length > 0 ? `${place} [${shortContext(context, mainFile)}]` : place, DETAIL_WIDTH);
  };
  return match(kind)
    .with("state", () => [code(first), first.action === "evaluate" ? where(first) : `${first.action} ${where(first)}`])
    .with("chain", () => [code(first), where(first), `... ${size} ...`, code(last)])
    .with("procedure", () => [heading, size])
    .with("rest", () => [`the rest of ${heading}`, size])
    .with("outside", () => [heading])
    .with("others", () => [counted(new Set(states.map((state) => state.procedure)).size, "more procedure"), size])
    .exhaustive();
}

function failures(kind: StateBox["kind"], states: readonly StateNode[]): string[] {
  const messages = kind === "outside" ? [] : states.flatMap((state) => state.failure ?? []);
  if (messages.length === 0) return [];
  return [kind === "state" ? shorten(messages[0], DETAIL_WIDTH) : `${messages.length} may fail`];
}
