import { Kind } from "../../data/kinds.js";
import { isScalarValue } from "../../data/spelling.js";
import { Char } from "../../data/values.js";
import { folding } from "../../domain/abstract/approximations.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { aChar, anExactInteger } from "../../domain/types.js";
import { refuse } from "../support/checks.js";
import { orderings } from "../support/families.js";

/** A character stays as it is if its other case takes several, as that of ß does. */
function mapCase(code: number, change: (character: string) => string): number {
  const changed = change(String.fromCodePoint(code));
  const first = changed.codePointAt(0) ?? code;
  return changed.length === (first > 0xffff ? 2 : 1) ? first : code;
}

export const upcase = (code: number): number => mapCase(code, (character) => character.toUpperCase());
const downcase = (code: number): number => mapCase(code, (character) => character.toLowerCase());

/** Turkish ı has I as its capital, yet does not fold to i. */
export const DOTLESS_I = "\u0131";

function foldcase(code: number): number {
  return code === DOTLESS_I.charCodeAt(0) ? code : downcase(upcase(code));
}

export function characterMapping(name: string, change: (code: number) => number): Primitive {
  return primitive(name, { takes: [aChar], run: ([char]) => new Char(change(char.code)), gives: Kind.Char });
}

/** A test for a Unicode property. Its table is slow to build, so that waits for the first use. */
export function hasProperty(property: string): (code: number) => boolean {
  let pattern: RegExp | undefined;
  return (code) => {
    pattern ??= new RegExp(`\\p{${property}}`, "u");
    return pattern.test(String.fromCodePoint(code));
  };
}

const isDigit = hasProperty("Nd");

export function characterClass(name: string, includes: (code: number) => boolean): Primitive {
  const run = ([char]: readonly Char[]): boolean => includes(char.code);
  return primitive(name, { takes: [aChar], optional: [], run, gives: folding(run) });
}

/** Unicode lays out each script's decimal digits in a row, from zero to nine. */
function digitValue(code: number): number | false {
  if (!isDigit(code)) return false;
  let zero = code;
  while (isDigit(zero - 1)) zero--;
  return (code - zero) % 10;
}

export const CHARACTER_PRIMITIVES: readonly Primitive[] = [
  ...orderings("char", aChar, (left, right) => left.code - right.code),
  ...orderings("char-ci", aChar, (left, right) => foldcase(left.code) - foldcase(right.code)),
  characterClass("char-alphabetic?", hasProperty("Alphabetic")),
  characterClass("char-numeric?", isDigit),
  characterClass("char-whitespace?", hasProperty("White_Space")),
  characterClass("char-upper-case?", hasProperty("Uppercase")),
  characterClass("char-lower-case?", hasProperty("Lowercase")),
  characterMapping("char-upcase", upcase),
  characterMapping("char-downcase", downcase),
  characterMapping("char-foldcase", foldcase),
  primitive("digit-value", {
    takes: [aChar],
    run: ([char]) => digitValue(char.code),
    gives: Kind.Integer | Kind.False,
  }),
  primitive("char->integer", { takes: [aChar], run: (args) => args[0].code, gives: Kind.Integer }),
  primitive("integer->char", {
    takes: [anExactInteger],
    run: ([code]) =>
      code >= 0 && isScalarValue(Number(code))
        ? new Char(Number(code))
        : refuse(`${code} is not the code of a character`),
    gives: Kind.Char,
    partial: true,
  }),
];
