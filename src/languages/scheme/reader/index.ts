/** The Scheme reader: located data for the expander, and plain values for `read`. */
import { listOf, type Value, Vector } from "../../../data/values.js";
import { InputError, type Source, type Span } from "../../../ir/source.js";
import { MAX_FILE_CHARACTERS } from "../../limits.js";
import { Unclosed } from "./brackets.js";
import type { Datum, ListDatum, VectorDatum } from "./datum.js";
import { Lexer, Malformed } from "./lexer.js";
import { type Builder, Parser, PLAIN_VALUES } from "./parser.js";

export interface ReaderOptions {
  readonly foldCase?: boolean;
  /** Called now and then, and throws to stop the reading: data take fifty times the room of their text. */
  readonly checkBudget?: () => void;
}

export interface SourceData {
  readonly lang?: { name: string; span: Span };
  readonly data: Datum[];
  /** The comments that contain "absint:". */
  readonly comments: Span[];
}

/** The text ends inside a datum: more of it may put that right. */
export class IncompleteDatum extends InputError {}

export function checkSize(source: Source): void {
  if (source.text.length <= MAX_FILE_CHARACTERS) return;
  const message = `this file has more than ${MAX_FILE_CHARACTERS} characters, which is absint's limit`;
  throw new InputError(message, { source, start: 0, end: 0 });
}

/** Reads a whole file. Its strings are immutable. */
export function readSource(source: Source, { foldCase = false, checkBudget }: ReaderOptions = {}): SourceData {
  checkSize(source);
  const comments: Span[] = [];
  const onComment = (start: number, end: number): void => {
    if (source.text.slice(start, end).includes("absint:")) comments.push({ source, start, end });
  };
  const lexer = new Lexer(source.text, 0, { foldCase, mutableStrings: false, onComment, checkBudget });
  const parser = new Parser(lexer, located(source));
  const data: Datum[] = [];
  try {
    for (let datum = parser.read(); datum !== undefined; datum = parser.read()) data.push(datum);
  } catch (error) {
    throw error instanceof Malformed ? locate(error, source) : error;
  }
  if (parser.lang === undefined) return { data, comments };
  const { name, start, end } = parser.lang;
  return { lang: { name, span: { source, start, end } }, data, comments };
}

/**
 * Reads the datum that starts at or after an offset, for `read`; undefined if there is none. Its strings are mutable.
 * An atom whose `end` is the end of the text may go on in text still to come.
 * The result's `foldCase` is the setting for the next datum, which `#!fold-case` may have changed.
 */
export function readValue(
  text: string,
  offset: number,
  { foldCase = false, checkBudget }: ReaderOptions = {},
): { value: Value; end: number; foldCase: boolean } | undefined {
  const lexer = new Lexer(text, offset, { foldCase, mutableStrings: true, checkBudget });
  try {
    const value = new Parser(lexer, PLAIN_VALUES).read();
    return value === undefined ? undefined : { value, end: lexer.end, foldCase: lexer.foldCase };
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    // With no place to point at, "this (" becomes "a (".
    const message = error.message.replace(/^this (?=escape)/, "an ").replace(/^this /, "a ");
    throw error.unfinished ? new IncompleteDatum(message) : new InputError(message);
  }
}

/** A datum without its places. */
export function toValue(root: Datum): Value {
  const open: { datum: ListDatum | VectorDatum; parts: Value[] }[] = [];
  for (let next: Datum | null = root; ; ) {
    let value: Value | undefined;
    if (next === null) {
      const { datum, parts } = open[open.length - 1];
      open.pop();
      value = datum.kind === "vector" ? new Vector(parts) : listOf(parts, datum.tail && parts.pop());
    } else if (next.kind === "atom") value = next.value;
    else open.push({ datum: next, parts: [] });
    if (open.length === 0) return value ?? null;
    const { datum, parts } = open[open.length - 1];
    if (value !== undefined) parts.push(value);
    next = partOf(datum, parts.length);
  }
}

/** The items in order, then the tail, then null. */
function partOf(datum: ListDatum | VectorDatum, index: number): Datum | null {
  if (index < datum.items.length) return datum.items[index];
  return datum.kind === "list" && index === datum.items.length ? datum.tail : null;
}

function located(source: Source): Builder<Datum> {
  return {
    atom: (value, start, end) => ({ kind: "atom", value, span: { source, start, end } }),
    list(items, last, start, end, isTail) {
      // (a . (b . (c))) is (a b c). The outermost list gathers all the items, so that each is copied once.
      let tail = last ?? null;
      for (; !isTail && tail?.kind === "list"; tail = tail.tail) for (const item of tail.items) items.push(item);
      return { kind: "list", items, tail, span: { source, start, end } };
    },
    vector: (items, start, end) => ({ kind: "vector", items, span: { source, start, end } }),
    unwrap: toValue,
  };
}

function locate(fault: Malformed, source: Source): InputError {
  if (!(fault instanceof Unclosed))
    return new InputError(fault.message, { source, start: fault.start, end: fault.end });
  const { culprit, before } = fault.diagnose();
  const { start, end } = culprit;
  const hint =
    before === undefined
      ? ""
      : `; the indentation suggests a missing bracket before line ${source.position(before).line}`;
  return new InputError(`this ${source.text.slice(start, end)} is never closed${hint}`, { source, start, end });
}
