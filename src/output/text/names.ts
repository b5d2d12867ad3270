/** How the text reports name places, procedures and values. */
import type { Flow, Report } from "../../facts/report.js";
import { type Position, showPosition } from "../../ir/source.js";
import { numeral } from "./layout.js";
import { clip, printable } from "./printable.js";

/** Longer lists of values, and longer names, are cut short: the JSON report has them whole. */
const LISTED_VALUES = 24;
const NAME_WIDTH = 40;

/** "3:14" in the program's own file, and with the file's name elsewhere. */
export function placeIn(file: string, at: Position): string {
  return at.file === file ? `${at.line}:${at.column}` : showPosition(at);
}

export class Names {
  private readonly procedures: readonly string[];

  constructor(private readonly report: Report) {
    this.procedures = report.procedures.map(({ name, at }) => `${short(name ?? "lambda")}@${this.place(at)}`);
  }

  place(at: Position): string {
    return placeIn(this.report.file, at);
  }

  /** "area@3:1" */
  procedureList(indices: readonly number[]): string {
    return list(indices.map((index) => this.procedures[index]));
  }

  /** Kinds stand in angle brackets, apart from symbols of the same name. */
  flow({ procedures, primitives, constants, kinds }: Flow): string {
    const values = [
      ...kinds.map((kind) => `<${kind}>`),
      ...procedures.map((index) => this.procedures[index]),
      ...primitives,
      ...constants.map((constant) => short(isSymbol(constant) ? `'${constant}` : constant)),
    ];
    return values.length === 0 ? "nothing" : list(values);
  }

  /** A context's calls, the most recent first. */
  context(parts: readonly string[]): string {
    const prefix = `${this.report.file}:`;
    return `[${parts.map((part) => (part.startsWith(prefix) ? part.slice(prefix.length) : part)).join(" ")}]`;
  }
}

/** A symbol is quoted, or the symbol `car` would read as the procedure. Core has no symbols, only `Pack{…}`. */
function isSymbol(constant: string): boolean {
  return !/^(?:[#"(]|[+-]?\.?\d|[+-](?:i$|inf\.0|nan\.0)|Pack\{)/.test(constant);
}

function short(name: string): string {
  return clip(printable(name), NAME_WIDTH);
}

function list(items: readonly string[]): string {
  if (items.length <= LISTED_VALUES) return items.join(", ");
  return `${items.slice(0, LISTED_VALUES - 1).join(", ")} and ${numeral(items.length - LISTED_VALUES + 1)} more`;
}
