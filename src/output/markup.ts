const ENTITIES = new Map([
  ["&", "&amp;"],
  ["<", "&lt;"],
  [">", "&gt;"],
  ['"', "&quot;"],
]);

/** Characters that XML forbids, or that would change the direction of the text around them. */
const UNPRINTABLE = /(?![\n\t])[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\uFFFE\uFFFF]/gu;

/** Makes text safe between tags and in quoted attributes, for HTML and for Graphviz's HTML-like labels. */
export function escapeMarkup(text: string): string {
  return text
    .replace(UNPRINTABLE, (character) => `\\x${character.charCodeAt(0).toString(16)};`)
    .replace(/[&<>"]/g, (character) => ENTITIES.get(character) ?? character);
}
