/** Lines, tables and colour. Whatever passes through here is made printable. */
import type { Colors } from "picocolors/types.js";
import { clip, printable, widthOf } from "./printable.js";

export type Palette = Pick<Colors, "bold" | "dim" | "red" | "yellow" | "cyan" | "green">;
export type Colour = keyof Palette;

/** Where text is shown. */
export interface View {
  readonly width: number;
  readonly palette: Palette;
  /** Elsewhere a diagnostic's first line stays whole however long, as editors and grep expect. */
  readonly terminal: boolean;
}

export const PLAIN_VIEW: View = {
  width: 100,
  palette: { bold: String, dim: String, red: String, yellow: String, cyan: String, green: String },
  terminal: false,
};

/** Breaks at spaces. A word wider than a line, such as a path, is left whole. */
export function wrap(text: string, width: number): string[] {
  const safe = printable(text);
  if (widthOf(safe) <= width) return [safe];
  const lines: string[] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const word of safe.split(" ")) {
    used += 1 + widthOf(word);
    if (used <= width) {
      lines[lines.length - 1] += ` ${word}`;
    } else {
      lines.push(word);
      used = widthOf(word);
    }
  }
  return lines;
}

/** Wrapped text after a printable `lead`, with its later lines aligned under the first. */
export function paragraph(lead: string, text: string, view: View): string[] {
  const indent = widthOf(lead);
  return wrap(text, view.width - indent).map((line, index) => (index === 0 ? lead : " ".repeat(indent)) + line);
}

/** The share of the width that all columns but the last may take together. */
const LEADING_SHARE = 0.5;

/** Indented rows. The first column is whole and dim, the last wraps, and what is still too wide is clipped. */
export function table(rows: readonly (readonly string[])[], view: View): string[] {
  const leading = rows.map((row) => row.slice(0, -1).map(printable));
  const widest = (column: number): number => leading.reduce((most, row) => Math.max(most, widthOf(row[column])), 0);
  const widths = (leading[0] ?? []).map((_, column) => widest(column));
  const room = Math.floor((view.width * LEADING_SHARE - widths[0]) / (widths.length - 1));
  const limits = widths.map((width, column) => (column === 0 ? width : Math.min(width, Math.max(room, 12))));
  const indent = limits.reduce((sum, width) => sum + width + 2, 2);
  const rest = Math.max(view.width - indent, 20);

  return rows.flatMap((row, index) => {
    const [first, ...others] = leading[index].map((cell, column) => pad(clip(cell, limits[column]), limits[column]));
    const lead = ["", view.palette.dim(first), ...others, ""].join("  ");
    const lines = wrap(row[row.length - 1], rest).map((line) => clip(line, rest));
    return lines.map((line, at) => ((at === 0 ? lead : " ".repeat(indent)) + line).trimEnd());
  });
}

function pad(text: string, width: number): string {
  return text + " ".repeat(width - widthOf(text));
}

/** A title and its lines; nothing if there are none. */
export function section(title: string, lines: string[], view: View): string[] {
  return lines.length === 0 ? [] : [...wrap(title, view.width).map(view.palette.bold), ...lines];
}

/** The text of blocks of lines, with an empty line between those that have any. */
export function joinBlocks(blocks: readonly (readonly string[])[]): string {
  return blocks
    .filter((block) => block.length > 0)
    .map((block) => `${block.join("\n")}\n`)
    .join("\n");
}

/** "12,345". `toLocaleString` would load ICU's data, which takes longer than a small analysis. */
export function numeral(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** "1 call", "2 calls" */
export function counted(count: number, noun: string): string {
  return `${numeral(count)} ${noun}${count === 1 ? "" : "s"}`;
}
