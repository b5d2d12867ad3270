/** The Scheme reader: located data for the expander, and plain values for `read`. */
import type { Value } from "../../../data/values.js";
import { InputError, type Source, type Span } from "../../../ir/source.js";
import { MAX_FILE_CHARACTERS } from "../../limits.js";
import { located, PLAIN_VALUES } from "./builders.js";
import type { Datum } from "./datum.js";
import { isBracketed, type Lang, readHeader } from "./header.js";
import { Lexer } from "./lexer.js";
import { Parser } from "./parser.js";
import { Recovery, type Unread, unreadForm } from "./recovery.js";
import { Malformed } from "./scanner.js";
import { exposeStandIns } from "./stand-ins.js";
import type { ReaderSwitches } from "./switches.js";

export { toValue } from "./builders.js";
export { namesIn } from "./names.js";
export type { Lang, Unread };

export interface ReaderOptions {
  readonly foldCase?: boolean;
  /** Called now and then, and throws to stop the reading: data take fifty times the room of their text. */
  readonly checkBudget?: () => void;
  readonly switches?: ReaderSwitches;
  /** Bad text is listed as `unread`, and not thrown as an error. */
  readonly tolerant?: boolean;
}

export interface SourceData {
  readonly lang?: Lang;
  /**
   * Within a module form, `(#%unread "message")` stands for a part that is `unread`. It also stands for all the text
   * of a language that is not written as Scheme data, which is no fault.
   */
  readonly data: Datum[];
  /** The comments that contain "absint:". */
  readonly comments: Span[];
  readonly unread: Unread[];
}

/** The text ends inside a datum: more of it may put that right. */
export class IncompleteDatum extends InputError {}

const TOO_LARGE = `this file has more than ${MAX_FILE_CHARACTERS} characters, which is absint's limit`;

export function checkSize(source: Source): void {
  if (source.text.length > MAX_FILE_CHARACTERS) throw new InputError(TOO_LARGE, { source, start: 0, end: 0 });
}

/** Reads a whole file. Its strings are immutable. */
export function readSource(source: Source, options: ReaderOptions = {}): SourceData {
  const read = readTolerantly(source, options);
  if (options.tolerant || read.unread.length === 0) return read;
  throw new InputError(read.unread[0].message, read.unread[0].at);
}

function readTolerantly(source: Source, { foldCase = false, checkBudget, switches = {} }: ReaderOptions): SourceData {
  const { text } = source;
  const from = (start: number): Span => ({ source, start, end: text.length });
  if (text.length > MAX_FILE_CHARACTERS) {
    return {
      data: [],
      comments: [],
      unread: [{ span: from(0), message: TOO_LARGE, at: { source, start: 0, end: 0 } }],
    };
  }
  // By their starts, since text around a fault is read more than once.
  const comments = new Map<number, Span>();
  const onComment = (start: number, end: number): void => {
    if (text.slice(start, end).includes("absint:")) comments.set(start, { source, start, end });
  };
  const lexer = new Lexer(text, 0, { foldCase, mutableStrings: false, switches, onComment, checkBudget });
  lexer.foldCase ||= switches.foldCase === true;
  const standIns = new Set<Datum>();
  const build = located(source, standIns);
  const lang = readHeader(source, lexer, build);
  const bracketed = lang === undefined || isBracketed(lang);
  const recovery = new Recovery(source, lexer, build);
  const forms = bracketed === false ? [] : recovery.readFile();
  if (lang !== undefined && !(bracketed ?? recovery.unread.length === 0)) {
    const body = unreadForm(from(lang.span.end), `absint does not read the notation of ${notationOf(lang)}`);
    return { lang, data: [body], comments: [], unread: [] };
  }
  const data = standIns.size === 0 ? forms : forms.map((form) => exposeStandIns(form, standIns));
  return { lang, data, comments: [...comments.values()], unread: recovery.unread };
}

function notationOf({ name }: Lang): string {
  return name === "#reader" ? "this #reader" : `#lang ${name}`;
}

/**
 * Reads the datum that starts at or after an offset, for `read`; undefined if there is none. Its strings are mutable.
 * An atom whose `end` is the end of the text may go on in text still to come.
 * The result's `foldCase` is the setting for the next datum, which `#!fold-case` may have changed.
 */
export function readValue(
  text: string,
  offset: number,
  { foldCase = false, checkBudget, switches = {} }: ReaderOptions = {},
): { value: Value; end: number; foldCase: boolean } | undefined {
  const lexer = new Lexer(text, offset, { foldCase, mutableStrings: true, switches, checkBudget });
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
