/** Assembles tokens into data, on a stack of its own. */
import { Bytevector, listOf, type Value, Vector } from "../../../data/values.js";
import { MAX_NESTING } from "../../limits.js";
import { Unclosed } from "./brackets.js";
import { DatumLabels } from "./labels.js";
import { type Lexer, Malformed, Token } from "./lexer.js";

const LANGUAGES = ["r5rs", "sicp", "r7rs", "lazy"];

/** What to make of the text: plain values, or data that know their place. */
export interface Builder<T> {
  atom(value: Value, start: number, end: number): T;
  /** `isTail` says that the list follows a dot, and so will be the `tail` of the next one. */
  list(items: T[], tail: T | undefined, start: number, end: number, isTail: boolean): T;
  vector(items: T[], start: number, end: number): T;
  /** The plain value of a datum. */
  unwrap(datum: T): Value;
}

export const PLAIN_VALUES: Builder<Value> = {
  atom: (value) => value,
  list: (items, tail) => listOf(items, tail),
  vector: (items) => new Vector(items),
  unwrap: (value) => value,
};

/** An open bracket or a prefix, and what has followed it so far. */
interface Frame<T> {
  readonly token: Token;
  readonly start: number;
  readonly end: number;
  readonly name: string;
  readonly items: T[];
  /** The offset of a list's dot, or -1. */
  dot: number;
  tail: T | undefined;
  readonly finishLabel: ((value: Value) => boolean) | undefined;
}

function isBracket({ token }: Frame<unknown>): boolean {
  return token === Token.OpenList || token === Token.OpenVector || token === Token.OpenBytevector;
}

export class Parser<T> {
  /** The `#lang` line, which may only come before the first datum. */
  lang: { name: string; start: number; end: number } | undefined;
  private readonly frames: Frame<T>[] = [];
  private labels: DatumLabels | undefined;
  private atHead = true;

  constructor(
    private readonly lexer: Lexer,
    private readonly build: Builder<T>,
  ) {}

  /** The next outermost datum, or undefined at the end of the text. */
  read(): T | undefined {
    for (let token = this.lexer.next(); token !== Token.End; token = this.lexer.next()) {
      const finished = this.take(token);
      const outermost = finished === undefined ? undefined : this.deliver(finished);
      if (outermost === undefined) continue;
      this.labels?.tie();
      this.labels = undefined;
      this.atHead = false;
      return outermost;
    }
    if (this.frames.length === 0) return undefined;
    const brackets = this.frames.filter(isBracket);
    throw brackets.length > 0 ? new Unclosed(this.lexer.text, brackets) : this.missingDatum(this.top(), true);
  }

  /** Gives the datum that a token finishes, if it does. */
  private take(token: Token): T | undefined {
    const { lexer } = this;
    switch (token) {
      case Token.Atom:
        return this.build.atom(lexer.value, lexer.start, lexer.end);
      case Token.LabelUse:
        return this.useLabel();
      case Token.Close:
        return this.close();
      case Token.Dot:
        return this.dot();
      case Token.Lang:
        return this.header();
      default:
        return this.open(token);
    }
  }

  /** Another language is refused at once, since what follows need not look like Scheme at all. */
  private header(): undefined {
    const { lexer } = this;
    if (!this.atHead || this.frames.length > 0) throw this.fault("#lang must come first in a file, and only once");
    const name = /^planet\s+neil\/sicp\b/.test(lexer.name) ? "sicp" : lexer.name;
    if (!LANGUAGES.includes(name))
      throw this.fault(`#lang ${name} is not supported: absint reads #lang ${LANGUAGES.join(", ")}`);
    lexer.foldCase ||= name === "r5rs";
    this.lang = { name, start: lexer.start, end: lexer.end };
    this.atHead = false;
    return undefined;
  }

