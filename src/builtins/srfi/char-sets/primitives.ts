/**
 * A set of characters is kept as its edges: the string of those characters, in order, at which membership changes.
 * So "adx" holds a, b, c, and everything from x on. Each set has one such string, and to an analysis it is a scalar.
 */
import { BOOLEAN, Kind } from "../../../data/kinds.js";
import { isScalarValue } from "../../../data/spelling.js";
import { type Integer, Text } from "../../../data/values.js";
import { type Primitive, primitive } from "../../../domain/primitive.js";
import { aChar, anExactInteger, aString } from "../../../domain/types.js";
import type { Runtime } from "../../../runtime/runtime.js";
import { checkCount } from "../../support/checks.js";

const END = 0x110000;
const FIRST_SURROGATE = 0xd800;
const AFTER_SURROGATES = 0xe000;

/** The first character whose code is at least this, or `END`. */
function characterFrom(code: number): number {
  return code >= END ? END : isScalarValue(code) ? code : AFTER_SURROGATES;
}

/** How many edges lie at or before a code. It is odd for a member. */
function edgesUpTo(edges: readonly number[], code: number): number {
  let [low, high] = [0, edges.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (edges[middle] <= code) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The set of some runs of codes, which must be in order and must not overlap. */
function fromRuns(runs: Iterable<readonly [from: number, to: number]>): Text {
  const edges: number[] = [];
  for (const run of runs) {
    for (const edge of run.map(characterFrom)) {
      if (edges.at(-1) === edge) edges.pop();
      else edges.push(edge);
    }
  }
  return new Text(edges.filter((edge) => edge !== END));
}

/** The runs of a set, with none across the surrogates. */
function* runsOf(edges: readonly number[]): Generator<[from: number, to: number]> {
  for (let index = 0; index < edges.length; index += 2) {
    const [from, to] = [edges[index], edges[index + 1] ?? END];
    if (from < FIRST_SURROGATE) yield [from, Math.min(to, FIRST_SURROGATE)];
    if (to > AFTER_SURROGATES) yield [Math.max(from, AFTER_SURROGATES), to];
  }
}

function sizeOf({ codes }: Text): number {
  return [...runsOf(codes)].reduce((size, [from, to]) => size + Math.max(to - from, 0), 0);
}

function membersOf(set: Text, runtime: Runtime): Text {
  runtime.budget.reserve(16 * sizeOf(set));
  const members: number[] = [];
  for (const [from, to] of runsOf(set.codes)) for (let code = from; code < to; code++) members.push(code);
  return new Text(members);
}

function combination(name: string, keeps: (inLeft: boolean, inRight: boolean) => boolean): Primitive {
  return primitive(name, {
    takes: [aString, aString],
    run([{ codes: left }, { codes: right }]) {
      const edges: number[] = [];
      for (let [passed, passedRight] = [0, 0]; passed < left.length || passedRight < right.length; ) {
        const edge = Math.min(left[passed] ?? END, right[passedRight] ?? END);
        if (left[passed] === edge) passed++;
        if (right[passedRight] === edge) passedRight++;
        if (keeps(passed % 2 === 1, passedRight % 2 === 1) !== (edges.length % 2 === 1)) edges.push(edge);
      }
      return new Text(edges);
    },
    gives: Kind.String,
  });
}

/** Unicode has no letter, digit, symbol, punctuation or space past its fourth plane. */
const END_OF_GRAPHICS = 0x40000;

function* runsMatching(pattern: RegExp): Generator<[from: number, to: number]> {
  for (let code = 0; code < END_OF_GRAPHICS; code++) {
    if (pattern.test(String.fromCodePoint(code))) yield [code, code + 1];
  }
}

/** They agree with `char-alphabetic?` and its kin. */
const CLASSES = {
  "lower-case": "\\p{Lowercase}",
  "upper-case": "\\p{Uppercase}",
  "title-case": "\\p{Lt}",
  letter: "\\p{Alphabetic}",
  digit: "\\p{Nd}",
  punctuation: "\\p{P}",
  symbol: "\\p{S}",
  graphic: "[\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}]",
  whitespace: "\\p{White_Space}",
  blank: "[\\p{Zs}\\t]",
};

const bounded = (code: Integer): number => Math.min(checkCount(code), END);

export function charSetPrimitives(): Primitive[] {
  return [
    combination("%either-set", (left, right) => left || right),
    combination("%both-sets", (left, right) => left && right),
    combination("%first-set-only", (left, right) => left && !right),
    combination("%one-set-only", (left, right) => left !== right),
    ...Object.entries(CLASSES).map(([name, pattern]) =>
      primitive(`%${name}-edges`, {
        takes: [],
        run: () => fromRuns(runsMatching(new RegExp(pattern, "u"))),
        gives: Kind.String,
      }),
    ),
    primitive("%string->edges", {
      takes: [aString],
      run: ([{ codes }]) => fromRuns([...new Set(codes)].sort((a, b) => a - b).map((code) => [code, code + 1])),
      gives: Kind.String,
    }),
    primitive("%range->edges", {
      takes: [anExactInteger, anExactInteger],
      run: ([from, to]) => fromRuns(from < to ? [[bounded(from), bounded(to)]] : []),
      gives: Kind.String,
      partial: true,
    }),
    primitive("%members", { takes: [aString], run: ([set], runtime) => membersOf(set, runtime), gives: Kind.String }),
    primitive("%size", { takes: [aString], run: ([set]) => sizeOf(set), gives: Kind.Integer }),
    primitive("%holds?", {
      takes: [aString, aChar],
      run: ([{ codes }, char]) => edgesUpTo(codes, char.code) % 2 === 1,
      gives: BOOLEAN,
    }),
    // A cursor is a member's code, or -1 past the last.
    primitive("%cursor-from", {
      takes: [aString, anExactInteger],
      run([{ codes }, from]) {
        const code = characterFrom(bounded(from));
        const passed = edgesUpTo(codes, code);
        return code === END ? -1 : passed % 2 === 1 ? code : (codes[passed] ?? -1);
      },
      gives: Kind.Integer,
      partial: true,
    }),
  ];
}
