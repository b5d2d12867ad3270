/** The `#lang` or `#reader` line with which a Racket file starts. */
import { Text } from "../../../data/values.js";
import type { Source, Span } from "../../../ir/source.js";
import { type Builder, toValue } from "./builders.js";
import type { Datum } from "./datum.js";
import type { Lexer } from "./lexer.js";
import { Parser } from "./parser.js";
import { Malformed, Token } from "./scanner.js";

export interface Lang {
  /** The word after `#lang`, or the name of the language that a longer header stands for. */
  readonly name: string;
  readonly span: Span;
  /** The language as a module path: `racket/base`, `"lang.scm"` or `(planet author/package)`. */
  readonly datum: Datum;
}

/** The languages that are known to be written in brackets. */
const BRACKETED =
  /^(?:(?:typed\/)?(?:racket|scheme)|mzscheme|r[567]rs|sicp|eopl|lazy|s-exp|info|setup|htdp|lang|plai|plait)(?:\/|$)/;
/** Those that are known not to be, although their text may happen to read. */
const OTHER_NOTATION = /^(?:scribble|pollen|datalog|brag|rhombus|shrubbery|honu|algol60|2d|sweet-exp|#?reader)(?:\/|$)/;

/** Whether a language's text is Scheme data. Undefined if only trying can tell. */
export function isBracketed({ name }: Lang): boolean | undefined {
  return BRACKETED.test(name) ? true : OTHER_NOTATION.test(name) ? false : undefined;
}

/** Takes the header, if there is one. Otherwise the lexer stays where it was. */
export function readHeader(source: Source, lexer: Lexer, build: Builder<Datum>): Lang | undefined {
  const { end: offset, foldCase, switches } = lexer;
  try {
    if (lexer.next() === Token.Lang) return afterLang(source, lexer, build);
  } catch (fault) {
    // The fault is met again, and reported, when the forms are read.
    if (!(fault instanceof Malformed)) throw fault;
  }
  Object.assign(lexer, { end: offset, foldCase, switches });
  return undefined;
}

function afterLang(source: Source, lexer: Lexer, build: Builder<Datum>): Lang {
  const { name, start, end } = lexer;
  const word = (value: string): Datum => build.atom(value, start, lexer.end);
  const lang = (shown: string, datum = word(shown)): Lang => ({
    name: shown,
    span: { source, start, end: lexer.end },
    datum,
  });
  const next = (): Datum => {
    const datum = new Parser(lexer, build).read();
    if (datum === undefined) throw new Malformed("a language must follow", start, end);
    return datum;
  };
  if (name === "s-exp") return lang(name, next());
  if (name === "at-exp") {
    const path = next();
    lexer.switches = { ...lexer.switches, atExpressions: true, braces: true };
    return lang(name, path);
  }
  if (name === "planet") {
    const path = next();
    if (/^neil\/sicp\b/.test(String(toValue(path)))) return lang("sicp");
    return lang(name, build.list([word(name), path], undefined, start, lexer.end, false));
  }
  if (name === "#reader") {
    const level = teachingLevel(next());
    if (level === undefined) return lang(name);
    lexer.foldCase ||= /\(read-case-sensitive #f\)/.test(source.text.slice(lexer.end, next().span.end));
    return lang(`lang/${level}`);
  }
  lexer.foldCase ||= name === "r5rs";
  return lang(name, build.atom(name, end - name.length, end));
}

/** DrRacket heads a student's file with `#reader(lib "htdp-beginner-reader.ss" "lang")` and a list of settings. */
function teachingLevel(path: Datum): string | undefined {
  const file = path.kind === "list" ? path.items[1] : undefined;
  if (file?.kind !== "atom" || !(file.value instanceof Text)) return undefined;
  return /^(htdp-[\w-]+)-reader\.(?:ss|rkt)$/.exec(file.value.toString())?.[1];
}
