/** Assembles tokens into data, on a stack of its own. */
import { Bytevector, Text, type Value } from "../../../data/values.js";
import { MAX_NESTING } from "../../limits.js";
import { AtExpression } from "./at-expressions.js";
import type { Builder } from "./builders.js";
import { Mismatched, Stray, Unclosed } from "./faults.js";
import { interpolatedParts } from "./interpolation.js";
import { DatumLabels } from "./labels.js";
import type { Lexer } from "./lexer.js";
import { Malformed, opensBracket, Token } from "./scanner.js";

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

/** The most items that `#1000(0)` may repeat: a few characters must not take unbounded room. */
const MAX_FILL = 1024;
/** Code within text within code is read by recursion. */
const MAX_TEXT_DEPTH = 64;

/** An open bracket or a prefix, and what has followed it so far. */
interface Frame<T> {
  readonly token: Token;
  readonly start: number;
  readonly end: number;
  readonly name: string;
  readonly operands: readonly Value[];
  /** A vector's stated length, or the folding of case to go back to. */
  readonly value: Value;
  readonly items: T[];
  /** The offset of a list's dot, or -1. */
  dot: number;
  /** The offset of the second dot of `(a . f . b)`, until a datum follows it; then Infinity. Or -1. */
  infix: number;
  tail: T | undefined;
  readonly finishLabel: ((value: Value) => boolean) | undefined;
}

export class Parser<T> {
  private readonly frames: Frame<T>[] = [];
  private labels: DatumLabels | undefined;
  private outermostStart = 0;
  private lastFilled = -1;

  constructor(
    private readonly lexer: Lexer,
    private readonly build: Builder<T>,
    private readonly textDepth = 0,
  ) {}

  /** After a fault: where the outermost datum that holds it starts. */
  get formStart(): number {
    return this.outermostStart < 0 ? this.lexer.start : this.outermostStart;
  }

  /** The next outermost datum, or undefined at the end of the text. */
  read(): T | undefined {
    for (;;) {
      this.outermostStart = this.frames.length > 0 ? this.frames[0].start : -1;
      const token = this.lexer.next();
      if (token === Token.End) break;
      const finished = this.take(token);
      const outermost = finished === undefined ? undefined : this.deliver(finished);
      if (outermost === undefined) continue;
      this.labels?.tie();
      this.labels = undefined;
      return outermost;
    }
    if (this.frames.length === 0) return undefined;
    const bracket = this.frames.findLast(({ token }) => opensBracket(token));
    throw bracket !== undefined ? new Unclosed(this.lexer.text, bracket) : this.missingDatum(this.top(), true);
  }

  /** Gives the datum that a token finishes, if it does. */
  private take(token: Token): T | undefined {
    const { lexer } = this;
    switch (token) {
      case Token.Atom:
        return this.build.atom(lexer.value, lexer.start, lexer.end);
      case Token.Form:
        return this.form(lexer, []);
      case Token.Interpolation:
        return this.interpolate();
      case Token.At:
        return this.atExpression(this.textDepth);
      case Token.LabelUse:
        return this.useLabel();
      case Token.Close:
        return this.close();
      case Token.Dot:
        return this.dot();
      case Token.Lang:
        throw this.fault(`${lexer.name === "#reader" ? "#reader" : "#lang"} must come first in a file, and only once`);
      default:
        return this.open(token);
    }
  }

  private open(token: Token): undefined {
    if (this.frames.length >= MAX_NESTING) {
      throw this.fault(`the data here are nested more than ${MAX_NESTING} deep, which is absint's limit`);
    }
    const { lexer } = this;
    const { start, end, name, operands } = lexer;
    if (token === Token.Label) this.labels ??= new DatumLabels();
    const finishLabel = token === Token.Label ? this.labels?.begin(name) : undefined;
    const value = token === Token.CaseSwitch ? lexer.foldCase : lexer.value;
    if (token === Token.CaseSwitch) lexer.foldCase = lexer.value === true;
    const items: T[] = [];
    this.frames.push({
      token,
      start,
      end,
      name,
      operands,
      value,
      items,
      dot: -1,
      infix: -1,
      tail: undefined,
      finishLabel,
    });
    return undefined;
  }

  /** Hands a datum to the prefixes and the bracket that wait for it. Gives it back if it is outermost. */
  private deliver(finished: T): T | undefined {
    const { frames } = this;
    let datum = finished;
    while (frames.length > 0) {
      const frame = this.top();
      if (opensBracket(frame.token) || (frame.token === Token.Feature && frame.items.length === 0)) {
        return this.append(frame, datum);
      }
      frames.pop();
      if (frame.token === Token.DatumComment) return undefined;
      datum = this.applyPrefix(frame, datum);
    }
    return datum;
  }

  private applyPrefix(frame: Frame<T>, datum: T): T {
    const { build, lexer } = this;
    const word = (name: string): T => build.atom(name, frame.start, frame.end);
    const list = (...items: T[]): T => build.list(items, undefined, frame.start, lexer.end, false);
    if (frame.token === Token.CaseSwitch) {
      lexer.foldCase = frame.value === true;
      return datum;
    }
    if (frame.token === Token.Feature)
      return list(word("cond-expand"), list(frame.items[0], datum), list(word("else")));
    if (frame.finishLabel === undefined) {
      const needsQuote = frame.name.startsWith("#%") && !frame.name.endsWith("regexp");
      return this.form(frame, [needsQuote ? list(word("quote"), datum) : datum]);
    }
    const value = build.unwrap(datum);
    if (!frame.finishLabel(value)) throw this.fault(`the label #${frame.name}= stands for nothing but itself`);
    return build.atom(value, frame.start, lexer.end);
  }

