/** Cuts source into pieces to colour. Unlike the readers it keeps every character, and accepts any text. */
import type { Language } from "../../ir/core.js";

export type TokenKind = "comment" | "string" | "literal" | "keyword" | "name" | "open" | "other";

/** No token spans lines, and line endings are left out. */
export interface Token {
  kind: TokenKind;
  text: string;
  line: number;
  column: number;
}

/** Each group is named after a kind. `block` and `string` only open, since a regular expression cannot nest. */
const SCHEME =
  /(?<comment>;.*|#;|^#lang .*)|(?<block>#\|)|(?<string>["|])|(?<open>#?[([]|#u8\()|(?<literal>#\\[^\n][^\s()[\]";]*|(?:#|[+-]?\.?\d)[^\s()[\]";]*)|(?<name>[^\s()[\]";'`,]+)|\s+|,@|[\s\S]/uy;
const CORE = /(?<comment>--.*)|(?<open>\()|(?<literal>\d+)|(?<name>[\p{L}_][\p{L}\p{N}_']*)|\s+|[-+*/=~<>&|]+|[\s\S]/uy;

const KINDS = ["comment", "open", "literal", "name"] as const;

const SCHEME_KEYWORD =
  /^(?:define(?:-[a-z-]+)?|(?:case-)?lambda|\u03bb|let(?:rec)?\*?(?:-values|-syntax)?|if|cond|case|else|=>|when|unless|and|or|do|begin|set!|quote|delay|cons-stream|guard|parameterize|syntax-rules|import|export|include)$/;
const CORE_KEYWORD = /^(?:let|letrec|in|case|of|if|Pack)$/;

export function* tokenise(text: string, language: Language): Generator<Token> {
  const pattern = new RegExp(language === "core" ? CORE : SCHEME);
  const keyword = language === "core" ? CORE_KEYWORD : SCHEME_KEYWORD;
  let [line, column] = [1, 1];
  for (let start = 0; start < text.length; start = pattern.lastIndex) {
    const groups = pattern.exec(text)?.groups ?? {};
    let kind: TokenKind = KINDS.find((name) => groups[name] !== undefined) ?? "other";
    if (groups.block !== undefined) [kind, pattern.lastIndex] = ["comment", endOfBlockComment(text, start)];
    else if (groups.string !== undefined) [kind, pattern.lastIndex] = ["string", endOfString(text, start)];
    else if (kind === "name" && keyword.test(groups.name)) kind = "keyword";
    for (const [index, piece] of text.slice(start, pattern.lastIndex).split("\n").entries()) {
      if (index > 0) [line, column] = [line + 1, 1];
      if (piece !== "") yield { kind, text: piece, line, column };
      for (const _ of piece) column++;
    }
  }
}

function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== text[start]) at += text[at] === "\\" ? 2 : 1;
  return Math.min(at + 1, text.length);
}

function endOfBlockComment(text: string, start: number): number {
  const delimiter = /#\||\|#/g;
  delimiter.lastIndex = start;
  let depth = 0;
  for (let found = delimiter.exec(text); found !== null; found = delimiter.exec(text)) {
    depth += found[0] === "#|" ? 1 : -1;
    if (depth === 0) return delimiter.lastIndex;
  }
  return text.length;
}