  private open(token: Token): undefined {
    if (this.frames.length >= MAX_NESTING) {
      throw this.fault(`the data here are nested more than ${MAX_NESTING} deep, which is absint's limit`);
    }
    const { start, end, name } = this.lexer;
    if (token === Token.Label) this.labels ??= new DatumLabels();
    const finishLabel = token === Token.Label ? this.labels?.begin(name) : undefined;
    this.frames.push({ token, start, end, name, items: [], dot: -1, tail: undefined, finishLabel });
    return undefined;
  }

  /** Hands a datum to the prefixes and the bracket that wait for it. Gives it back if it is outermost. */
  private deliver(finished: T): T | undefined {
    const { build, frames, lexer } = this;
    let datum = finished;
    while (frames.length > 0) {
      const frame = this.top();
      if (isBracket(frame)) return this.append(frame, datum);
      frames.pop();
      if (frame.token === Token.DatumComment) return undefined;
      if (frame.finishLabel === undefined) {
        const items = [build.atom(frame.name, frame.start, frame.end), datum];
        datum = build.list(items, undefined, frame.start, lexer.end, this.followsDot());
      } else {
        const value = build.unwrap(datum);
        if (!frame.finishLabel(value)) throw this.fault(`the label #${frame.name}= stands for nothing but itself`);
        datum = build.atom(value, frame.start, lexer.end);
      }
    }
    return datum;
  }

  private append(frame: Frame<T>, datum: T): undefined {
    if (frame.token === Token.OpenBytevector) {
      const byte = this.build.unwrap(datum);
      if (typeof byte !== "number" || byte < 0 || byte > 255) {
        throw this.fault("a bytevector holds only exact integers from 0 to 255", true);
      }
    }
    if (frame.dot < 0) frame.items.push(datum);
    else if (frame.tail === undefined) frame.tail = datum;
    else throw new Malformed("only one datum may follow the dot in a list", frame.dot, frame.dot + 1);
    return undefined;
  }

  private dot(): undefined {
    const frame = this.frames.at(-1);
    if (frame?.token !== Token.OpenList || frame.items.length === 0 || frame.dot >= 0) {
      throw this.fault("a dot belongs in a list, just before its last datum and after at least one", true);
    }
    frame.dot = this.lexer.start;
    return undefined;
  }

  private close(): T {
    const { build, lexer } = this;
    const closer = lexer.text[lexer.start];
    const frame = this.frames.pop();
    if (frame === undefined) throw this.fault(`this ${closer} has no opening bracket to close`);
    if (!isBracket(frame)) throw this.missingDatum(frame, false);
    const opener = lexer.text[frame.end - 1];
    if ((opener === "[") !== (closer === "]")) {
      throw this.fault(`expected ${opener === "[" ? "]" : ")"} to close the last open ${opener}, but found ${closer}`);
    }
    const { token, items, dot, tail, start } = frame;
    if (dot >= 0 && tail === undefined) throw new Malformed("a datum must follow the dot in a list", dot, dot + 1);
    if (token === Token.OpenList) return build.list(items, tail, start, lexer.end, this.followsDot());
    if (token === Token.OpenVector) return build.vector(items, start, lexer.end);
    const bytes = Uint8Array.from(items, (item) => Number(build.unwrap(item)));
    return build.atom(new Bytevector(bytes), start, lexer.end);
  }

  private useLabel(): T {
    const { name, start, end } = this.lexer;
    const value = this.labels?.use(name);
    if (value === undefined) throw this.fault(`#${name}# has no label #${name}= before it`);
    return this.build.atom(value, start, end);
  }

  private followsDot(): boolean {
    return this.frames.length > 0 && this.top().dot >= 0;
  }

  private top(): Frame<T> {
    return this.frames[this.frames.length - 1];
  }

  private missingDatum({ start, end }: Frame<T>, unfinished: boolean): Malformed {
    return new Malformed(`a datum must follow ${this.lexer.text.slice(start, end)}`, start, end, unfinished);
  }

  /** A fault in the last token. One that `mayGrow` could be the first part of a good token, if the text ends there. */
  private fault(message: string, mayGrow = false): Malformed {
    const { start, end, text } = this.lexer;
    return new Malformed(message, start, end, mayGrow && end === text.length);
  }
}
