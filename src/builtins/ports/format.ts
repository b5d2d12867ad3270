/** The directives of `format` that SRFI 28, Guile, Chez, Chicken and MIT Scheme agree on. */
import { Kind } from "../../data/kinds.js";
import { toDouble } from "../../data/numbers/exactness.js";
import { formatNumber } from "../../data/numbers/format.js";
import { display, write } from "../../data/printer/index.js";
import type { Value } from "../../data/values.js";
import { elementsOf } from "../../domain/abstract/approximations.js";
import { type Appetite, type Primitive, primitive } from "../../domain/primitive.js";
import { aList, aNumber, aReal, aString } from "../../domain/types.js";
import { Failed } from "../../runtime/failure.js";
import type { Runtime } from "../../runtime/runtime.js";
import { itemsOfList } from "../support/checks.js";
import { stringOf, textOf } from "../text/strings.js";

/** A width, then a number of decimals or a quoted character to pad with, then @ to pad on the left. */
const DIRECTIVE = /~(\d{0,4})(?:,(\d{1,2})|,'(.))?(@?)([a-z%~])/gi;

const RADIXES: ReadonlyMap<string, number> = new Map(Object.entries({ b: 2, o: 8, d: 10, x: 16 }));

const FIXED_TEXT: ReadonlyMap<string, string> = new Map(Object.entries({ "%": "\n", n: "\n", "~": "~" }));

/** A directive that is not known, or has no argument left, stays as it stands. */
function format(template: string, values: readonly Value[], runtime: Runtime): string {
  let next = 0;
  return template.replace(DIRECTIVE, (whole, width: string, decimals?: string, padding = " ", at = "", given = "") => {
    const letter: string = given.toLowerCase();
    if (next >= values.length || !"acsvwbodxf".includes(letter)) return FIXED_TEXT.get(letter) ?? whole;
    const text = shown(letter, values[next++], decimals, runtime);
    runtime.budget.reserve(2 * Math.max(text.length, Number(width)));
    const padsLeft = at === "@" || letter === "f" || RADIXES.has(letter);
    return padsLeft ? text.padStart(Number(width), padding) : text.padEnd(Number(width), padding);
  });
}

function shown(letter: string, value: Value, decimals: string | undefined, runtime: Runtime): string {
  if (RADIXES.has(letter) && aNumber.accepts(value)) return formatNumber(value, RADIXES.get(letter));
  if (letter === "f" && decimals !== undefined && aReal.accepts(value) && Number.isFinite(toDouble(value)))
    return toDouble(value).toFixed(Number(decimals));
  return ("svw".includes(letter) ? write : display)(value, (bytes) => runtime.budget.reserve(bytes));
}

/** Nothing is known of a template with a directive that systems read differently, or that may be for C's `printf`. */
function appetiteOf(template: string, surplus: Appetite["surplus"]): Appetite | undefined {
  let count = 0;
  const rest = template.replace(DIRECTIVE, (whole, width, _decimals, _padding, _at, given: string) => {
    const letter = given.toLowerCase();
    if (FIXED_TEXT.has(letter)) return "";
    if (!"acswbodxf".includes(letter) || (letter === "c" && width !== "")) return whole;
    count++;
    return "";
  });
  return rest.includes("~") || (count === 0 && /%[-\d.]*[a-z]/.test(rest))
    ? undefined
    : { least: count, most: count, surplus };
}

function refuse(detail: string): never {
  throw new Failed({ rule: "other", subject: "format", detail });
}

/** Without `surplus` it never fails, as befits the text of an error. */
function formatting(name: string, surplus?: Appetite["surplus"]): Primitive {
  const fills = surplus && ((template: string) => appetiteOf(template, surplus));
  return primitive(name, {
    takes: [aString, aList],
    run([{ codes }, list], runtime) {
      const [template, values] = [stringOf(codes, runtime), itemsOfList(list, runtime, 1)];
      const count = fills?.(template)?.least ?? values.length;
      if (values.length < count) refuse("the template needs more arguments");
      if (values.length > count && surplus === "fails") refuse("the template does not use all its arguments");
      return textOf(format(template, values, runtime), runtime);
    },
    gives([, values], heap) {
      elementsOf(values, heap);
      return heap.of(Kind.String);
    },
    deep: true,
    ...(fills && { fills, partial: true }),
  });
}

export const FORMAT_PRIMITIVES: readonly Primitive[] = [
  formatting("%format"),
  formatting("%format-enough", "ignored"),
  formatting("%format-exactly", "fails"),
  // An analysis goes on as if it gave the text, so that the code after the mistake is not lost.
  primitive("%no-destination", {
    takes: [],
    run: () => refuse("a destination must come before the template"),
    gives: Kind.String,
    partial: true,
  }),
];
