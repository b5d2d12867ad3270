/** The meanings of character names and backslash escapes: R7RS's, and those that older dialects use. */
import { CHARACTER_NAMES, ESCAPE_LETTERS, isScalarValue } from "../../../data/spelling.js";

/** ASCII's abbreviations for the codes from 0 to 32, as SCM and Guile spell them. */
const ASCII_NAMES =
  "nul soh stx etx eot enq ack bel bs ht nl vt np cr so si dle dc1 dc2 dc3 dc4 nak syn etb can em sub esc fs gs rs us sp";

const NAMED_CHARACTERS: ReadonlyMap<string, number> = new Map([
  ...CHARACTER_NAMES,
  ...ASCII_NAMES.split(" ").map((name, code) => [name, code] as const),
  ["altmode", 0x1b],
  ["del", 0x7f],
  ["ff", 0x0c],
  ["formfeed", 0x0c],
  ["lf", 0x0a],
  ["linefeed", 0x0a],
  ["ls", 0x2028],
  ["nbsp", 0xa0],
  ["nel", 0x85],
  ["page", 0x0c],
  ["rubout", 0x7f],
  ["vtab", 0x0b],
]);

const ESCAPED_LETTERS: ReadonlyMap<string, string> = new Map([
  ...ESCAPE_LETTERS,
  ["0", "\0"],
  ["e", "\x1b"],
  ["f", "\f"],
  ["v", "\v"],
]);

/** R7RS's `\x41;` comes first: without its semicolon, `\x` takes two digits, as in Guile and Racket. */
const HEX_ESCAPE = /[xX]([\da-fA-F]+);|x([\da-fA-F]{2})|[uU]((?<=u)[\da-fA-F]{4}|00[\da-fA-F]{6})/y;
const SHORT_HEX_ESCAPE = /x([\da-fA-F]{1,2})|u([\da-fA-F]{1,4})|U(00[01][\da-fA-F]{5}|[\da-fA-F]{1,6})/y;
const OCTAL_ESCAPE = /[0-3][0-7]{2}/y;
const SHORT_OCTAL_ESCAPE = /[0-3][0-7]{2}|[0-7]{1,2}/y;
const LINE_CONTINUATION = /[ \t]*(?:\r\n?|\n)[ \t]*/y;
const LINE_END = /\r\n?|\n/y;

/** The code point for what follows `#\`, if that is a name or a code in hexadecimal or octal. */
export function characterNamed(name: string): number | undefined {
  const lower = name.toLowerCase();
  if (/^[0-7]{2,3}$/.test(lower)) return Number.parseInt(lower, 8);
  if (!/^(?:x|u\+?)[\da-f]+$/.test(lower)) return NAMED_CHARACTERS.get(lower);
  const code = Number.parseInt(lower.slice(1), 16);
  return isScalarValue(code) ? code : undefined;
}

/**
 * Reads the escape whose backslash is at an offset. An unknown one stands for the character after the backslash;
 * only a code outside Unicode has no meaning. `short` is the switch `shortEscapes`.
 */
export function readEscape(
  text: string,
  backslash: number,
  short: boolean,
): { meaning: string | undefined; end: number } {
  const start = backslash + 1;
  const matchHere = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = start;
    return pattern.exec(text);
  };
  const continuation = matchHere(short ? LINE_END : LINE_CONTINUATION);
  if (continuation !== null) return { meaning: "", end: start + continuation[0].length };
  const hex = matchHere(short ? SHORT_HEX_ESCAPE : HEX_ESCAPE);
  if (hex !== null) {
    const code = Number.parseInt(hex[1] ?? hex[2] ?? hex[3], 16);
    return { meaning: isScalarValue(code) ? String.fromCodePoint(code) : undefined, end: start + hex[0].length };
  }
  const octal = matchHere(short ? SHORT_OCTAL_ESCAPE : OCTAL_ESCAPE);
  if (octal !== null)
    return { meaning: String.fromCharCode(Number.parseInt(octal[0], 8)), end: start + octal[0].length };
  const letter = text.charAt(start);
  return { meaning: ESCAPED_LETTERS.get(letter) ?? letter, end: start + 1 };
}
