/** How Racket shows the values that hold no other value. */
import { Kind } from "../../data/kinds.js";
import { formatNumber } from "../../data/numbers/format.js";
import { parseNumber } from "../../data/numbers/parse.js";
import { printAtom } from "../../data/printer/atoms.js";
import { Bytevector, Char, Complex, type Compound, Float, Opaque, Ratio, Text, type Value } from "../../data/values.js";

type Atom = Exclude<Value, Compound>;

/** `print` shows an expression for the value. A `student` sees constructors where `print` would quote. */
export type Style = "display" | "write" | "print" | "student";

const CHARACTER_NAMES: Readonly<Record<number, string>> = {
  0: "nul",
  8: "backspace",
  9: "tab",
  10: "newline",
  11: "vtab",
  12: "page",
  13: "return",
  32: "space",
  127: "rubout",
};

/** For the codes from 7 on. */
const ESCAPE_LETTERS = "abtnvfr";
const ESCAPE = 27;

export function needsQuote(value: Atom): boolean {
  return value === null || typeof value === "string";
}

export function atomText(value: Atom, style: Style): string {
  if (value instanceof Float)
    return (style === "student" ? "#i" : "") + formatNumber(value).replace(/\.0e/, "e").replace(/e(\d)/, "e+$1");
  if (value instanceof Complex && value.real === 0) return `0${formatNumber(value)}`;
  if (value instanceof Opaque && value.kind === Kind.Procedure) {
    return value.name === null ? "#<procedure>" : `#<procedure:${value.name}>`;
  }
  if (style === "display") {
    return value instanceof Bytevector ? new TextDecoder().decode(value.bytes) : printAtom(value, false);
  }
  if (value instanceof Ratio && style === "student") return decimalText(value) ?? printAtom(value, true);
  if (typeof value === "boolean" && style === "student") return `#${value}`;
  if (typeof value === "string") return symbolText(value);
  if (value instanceof Text) return `"${value.toString().replace(/["\\\p{C}\p{Zl}\p{Zp}]/gu, escaped)}"`;
  if (value instanceof Bytevector) return bytesText(value.bytes);
  return value instanceof Char ? characterText(value.code) : printAtom(value, true);
}

/** Undefined if the decimal would not end. */
function decimalText({ numerator, denominator }: Ratio): string | undefined {
  const places = denominator.toString(2).length;
  const scaled = (numerator < 0n ? -numerator : numerator) * 10n ** BigInt(places);
  if (scaled % denominator !== 0n) return undefined;
  const digits = (scaled / denominator).toString().padStart(places + 1, "0");
  return `${numerator < 0n ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places).replace(/0+$/, "")}`;
}

function symbolText(name: string): string {
  const plain = !/^$|^\.$|^#(?![%:])|[\s()[\]{}",'`;|\\]/.test(name) && parseNumber(name) === undefined;
  if (plain) return name;
  return name.includes("|") ? name.replace(/[\s()[\]{}",'`;|\\]/g, "\\$&") : `|${name}|`;
}

function codeText(code: number): string {
  const digits = code.toString(16).toUpperCase();
  return code > 0xffff ? `U${digits.padStart(8, "0")}` : `u${digits.padStart(4, "0")}`;
}

function escapeLetter(code: number): string | undefined {
  if (code === 0x22 || code === 0x5c) return String.fromCharCode(code);
  return code === ESCAPE ? "e" : ESCAPE_LETTERS[code - 7];
}

function escaped(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  return `\\${escapeLetter(code) ?? codeText(code)}`;
}

function characterText(code: number): string {
  const character = String.fromCodePoint(code);
  return `#\\${CHARACTER_NAMES[code] ?? (/[\p{C}\p{Z}]/u.test(character) ? codeText(code) : character)}`;
}

function bytesText(bytes: Uint8Array): string {
  const parts = Array.from(bytes, (byte, index) => {
    const letter = escapeLetter(byte);
    if (letter !== undefined) return `\\${letter}`;
    if (byte >= 0x20 && byte < 0x7f) return String.fromCharCode(byte);
    const beforeDigit = bytes[index + 1] >= 0x30 && bytes[index + 1] <= 0x37;
    return `\\${byte.toString(8).padStart(beforeDigit ? 3 : 1, "0")}`;
  });
  return `#"${parts.join("")}"`;
}
