/** Writes a picture in Graphviz's language. Labels are plain strings: graphviz-cli cannot draw HTML-like ones. */
import { escapeDot } from "../markup.js";

export type Attributes = Readonly<Record<string, string | number>>;

export interface PictureNode {
  lines: string[];
  attributes: Attributes;
  /** The frame that it is drawn in. Nodes with the same `id` share one. */
  cluster?: { id: number; heading: string };
}

export interface PictureEdge {
  from: number;
  to: number;
  lines?: string[];
  attributes: Attributes;
}

/** A way to draw a node, and what the legend says that it means. */
export interface Look {
  meaning: string;
  attributes: Attributes;
}

export interface Picture {
  /** The title, then what the reader must know of what is folded or missing. */
  caption: string[];
  direction: "TB" | "LR";
  nodes: PictureNode[];
  edges: PictureEdge[];
  legend: Look[];
}

export const GREY = "#57606a";
export const PURPLE = "#7a3fc4";
export const AMBER = "#9a5b00";

export const FOLDED: Look = {
  meaning: "folded",
  attributes: { shape: "box3d", margin: "0.16,0.1", style: "filled", fillcolor: "#fbf7ec" },
};

/** A key to an edge: words, underlined with its stroke. */
export function edgeKey({ meaning, color, style }: { meaning: string; color: string; style: string }): Look {
  return { meaning, attributes: { shape: "underline", style, color, fontcolor: color } };
}

/** Straight edges and few rounds of untangling: several times faster, and less pretty. */
export const QUICK_LAYOUT = "nslimit=1; nslimit1=1; mclimit=0.1; splines=line;";

/** The most edges that get Graphviz's full effort. */
const CAREFUL_EDGES = 300;

const TEXT = { fontname: "Helvetica", fontcolor: "#24292f" };
const GRAPH = { ...TEXT, fontsize: 13, labelloc: "t", newrank: "true", nodesep: 0.25, ranksep: 0.25, pad: 0.2 };
const NODE = { ...TEXT, fontsize: 11, shape: "box", style: "rounded,filled", color: GREY, fillcolor: "#ffffff" };
const EDGE = { ...TEXT, fontsize: 10, fontcolor: GREY, color: GREY, arrowsize: 0.7 };
const FRAME = {
  fontname: "Helvetica-Bold",
  labeljust: "l",
  style: "rounded,filled",
  color: "#c8d1da",
  fillcolor: "#f6f8fa",
};

export function writeDot({ caption, direction, nodes, edges, legend }: Picture): string {
  const statements = [
    `graph ${list({ ...GRAPH, rankdir: direction }, [...caption, " "])};`,
    `node ${list({ ...NODE, margin: "0.12,0.06", height: 0.3 })};`,
    `edge ${list(EDGE)};`,
    ...(edges.length > CAREFUL_EDGES ? [QUICK_LAYOUT] : []),
    ...nodeStatements(nodes),
    ...edges.map(
      ({ from, to, lines = [], attributes }) =>
        `n${from} -> n${to} ${list(
          attributes,
          lines.map((line) => ` ${line} `),
        )};`,
    ),
    ...legendStatements(legend, direction),
  ];
  return `digraph absint {\n${statements.map((statement) => `  ${statement}\n`).join("")}}\n`;
}

function nodeStatements(nodes: readonly PictureNode[]): string[] {
  const loose: string[] = [];
  const clusters = new Map<number, string[]>();
  for (const [index, { lines, attributes, cluster }] of nodes.entries()) {
    const statement = `n${index} ${list(attributes, lines)};`;
    if (cluster === undefined) loose.push(statement);
    else if (clusters.has(cluster.id)) clusters.get(cluster.id)?.push(statement);
    else clusters.set(cluster.id, [`graph ${list(FRAME, [cluster.heading])};`, statement]);
  }
  return [...loose, ...[...clusters.values()].flatMap((body, index) => subgraph(`cluster_${index}`, body))];
}

/** The keys stand in a column, which in a picture that runs downwards takes invisible edges. */
function legendStatements(legend: readonly Look[], direction: Picture["direction"]): string[] {
  const keys = legend.map(
    ({ meaning, attributes }, index) => `key${index} ${list({ ...attributes, fontsize: 10 }, [meaning])};`,
  );
  const column = legend.map((_, index) => `key${index}`).join(" -> ");
  return subgraph("cluster_legend", [
    `graph ${list({ fontsize: 11, style: "rounded,dotted", color: GREY }, ["Legend"])};`,
    ...keys,
    ...(direction === "TB" && legend.length > 1 ? [`${column} [style="invis"];`] : []),
  ]);
}

function subgraph(name: string, body: readonly string[]): string[] {
  return [`subgraph ${name} {`, ...body.map((statement) => `  ${statement}`), "}"];
}

/** The program's text may stand only in `label`, a list of lines. */
function list(attributes: Attributes, label: readonly string[] = []): string {
  const all = label.length > 0 ? { label: label.map(escapeDot).join("\\n"), ...attributes } : attributes;
  const items = Object.entries(all).map(([name, value]) => `${name}="${value}"`);
  return `[${items.join(", ")}]`;
}
