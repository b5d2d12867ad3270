/** Cuts Scheme text into tokens. */
import { parseNumber } from "../../../data/numbers/parse.js";
import { isSpace } from "../../../data/spelling.js";
import { Char, EOF, Text, type Value, VOID } from "../../../data/values.js";
import { characterNamed, readEscape } from "./escapes.js";

export enum Token {
  End,
  /** Its meaning is the lexer's `value`. */
  Atom,
  OpenList,
  OpenVector,
  OpenBytevector,
  Close,
  Dot,
  /** `'` or one of its kin. The lexer's `name` is the symbol that it stands for. */
  Abbreviation,
  DatumComment,
  /** `#1=`, with the digits in the lexer's `name`. */
  Label,
  /** `#1#`, likewise. */
  LabelUse,
  /** `#lang`, with the language in the lexer's `name`. */
  Lang,
}

/** A fault in the text, not yet tied to a file. It is `unfinished` if more text could mend it. */
export class Malformed {
  constructor(
    readonly message: string,
    readonly start: number,
    readonly end: number,
    readonly unfinished = false,
  ) {}
}

export interface LexerOptions {
  readonly foldCase: boolean;
  readonly mutableStrings: boolean;
  readonly onComment?: (start: number, end: number) => void;
  readonly checkBudget?: () => void;
}

/** How much text is read between two checks of the budget. */
const BUDGET_INTERVAL = 2 ** 15;

const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const BACKSLASH = 0x5c;
const BAR = 0x7c;

/** The rest of a comment that opens with `#!` and closes with `!#`, as at the head of a Guile script. */
const SCRIPT_BLOCK_END = /\s!#(?=\s|$)/g;
const LABEL = /#(\d+)([=#])/y;
const LANG = /#lang[ \t]+((?:planet[ \t]+)?[^\s()[\];]+)/y;

function isDelimiter(code: number): boolean {
  switch (code) {
    case 0x22: // "
    case 0x28: // (
    case 0x29: // )
    case 0x3b: // ;
    case 0x5b: // [
    case 0x5d: // ]
      return true;
    default:
      return isSpace(code);
  }
}

function mayStartNumber(code: number): boolean {
  return (code >= 0x30 && code <= 0x39) || code === 0x2b || code === 0x2d || code === 0x2e;
}

/** Where the line that holds an offset ends. */
export function endOfLine(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && text.charCodeAt(end) !== LINE_FEED && text.charCodeAt(end) !== RETURN) end++;
  return end;
}

/** The last token is described by fields, so that scanning allocates nothing but values. */
export class Lexer {
  start: number;
  value: Value = null;
  name = "";
  foldCase: boolean;
  private checkedAt: number;

  constructor(
    readonly text: string,
    public end: number,
    private readonly options: LexerOptions,
  ) {
    this.start = end;
    this.checkedAt = end;
    this.foldCase = options.foldCase;
  }

