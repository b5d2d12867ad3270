/** Reads a template in Common Lisp's style into text and directives. */
import { decline, refuse } from "../../support/checks.js";

/** A number, a quoted character, "v" or "#" for one taken from the arguments, or nothing. */
export type Parameter = number | { readonly character: string } | "v" | "#" | undefined;

export interface Directive {
  /** In lower case. */
  readonly letter: string;
  readonly parameters: readonly Parameter[];
  readonly colon: boolean;
  readonly at: boolean;
  /** For `~[`, `~{` and `~(`: what stands before the closing directive, divided at each `~;`. */
  readonly clauses: Piece[][];
  /** The last clause follows `~:;`. */
  hasDefault: boolean;
}

export type Piece = string | Directive;

const PARAMETER = String.raw`(?:[+-]?\d+|'.|[vV#])?`;
const TOKEN = new RegExp(`([^~]+)|~(${PARAMETER}(?:,${PARAMETER})*)([:@]*)(?:\n([ \t\n]*)|(.?))`, "gsu");
const CLOSERS: Readonly<Record<string, string>> = { "[": "]", "{": "}", "(": ")" };
const MOST_NESTING = 100;

function parameterOf(text: string): Parameter {
  if (text.startsWith("'")) return { character: text.slice(1) };
  if (text === "" || text === "#") return text || undefined;
  return /v/i.test(text) ? "v" : Number(text);
}

export function piecesOf(template: string): Piece[] {
  const pieces: Piece[] = [];
  const open: Directive[] = [];
  for (const [, text, listed, modifiers, indentation, given] of template.matchAll(TOKEN)) {
    const inner = open.at(-1);
    const into = inner?.clauses.at(-1) ?? pieces;
    if (text !== undefined) {
      into.push(text);
      continue;
    }
    const [colon, at] = [modifiers.includes(":"), modifiers.includes("@")];
    const letter = given?.toLowerCase();
    if (letter === undefined) into.push((at ? "\n" : "") + (colon ? indentation : ""));
    else if (inner !== undefined && letter === CLOSERS[inner.letter]) open.pop();
    else if (inner?.letter === "[" && letter === ";") {
      inner.clauses.push([]);
      inner.hasDefault = colon;
    } else {
      const parameters = Array.from(`,${listed}`.matchAll(/,('.|[^,]*)/gsu), ([, each]) => parameterOf(each));
      const directive: Directive = { letter, parameters, colon, at, clauses: [[]], hasDefault: false };
      into.push(directive);
      if (Object.hasOwn(CLOSERS, letter) && open.push(directive) > MOST_NESTING)
        decline("the directives are nested too deeply");
    }
  }
  return open.length === 0 ? pieces : refuse(`the directive ~${open[0].letter} is not closed`);
}
