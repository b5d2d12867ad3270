/** Works out, from the indentation, where a bracket or a quotation mark went astray. */
import type { Stretch } from "./faults.js";
import type { Lexer } from "./lexer.js";
import { Malformed, opensBracket, Token } from "./scanner.js";

/** With tab stops of 8. */
export function columnOf(text: string, offset: number): number {
  let column = 0;
  for (let at = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1; at < offset; at++) {
    column = text[at] === "\t" ? (column | 7) + 1 : column + 1;
  }
  return column;
}

export function startsLine(text: string, offset: number): boolean {
  let at = offset - 1;
  while (text[at] === " " || text[at] === "\t" || text[at] === "\f") at--;
  return at < 0 || text[at] === "\n";
}

/** The first list after an offset that starts a line no further right than a column, by the look of the text alone. */
export function nextFormAt(text: string, from: number, column: number): number {
  const opening = /\n[ \t]*[([]/g;
  opening.lastIndex = from;
  while (opening.test(text)) if (columnOf(text, opening.lastIndex - 1) <= column) return opening.lastIndex - 1;
  return text.length;
}

interface Placed extends Stretch {
  readonly token: Token;
  readonly column: number;
  readonly first: boolean;
}

/** The tokens from an offset on. A bad one counts as an atom, and one without an end is the last. */
function* placedTokens(reading: Lexer, from: number): Generator<Placed> {
  const lexer = reading.fork(from);
  const { text } = lexer;
  let column = columnOf(text, from);
  for (let scanned = from, previousEnd = from; ; previousEnd = lexer.end) {
    const token = nextOrBad(lexer);
    if (token === Token.End) return;
    let first = false;
    for (; scanned < lexer.start; scanned++) {
      first ||= text[scanned] === "\n" && scanned >= previousEnd;
      column = text[scanned] === "\n" ? 0 : text[scanned] === "\t" ? (column | 7) + 1 : column + 1;
    }
    yield { token, start: lexer.start, end: lexer.end, column, first };
  }
}

function nextOrBad(lexer: Lexer): Token {
  try {
    return lexer.next();
  } catch (fault) {
    if (!(fault instanceof Malformed)) throw fault;
    if (fault.unfinished) return Token.End;
    if (lexer.text[lexer.start] !== '"') return Token.Atom;
    const { text } = lexer;
    for (lexer.end = fault.end; lexer.end < text.length && text[lexer.end] !== '"'; ) {
      lexer.end += text[lexer.end] === "\\" ? 2 : 1;
    }
    lexer.end = Math.min(lexer.end + 1, text.length);
    return Token.Atom;
  }
}

/** Where the next token starts, or the end of the text. */
export function nextTokenAt(lexer: Lexer, from: number): number {
  const ahead = lexer.fork(from);
  nextOrBad(ahead);
  return ahead.start;
}

/** Where the datum that starts at an offset ends, if its brackets are counted and its other faults passed over. */
export function balancedEnd(lexer: Lexer, from: number): number | undefined {
  let depth = 0;
  for (const { token, end } of placedTokens(lexer, from)) {
    depth += opensBracket(token) ? 1 : token === Token.Close ? -1 : 0;
    if (depth <= 0 && (token === Token.Close || token === Token.Atom)) return end;
  }
  return undefined;
}

/**
 * The first list that starts a line no further right than the bracket that holds it, and that bracket. A missing
 * bracket makes the next form a part of the one before, although it is not indented as one.
 */
export function firstOutdent(lexer: Lexer, within: Stretch): { at: number; holder: Stretch } | undefined {
  const open: { bracket: Stretch; column: number }[] = [];
  let afterOpener = false;
  for (const placed of placedTokens(lexer, within.start)) {
    if (placed.start >= within.end) break;
    const holder = open.at(-1);
    // A bracket that ends its line says nothing about how its items are indented.
    if (placed.first && afterOpener && holder !== undefined) holder.column = -1;
    afterOpener = opensBracket(placed.token);
    if (afterOpener && placed.first && holder !== undefined && placed.column <= holder.column) {
      return { at: placed.start, holder: holder.bracket };
    }
    if (afterOpener) open.push({ bracket: placed, column: placed.column });
    else if (placed.token === Token.Close) open.pop();
  }
  return undefined;
}

/** The first bracket that closes a list at the end of a line, although the next line is indented as a part of it. */
export function firstEarlyClose(lexer: Lexer, within: Stretch): Stretch | undefined {
  const columns: number[] = [];
  let closed: { bracket: Stretch; column: number } | undefined;
  for (const placed of placedTokens(lexer, within.start)) {
    if (placed.start >= within.end) break;
    const closes = placed.token === Token.Close;
    if (closed !== undefined && placed.first && !closes && placed.column > closed.column) return closed.bracket;
    closed = closes ? { bracket: placed, column: columns.pop() ?? Infinity } : undefined;
    if (opensBracket(placed.token)) columns.push(placed.column);
  }
  return undefined;
}

/** The first string of several lines that seems to be closed by the mark that opens the next string. */
export function firstRunawayString(lexer: Lexer, within: Stretch): Stretch | undefined {
  const { text } = lexer;
  for (const { token, start, end } of placedTokens(lexer, within.start)) {
    if (start >= within.end) break;
    if (token !== Token.Atom || text[start] !== '"') continue;
    const lineEnd = text.slice(start, end).indexOf("\n");
    if (lineEnd < 0 || !/[\s([]/.test(text[end - 2])) continue;
    const endsInBracket = /[)\]]$/.test(text.slice(start, start + lineEnd).trimEnd());
    if (endsInBracket || /[^\s)\]]/.test(text.charAt(end))) return { start, end: start + 1 };
  }
  return undefined;
}
