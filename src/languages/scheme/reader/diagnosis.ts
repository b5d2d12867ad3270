/** Says where the mistake behind a fault most likely is, and how much text it spoils. */
import type { Source } from "../../../ir/source.js";
import { Mismatched, type Stretch, Unclosed } from "./faults.js";
import { balancedEnd, columnOf, firstEarlyClose, firstOutdent, firstRunawayString, nextFormAt } from "./layout.js";
import type { Lexer } from "./lexer.js";
import type { Malformed } from "./scanner.js";

export interface Diagnosis {
  readonly message: string;
  readonly at: Stretch;
  /** Where the spoilt form ends. */
  readonly end: number;
  /** The brackets can be trusted: the fault is one of a token or a dot. */
  readonly balanced: boolean;
}

/** `start` is that of the outermost datum that holds the fault. */
export function diagnose(source: Source, lexer: Lexer, fault: Malformed, start: number): Diagnosis {
  const { text } = source;
  const column = columnOf(text, start);
  const upTo = (message: string, at: Stretch, from = at.start): Diagnosis => {
    return { message, at, end: nextFormAt(text, from, column), balanced: false };
  };
  const runaway = firstRunawayString(lexer, { start, end: fault instanceof Unclosed ? text.length : fault.start });
  const outdent = fault instanceof Unclosed ? firstOutdent(lexer, { start, end: text.length }) : undefined;
  if (runaway !== undefined && (outdent === undefined || runaway.start < nextFormAt(text, start, column))) {
    return upTo("this string seems not to be closed: it runs on to where the next one opens", runaway);
  }
  if (fault instanceof Unclosed) {
    const culprit = outdent?.holder ?? fault;
    return upTo(neverClosed(source, culprit, outdent?.at), culprit, start);
  }
  const end = fault instanceof Mismatched || fault.unfinished ? undefined : balancedEnd(lexer, start);
  if (end === undefined || end <= fault.start) return upTo(fault.message, fault);
  return { message: fault.message, at: fault, end, balanced: true };
}

export function neverClosed(source: Source, { start, end }: Stretch, before: number | undefined): string {
  const line = before === undefined ? undefined : source.position(before).line;
  const hint = line === undefined ? "" : `; the indentation suggests a missing bracket before line ${line}`;
  return `this ${source.text.slice(start, end)} is never closed${hint}`;
}

/** `start` is that of the form that seems to have one closing bracket too many. */
export function diagnoseStray(source: Source, lexer: Lexer, stray: Malformed, start: number): Diagnosis {
  const { text } = source;
  const early = firstEarlyClose(lexer, { start, end: stray.start });
  const end = start === stray.start ? stray.end : nextFormAt(text, stray.start, columnOf(text, start));
  if (early === undefined) return { message: stray.message, at: stray, end, balanced: false };
  const message =
    `the indentation suggests that this ${text[early.start]} comes too early: ` +
    `the one on line ${source.position(stray.start).line} has no opening bracket to close`;
  return { message, at: early, end, balanced: false };
}
