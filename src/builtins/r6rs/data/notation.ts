/** How R6RS spells the atoms that R7RS spells otherwise. Where it leaves a choice, this is Chez's. */
import type { Notation } from "../../../data/printer/atoms.js";
import { Bytevector, Char, Float, Text } from "../../../data/values.js";

const CHARACTER_NAMES: Readonly<Record<number, string>> = { 0: "nul", 11: "vtab", 12: "page", 27: "esc" };

const ESCAPES: Readonly<Record<string, string>> = {
  '"': '\\"',
  "\\": "\\\\",
  "\x07": "\\a",
  "\b": "\\b",
  "\t": "\\t",
  "\n": "\\n",
  "\v": "\\v",
  "\f": "\\f",
  "\r": "\\r",
};

const INITIAL = "a-zA-Z!$%&*/:<=>?^_~\\u00a1-\\u{10ffff}";
/** Separators and controls are written as escapes wherever they stand. */
const HIDDEN = "[\\p{Z}\\p{C}]";

function hexEscape(character: string): string {
  return `\\x${character.codePointAt(0)?.toString(16).toUpperCase()};`;
}

/** From 1e10 on and below 1e-3, a float has an exponent, and no point unless a digit follows it. */
export function spellFloat(value: number): string | undefined {
  const size = Math.abs(value);
  if (size === 0 || !Number.isFinite(size)) return undefined;
  if (size >= 1e10 || size < 1e-3) return value.toExponential().replace("e+", "e");
  return Number.isInteger(value) ? `${value}.0` : `${value}`;
}

export function r6rsNotation(): Notation {
  const escapedInSymbol = new RegExp(`^[^${INITIAL}]|[^${INITIAL}0-9+.@-]|${HIDDEN}`, "gu");
  const spellSymbol = (name: string): string | undefined => {
    // R6RS has no spelling for the empty name, nor for a keyword.
    if (name === "" || /^(?:[+-]|\.\.\.|#[:!].+)$/.test(name)) return undefined;
    return name.replace(escapedInSymbol, (found, at: number) =>
      at === 0 && name.startsWith("->") ? found : hexEscape(found),
    );
  };
  return (value, quoted) => {
    if (value instanceof Bytevector) return `#vu8(${value.bytes.join(" ")})`;
    if (value instanceof Float) return spellFloat(value.value);
    if (!quoted) return undefined;
    if (typeof value === "string") return spellSymbol(value);
    if (value instanceof Char && value.code in CHARACTER_NAMES) return `#\\${CHARACTER_NAMES[value.code]}`;
    if (!(value instanceof Text)) return undefined;
    return `"${value.toString().replace(/["\\\p{Cc}\u2028]/gu, (found) => ESCAPES[found] ?? hexEscape(found))}"`;
  };
}