  next(): Token {
    if (this.end - this.checkedAt > BUDGET_INTERVAL) {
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

  /** The text of the last token. */
  spelling(): string {
    return this.text.slice(this.start, this.end);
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
      case "'":
        return this.abbreviation("quote");
      case "`":
        return this.abbreviation("quasiquote");
      case ",":
        return this.abbreviation(this.accept("@") ? "unquote-splicing" : "unquote");
      case '"':
        return this.atom(Text.of(this.quoted("string"), this.options.mutableStrings));
      case ";":
        return this.comment(endOfLine(this.text, this.end));
      case "#":
        return this.afterHash();
      default:
        return this.symbolOrNumber();
    }
  }

  private afterHash(): Token | undefined {
    switch (this.text[this.end++]) {
      case "(":
        return Token.OpenVector;
      case ";":
        return Token.DatumComment;
      case "|":
        return this.blockComment();
      case "\\":
        return this.character();
      case "!":
        return this.directive();
      case "'":
        return this.abbreviation("syntax");
      case "`":
        return this.abbreviation("quasisyntax");
      case ",":
        return this.abbreviation(this.accept("@") ? "unsyntax-splicing" : "unsyntax");
      default:
        return this.hashWord();
    }
  }

  private hashWord(): Token {
    const label = this.match(LABEL);
    if (label !== null) return label[2] === "=" ? Token.Label : Token.LabelUse;
    if (this.match(LANG) !== null) return Token.Lang;
    this.end = this.start + 1;
    const word = this.word();
    const lower = word.toLowerCase();
    if (lower === "#t" || lower === "#true") return this.atom(true);
    if (lower === "#f" || lower === "#false") return this.atom(false);
    if ((lower === "#u8" || lower === "#vu8") && this.accept("(")) return Token.OpenBytevector;
    if (/^#[:%#]./.test(word)) return this.atom(this.folded(word));
    if (!/^#[bodxei]/.test(lower)) throw this.badToken("is not Scheme syntax that absint knows");
    const number = parseNumber(word);
    if (number === undefined) throw this.badToken("is not a valid number");
    return this.atom(number);
  }

  private directive(): Token | undefined {
    if (this.text[this.end] === "/" || isSpace(this.text.charCodeAt(this.end))) return this.scriptHeader();
    const word = this.word().toLowerCase();
    switch (word) {
      case "#!fold-case":
      case "#!no-fold-case":
        this.foldCase = word === "#!fold-case";
        return undefined;
      case "#!r5rs":
      case "#!r6rs":
      case "#!r7rs":
      case "#!chezscheme":
        return undefined;
      case "#!eof":
        return this.atom(EOF);
      case "#!void":
      case "#!unspecific":
        return this.atom(VOID);
      case "#!default":
      case "#!optional":
      case "#!rest":
      case "#!key":
        return this.atom(word);
      default:
        if (this.start === 0 && this.end < this.text.length) return this.scriptHeader();
        throw this.badToken("is not a directive that absint knows");
    }
  }

  /** A shebang line, or Guile's `#! … !#`. */
  private scriptHeader(): undefined {
    SCRIPT_BLOCK_END.lastIndex = this.end;
    if (SCRIPT_BLOCK_END.test(this.text)) return this.comment(SCRIPT_BLOCK_END.lastIndex);
    if (this.start === 0) return this.comment(endOfLine(this.text, this.end));
    throw new Malformed("this #! comment is never closed by !#", this.start, this.end, true);
  }

  private blockComment(): undefined {
    const { text } = this;
    let at = this.end;
    for (let depth = 1; depth > 0; ) {
      if (at >= text.length) throw new Malformed("this #| comment is never closed by |#", this.start, this.end, true);
      const change = text.startsWith("#|", at) ? 1 : text.startsWith("|#", at) ? -1 : 0;
      depth += change;
      at += change === 0 ? 1 : 2;
    }
    return this.comment(at);
  }

  private comment(end: number): undefined {
    this.end = end;
    this.options.onComment?.(this.start, end);
    return undefined;
  }

  private character(): Token {
    const first = this.text.codePointAt(this.end);
    if (first === undefined) throw this.badToken("must be followed by a character");
    this.end += first > 0xffff ? 2 : 1;
    const afterFirst = this.end;
    // Every name starts with a letter or digit, so old code may write #\(x without a space.
    if (/\w/.test(this.text[afterFirst - 1])) this.word();
    const code = this.end === afterFirst ? first : characterNamed(this.text.slice(this.start + 2, this.end));
    if (code === undefined) throw this.badToken("is not the name of a character");
    return this.atom(new Char(code));
  }

  private symbolOrNumber(): Token {
    const { text, start } = this;
    let name = "";
    let plainFrom = start;
    for (this.end = start; this.end < text.length; ) {
      const code = text.charCodeAt(this.end);
      if (isDelimiter(code)) break;
      this.end++;
      if (code !== BAR) continue;
      name += this.folded(text.slice(plainFrom, this.end - 1)) + this.quoted("|symbol|");
      plainFrom = this.end;
    }
    const plain = text.slice(plainFrom, this.end);
    if (plainFrom !== start || !mayStartNumber(text.charCodeAt(start))) return this.atom(name + this.folded(plain));
    return plain === "." ? Token.Dot : this.atom(parseNumber(plain) ?? this.folded(plain));
  }

  /** The contents of a string or of bars, whose opening character was just taken. */
  private quoted(what: string): string {
    const { text } = this;
    const opening = this.end - 1;
    const closer = text.charCodeAt(opening);
    let contents = "";
    let plainFrom = this.end;
    for (let at = plainFrom; at < text.length; ) {
      const code = text.charCodeAt(at);
      if (code === closer) {
        this.end = at + 1;
        return contents + text.slice(plainFrom, at);
      }
      if (code !== BACKSLASH) {
        at++;
        continue;
      }
      const { meaning, end } = readEscape(text, at);
      if (meaning === undefined) throw new Malformed("this escape is not the code of a Unicode character", at, end);
      contents += text.slice(plainFrom, at) + meaning;
      at = end;
      plainFrom = end;
    }
    throw new Malformed(`this ${what} is never closed`, opening, opening + 1, true);
  }

  /** Extends the token to the next delimiter, and gives its text. */
  private word(): string {
    while (this.end < this.text.length && !isDelimiter(this.text.charCodeAt(this.end))) this.end++;
    return this.spelling();
  }

  /** Takes the whole token by a sticky pattern, whose first group becomes the `name`. */
  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.start;
    const found = pattern.exec(this.text);
    if (found !== null) {
      this.end = pattern.lastIndex;
      this.name = found[1];
    }
    return found;
  }

  private accept(character: string): boolean {
    const present = this.text[this.end] === character;
    if (present) this.end++;
    return present;
  }

  private folded(name: string): string {
    return this.foldCase ? name.toLowerCase() : name;
  }

  private atom(value: Value): Token {
    this.value = value;
    return Token.Atom;
  }

  private abbreviation(name: string): Token {
    this.name = name;
    return Token.Abbreviation;
  }

  private badToken(complaint: string): Malformed {
    const { start, end } = this;
    const shown = end - start > 40 ? `${this.text.slice(start, start + 40)}…` : this.spelling();
    return new Malformed(`${shown} ${complaint}`, start, end, end >= this.text.length);
  }
}
