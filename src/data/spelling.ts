/** How characters and escapes are spelled: what the reader and the printer must agree on. */

/** The names that R7RS gives to characters. */
export const CHARACTER_NAMES: readonly (readonly [name: string, code: number])[] = [
  ["alarm", 0x07],
  ["backspace", 0x08],
  ["delete", 0x7f],
  ["escape", 0x1b],
  ["newline", 0x0a],
  ["null", 0x00],
  ["return", 0x0d],
  ["space", 0x20],
  ["tab", 0x09],
];

/** The letters that R7RS allows after a backslash in a string or between bars. */
export const ESCAPE_LETTERS: readonly (readonly [letter: string, character: string])[] = [
  ["a", "\x07"],
  ["b", "\b"],
  ["t", "\t"],
  ["n", "\n"],
  ["r", "\r"],
];

export function isScalarValue(code: number): boolean {
  return code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
}

/** Unicode's white space, and the invisible spaces that text pasted from elsewhere brings along. */
export function isSpace(code: number): boolean {
  if (code <= 0x20) return code === 0x20 || (code >= 0x09 && code <= 0x0d);
  return code >= 0x85 && (code === 0x85 || code === 0x200b || /\s/.test(String.fromCharCode(code)));
}
