/** Writes a picture in Graphviz's language. All of the program's text passes through `span`, which keeps it plain. */
import { escapeMarkup } from "../markup.js";

export type Attributes = Readonly<Record<string, string | number>>;

export interface Line {
  text: string;
  style: "code" | "name" | "detail" | "alarm";
}

export interface PictureNode {
  lines: Line[];
  attributes: Attributes;
  /** The heading of the frame that it is drawn in. Nodes with the same `id` share a frame. */
  cluster?: { id: number; heading: string };
}

export interface PictureEdge {
  from: number;
  to: number;
  label: string;
  attributes: Attributes;
}

/** One entry of the legend: a coloured sample of a node, or words in the colour of an edge. */
export interface Key {
  text: string;
  colour: string;
  fill?: string;
  double?: boolean;
}

export interface Picture {
  title: string;
  direction: "TB" | "LR";
  nodes: PictureNode[];
  edges: PictureEdge[];
  /** What the reader must know of what is missing or folded. */
  captions: Line[];
  legend: Key[];
}

export const INK = "#24292f";
export const GREY = "#57606a";
export const RED = "#b3261e";

/** Straight edges and few rounds of untangling: several times faster, and less pretty. */
export const QUICK_LAYOUT = "nslimit=1; nslimit1=1; mclimit=0.1; splines=line;";

/** The most edges that get Graphviz's full effort. */
const CAREFUL_EDGES = 300;
const KEYS_IN_A_ROW = 4;

const FONTS: Record<Line["style"], string> = {
  code: 'face="Courier" point-size="12"',
  name: 'point-size="13"',
  detail: `point-size="10" color="${GREY}"`,
  alarm: `point-size="10" color="${RED}"`,
};

export function writeDot(picture: Picture): string {
  const statements = [
    `graph [fontname="Helvetica", rankdir=${picture.direction}, newrank=true, nodesep=0.25, ranksep=0.3, pad=0.2];`,
    `node [fontname="Helvetica", shape=box, style="rounded,filled", color="${GREY}", fontcolor="${INK}", margin="0.12,0.06", height=0.3];`,
    `edge [fontname="Helvetica", fontsize=10, color="${GREY}", fontcolor="${GREY}", arrowsize=0.7];`,
    ...(picture.edges.length > CAREFUL_EDGES ? [QUICK_LAYOUT] : []),
    ...nodeStatements(picture.nodes),
    ...picture.edges.map(edgeStatement),
    // Last, or the clusters would inherit it.
    `labelloc=t; label=<${heading(picture)}>;`,
  ];
  return `digraph absint {\n${statements.map((statement) => `  ${statement}\n`).join("")}}\n`;
}

function nodeStatements(nodes: readonly PictureNode[]): string[] {
  const loose: string[] = [];
  const clusters = new Map<number, string[]>();
  nodes.forEach(({ lines, attributes, cluster }, index) => {
    const statement = `n${index} [label=<${table(lines.map((line) => cell(span(line))))}>${list(attributes)}];`;
    if (cluster === undefined) {
      loose.push(statement);
      return;
    }
    const body = clusters.get(cluster.id) ?? [
      `label=<<b>${span({ text: cluster.heading, style: "name" })}</b>>;`,
      'labeljust=l; style="rounded,filled"; color="#c8d1da"; fillcolor="#f6f8fa";',
    ];
    body.push(statement);
    clusters.set(cluster.id, body);
  });
  const frames = [...clusters.values()].flatMap((body, index) => [
    `subgraph cluster_${index} {`,
    ...body.map((statement) => `  ${statement}`),
    "}",
  ]);
  return [...frames, ...loose];
}

function edgeStatement({ from, to, label, attributes }: PictureEdge): string {
  return `n${from} -> n${to} [label=${label === "" ? '""' : `< ${plain(label)} >`}${list(attributes)}];`;
}

function heading({ title, captions, legend }: Picture): string {
  const rows = [
    cell(`<font point-size="16"><b>${plain(title)}</b></font>`),
    ...captions.map((line) => cell(span(line))),
  ];
  for (let first = 0; first < legend.length; first += KEYS_IN_A_ROW) {
    const keys = legend.slice(first, first + KEYS_IN_A_ROW).map((key) => cell(sample(key)));
    rows.push(cell(table([keys.join("")], 2)));
  }
  return table(rows, 1);
}

function sample({ text, colour, fill, double }: Key): string {
  const words = `<font point-size="10" color="${fill === undefined ? colour : INK}"> ${plain(text)} </font>`;
  if (fill === undefined) return words;
  const frame = `border="${double ? 1 : 0}" cellborder="1" cellspacing="${double ? 2 : 0}" cellpadding="3"`;
  return `<table ${frame} color="${colour}"><tr><td bgcolor="${fill}">${words}</td></tr></table>`;
}

function table(rows: readonly string[], padding = 0): string {
  const body = rows.map((row) => `<tr>${row}</tr>`).join("");
  return `<table border="0" cellspacing="0" cellpadding="${padding}">${body}</table>`;
}

function cell(content: string): string {
  return `<td>${content}</td>`;
}

/** Graphviz refuses a font element with nothing in it. */
function span({ text, style }: Line): string {
  return `<font ${FONTS[style]}>${plain(text) || " "}</font>`;
}

/** Graphviz expands \N and its kin even in HTML-like labels, and loses a "]" that stands alone between tags. */
function plain(text: string): string {
  return escapeMarkup(text.replace(/[\n\t]/g, " "))
    .replaceAll("\\", "\\\\")
    .replaceAll("]", "&#93;");
}

function list(attributes: Attributes): string {
  return Object.entries(attributes)
    .map(([name, value]) => `, ${name}="${value}"`)
    .join("");
}
