/** The directives of SRFI 48's `format`. */
import { Kind } from "../../../data/kinds.js";
import { formatNumber } from "../../../data/numbers/format.js";
import { brief, display, write, writeShared } from "../../../data/printer/index.js";
import { itemsOf, Text, type Value } from "../../../data/values.js";
import { elementsOf } from "../../../domain/abstract/approximations.js";
import { type Appetite, type Primitive, primitive, type Type } from "../../../domain/primitive.js";
import { aChar, aList, aNumber, aString } from "../../../domain/types.js";
import type { Runtime } from "../../../runtime/runtime.js";
import { decline, itemsOfList, refuse } from "../../support/checks.js";
import { stringOf, textOf } from "../../text/strings.js";
import { withDecimals } from "./decimals.js";

/** Plain text, or ~F with its width and decimals, or another directive. */
const PIECE = /[^~]+|~(\d*)(?:,(\d+))?f|~(.?)/gis;

const RADIXES: Readonly<Record<string, number>> = { b: 2, o: 8, d: 10, x: 16 };

const HELP = `(format [port] template value ...) writes to the port, to the current one for #t, or else gives a string.
A directive's letter may be in either case. Text is Unicode.
~a  a value, as display shows it
~s  a value, as write shows it
~w  a value, with labels on its shared parts
~y  a value, on a line of its own
~b  a number in base 2
~o  a number in base 8
~d  a number in base 10
~x  a number in base 16
~w,dF  a number or a string, padded to the width w, a number with d decimals
~c  a character
~?  a template, filled in from the list that follows it
~k  the same as ~?
~~  a tilde
~t  a tab
~_  a space
~%  a newline
~&  a newline, unless one has just been written
~h  this text
`;

const FIXED_TEXT: Readonly<Record<string, string>> = { "~": "~", t: "\t", _: " ", "%": "\n", h: HELP };

/** A template may hold itself among its values. */
const MOST_NESTING = 100;

function expecting<T extends Value>(type: Type<T>, value: Value): T {
  return type.accepts(value) ? value : refuse(`a directive needs ${type.description}, but has ${brief(value)}`);
}

function fixed(value: Value, width: number, decimals: string | undefined, runtime: Runtime): string {
  runtime.budget.reserve(2 * (width + Number(decimals ?? 0)));
  if (value instanceof Text) return stringOf(value.codes, runtime).padStart(width);
  const number = expecting(aNumber, value);
  return (decimals === undefined ? formatNumber(number) : withDecimals(number, Number(decimals))).padStart(width);
}

function shown(letter: string, next: () => Value, runtime: Runtime): string {
  const reserve = (bytes: number): void => runtime.budget.reserve(bytes);
  if (letter in RADIXES) return formatNumber(expecting(aNumber, next()), RADIXES[letter]);
  switch (letter) {
    case "a":
      return display(next(), reserve);
    case "s":
      return write(next(), reserve);
    case "w":
      return writeShared(next(), reserve);
    case "y":
      return `${write(next(), reserve)}\n`;
    case "c":
      return String.fromCodePoint(expecting(aChar, next()).code);
    default:
      return FIXED_TEXT[letter] ?? refuse(`~${letter} is not a directive`);
  }
}

/** Adds to `pieces`, none of which is empty. */
function fillIn(template: Text, values: readonly Value[], pieces: string[], runtime: Runtime, depth = 0): void {
  if (depth > MOST_NESTING) decline("the templates are nested too deeply");
  let used = 0;
  const next = (): Value => (used < values.length ? values[used++] : refuse("the template needs more values"));
  const add = (piece: string): unknown => piece !== "" && pieces.push(piece);
  for (const [whole, width, decimals, directive] of stringOf(template.codes, runtime).matchAll(PIECE)) {
    const letter = directive?.toLowerCase();
    if (width !== undefined) add(fixed(next(), Number(width), decimals, runtime));
    else if (letter === undefined) add(whole);
    else if (letter === "&") add(pieces.at(-1)?.endsWith("\n") ? "" : "\n");
    else if (letter !== "?" && letter !== "k") add(shown(letter, next, runtime));
    else {
      const inner = expecting(aString, next());
      fillIn(inner, itemsOf(next()) ?? refuse(`~${letter} needs a list`), pieces, runtime, depth + 1);
    }
  }
  if (used < values.length) refuse("the template does not use all the values");
}

function appetiteOf(template: string): Appetite | undefined {
  let count = 0;
  for (const [, width, , directive] of template.matchAll(PIECE)) {
    if (width !== undefined || /[aswybodxc]/i.test(directive ?? "")) count++;
    else if (/[?k]/i.test(directive ?? "")) count += 2;
    else if (directive !== undefined && !/[~t_%&h]/i.test(directive)) return undefined;
  }
  return { least: count, most: count, surplus: "fails" };
}

export function formatPrimitives(): Primitive[] {
  return [
    primitive("%fill-in", {
      takes: [aString, aList],
      run([template, values], runtime) {
        const pieces: string[] = [];
        fillIn(template, itemsOfList(values, runtime, 1), pieces, runtime);
        return textOf(pieces.join(""), runtime);
      },
      gives([, values], heap) {
        elementsOf(values, heap);
        return heap.of(Kind.String);
      },
      fills: appetiteOf,
      partial: true,
      deep: true,
    }),
  ];
}
