/** The tokens that start with `#`, in all dialects. stand-ins.ts says what the forms that start with `#%` are for. */
import { parseNumber } from "../../../data/numbers/parse.js";
import { Bytevector, Char } from "../../../data/values.js";
import { directive } from "./directives.js";
import { characterNamed } from "./escapes.js";
import { endOfLine, type Scanner, Token } from "./scanner.js";
import { bracedSymbol, symbolFrom } from "./symbols.js";

const LABEL = /#(\d+)([=#])/y;
const LANG = /#lang[ \t]+([^\s()[\];]+)|#(reader)(?=[\s("])/y;
const PRIMITIVE = /#[23]%/y;
const CASE_SWITCH = /#c([is])/iy;
const REGEXP = /#([rp])x(?=#?")/y;
const BLOB = /#\$\{([\da-fA-F\s]*)\}/y;
const BYTEVECTOR = /#(?:\d*vu8|u8)\(/iy;
const SIZED_VECTOR = /#(\d+)[([]/y;
const TABLE = /#(hash(?:eqv?|alw)?|s)(?=[([{])/y;
/** SRFI 4's vectors, Guile's and SRFI 58's arrays, and the vectors of fixnums and flonums of Chez and Racket. */
const ARRAY = /#(\d*(?:[usfc](?:1|8|16|32|64|128)|v?f[xl]\d*|a(?::\w+)?|b)?(?:[@:]-?\d+)*)(?=\()/iy;

/** Takes a token whose `#` was just taken, or a comment, for which it gives undefined. */
export function afterHash(scanner: Scanner): Token | undefined {
  const { braces, gexps } = scanner.switches;
  switch (scanner.text[scanner.end++]) {
    case "(":
      return openVector(scanner, null);
    case "[":
      return braces ? openVector(scanner, null) : hashWord(scanner);
    case "{":
      return braces ? openVector(scanner, null) : scanner.atom(bracedSymbol(scanner));
    case ";":
      return Token.DatumComment;
    case "|":
      return blockComment(scanner);
    case "\\":
      return character(scanner);
    case "!":
      return directive(scanner);
    case "'":
      return scanner.named(Token.Abbreviation, "syntax");
    case "`":
      return scanner.named(Token.Abbreviation, "quasisyntax");
    case ",":
      return splicing(scanner, "unsyntax");
    case "&":
      return scanner.named(Token.Abbreviation, "#%box");
    case "~":
      return gexps ? scanner.named(Token.Abbreviation, "gexp") : hashWord(scanner);
    case "$":
      return gexps ? splicing(scanner, "ungexp") : blobOrLocation(scanner);
    case "+":
      return gexps ? splicing(scanner, "ungexp-native") : Token.Feature;
    case '"':
      return byteString(scanner);
    case "p":
      // MIT's pathname, for which its text serves.
      return scanner.accept('"') ? scanner.atom(scanner.string(scanner.quoted("pathname"))) : hashWord(scanner);
    case "<":
      return scanner.accept("<") || scanner.accept("#") ? hereString(scanner) : hashWord(scanner);
    case ">":
      return foreignText(scanner);
    case ":":
      return keyword(scanner);
    case "%":
      if (!scanner.switches.primitivePrefix) return scanner.atom(symbolFrom(scanner, scanner.start));
      return scanner.named(Token.Form, "$primitive", [symbolFrom(scanner, scanner.end)]);
    case "#":
      return scanner.atom(symbolFrom(scanner, scanner.start));
    default:
      return hashWord(scanner);
  }
}

