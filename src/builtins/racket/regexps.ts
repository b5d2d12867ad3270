/** Racket's regular expressions, on JavaScript's. */
import { Kind } from "../../data/kinds.js";
import { listOf, Pair, type Text, type Value } from "../../data/values.js";
import { anyListOf } from "../../domain/abstract/approximations.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { anExactInteger, anything, aString } from "../../domain/types.js";
import { checkRange, decline, refuse } from "../support/checks.js";
import { stringOf, textOf } from "../text/strings.js";

const CLASSES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    alpha: "a-zA-Z",
    upper: "A-Z",
    lower: "a-z",
    digit: "0-9",
    xdigit: "0-9a-fA-F",
    alnum: "a-zA-Z0-9",
    word: "\\w",
    blank: " \\t",
    space: " \\t\\n\\f\\r",
    graph: "!-~",
    print: " -~\\t",
    cntrl: "\\0-\\x1f",
    ascii: "\\0-\\x7f",
  }),
);

const literal = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;

/** A set in brackets, an escape, a count in braces, or one character. `#rx` has neither escapes in sets nor counts. */
const RX_PART = /\[\^?\]?[^\]]*\]|\\.|./gsu;
const PX_PART = /\[\^?\]?(?:\[:[a-z]+:\]|\\.|[^\]\\])*\]|\\[pP]\{\w+\}|\\.|\{\d*,?\d*\}|./gsu;

function translateSet(inner: string, perl: boolean): string {
  return inner.replace(perl ? /\[:([a-z]+):\]|\\.|[[\]]/gsu : /[[\]\\]/g, (part, name: string) => {
    if (part.startsWith("[:")) return CLASSES.get(name) ?? refuse(`${part} is no class of characters`);
    return /^\\[dDwWsSpP]$/.test(part) ? part : literal(part.length > 1 ? part.slice(1) : part);
  });
}

function translatePart(part: string, perl: boolean): string {
  if (part.length > 1 && part.startsWith("[")) return `[${translateSet(part.slice(1, -1), perl)}]`;
  if (part.startsWith("\\")) return perl && /^\\[\ddDwWsSbBpP]/.test(part) ? part : literal(part.slice(1) || "\0");
  if (part.length > 1 && part.startsWith("{")) return part.replace("{,", "{0,");
  return "{}]".includes(part) ? literal(part) : part;
}

/** JavaScript has modes only for a whole expression. */
function compile(source: string, perl: boolean): RegExp {
  const [, modes = "", body = source] = /^\(\?([im]+):(.*)\)$/s.exec(source) ?? [];
  const translated = body.replace(perl ? PX_PART : RX_PART, (part) => translatePart(part, perl));
  try {
    return new RegExp(translated, `dgu${modes}${modes.includes("m") ? "" : "s"}`);
  } catch (error) {
    if (error instanceof SyntaxError) decline(`absint cannot match the regular expression ${source}`);
    throw error;
  }
}

function matchesIn(text: string, source: Text, perl: Value, all: Value): RegExpExecArray[] {
  const pattern = compile(source.toString(), perl !== false);
  if (all !== false) return [...text.matchAll(pattern)];
  const first = pattern.exec(text);
  return first === null ? [] : [first];
}

/** `&` is the match and `\1` a group. A backslash quotes `&` and itself, and `\$` is nothing. */
function filledIn(insert: string, groups: readonly (string | undefined)[]): string {
  return insert.replace(/&|\\(\d+|[&\\$])?/g, (_, escaped = "0") => {
    if (/\d/.test(escaped)) return groups[Number(escaped)] ?? "";
    return escaped === "$" ? "" : escaped;
  });
}

/** Both take a pattern's source, whether it is `#px`, and last whether to go on after the first match. */
export function regexpPrimitives(): Primitive[] {
  return [
    // For each match in a range of the text, it gives a list of the range of the match and of each group.
    primitive("%regexp-search", {
      takes: [aString, anything, aString, anExactInteger, anExactInteger, anything],
      run([source, perl, { codes }, from, to, all], runtime) {
        const [first, last] = checkRange(codes.length, from, to);
        const text = stringOf(codes.slice(first, last), runtime);
        const index = (offset: number): number =>
          first + (text.length === last - first ? offset : Array.from(text.slice(0, offset)).length);
        const rangeOf = (range: [number, number] | undefined): Value =>
          range !== undefined && new Pair(index(range[0]), index(range[1]));
        return listOf(matchesIn(text, source, perl, all).map(({ indices = [] }) => listOf(indices.map(rangeOf))));
      },
      gives(_, heap) {
        const range = heap.cons(heap.of(Kind.Integer), heap.of(Kind.Integer), 1);
        const groups = heap.listOf(heap.join(range, heap.of(Kind.False)), undefined, 2);
        return anyListOf(heap.cons(range, heap.join(groups, heap.constant(null)), 3), heap);
      },
      partial: true,
    }),
    primitive("%regexp-replace", {
      takes: [aString, anything, aString, aString, anything],
      run([source, perl, { codes }, insert, all], runtime) {
        const text = stringOf(codes, runtime);
        let [result, from] = ["", 0];
        for (const match of matchesIn(text, source, perl, all)) {
          const piece = text.slice(from, match.index) + filledIn(insert.toString(), match);
          runtime.budget.reserve(2 * piece.length);
          result += piece;
          from = match.index + match[0].length;
        }
        return textOf(result + text.slice(from), runtime);
      },
      gives: Kind.String,
      partial: true,
    }),
  ];
}
