/** How Guile prints values. */
import { parseNumber } from "../../data/numbers/parse.js";
import { display, type Reserve, write } from "../../data/printer/index.js";
import { Bytevector, Char, Instance, Text, type Value, VOID } from "../../data/values.js";

export type Print = (value: Value, reserve?: Reserve) => string;

const CONTROL_NAMES = `nul soh stx etx eot enq ack alarm backspace tab newline vtab page return so si dle dc1 dc2 dc3
  dc4 nak syn etb can em sub esc fs gs rs us space`.split(/\s+/);

/** From the code 7 on. */
const ESCAPE_LETTERS = "abtnvfr";

const UNPRINTABLE = /[\p{C}\p{Z}]/u;

/** Records that lie deeper in others are printed without their fields' names, and with labels for cycles. */
const MOST_NESTING = 4;

const hexOf = (character: string): string => (character.codePointAt(0) ?? 0).toString(16);

function characterText(code: number): string {
  const character = String.fromCodePoint(code);
  const name = code === 127 ? "delete" : CONTROL_NAMES[code];
  return `#\\${name ?? (UNPRINTABLE.test(character) ? code.toString(8) : character)}`;
}

function escaped(character: string): string {
  if (character === " ") return character;
  if ('"\\'.includes(character)) return `\\${character}`;
  const hex = hexOf(character);
  const [letter, width] = hex.length <= 2 ? ["x", 2] : hex.length <= 4 ? ["u", 4] : ["U", 6];
  return `\\${ESCAPE_LETTERS[character.charCodeAt(0) - 7] ?? letter + hex.padStart(width, "0")}`;
}

function symbolText(name: string): string {
  if (name === "#nil" || name.startsWith("#:")) return name;
  const isOdd = /^$|^\.$|^['`,]|[()[\]{}";#]/.test(name) || UNPRINTABLE.test(name) || parseNumber(name) !== undefined;
  if (!isOdd) return name;
  return `#{${name.replace(/[()[\]{}\p{C}]/gu, (character) => `\\x${hexOf(character)};`)}}#`;
}

function spelling(value: Value, quoted: boolean, depth: number, reserve?: Reserve): string | undefined {
  if (typeof value === "string") return symbolText(value);
  if (value === VOID) return "#<unspecified>";
  if (value instanceof Bytevector) return `#vu8(${value.bytes.join(" ")})`;
  if (quoted && value instanceof Char) return characterText(value.code);
  if (quoted && value instanceof Text) return `"${value.toString().replace(/["\\\p{C}\p{Z}]/gu, escaped)}"`;
  if (!(value instanceof Instance) || value.type.builtin || depth >= MOST_NESTING) return undefined;
  // A type does not keep the brackets that its name usually has.
  const shown = (field: Value): string => write(field, reserve, (part) => spelling(part, true, depth + 1, reserve));
  const fields = value.fields.map((field, index) => ` ${value.type.fields[index]}: ${shown(field)}`);
  return `#<<${value.type.name}>${fields.join("")}>`;
}

function printer(print: typeof write): Print {
  return (value, reserve) => print(value, reserve, (part, quoted) => spelling(part, quoted, 0, reserve));
}

export interface Printers {
  readonly display: Print;
  readonly write: Print;
}

export const GUILE_PRINTERS: Printers = { display: printer(display), write: printer(write) };
