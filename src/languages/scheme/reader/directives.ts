/** What starts with `#!`: directives, named objects, shebang lines and Guile's block comments. */
import { isSpace } from "../../../data/spelling.js";
import { EOF, VOID } from "../../../data/values.js";
import { endOfLine, type Scanner, Token } from "./scanner.js";

/** The interpreters for which a shebang opens a comment. */
const BLOCK_INTERPRETER = /guile|scsh/i;
/** A line that is no Scheme comment, and ends with `!#`. */
const CLOSING_LINE = /^(?![ \t]*;)(?:.*[ \t])?!#(?=[ \t]*$)/gm;
/** Racket's short spelling of `#lang`. */
const LANGUAGE = /^#!((?:racket|scheme|typed|lazy)(?:\/[\w/-]+)?)$/;

export function directive(scanner: Scanner): Token | undefined {
  const { text } = scanner;
  if (text[scanner.end] === "/" || isSpace(text.charCodeAt(scanner.end))) return bangComment(scanner);
  const word = scanner.word().toLowerCase();
  switch (word) {
    case "#!fold-case":
    case "#!no-fold-case":
      scanner.foldCase = word === "#!fold-case";
      return undefined;
    case "#!r6rs":
      scanner.switches = { ...scanner.switches, shortEscapes: false };
      return undefined;
    case "#!r5rs":
    case "#!r7rs":
    case "#!chezscheme":
    case "#!ikarus":
    case "#!vicare":
    case "#!larceny":
      return undefined;
    case "#!eof":
      return scanner.atom(EOF);
    case "#!void":
    case "#!unspecific":
      return scanner.atom(VOID);
    case "#!default":
    case "#!optional":
    case "#!rest":
    case "#!key":
    case "#!aux":
      return scanner.atom(word);
    case "#!base-rtd":
    case "#!bwp":
    case "#!unbound":
    case "#!unbound2":
    case "#!unassigned":
    case "#!absent":
    case "#!deleted":
    case "#!unused":
      return scanner.named(Token.Form, "#%literal", [scanner.string(word)]);
    default:
      return unknownWord(scanner, word);
  }
}

function unknownWord(scanner: Scanner, word: string): Token | undefined {
  const language = LANGUAGE.exec(word);
  if (language !== null) return scanner.named(Token.Lang, language[1]);
  const isShebang = scanner.start === 0 && scanner.end < scanner.text.length;
  if (isShebang || scanner.text.includes("!#", scanner.start + 2)) return bangComment(scanner);
  throw scanner.badToken("is not a directive that absint knows");
}

function bangComment(scanner: Scanner): undefined {
  const { text, start } = scanner;
  const close = text.indexOf("!#", start + 2);
  if (start > 0) {
    if (close >= 0) return scanner.comment(close + 2);
    // A shebang may follow a licence, and Racket takes it for a comment anywhere.
    if (text[start + 2] !== "/") throw scanner.unclosed("#! comment", "!#");
  }
  const lineEnd = endOfLine(text, start);
  if (close < 0) return scanner.comment(lineEnd);
  if (BLOCK_INTERPRETER.test(text.slice(0, lineEnd)) || close < lineEnd) return scanner.comment(close + 2);
  CLOSING_LINE.lastIndex = 0;
  if (CLOSING_LINE.test(text)) return scanner.comment(CLOSING_LINE.lastIndex);
  // A shell script that starts Guile may close the comment in any way.
  const startsGuile = /^[^;\n]*\bexec\b.*guile/im.test(text.slice(0, Math.min(close, 4096)));
  return scanner.comment(startsGuile ? close + 2 : lineEnd);
}
