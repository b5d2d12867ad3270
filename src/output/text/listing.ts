/** Shows the source at a position. */
import type { Position, Source } from "../../ir/source.js";
import type { Colour, View } from "./layout.js";
import { printable, widthOf } from "./printable.js";

const TAB_WIDTH = 8;

/** More than any terminal shows. */
const EXCERPT_LENGTH = 120;

/** Strings and character literals, whose brackets do not count, and brackets. */
const BRACKET_TOKENS = /"(?:\\.|[^"\\])*"?|#\\.|[()[\]]/g;

/** Outside brackets, these end an expression in Core, and an operator also ends an application. */
const CORE_TOKENS = /[();]|--|(?<![\w'])(?:in|of)(?![\w'])|(?<operator>[-+*/=~<>&|])/g;

export class Listing {
  private readonly sources: ReadonlyMap<string, Source>;

  constructor(sources: readonly Source[]) {
    this.sources = new Map(sources.map((source) => [source.file, source]));
  }

  /** The form that starts here, as far as its first line goes. */
  excerpt(at: Position, of: "call" | "thunk" = "call"): string {
    const line = this.line(at);
    const start = offsetOf(line, at.column);
    const text = line.slice(start, start + EXCERPT_LENGTH).replace(/\s+/g, " ");
    if (!/^[([]/.test(text)) {
      // A delayed operand with no bracket before it is a single word.
      const word = of === "thunk" && !/[(=]$/.test(line.slice(0, start).trimEnd());
      return word ? text.replace(/[\s()[\];].*/, "") : coreExcerpt(text, of).trim();
    }
    let depth = 0;
    for (const { 0: token, index } of text.matchAll(BRACKET_TOKENS)) {
      if (token === "(" || token === "[") depth++;
      else if ((token === ")" || token === "]") && --depth === 0) return text.slice(0, index + 1);
    }
    return `${text.replace(/ ;.*/, "").trim()} …`;
  }

  /** The line of `at`, clipped around it, over carets up to `end`. Nothing if the line is blank or not known. */
  frame(at: Position, end: Position | undefined, colour: Colour, view: View): string[] {
    const line = this.line(at).trimEnd();
    if (line === "") return [];
    const room = view.width - `  ${at.line} | `.length;
    const start = offsetOf(line, at.column);
    const stop = end === undefined ? start + 1 : end.line === at.line ? offsetOf(line, end.column) : line.length;

    // Only the part that could be shown is measured: a line may be megabytes long.
    const from = Math.max(0, start - 2 * room);
    const cells = cellsOf(line, from, start + 2 * room);
    const shown = windowOf(cells, start, room);
    const before = from > 0 || shown[0] !== cells[0] ? "…" : "";
    const after = shown[shown.length - 1].end < line.length ? "…" : "";
    const indent = before.length + totalWidth(shown.filter((cell) => cell.end <= start));
    const carets = totalWidth(shown.filter((cell) => cell.end > start && cell.start < stop));

    const { dim, [colour]: paint } = view.palette;
    return [
      `  ${dim(`${at.line} |`)} ${before}${shown.map((cell) => cell.text).join("")}${after}`,
      `  ${dim(`${" ".repeat(String(at.line).length)} |`)} ${" ".repeat(indent)}${paint("^".repeat(carets || 1))}`,
    ];
  }

  private line(at: Position): string {
    return this.sources.get(at.file)?.line(at.line) ?? "";
  }
}

function coreExcerpt(text: string, of: "call" | "thunk"): string {
  let depth = 0;
  for (const { 0: token, index, groups } of text.matchAll(CORE_TOKENS)) {
    if (token === "(") depth++;
    else if (token === "--" || (depth === 0 && (of === "call" || !groups?.operator))) return text.slice(0, index);
    else if (token === ")") depth--;
  }
  return text;
}

/** One character of a line, as it is shown. */
interface Cell {
  start: number;
  end: number;
  text: string;
  width: number;
}

function cellsOf(line: string, from: number, to: number): Cell[] {
  const cells: Cell[] = [];
  let start = from;
  let column = 0;
  for (const character of line.slice(from, to)) {
    const text = character === "\t" ? " ".repeat(TAB_WIDTH - (column % TAB_WIDTH)) : printable(character);
    const width = widthOf(text);
    cells.push({ start, end: start + character.length, text, width });
    start += character.length;
    column += width;
  }
  return cells;
}

function totalWidth(cells: readonly Cell[]): number {
  return cells.reduce((sum, cell) => sum + cell.width, 0);
}

/** The cells that fit beside two ellipses. Up to two thirds of the room goes to what follows `offset`. */
function windowOf(cells: readonly Cell[], offset: number, room: number): readonly Cell[] {
  if (totalWidth(cells) <= room) return cells;
  const found = cells.findIndex((cell) => cell.end > offset);
  let first = found < 0 ? cells.length - 1 : found;
  let last = first;
  let free = room - 2 - cells[first].width;
  const growRight = (reserve: number): void => {
    while (last + 1 < cells.length && free - cells[last + 1].width >= reserve) free -= cells[++last].width;
  };
  growRight(room / 3);
  while (first > 0 && free >= cells[first - 1].width) free -= cells[--first].width;
  growRight(0);
  return cells.slice(first, last + 1);
}

/** The UTF-16 offset of a column, which counts code points. */
function offsetOf(line: string, column: number): number {
  let offset = column - 1;
  for (const { index } of line.matchAll(/[\uD800-\uDBFF][\uDC00-\uDFFF]/g)) {
    if (index >= offset) break;
    offset++;
  }
  return Math.min(offset, line.length);
}
