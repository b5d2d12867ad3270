import { Kind } from "../../data/kinds.js";
import { Char, Text, type Value, Vector, VOID } from "../../data/values.js";
import { demand, elementsOf, mayBe, mayBeProper } from "../../domain/abstract/approximations.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { aChar, aList, anExactInteger, aString, aVector } from "../../domain/types.js";
import type { Runtime } from "../../runtime/runtime.js";
import { listOfLength } from "../lists/lists.js";
import {
  checkIndex,
  checkRange,
  decline,
  filled,
  itemsOfList,
  PAIR_BYTES,
  reserve,
  wrongType,
} from "../support/checks.js";
import { failingPast, orderings } from "../support/families.js";
import { atIndex, inRange } from "../support/indices.js";
import { aRange, concatenate, copyInto, ofArguments, slice, toList } from "../support/sequences.js";
import { DOTLESS_I } from "./characters.js";

/** `fromCodePoint` takes its arguments on the stack. */
const CODES_AT_ONCE = 4096;

export function stringOf(codes: readonly number[], runtime: Runtime): string {
  reserve(runtime, codes.length, 4);
  let text = "";
  for (let start = 0; start < codes.length; start += CODES_AT_ONCE) {
    text += String.fromCodePoint(...codes.slice(start, start + CODES_AT_ONCE));
  }
  return text;
}

export function textOf(text: string, runtime: Runtime): Text {
  // An array that grows by pushing needs its old and its new storage at once.
  reserve(runtime, text.length, 20);
  return Text.of(text);
}

export function mutableCodes(text: Text): number[] {
  return text.mutable ? text.codes : decline("a literal string, or the name of a symbol, cannot be changed");
}

function order({ codes: left }: Text, { codes: right }: Text): number {
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) if (left[index] !== right[index]) return left[index] - right[index];
  return left.length - right.length;
}

/** JavaScript has no case folding. The round trip turns ß into ss, and only the final sigma needs help. */
function foldcase(text: string): string {
  const fold = (part: string): string => part.toLowerCase().toUpperCase().toLowerCase().replaceAll("ς", "σ");
  return text.split(DOTLESS_I).map(fold).join(DOTLESS_I);
}

const folded = (text: Text): Text => Text.of(foldcase(text.toString()));

export function stringMapping(name: string, change: (text: string) => string): Primitive {
  return primitive(name, {
    takes: [aString],
    // Guile changes only a range.
    optional: aRange,
    run([{ codes }, start, end], runtime) {
      const [from, to] = checkRange(codes.length, start, end);
      const part = (first: number, last?: number): string => stringOf(codes.slice(first, last), runtime);
      return textOf(part(0, from) + change(part(from, to)) + part(to), runtime);
    },
    gives: failingPast(1, Kind.String),
  });
}

const AN_ELEMENT = "a character as each element";

function fromCharacters(items: readonly Value[]): Text {
  return new Text(items.map((item) => (item instanceof Char ? item.code : wrongType(AN_ELEMENT, item, 0))));
}

function toCharacters(codes: readonly number[], runtime: Runtime): Char[] {
  reserve(runtime, codes.length, PAIR_BYTES);
  return codes.map((code) => new Char(code));
}

const SPACE = 0x20;