  /** The list that a token stands for, from its start up to here. */
  private form(token: Pick<Frame<T>, "name" | "operands" | "start" | "end">, rest: T[]): T {
    const { build, lexer } = this;
    const { name, operands, start, end } = token;
    const items = [name, ...operands].map((value) => build.atom(value, start, end)).concat(rest);
    if (!name.startsWith("#%")) return build.list(items, undefined, start, lexer.end, this.followsDot());
    if (build.onStandIn === undefined) {
      throw new Malformed(`${lexer.text.slice(start, Math.min(end, start + 12))} has no value in absint`, start, end);
    }
    const standIn = build.list(items, undefined, start, lexer.end, false);
    build.onStandIn(standIn);
    return standIn;
  }

  private atExpression(depth: number): T | undefined {
    const { build, lexer } = this;
    if (depth >= MAX_TEXT_DEPTH) throw this.fault("@-expressions are nested too deeply");
    const read = (inner: Lexer): T | undefined => new Parser(inner, build, depth + 1).read();
    return new AtExpression(lexer, build, read, () => this.atExpression(depth + 1)).take();
  }

  private interpolate(): T {
    const { build, lexer, textDepth } = this;
    if (textDepth >= MAX_TEXT_DEPTH) throw this.fault("here-strings are nested too deeply");
    try {
      const parts = interpolatedParts(lexer, build, (inner) => new Parser(inner, build, textDepth + 1).read());
      return this.form({ name: lexer.name, operands: [], start: lexer.start, end: lexer.start + 3 }, parts);
    } catch (fault) {
      // The brackets within the string say nothing of those around it.
      throw fault instanceof Malformed ? new Malformed(fault.message, fault.start, fault.end) : fault;
    }
  }

  private append(frame: Frame<T>, datum: T): undefined {
    if (frame.token === Token.OpenBytevector) {
      const byte = this.build.unwrap(datum);
      if (typeof byte !== "number" || byte < 0 || byte > 255) {
        throw this.fault("a bytevector holds only exact integers from 0 to 255", true);
      }
    }
    if (frame.infix >= 0) frame.infix = Infinity;
    if (frame.dot < 0) frame.items.push(datum);
    else if (frame.tail === undefined) frame.tail = datum;
    else throw new Malformed("only one datum may follow the dot in a list", frame.dot, frame.dot + 1);
    return undefined;
  }

  private dot(): undefined {
    const frame = this.frames.at(-1);
    if (frame?.tail !== undefined && frame.infix < 0 && this.lexer.switches.infixDots) {
      frame.items.unshift(frame.tail);
      Object.assign(frame, { tail: undefined, dot: -1, infix: this.lexer.start });
      return undefined;
    }
    if (frame?.token !== Token.OpenList || frame.items.length === 0 || frame.dot >= 0 || frame.infix >= 0) {
      throw this.fault("a dot belongs in a list, just before its last datum and after at least one", true);
    }
    frame.dot = this.lexer.start;
    return undefined;
  }

  private close(): T {
    const { build, lexer } = this;
    const closer = lexer.text[lexer.start];
    const frame = this.frames.pop();
    if (frame === undefined) throw new Stray(lexer.text, lexer.start);
    if (!opensBracket(frame.token)) throw this.missingDatum(frame, false);
    const opener = lexer.text[frame.end - 1];
    if (CLOSERS[opener] !== closer) {
      const message = `expected ${CLOSERS[opener]} to close the last open ${opener}, but found ${closer}`;
      throw new Mismatched(message, lexer.start, lexer.end);
    }
    const { token, items, tail, start } = frame;
    const bare = tail === undefined ? Math.max(frame.dot, frame.infix) : -1;
    if (bare >= 0 && bare < Infinity) throw new Malformed("a datum must follow the dot in a list", bare, bare + 1);
    if (token === Token.OpenList) return build.list(items, tail, start, lexer.end, this.followsDot());
    if (token === Token.OpenVector) return this.vector(frame);
    const bytes = Uint8Array.from(items, (item) => Number(build.unwrap(item)));
    return build.atom(new Bytevector(bytes), start, lexer.end);
  }

  /** A vector that states its length repeats its last item to fill it. */
  private vector({ items, start, end, value: length }: Frame<T>): T {
    const { build, lexer } = this;
    // A filled vector is never repeated in turn, since the lengths would multiply.
    const room = this.lastFilled > start ? 0 : MAX_FILL;
    if (typeof length === "number" && length > items.length) this.lastFilled = start;
    if (typeof length === "number" && (length < items.length || length > items.length + room)) {
      return this.form({ name: "#%literal", operands: [Text.of(lexer.text.slice(start, end), false)], start, end }, []);
    }
    while (typeof length === "number" && items.length < length) items.push(items.at(-1) ?? build.atom(0, start, end));
    return build.vector(items, start, lexer.end);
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
