/** The scanner of SLLGEN, the parser generator of Essentials of Programming Languages. */
import { Kind } from "../../data/kinds.js";
import { Char, itemsOf, listOf, Pair, Text, type Value } from "../../data/values.js";
import { anyListOf } from "../../domain/abstract/approximations.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { anything, aString } from "../../domain/types.js";
import { Failed } from "../../runtime/failure.js";
import { PAIR_BYTES, reserve } from "../support/checks.js";

const CLASSES: ReadonlyMap<Value, RegExp> = new Map(
  Object.entries({ letter: /\p{Alphabetic}/u, digit: /\p{N}/u, whitespace: /\s/, any: /./su }),
);

const NEWLINE = 10;

function fail(detail: string): never {
  throw new Failed({ rule: "other", subject: "scanning", detail });
}

function partsOf(specification: Value): Value[] {
  return itemsOf(specification) ?? fail("the lexical specification is malformed");
}

/** Where in the text a pattern can end, if it starts at one of some places. */
function endsOf(pattern: Value, starts: readonly number[], codes: readonly number[]): readonly number[] {
  const step = (passes: (code: number) => boolean): number[] =>
    starts.filter((start) => start < codes.length && passes(codes[start])).map((start) => start + 1);
  const named = CLASSES.get(pattern);
  if (named !== undefined) return step((code) => named.test(String.fromCodePoint(code)));
  if (pattern instanceof Char) return step((code) => code === pattern.code);
  if (pattern instanceof Text) {
    const matching = starts.filter((start) => pattern.codes.every((code, index) => codes[start + index] === code));
    return matching.map((start) => start + pattern.codes.length);
  }
  const [operator, ...operands] = partsOf(pattern);
  const [excluded] = operands;
  if (operator === "not" && excluded instanceof Char) return step((code) => code !== excluded.code);
  if (operator === "or") return [...new Set(operands.flatMap((operand) => endsOf(operand, starts, codes)))];
  if (operator === "concat") return endsOfAll(operands, starts, codes);
  if (operator !== "arbno") return fail("the lexical specification is malformed");
  const reached = new Set(starts);
  for (const start of reached) for (const end of endsOfAll(operands, [start], codes)) reached.add(end);
  return [...reached];
}

function endsOfAll(patterns: readonly Value[], starts: readonly number[], codes: readonly number[]): readonly number[] {
  return patterns.reduce<readonly number[]>((ends, pattern) => endsOf(pattern, ends, codes), starts);
}

/** The longest token wins, and of those the first rule's. */
function scan(specification: Value, codes: readonly number[]): Value[] {
  const rules = partsOf(specification).map((rule) => {
    const [name, patterns, action] = partsOf(rule);
    if (typeof name !== "string") fail("the lexical specification is malformed");
    return { name, patterns: partsOf(patterns), skips: action === "skip" };
  });
  const tokens: Value[] = [];
  for (let start = 0, line = 1; start < codes.length; ) {
    const ends = rules.map(({ patterns }) => endsOfAll(patterns, [start], codes).reduce((a, b) => Math.max(a, b), 0));
    const end = Math.max(...ends);
    if (end <= start) fail(`no lexical match at line ${line}, for ${String.fromCodePoint(codes[start])}`);
    const { name, skips } = rules[ends.indexOf(end)];
    const lexeme = codes.slice(start, end);
    if (!skips) tokens.push(new Pair(name, new Pair(new Text(lexeme), line)));
    line += lexeme.filter((code) => code === NEWLINE).length;
    start = end;
  }
  return tokens;
}

export function scannerPrimitives(): Primitive[] {
  return [
    // Each token is (class text . line).
    primitive("%scan", {
      takes: [anything, aString],
      run([specification, { codes }], runtime) {
        reserve(runtime, codes.length, 4 * PAIR_BYTES);
        return listOf(scan(specification, codes));
      },
      gives(_, heap) {
        const rest = heap.cons(heap.of(Kind.String), heap.of(Kind.Integer), 1);
        return anyListOf(heap.cons(heap.of(Kind.Symbol), rest, 2), heap);
      },
      partial: true,
      deep: true,
    }),
  ];
}
