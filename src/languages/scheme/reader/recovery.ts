/** Reads the forms of a file, and goes on past those that cannot be read. */
import { Text } from "../../../data/values.js";
import type { Source, Span } from "../../../ir/source.js";
import type { Builder } from "./builders.js";
import type { Datum, ListDatum } from "./datum.js";
import { type Diagnosis, diagnose, diagnoseStray, neverClosed } from "./diagnosis.js";
import { Stray } from "./faults.js";
import { columnOf, firstEarlyClose, firstOutdent, nextFormAt, nextTokenAt, startsLine } from "./layout.js";
import type { Lexer } from "./lexer.js";
import { Parser } from "./parser.js";
import { Malformed } from "./scanner.js";

/** Text that was given up. */
export interface Unread {
  readonly span: Span;
  readonly message: string;
  /** The place of the fault. */
  readonly at: Span;
}

/** Each fault may cost a scan of the whole file. After so many, the rest is given up as one. */
const MAX_FAULTS = 50;
const MAX_CONTAINER_DEPTH = 4;

/** The forms whose parts are worth reading one by one, with how many must be whole for the rest to mean anything. */
const CONTAINER = /[([](library|define-library|module[*+]?|begin)(?=[\s([])/y;
const HEADER_LENGTHS: Readonly<Record<string, number>> = { library: 4, module: 3, "module*": 3, begin: 1 };
/** These are often indented although the body after them is not. */
const DECLARATION = /^\((?:im|ex)port\b/;

/** A module form that is being read part by part. */
interface Container {
  readonly start: number;
  readonly column: number;
  readonly depth: number;
  /** Its brackets are right, so the layout need not be asked where it ends. */
  readonly balanced: boolean;
}

/** `(#%unread "message")`, which stands for text that was not read. */
export function unreadForm(span: Span, message: string): ListDatum {
  const items = ["#%unread", Text.of(message, false)].map((value) => ({ kind: "atom" as const, value, span }));
  return { kind: "list", items, tail: null, span };
}

export class Recovery {
  /** In the order of the text. */
  unread: Unread[] = [];
  private readonly placeholders = new Set<Datum>();
  private faults = 0;

  constructor(
    private readonly source: Source,
    private readonly lexer: Lexer,
    private readonly build: Builder<Datum>,
  ) {}

  readFile(): Datum[] {
    return this.readForms(undefined).filter((form) => !this.placeholders.has(form));
  }

  /** Reads up to the end of the container, or of the file. */
  private readForms(container: Container | undefined): Datum[] {
    const { lexer } = this;
    const forms: Datum[] = [];
    for (let parser = new Parser(lexer, this.build); ; ) {
      try {
        const form = container !== undefined && this.endsBefore(container, forms) ? undefined : parser.read();
        if (form !== undefined) forms.push(form);
        else if (container === undefined || !this.blameLast(container, forms)) return forms;
      } catch (fault) {
        if (!(fault instanceof Malformed)) throw fault;
        if (!(fault instanceof Stray)) {
          this.giveUp(forms, parser.formStart, diagnose(this.source, lexer, fault, parser.formStart), container);
        } else if (container !== undefined && this.closes(container, forms, fault.start)) {
          if (!this.tookOuterBracket(container, forms) || !this.blameLast(container, forms)) return forms;
        } else {
          const start = this.spoiltBy(fault.start, forms);
          this.giveUp(forms, start, diagnoseStray(this.source, lexer, fault, start), container);
        }
        parser = new Parser(lexer, this.build);
      }
    }
  }

  /** Puts what can be saved of the form that starts at an offset in place of all that was read from there on. */
  private giveUp(forms: Datum[], start: number, found: Diagnosis, around: Container | undefined): void {
    const { source, lexer } = this;
    const forget = (): void => {
      while (forms.length > 0 && forms[forms.length - 1].span.start >= start) forms.pop();
      this.unread = this.unread.filter(({ span }) => span.start < start);
    };
    forget();
    const exhausted = ++this.faults > MAX_FAULTS;
    lexer.end = start;
    const saved = exhausted ? undefined : this.readContainer(start, found.balanced, around);
    if (saved !== undefined) {
      forms.push(saved);
      return;
    }
    forget();
    // A container that could not be saved has at least shown where it ends.
    lexer.end = exhausted ? source.text.length : Math.max(found.end, lexer.end);
    const span = { source, start, end: start + source.text.slice(start, lexer.end).trimEnd().length };
    this.unread.push({ span, message: found.message, at: { source, start: found.at.start, end: found.at.end } });
    const placeholder = unreadForm(span, found.message);
    this.placeholders.add(placeholder);
    forms.push(placeholder);
  }

  private readContainer(start: number, balanced: boolean, around: Container | undefined): Datum | undefined {
    const { source, lexer } = this;
    const keyword = this.containerAt(start);
    const depth = (around?.depth ?? 0) + 1;
    if (keyword === undefined || (keyword === "begin" && around === undefined) || depth > MAX_CONTAINER_DEPTH) {
      return undefined;
    }
    lexer.end = start + 1;
    const faultsBefore = this.unread.length;
    const items = this.readForms({ start, column: columnOf(source.text, start), depth, balanced });
    const header = items.slice(0, HEADER_LENGTHS[keyword] ?? 2);
    if (this.unread.length === faultsBefore || header.some((item) => this.placeholders.has(item))) return undefined;
    return { kind: "list", items, tail: null, span: { source, start, end: lexer.end } };
  }

  private containerAt(offset: number): string | undefined {
    CONTAINER.lastIndex = offset;
    return CONTAINER.exec(this.source.text)?.[1];
  }

  /** Whether the layout puts the next token outside a container. Many authors do not indent a module's body. */
  private endsBefore({ start, column, balanced }: Container, forms: readonly Datum[]): boolean {
    const { text } = this.source;
    const next = nextTokenAt(this.lexer, this.lexer.end);
    if (next === text.length) return true;
    if (balanced || /[)\]]/.test(text[next]) || !startsLine(text, next)) return false;
    const nextColumn = columnOf(text, next);
    if (nextColumn !== column) return nextColumn < column;
    const keyword = this.containerAt(next);
    if (keyword !== undefined && keyword !== "begin") return true;
    const header = HEADER_LENGTHS[this.containerAt(start) ?? ""] ?? 2;
    const body = forms.slice(header).filter(({ span }) => !DECLARATION.test(text.slice(span.start, span.start + 8)));
    const margin = this.leftmost(body);
    return margin > column && margin < Infinity;
  }

  private closes(container: Container, forms: readonly Datum[], closer: number): boolean {
    const { text } = this.source;
    if (container.balanced || this.endsBefore(container, forms)) return true;
    const next = nextTokenAt(this.lexer, closer + 1);
    if (/[)\]]/.test(text[next])) return container.depth > 1;
    if (!startsLine(text, next) || columnOf(text, next) > container.column) return false;
    return startsLine(text, closer) || this.leftmost(forms) > container.column;
  }

  /** An inner container that lacks a bracket seems whole, since it is closed by that of the one around it. */
  private tookOuterBracket({ start, depth, balanced }: Container, forms: readonly Datum[]): boolean {
    if (balanced || depth === 1 || forms.length === 0 || this.unread.some(({ span }) => span.start > start))
      return false;
    return firstOutdent(this.lexer, forms[forms.length - 1].span) !== undefined;
  }

  /** A container ended without its bracket, so its last part took it. Says whether there is more to read. */
  private blameLast(container: Container, forms: Datum[]): boolean {
    const { source, lexer } = this;
    const last = forms.at(-1);
    if (last === undefined || this.unread.some(({ span }) => span.start >= last.span.start)) return false;
    const { start } = last.span;
    const outdent = firstOutdent(lexer, last.span);
    const at = outdent?.holder ?? { start: container.start, end: container.start + 1 };
    const end = outdent === undefined ? last.span.end : nextFormAt(source.text, start, columnOf(source.text, start));
    this.giveUp(forms, start, { message: neverClosed(source, at, outdent?.at), at, end, balanced: false }, container);
    return true;
  }

  /** Where the form starts that a surplus bracket closed too early. Its later parts were read as forms of their own. */
  private spoiltBy(stray: number, forms: readonly Datum[]): number {
    const { text } = this.source;
    const margin = this.leftmost(forms);
    const endsFile = nextTokenAt(this.lexer, stray + 1) === text.length;
    const module = forms.findLast(({ span }) => (this.containerAt(span.start) ?? "begin") !== "begin");
    if (module?.kind === "list" && module !== forms.at(-1) && (endsFile || this.leftmost(module.items) <= margin)) {
      if (!this.unread.some(({ span }) => span.start >= module.span.start)) return module.span.start;
    }
    const last = forms.findLast(({ span }) => startsLine(text, span.start) && columnOf(text, span.start) === margin);
    const isAlone = last === forms.at(-1) && startsLine(text, stray);
    if (isAlone && (last === undefined || !firstEarlyClose(this.lexer, last.span))) return stray;
    return (last ?? forms.at(-1))?.span.start ?? stray;
  }

  /** The least column at which any of some forms starts a line. */
  private leftmost(forms: readonly Datum[]): number {
    const { text } = this.source;
    const column = ({ span }: Datum): number => (startsLine(text, span.start) ? columnOf(text, span.start) : Infinity);
    return forms.reduce((least, form) => Math.min(least, column(form)), Infinity);
  }
}
