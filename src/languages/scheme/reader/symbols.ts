/** Symbols, keywords, and the numbers that look like them. A keyword is a symbol that starts with "#:". */
import { parseNumber } from "../../../data/numbers/parse.js";
import { isScalarValue } from "../../../data/spelling.js";
import { BACKSLASH, type Scanner, Token } from "./scanner.js";

const BAR = 0x7c;
const INLINE_HEX = /\\x([\da-fA-F]+);/y;
/** R6RS's `1.1|53`, whose bar opens no symbol. */
const MANTISSA_WIDTH = /([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[esfdl][+-]?\d+)?)\|\d+(?![^\s()[\]";])/iy;
/** Chez's `#{name unique-name}`. */
const GENSYM = /#\{[^\s{}]+\s+([^\s{}]+)\}(?!#)/y;

function mayStartNumber(code: number): boolean {
  return (code >= 0x30 && code <= 0x39) || code === 0x2b || code === 0x2d || code === 0x2e;
}

export function symbolOrNumber(scanner: Scanner): Token {
  const { text, start, switches } = scanner;
  const numeric = mayStartNumber(text.charCodeAt(start));
  const narrowed = numeric ? scanner.match(MANTISSA_WIDTH) : null;
  if (narrowed !== null) return scanner.atom(parseNumber(`#i${narrowed[1]}`) ?? narrowed[0]);
  const name = symbolFrom(scanner, start);
  if (numeric) {
    const spelling = scanner.spelling();
    if (spelling === ".") return Token.Dot;
    const number = parseNumber(spelling);
    if (number !== undefined) return scanner.atom(number);
  }
  if (name.length < 2) return scanner.atom(name);
  if (switches.suffixKeywords && text[scanner.end - 1] === ":") return scanner.atom(`#:${name.slice(0, -1)}`);
  return scanner.atom(switches.prefixKeywords && text[start] === ":" ? `#${name}` : name);
}

/** Takes the symbol that starts at an offset, and gives its name. */
export function symbolFrom(scanner: Scanner, from: number): string {
  const { text, switches } = scanner;
  let name = "";
  let plainFrom = from;
  for (scanner.end = from; scanner.end < text.length; ) {
    const code = text.charCodeAt(scanner.end);
    if (scanner.isDelimiter(code)) break;
    scanner.end++;
    if (code !== BACKSLASH && (code !== BAR || switches.plainBars)) continue;
    name += scanner.folded(text.slice(plainFrom, scanner.end - 1));
    name += code === BAR ? scanner.quoted("|symbol|", !switches.backslashQuotes) : afterBackslash(scanner);
    plainFrom = scanner.end;
  }
  return name + scanner.folded(text.slice(plainFrom, scanner.end));
}

function afterBackslash(scanner: Scanner): string {
  INLINE_HEX.lastIndex = scanner.end - 1;
  const hex = INLINE_HEX.exec(scanner.text);
  if (hex === null) {
    return scanner.switches.backslashQuotes && scanner.end < scanner.text.length ? scanner.text[scanner.end++] : "\\";
  }
  scanner.end = INLINE_HEX.lastIndex;
  const code = Number.parseInt(hex[1], 16);
  if (!isScalarValue(code)) throw scanner.badToken("has an escape that is not the code of a Unicode character");
  return String.fromCodePoint(code);
}

/** The name of Guile's `#{a b}#` or of Chez's gensym, whose `#{` was just taken. */
export function bracedSymbol(scanner: Scanner): string {
  const gensym = scanner.match(GENSYM);
  if (gensym !== null) return gensym[1];
  const { text } = scanner;
  let name = "";
  while (!text.startsWith("}#", scanner.end)) {
    if (scanner.end >= text.length) {
      scanner.end = scanner.start + 2;
      throw scanner.unclosed("#{ symbol", "}#");
    }
    const character = text[scanner.end++];
    const meant = character === "\\" ? afterBackslash(scanner) : character;
    name += meant === "\\" && text[scanner.end - 1] === "\\" ? text.charAt(scanner.end++) : meant;
  }
  scanner.end += 2;
  return name;
}
