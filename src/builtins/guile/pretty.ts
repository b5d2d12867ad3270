/** Lays data out over lines, as code is indented. */
import { Kind } from "../../data/kinds.js";
import { brief } from "../../data/printer/index.js";
import { partsToLabel } from "../../data/printer/sharing.js";
import { isCompound, itemsOf, type Value } from "../../data/values.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { anExactInteger, anything } from "../../domain/types.js";
import type { Runtime } from "../../runtime/runtime.js";
import { textOf } from "../text/strings.js";
import { GUILE_PRINTERS, type Print } from "./notation.js";

const QUOTES: ReadonlyMap<Value, string> = new Map(
  Object.entries({ quote: "'", quasiquote: "`", unquote: ",", "unquote-splicing": ",@" }),
);

/** After their first operand, these indent a body by two columns. */
const WITH_BODY: ReadonlySet<Value> = new Set([
  "define",
  "lambda",
  "let",
  "let*",
  "letrec",
  "letrec*",
  "case",
  "when",
  "unless",
]);

/** A list that is wider than this is broken, though it would fit. */
const WIDEST_LIST = 50;

/** Deeper data are written on one line. */
const MOST_DEPTH = 100;

class Layout {
  constructor(
    private readonly width: number,
    private readonly print: Print,
    private readonly runtime: Runtime,
  ) {}

  /** Circular data are written on one line, with labels. */
  whole(value: Value): string {
    const isCircular =
      isCompound(value) && partsToLabel(value, "cycles", (bytes) => this.runtime.budget.reserve(bytes)).size > 0;
    return this.text(value, 0, isCircular ? Infinity : 0);
  }

  /** The text of a value that starts at a column. */
  private text(value: Value, column: number, depth: number): string {
    const items = itemsOf(value);
    const flat = (): string => this.print(value, (bytes) => this.runtime.budget.reserve(bytes));
    if (items === undefined || items.length === 0 || depth > MOST_DEPTH) return flat();
    const quote = items.length === 2 ? QUOTES.get(items[0]) : undefined;
    if (quote !== undefined) return quote + this.text(items[1], column + quote.length, depth + 1);
    const room = Math.min(WIDEST_LIST, this.width - column);
    const fits = brief(value, 2 * WIDEST_LIST).length <= room;
    if (fits) return `(${items.map((item) => this.text(item, 0, depth + 1)).join(" ")})`;
    const [head, ...operands] = items;
    if (typeof head !== "string" || operands.length === 0) return `(${this.stack(items, column + 1, depth)})`;
    const start = `(${this.print(head)} `;
    if (!WITH_BODY.has(head) || operands.length === 1)
      return `${start}${this.stack(operands, column + start.length, depth)})`;
    const first = this.text(operands[0], column + start.length, depth + 1);
    return `${start}${first}\n${" ".repeat(column + 2)}${this.stack(operands.slice(1), column + 2, depth)})`;
  }

  private stack(items: readonly Value[], column: number, depth: number): string {
    this.runtime.budget.reserve(2 * items.length * column);
    return items.map((item) => this.text(item, column, depth + 1)).join(`\n${" ".repeat(column)}`);
  }
}

export function prettyPrimitives(): Primitive[] {
  return [
    primitive("%pretty", {
      takes: [anything, anExactInteger, anything],
      run: ([value, width, displays], runtime) =>
        textOf(
          new Layout(Number(width), GUILE_PRINTERS[displays === false ? "write" : "display"], runtime).whole(value),
          runtime,
        ),
      gives: Kind.String,
      deep: true,
    }),
  ];
}
