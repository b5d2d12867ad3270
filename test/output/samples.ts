/** Hand-made graphs, so that the drawing is tested apart from the analysis. */
import type { StateGraph, StateNode } from "../../src/facts/graph.js";
import type { View } from "../../src/output/graph/view.js";

export const VIEW: View = { file: "a.scm", settings: "kcfa, k = 0" };

/** Each would be markup, an escape or invalid XML if it were not kept plain. */
export const HOSTILE = ['a"b', "back\\N\\G\\", "<b>x</b>", "</script>", "<!--", "&amp;&", "]]>", "]", "🎉λ", "{a|b}"];

export function at(line: number, column = 1) {
  return { file: "a.scm", line, column };
}

export function state(text: string, rest: Partial<StateNode> = {}): StateNode {
  return { action: "evaluate", text, at: at(1), context: [], procedure: null, final: false, ...rest };
}

/** States in a row, in one procedure for each of `sizes`, after a start and before an end at the top level. */
export function row(...sizes: number[]): StateGraph {
  const inner = sizes.flatMap((size, procedure) =>
    Array.from({ length: size }, (_, step) => state(`(p${procedure} ${step})`, { procedure })),
  );
  const nodes = [state("(start)"), ...inner, state("(end)", { final: true })];
  return {
    complete: true,
    nodes,
    edges: nodes.slice(1).map((_, from) => ({ from, to: from + 1, rule: "step" })),
    procedures: sizes.map((_, index) => ({ name: `p${index}`, at: at(index + 1) })),
  };
}

/** The labels of a picture's own nodes, without the legend's, as they stand in the DOT. */
export function labelsOf(dot: string): string[] {
  return Array.from(dot.matchAll(/^ +n\d+ \[label="((?:[^"\\]|\\.)*)"/gm), (found) => found[1]);
}

/** Each edge as the first lines of its two labels, with its attributes. */
export function edgesOf(dot: string): { ends: string; attributes: string }[] {
  const names = new Map(Array.from(dot.matchAll(/^ +(n\d+) \[label="([^"\\]*)/gm), ([, id, name]) => [id, name]));
  return Array.from(dot.matchAll(/^ +(n\d+) -> (n\d+) (.*)/gm), ([, from, to, attributes]) => ({
    ends: `${names.get(from)} -> ${names.get(to)}`,
    attributes,
  }));
}

/** A program in which each hostile text is a procedure's name, a string and a comment. */
export const HOSTILE_PROGRAM = HOSTILE.map((text) => {
  const name = `|${text.replace(/[\\|]/g, "\\$&")}|`;
  return `(define (${name} s) s) ; ${text}\n(${name} ${JSON.stringify(text)})\n`;
}).join("");

/** The lines of text that an SVG from Graphviz shows. */
export function svgTexts(svg: string): string[] {
  const named = { amp: "&", lt: "<", gt: ">", quot: '"' };
  const decode = (_, code, name) => (code ? String.fromCodePoint(Number(code)) : named[name]);
  return Array.from(svg.matchAll(/>([^<]*)<\/text>/g), ([, text]) => text.replace(/&#(\d+);|&(\w+);/g, decode));
}