function hashWord(scanner: Scanner): Token {
  scanner.end = scanner.start + 1;
  const lower = scanner.word().toLowerCase();
  if (lower === "#t" || lower === "#true") return scanner.atom(true);
  if (lower === "#f" || lower === "#false") return scanner.atom(false);
  const prefix = prefixed(scanner);
  if (prefix !== undefined) return prefix;
  if (lower === "#nil") return scanner.atom(lower);
  if (/^#\*[01]*$/.test(lower)) return scanner.named(Token.Form, "#%literal", [scanner.string(lower)]);
  if (!/^#[bodxei]/.test(lower)) throw scanner.badToken("is not Scheme syntax that absint knows");
  const number = parseNumber(scanner.spelling());
  if (number === undefined) throw scanner.badToken("is not a valid number");
  return scanner.atom(number);
}

/** The tokens that need no delimiter after them. */
function prefixed(scanner: Scanner): Token | undefined {
  if (scanner.match(BYTEVECTOR)) return Token.OpenBytevector;
  let found = scanner.match(LABEL);
  if (found) return scanner.named(found[2] === "=" ? Token.Label : Token.LabelUse, found[1]);
  found = scanner.match(LANG);
  if (found) return scanner.named(Token.Lang, found[1] ?? "#reader");
  found = scanner.match(PRIMITIVE);
  if (found) return scanner.named(Token.Form, "$primitive", [Number(found[0][1]), symbolFrom(scanner, scanner.end)]);
  found = scanner.match(REGEXP);
  if (found) return scanner.named(Token.Abbreviation, found[1] === "r" ? "#%regexp" : "#%pregexp");
  found = scanner.match(TABLE);
  if (found) return scanner.named(Token.Abbreviation, found[1] === "s" ? "#%prefab" : `#%${found[1]}`);
  found = scanner.match(CASE_SWITCH);
  if (found) {
    scanner.value = found[1].toLowerCase() === "i";
    return Token.CaseSwitch;
  }
  const { start, end, text, switches } = scanner;
  found = switches.rankedArrays && !text.startsWith("#1(", start) ? null : scanner.match(SIZED_VECTOR);
  if (found) return openVector(scanner, switches.rankedArrays ? null : Number(found[1]));
  // "#b101" and "#f" may stand just before a bracket too, but neither is matched here.
  found = scanner.match(ARRAY);
  if (found) return scanner.named(Token.Abbreviation, "#%array", [scanner.string(found[1].toLowerCase())]);
  scanner.end = end;
  return undefined;
}

function openVector(scanner: Scanner, length: number | null): Token {
  scanner.value = length;
  return Token.OpenVector;
}

function splicing(scanner: Scanner, name: string): Token {
  return scanner.named(Token.Abbreviation, scanner.accept("@") ? `${name}-splicing` : name);
}

function keyword(scanner: Scanner): Token {
  const braced = scanner.text.startsWith("#{", scanner.end);
  if (braced) scanner.end += 2;
  const name = braced ? bracedSymbol(scanner) : symbolFrom(scanner, scanner.end);
  if (scanner.end === scanner.start + 2) throw scanner.badToken("must be followed by a name");
  return scanner.atom(`#:${name}`);
}

function blockComment(scanner: Scanner): undefined {
  const { text } = scanner;
  let at = scanner.end;
  for (let depth = 1; depth > 0; ) {
    if (at >= text.length) throw scanner.unclosed("#| comment", "|#");
    const change = text.startsWith("#|", at) ? 1 : text.startsWith("|#", at) ? -1 : 0;
    depth += change;
    at += change === 0 ? 1 : 2;
  }
  return scanner.comment(at);
}

function character(scanner: Scanner): Token {
  const { text } = scanner;
  const first = text.codePointAt(scanner.end);
  if (first === undefined) throw scanner.badToken("must be followed by a character");
  scanner.end += first > 0xffff ? 2 : 1;
  const afterFirst = scanner.end;
  // Every name starts with a letter or digit, so old code may write #\(x without a space.
  if (/\w/.test(text[afterFirst - 1])) scanner.word();
  const code = scanner.end === afterFirst ? first : characterNamed(text.slice(scanner.start + 2, scanner.end));
  if (code === undefined) throw scanner.badToken("is not the name of a character");
  return scanner.atom(new Char(code));
}

function byteString(scanner: Scanner): Token {
  const codes = Array.from(scanner.quoted("byte string"), (letter) => letter.charCodeAt(0));
  if (codes.some((code) => code > 255)) throw scanner.badToken("has a character that is no byte");
  return scanner.atom(new Bytevector(Uint8Array.from(codes)));
}

function blobOrLocation(scanner: Scanner): Token {
  const blob = scanner.match(BLOB);
  if (blob === null) return scanner.named(Token.Abbreviation, "location");
  return scanner.atom(
    new Bytevector(Uint8Array.from(blob[1].match(/\w\w?/g) ?? [], (hex) => Number.parseInt(hex, 16))),
  );
}

/** The lines after `#<<TAG` or `#<#TAG`, up to the one that holds only the tag. */
function hereString(scanner: Scanner): Token {
  const { text, start } = scanner;
  const from = endOfLine(text, start) + 1;
  const tag = text.slice(start + 3, from - 1).trim();
  for (let line = from; line < text.length; line = endOfLine(text, line) + 1) {
    if (text.slice(line, endOfLine(text, line)).trimEnd() !== tag) continue;
    scanner.end = line + tag.length;
    const to = Math.max(from, line - 1);
    if (text[start + 2] === "#") return scanner.named(Token.Interpolation, "#%interpolate", [from, to]);
    return scanner.atom(scanner.string(text.slice(from, to)));
  }
  throw scanner.unclosed("here-string", "a line that holds its tag");
}

function foreignText(scanner: Scanner): Token {
  const close = scanner.text.indexOf("<#", scanner.end);
  if (close < 0) throw scanner.unclosed("#>", "<#");
  scanner.end = close + 2;
  return scanner.named(Token.Form, "#%foreign-text", [scanner.string(scanner.text.slice(scanner.start + 2, close))]);
}
