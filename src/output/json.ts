import { UNPRINTABLE } from "./text/printable.js";

/** One line of JSON that is safe to show: `JSON.stringify` leaves some control characters as they are. */
export function jsonLine(document: unknown): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(document).replace(UNPRINTABLE, escaped)}\n`;
}
