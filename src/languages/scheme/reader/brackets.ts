/** Works out, from the layout, where a closing bracket went missing. */
import { Lexer, Malformed, Token } from "./lexer.js";

interface Bracket {
  readonly start: number;
  readonly end: number;
}

/** The brackets still open at the end of a text, outermost first. */
export class Unclosed extends Malformed {
  constructor(
    private readonly text: string,
    private readonly brackets: readonly Bracket[],
  ) {
    const { start, end } = brackets[brackets.length - 1];
    super(`this ${text.slice(start, end)} is never closed`, start, end, true);
  }

  /**
   * The unclosed bracket nearest to the mistake, and the offset of the line that the mistake seems to precede.
   * A missing bracket makes the next form a part of the one before, although it is not indented as one.
   */
  diagnose(): { culprit: Bracket; before: number | undefined } {
    const before = firstOutdent(this.text, this.brackets[0].start);
    const candidates = this.brackets.filter(({ start }) => before === undefined || start < before);
    return { culprit: candidates[candidates.length - 1], before };
  }
}

/** The first list that starts a line no further right than the bracket that holds it. */
function firstOutdent(text: string, from: number): number | undefined {
  const lexer = new Lexer(text, from, { foldCase: false, mutableStrings: false });
  const openColumns: number[] = [];
  let column = 0;
  let scanned = text.lastIndexOf("\n", from) + 1;
  let previous = { end: from, opens: false };
  for (let token = lexer.next(); token !== Token.End; token = lexer.next()) {
    let startsLine = false;
    for (; scanned < lexer.start; scanned++) {
      startsLine ||= text[scanned] === "\n" && scanned >= previous.end;
      column = text[scanned] === "\n" ? 0 : text[scanned] === "\t" ? (column | 7) + 1 : column + 1;
    }
    // A bracket that ends its line says nothing about how its items are indented.
    if (startsLine && previous.opens) openColumns[openColumns.length - 1] = -1;
    const opens = token === Token.OpenList || token === Token.OpenVector || token === Token.OpenBytevector;
    if (opens && startsLine && column <= openColumns[openColumns.length - 1]) return lexer.start;
    if (opens) openColumns.push(column);
    else if (token === Token.Close) openColumns.pop();
    previous = { end: lexer.end, opens };
  }
  return undefined;
}
