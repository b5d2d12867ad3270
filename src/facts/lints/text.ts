/** The user's text as words and brackets. It shows what macros have dropped, which the core language cannot. */
import type { Expression } from "../../ir/core.js";
import type { Span } from "../../ir/source.js";

/** Comments, strings and characters are matched only to be passed over. */
const TOKEN = /;.*|#\|[\s\S]*?\|#|"[^"\\]*(?:\\[\s\S][^"\\]*)*"|#\\.|#?(?:,@|['`,])|([()[\]{}]|[^\s()[\]{}";'`,]+)/g;

export interface Token {
  readonly text: string;
  readonly start: number;
}

export function* tokensIn({ source, start, end }: Span): Generator<Token> {
  for (const { 1: text, index } of source.text.slice(start, end).matchAll(TOKEN))
    if (text !== undefined) yield { text, start: start + index };
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.source === inner.source && outer.start <= inner.start && inner.end <= outer.end;
}

/** The name by which the user refers to something, if it is a name. */
export function writtenName({ kind, origin, span }: Expression): string | undefined {
  const isName = origin === "user" && (kind === "reference" || kind === "builtin");
  return isName ? span.source.text.slice(span.start, span.end) : undefined;
}
