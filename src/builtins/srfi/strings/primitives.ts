/** The procedures of SRFI 13 that call no other. */
import { BOOLEAN, Kind, type Kinds } from "../../../data/kinds.js";
import { floorRemainder } from "../../../data/numbers/integers.js";
import { type Integer, Text, type Value, VOID } from "../../../data/values.js";
import { type Primitive, primitive } from "../../../domain/primitive.js";
import { aChar, anExactInteger, aString } from "../../../domain/types.js";
import type { Runtime } from "../../../runtime/runtime.js";
import { checkCount, checkRange, filled, refuse, reserve } from "../../support/checks.js";
import { aRange, concatenate, slice } from "../../support/sequences.js";

/** A character stays as it is if its other case takes several, so a string keeps its length. */
function recase(code: number, upper: boolean): number {
  const character = String.fromCodePoint(code);
  const [first, ...more] = upper ? character.toUpperCase() : character.toLowerCase();
  return more.length > 0 ? code : (first.codePointAt(0) ?? code);
}

const asItIs = (code: number): number => code;
const caseless = (code: number): number => recase(recase(code, true), false);

/** A range of a string, which is not copied. `at` counts from its start. */
interface Range {
  readonly start: number;
  readonly length: number;
  at(index: number): number;
}

function rangeOf({ codes }: Text, fold: (code: number) => number, from?: Integer, to?: Integer): Range {
  const [start, end] = checkRange(codes.length, from, to);
  return { start, length: end - start, at: (index) => fold(codes[start + index]) };
}

/** How many characters agree, from an offset in the first range and the start of the second. */
function sharedPrefix(left: Range, right: Range, offset = 0): number {
  const most = Math.min(left.length - offset, right.length);
  let count = 0;
  while (count < most && left.at(offset + count) === right.at(count)) count++;
  return count;
}

function sharedSuffix(left: Range, right: Range): number {
  const most = Math.min(left.length, right.length);
  let count = 0;
  while (count < most && left.at(left.length - count - 1) === right.at(right.length - count - 1)) count++;
  return count;
}

function order(left: Range, right: Range): number {
  const shared = sharedPrefix(left, right);
  return shared < Math.min(left.length, right.length) ? left.at(shared) - right.at(shared) : left.length - right.length;
}

function search(text: Range, pattern: Range, runtime: Runtime): number | false {
  for (let offset = 0; offset + pattern.length <= text.length; offset++) {
    if (sharedPrefix(text, pattern, offset) === pattern.length) return text.start + offset;
    if (offset % 4096 === 4095) runtime.budget.check();
  }
  return false;
}

/** A function of ranges of two strings, and its twin that ignores case. The twin has -ci where the name has *. */
function ofTwoRanges(
  name: string,
  gives: Kinds,
  compute: (left: Range, right: Range, runtime: Runtime) => Value,
): Primitive[] {
  return [asItIs, caseless].map((fold) =>
    primitive(name.replace("*", fold === caseless ? "-ci" : ""), {
      takes: [aString, aString],
      optional: [...aRange, ...aRange],
      run: ([left, right, start, end, rightStart, rightEnd], runtime) =>
        compute(rangeOf(left, fold, start, end), rangeOf(right, fold, rightStart, rightEnd), runtime),
      gives,
      partial: true,
    }),
  );
}

/** Makes a string from a copy of a range of another. */
function ofOneRange(name: string, change: (codes: number[]) => number[]): Primitive {
  return primitive(name, {
    takes: [aString],
    optional: aRange,
    run: ([text, start, end], runtime) => new Text(change(slice(text.codes, runtime, start, end))),
    gives: Kind.String,
    partial: true,
  });
}

const isCased = (code: number): boolean => recase(code, true) !== recase(code, false);

function padding(name: string, side: "left" | "right"): Primitive {
  return primitive(name, {
    takes: [aString, anExactInteger],
    optional: [aChar, ...aRange],
    run([text, width, char, start, end], runtime) {
      const codes = slice(text.codes, runtime, start, end);
      const kept = Math.min(codes.length, checkCount(width));
      const pad = filled(Number(width) - kept, char?.code ?? 0x20, runtime);
      return new Text(
        side === "left" ? pad.concat(codes.slice(codes.length - kept)) : codes.slice(0, kept).concat(pad),
      );
    },
    gives: Kind.String,
    partial: true,
  });
}

const XSUBSTRING = primitive("xsubstring", {
  takes: [aString, anExactInteger],
  optional: [anExactInteger, ...aRange],
  run([text, from, to, start, end], runtime) {
    const source = rangeOf(text, asItIs, start, end);
    const length = to === undefined ? source.length : checkCount(BigInt(to) - BigInt(from));
    if (length === 0) return new Text([]);
    if (source.length === 0) refuse("an empty string cannot be repeated");
    reserve(runtime, length);
    const first = Number(floorRemainder(from, source.length));
    return new Text(Array.from({ length }, (_, index) => source.at((first + index) % source.length)));
  },
  gives: Kind.String,
  partial: true,
});

export function stringPrimitives(): Primitive[] {
  return [
    ...ofTwoRanges("string*=", BOOLEAN, (left, right) => order(left, right) === 0),
    ...ofTwoRanges("string*<>", BOOLEAN, (left, right) => order(left, right) !== 0),
    ...ofTwoRanges("string*<", BOOLEAN, (left, right) => order(left, right) < 0),
    ...ofTwoRanges("string*>", BOOLEAN, (left, right) => order(left, right) > 0),
    ...ofTwoRanges("string*<=", BOOLEAN, (left, right) => order(left, right) <= 0),
    ...ofTwoRanges("string*>=", BOOLEAN, (left, right) => order(left, right) >= 0),
    ...ofTwoRanges("string-prefix-length*", Kind.Integer, (left, right) => sharedPrefix(left, right)),
    ...ofTwoRanges("string-suffix-length*", Kind.Integer, sharedSuffix),
    ...ofTwoRanges("string-prefix*?", BOOLEAN, (left, right) => sharedPrefix(left, right) === left.length),
    ...ofTwoRanges("string-suffix*?", BOOLEAN, (left, right) => sharedSuffix(left, right) === left.length),
    ...ofTwoRanges("string-contains*", Kind.Integer | Kind.False, search),
    ofOneRange("string-reverse", (codes) => codes.reverse()),
    ofOneRange("string-upcase", (codes) => codes.map((code) => recase(code, true))),
    ofOneRange("string-downcase", (codes) => codes.map((code) => recase(code, false))),
    ofOneRange("string-titlecase", (codes) =>
      codes.map((code, index) => recase(code, index === 0 || !isCased(codes[index - 1]))),
    ),
    padding("string-pad", "left"),
    padding("string-pad-right", "right"),
    XSUBSTRING,
    primitive("string-replace", {
      takes: [aString, aString],
      optional: [...aRange, ...aRange],
      run([{ codes }, other, from, to, otherStart, otherEnd], runtime) {
        const [start, end] = checkRange(codes.length, from, to);
        const middle = slice(other.codes, runtime, otherStart, otherEnd);
        return new Text(concatenate([codes.slice(0, start), middle, codes.slice(end)], runtime));
      },
      gives: Kind.String,
      partial: true,
    }),
    primitive("%check-range", {
      takes: [aString, ...aRange],
      run([{ codes }, start, end]) {
        checkRange(codes.length, start, end);
        return VOID;
      },
      gives: Kind.Void,
      partial: true,
    }),
  ];
}
