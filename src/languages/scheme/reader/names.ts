import { parseNumber } from "../../../data/numbers/parse.js";
import type { Span } from "../../../ir/source.js";

/**
 * The symbols that a stretch of unreadable text seems to mention. The words of its strings and comments count too,
 * since a fault may have hidden where those end.
 */
export function namesIn({ source, start, end }: Span): string[] {
  const text = source.text.slice(start, end);
  const names = new Set<string>();
  for (const [word] of text.matchAll(/[^\s()[\]";]+/g)) {
    // Dialects differ in what ends a symbol, so both the whole word and its pieces count.
    for (const name of [word.replace(/^(?:#?(?:['`]|,@?))+/, ""), ...word.split(/#?,@?|#?['`]|#[$~+]@?|[{}|]/)]) {
      if (!/^(?:\.?$|#(?![%#]))/.test(name) && parseNumber(name) === undefined) names.add(name);
    }
  }
  for (const [, name] of text.matchAll(/\|([^|\n]+)\|/g)) names.add(name);
  return [...names];
}
