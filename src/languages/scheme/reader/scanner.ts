/** A place in Scheme text, and the steps from which tokens are made. */
import { isSpace } from "../../../data/spelling.js";
import { Text, type Value } from "../../../data/values.js";
import { readEscape } from "./escapes.js";
import type { ReaderSwitches } from "./switches.js";

export enum Token {
  End,
  /** Its meaning is the scanner's `value`. */
  Atom,
  OpenList,
  /** The scanner's `value` is the length that it states, as in `#3(`, or null. */
  OpenVector,
  OpenBytevector,
  Close,
  Dot,
  /** `'` or one of its kin: a list of the scanner's `name`, its `operands` and the next datum. */
  Abbreviation,
  /** A whole list of the scanner's `name` and `operands`. */
  Form,
  DatumComment,
  /** `#+`, which is followed by a feature and a datum. */
  Feature,
  /** `#ci` or `#cs`. The scanner's `value` says whether to fold the next datum's case. */
  CaseSwitch,
  /** A `#<#` here-string. The scanner's `operands` are the offsets at which its text starts and ends. */
  Interpolation,
  /** The `@` of an @-expression. */
  At,
  /** `#1=`, with the digits in the scanner's `name`. */
  Label,
  /** `#1#`, likewise. */
  LabelUse,
  /** `#lang`, with the language in the scanner's `name`; or `#reader`, with that word. */
  Lang,
}

export function opensBracket(token: Token): boolean {
  return token === Token.OpenList || token === Token.OpenVector || token === Token.OpenBytevector;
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
  readonly switches: ReaderSwitches;
  readonly onComment?: (start: number, end: number) => void;
  readonly checkBudget?: () => void;
}

export const BACKSLASH = 0x5c;
export const NO_OPERANDS: readonly Value[] = [];

/** Where the line that holds an offset ends. */
export function endOfLine(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && text.charCodeAt(end) !== 0x0a && text.charCodeAt(end) !== 0x0d) end++;
  return end;
}

/** The last token is described by fields, so that scanning allocates nothing but values. */
export class Scanner {
  start: number;
  value: Value = null;
  name = "";
  operands = NO_OPERANDS;
  foldCase: boolean;
  switches: ReaderSwitches;

  constructor(
    readonly text: string,
    public end: number,
    readonly options: LexerOptions,
  ) {
    this.start = end;
    this.foldCase = options.foldCase;
    this.switches = options.switches;
  }

  /** The text of the last token. */
  spelling(): string {
    return this.text.slice(this.start, this.end);
  }

  isDelimiter(code: number): boolean {
    switch (code) {
      case 0x22: // "
      case 0x28: // (
      case 0x29: // )
      case 0x3b: // ;
      case 0x5b: // [
      case 0x5d: // ]
        return true;
      case 0x7b: // {
      case 0x7d: // }
        return this.switches.braces === true;
      case 0x27: // '
      case 0x2c: // ,
      case 0x60: // `
        return this.switches.quotesDelimit === true;
      default:
        return isSpace(code);
    }
  }

  /** The contents of a string or of bars, whose opening character was just taken. */
  quoted(what: string, escapes = true): string {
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
      if (code !== BACKSLASH || !escapes) {
        at++;
        continue;
      }
      const { meaning, end } = readEscape(text, at, this.switches.shortEscapes === true);
      if (meaning === undefined) throw new Malformed("this escape is not the code of a Unicode character", at, end);
      contents += text.slice(plainFrom, at) + meaning;
      at = end;
      plainFrom = end;
    }
    throw new Malformed(`this ${what} is never closed`, opening, opening + 1, true);
  }

  /** Extends the token to the next delimiter, and gives its text. */
  word(): string {
    while (this.end < this.text.length && !this.isDelimiter(this.text.charCodeAt(this.end))) this.end++;
    return this.spelling();
  }

  /** Takes the whole token by a sticky pattern. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.start;
    const found = pattern.exec(this.text);
    if (found !== null) this.end = pattern.lastIndex;
    return found;
  }

  accept(character: string): boolean {
    const present = this.text[this.end] === character;
    if (present) this.end++;
    return present;
  }

  folded(name: string): string {
    return this.foldCase ? name.toLowerCase() : name;
  }

  string(contents: string): Text {
    return Text.of(contents, this.options.mutableStrings);
  }

  atom(value: Value): Token {
    this.value = value;
    return Token.Atom;
  }

  named(token: Token, name: string, operands = NO_OPERANDS): Token {
    this.name = name;
    this.operands = operands;
    return token;
  }

  comment(end: number): undefined {
    this.end = end;
    this.options.onComment?.(this.start, end);
    return undefined;
  }

  badToken(complaint: string): Malformed {
    const { start, end } = this;
    const shown = end - start > 40 ? `${this.text.slice(start, start + 40)}…` : this.spelling();
    return new Malformed(`${shown} ${complaint}`, start, end, end >= this.text.length);
  }

  /** The fault of a token that runs to the end of the text. */
  unclosed(what: string, closer: string): Malformed {
    return new Malformed(`this ${what} is never closed by ${closer}`, this.start, this.end, true);
  }
}
