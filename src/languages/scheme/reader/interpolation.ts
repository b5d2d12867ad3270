/** CHICKEN's `#<#` here-strings, in which `#x` and `#{x}` are expressions, and `##` is `#`. */
import type { Builder } from "./builders.js";
import type { Lexer } from "./lexer.js";
import { Malformed } from "./scanner.js";

/** The strings and expressions of the here-string that is the lexer's last token. `read` takes one datum. */
export function interpolatedParts<T>(lexer: Lexer, build: Builder<T>, read: (lexer: Lexer) => T | undefined): T[] {
  const [from, to] = lexer.operands.map(Number);
  const inner = lexer.fork(from, to);
  inner.switches = { ...inner.switches, braces: true };
  const { text } = inner;
  const parts: T[] = [];
  const addText = (start: number, end: number): void => {
    if (end > start) parts.push(build.atom(lexer.string(text.slice(start, end)), start, end));
  };
  for (let hash = text.indexOf("#", from); hash >= 0; hash = text.indexOf("#", inner.end)) {
    const doubled = text[hash + 1] === "#";
    const braced = text[hash + 1] === "{";
    addText(inner.end, doubled ? hash + 1 : hash);
    inner.end = hash + (doubled || braced ? 2 : 1);
    if (doubled) continue;
    const expression = read(inner);
    if (braced) inner.end = text.indexOf("}", inner.end) + 1;
    if (expression === undefined || inner.end === 0) {
      throw new Malformed("an expression must follow # in this here-string", hash, hash + 1);
    }
    parts.push(expression);
  }
  addText(inner.end, to);
  return parts;
}
