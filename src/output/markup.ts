/** Keeps a program's text plain inside HTML, and inside DOT and the SVG made from it. */
import { printable } from "./text/printable.js";

const ENTITIES = new Map([
  ["&", "&amp;"],
  ["<", "&lt;"],
  [">", "&gt;"],
  ['"', "&quot;"],
]);

/** XML has no way to write controls, lone surrogates and non-characters. */
function writable(text: string): string {
  return printable(text).replace(/[\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");
}

/** For use between tags, and in quoted attributes. */
export function escapeHtml(text: string): string {
  return text.replace(/[^\t]+/g, writable).replace(/[&<>"]/g, (character) => ENTITIES.get(character) ?? character);
}

/** For use in a quoted label, where Graphviz expands both backslash escapes and entities. */
export function escapeDot(text: string): string {
  return writable(text).replace(/[\\"]/g, "\\$&").replaceAll("&", "&amp;");
}
