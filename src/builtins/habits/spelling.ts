/** The printing primitives of a dialect that spells some atoms in its own way. */
import type { Notation } from "../../data/printer/atoms.js";
import { display, write } from "../../data/printer/index.js";
import { Float, Text, type Value } from "../../data/values.js";
import { Primitive } from "../../domain/primitive.js";
import { NUMBER_PRIMITIVES } from "../numbers/index.js";
import { printing } from "../ports/output.js";

/** A finite float's shortest digits, and the power of ten at which the first stands. */
export interface Decimal {
  readonly digits: string;
  readonly exponent: number;
}

export function spellFloat(value: Value, spell: (decimal: Decimal) => string): string | undefined {
  if (!(value instanceof Float) || !Number.isFinite(value.value)) return undefined;
  const [mantissa, exponent] = Math.abs(value.value).toExponential().split("e");
  const sign = value.value < 0 || Object.is(value.value, -0) ? "-" : "";
  return sign + spell({ digits: mantissa.replace(".", ""), exponent: Number(exponent) });
}

/** With no zero that only stands beside the point: `.5` and `2.`. */
export function positional({ digits, exponent }: Decimal): string {
  if (exponent < 0) return `.${"0".repeat(-exponent - 1)}${digits}`;
  return `${digits.slice(0, exponent + 1).padEnd(exponent + 1, "0")}.${digits.slice(exponent + 1)}`;
}

export function mantissaOf({ digits }: Decimal): string {
  return digits.length === 1 ? digits : `${digits[0]}.${digits.slice(1)}`;
}

/** The name of a keyword, without its mark. */
export function keywordName(value: Value): string | undefined {
  return typeof value === "string" && value.startsWith("#:") ? value.slice(2) : undefined;
}

function numberToString({ name, declaration }: Primitive, notation: Notation): Primitive {
  return new Primitive(name, {
    ...declaration,
    run(args, runtime) {
      const [number, radix = 10] = args;
      const spelt = number !== undefined && radix === 10 ? notation(number, false) : undefined;
      return spelt === undefined ? declaration.run(args, runtime) : Text.of(spelt);
    },
  });
}

export function printersOf(notation: Notation): Primitive[] {
  return [
    printing("display", (value, reserve) => display(value, reserve, notation)),
    printing("write", (value, reserve) => write(value, reserve, notation)),
    ...NUMBER_PRIMITIVES.filter(({ name }) => name === "number->string").map((each) => numberToString(each, notation)),
  ];
}
