/** Cuts Scheme text into tokens. */
import { isSpace } from "../../../data/spelling.js";
import { afterHash } from "./hash.js";
import { endOfLine, Scanner, Token } from "./scanner.js";
import { symbolOrNumber } from "./symbols.js";

export { endOfLine };

/** How much text is read between two checks of the budget. */
const BUDGET_INTERVAL = 2 ** 15;

export class Lexer extends Scanner {
  private checkedAt = this.end;

  next(): Token {
    if (Math.abs(this.end - this.checkedAt) > BUDGET_INTERVAL) {
      this.checkedAt = this.end;
      this.options.checkBudget?.();
    }
    for (;;) {
      while (this.end < this.text.length && isSpace(this.text.charCodeAt(this.end))) this.end++;
      this.start = this.end;
      if (this.end >= this.text.length) return Token.End;
      const token = this.scan();
      if (token !== undefined) return token;
    }
  }

  /** Another lexer that reads as this one now does, from an offset up to a limit. */
  fork(offset: number, limit = this.text.length): Lexer {
    const { foldCase, switches } = this;
    return new Lexer(this.text.slice(0, limit), offset, { ...this.options, foldCase, switches, onComment: undefined });
  }

  /** Takes a token, or a comment, for which it gives undefined. */
  private scan(): Token | undefined {
    switch (this.text[this.end++]) {
      case "(":
      case "[":
        return Token.OpenList;
      case ")":
      case "]":
        return Token.Close;
      case "{":
        return this.switches.braces ? Token.OpenList : symbolOrNumber(this);
      case "}":
        return this.switches.braces ? Token.Close : symbolOrNumber(this);
      case "@":
        return this.switches.atExpressions ? Token.At : symbolOrNumber(this);
      case "'":
        return this.named(Token.Abbreviation, "quote");
      case "`":
        return this.named(Token.Abbreviation, "quasiquote");
      case ",":
        return this.named(Token.Abbreviation, this.accept("@") ? "unquote-splicing" : "unquote");
      case '"':
        return this.atom(this.string(this.quoted("string")));
      case ";":
        return this.comment(endOfLine(this.text, this.end));
      case "#":
        return afterHash(this);
      default:
        return symbolOrNumber(this);
    }
  }
}
