/** The printed forms of values that hold no other value. */
import { Kind } from "../kinds.js";
import { formatNumber } from "../numbers/format.js";
import { parseNumber } from "../numbers/parse.js";
import { CHARACTER_NAMES, ESCAPE_LETTERS } from "../spelling.js";
import type { Value } from "../values.js";
import { Bytevector, Char, type Compound, Marker, Opaque, Port, SyntaxObject, Text } from "../values.js";

/** Characters that a terminal would act on or hide: controls, separators, and marks that reorder text. */
const UNPRINTABLE = "\\x00-\\x1f\\x7f-\\x9f\\u2028-\\u202e\\u2066-\\u2069\\ufeff";
const ESCAPED_IN_STRING = new RegExp(`["\\\\${UNPRINTABLE}]`, "g");
const ESCAPED_IN_BARS = new RegExp(`[|\\\\${UNPRINTABLE}]`, "g");
const INVISIBLE = new RegExp(`[\\s\\u200b${UNPRINTABLE}]`);

/** What would make the reader take a name for something else, or for more than one thing. */
const NOT_A_PLAIN_SYMBOL =
  /^$|^\.$|^['`,]|^#(?![:%].|!(?:default|optional|rest|key)$)|^[+-](?:nan|inf)\.0|[()[\]";|\\]/i;

const PORT_NAMES = {
  [Kind.InputPort]: "#<input-port>",
  [Kind.OutputPort]: "#<output-port>",
  [Kind.DuplexPort]: "#<input/output-port>",
};

/** A dialect's own spelling of a value, as `write` has it if `quoted`. Undefined leaves the value to R7RS's. */
export type Notation = (value: Value, quoted: boolean) => string | undefined;

/** As `write` prints a value if `quoted`, else as `display` does. */
export function printAtom(value: Exclude<Value, Compound>, quoted: boolean): string {
  if (value === null) return "()";
  if (typeof value === "boolean") return value ? "#t" : "#f";
  if (typeof value === "string") return quoted ? writeSymbol(value) : value;
  if (value instanceof Text) return quoted ? `"${escaped(value.toString(), ESCAPED_IN_STRING)}"` : value.toString();
  if (value instanceof Char) return quoted ? writeCharacter(value.code) : String.fromCodePoint(value.code);
  if (value instanceof Bytevector) return `#u8(${value.bytes.join(" ")})`;
  if (value instanceof Marker) return value.name;
  if (value instanceof SyntaxObject) return "#<syntax>";
  if (value instanceof Port) return PORT_NAMES[value.kind];
  if (value instanceof Opaque) {
    if (value.kind === Kind.Thunk) return "#<thunk>";
    return value.name === null ? "#<procedure>" : `#<procedure ${value.name}>`;
  }
  return formatNumber(value);
}

function writeSymbol(name: string): string {
  const needsBars =
    NOT_A_PLAIN_SYMBOL.test(name) || INVISIBLE.test(name) || (/^[\d+.-]/.test(name) && parseNumber(name) !== undefined);
  return needsBars ? `|${escaped(name, ESCAPED_IN_BARS)}|` : name;
}

function writeCharacter(code: number): string {
  const name = CHARACTER_NAMES.find(([, named]) => named === code)?.[0];
  const character = String.fromCodePoint(code);
  return `#\\${name ?? (INVISIBLE.test(character) ? `x${code.toString(16)}` : character)}`;
}

function escaped(text: string, special: RegExp): string {
  return text.replace(special, (character) => {
    if ('"|\\'.includes(character)) return `\\${character}`;
    const letter = ESCAPE_LETTERS.find(([, meaning]) => meaning === character)?.[0];
    return `\\${letter ?? `x${character.charCodeAt(0).toString(16)};`}`;
  });
}