export const STRING_PRIMITIVES: readonly Primitive[] = [
  ...orderings("string", aString, order),
  ...orderings("string-ci", aString, (left, right) => order(folded(left), folded(right))),
  stringMapping("string-upcase", (text) => text.toUpperCase()),
  stringMapping("string-downcase", (text) => text.toLowerCase()),
  stringMapping("string-foldcase", foldcase),
  primitive("string", {
    takes: [],
    rest: aChar,
    run: (chars) => fromCharacters(chars),
    gives: ofArguments(Kind.String),
  }),
  primitive("make-string", {
    takes: [anExactInteger],
    optional: [aChar],
    run: ([length, fill], runtime) => new Text(filled(length, fill?.code ?? SPACE, runtime)),
    gives: ([length], heap) => heap.sized(Kind.String, length),
    partial: true,
  }),
  primitive("string-length", {
    takes: [aString],
    run: (args) => args[0].codes.length,
    gives: ([text], heap) => heap.lengths(text),
  }),
  primitive("string-ref", {
    takes: [aString, anExactInteger],
    run: ([{ codes }, index]) => new Char(codes[checkIndex(index, codes.length)]),
    gives: atIndex(Kind.Char),
  }),
  primitive("string-set!", {
    takes: [aString, anExactInteger, aChar],
    run([text, index, char]) {
      mutableCodes(text)[checkIndex(index, text.codes.length)] = char.code;
      return VOID;
    },
    gives: atIndex(Kind.Void),
    partial: true,
    effect: true,
    overwrites: 0,
  }),
  primitive("substring", {
    takes: [aString],
    optional: aRange,
    run: ([text, start, end], runtime) => new Text(slice(text.codes, runtime, start, end)),
    gives: inRange(Kind.String),
    partial: true,
  }),
  primitive("string-copy", {
    takes: [aString],
    optional: aRange,
    run: ([text, start, end], runtime) => new Text(slice(text.codes, runtime, start, end)),
    gives: inRange(([text, start], heap) =>
      start ? heap.of(Kind.String) : heap.sized(Kind.String, heap.lengths(text)),
    ),
    partial: true,
  }),
  primitive("string-append", {
    takes: [],
    rest: aString,
    run(texts, runtime) {
      const parts = texts.map((text) => text.codes);
      return new Text(concatenate(parts, runtime));
    },
    gives: Kind.String,
  }),
  primitive("string-copy!", {
    takes: [aString, anExactInteger, aString],
    optional: aRange,
    run([target, at, source, start, end], runtime) {
      copyInto(mutableCodes(target), at, slice(source.codes, runtime, start, end));
      return VOID;
    },
    // MIT Scheme's gives the index at which it ended.
    gives: Kind.Void | Kind.Integer,
    partial: true,
    effect: true,
    overwrites: 0,
  }),
  primitive("string-fill!", {
    takes: [aString, aChar],
    optional: aRange,
    run([text, char, start, end]) {
      mutableCodes(text).fill(char.code, ...checkRange(text.codes.length, start, end));
      return VOID;
    },
    gives: inRange(Kind.Void, 2),
    partial: true,
    effect: true,
    overwrites: 0,
  }),
  primitive("string->list", {
    takes: [aString],
    optional: aRange,
    run: ([text, start, end], runtime) =>
      toList(toCharacters(slice(text.codes, runtime, start, end), runtime), runtime),
    gives: inRange(([text, start], heap) =>
      listOfLength(start ? heap.of(Kind.Integer) : heap.lengths(text), heap.of(Kind.Char), heap),
    ),
    partial: true,
  }),
  primitive("list->string", {
    takes: [aList],
    optional: aRange,
    run: ([list, start, end], runtime) => fromCharacters(slice(itemsOfList(list, runtime, 0), runtime, start, end)),
    gives([list, start], heap) {
      if (start !== undefined) heap.fail({ rule: "other" });
      const characters = demand(elementsOf(list, heap), Kind.Char, AN_ELEMENT, heap);
      const succeeds = (characters.kinds !== 0 || start !== undefined) && mayBeProper(list, heap);
      return succeeds || mayBe(list, Kind.Null) ? heap.of(Kind.String) : heap.bottom;
    },
    deep: true,
  }),
  primitive("string->vector", {
    takes: [aString],
    optional: aRange,
    run: ([text, start, end], runtime) => new Vector(toCharacters(slice(text.codes, runtime, start, end), runtime)),
    gives: inRange(([text, start], heap) => heap.vector(heap.of(Kind.Char), start ? undefined : heap.lengths(text))),
    partial: true,
  }),
  primitive("vector->string", {
    takes: [aVector],
    optional: aRange,
    run: ([vector, start, end], runtime) => fromCharacters(slice(vector.items, runtime, start, end)),
    gives: inRange(([vector], heap) => {
      demand(heap.items(vector), Kind.Char, AN_ELEMENT, heap);
      return heap.of(Kind.String);
    }),
    partial: true,
    deep: true,
  }),
];
