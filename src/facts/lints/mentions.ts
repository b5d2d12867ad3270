/** The names in the user's text that became no code, since a macro or a `cond-expand` dropped them. */
import { addTo, obtain } from "../../data/tables.js";
import { type Labelled, type Program, walk } from "../../ir/core.js";
import type { Source, Span } from "../../ir/source.js";
import { tokensIn } from "./text.js";

export class Mentions {
  /** The offsets of the names that bind a variable or refer to one. */
  private readonly explained = new Map<Source, Set<number>>();
  private readonly dropped = new Map<Source, Map<string, number[]>>();

  constructor({ body, transformers }: Program) {
    const explain = ({ origin, span }: Labelled): void => {
      if (origin === "user") addTo(this.explained, span.source, span.start);
    };
    for (const root of [body, ...transformers]) {
      walk(root, (part) => {
        if (part.kind === "reference") explain(part);
        else if (part.kind === "let" || part.kind === "block") part.variables.forEach(explain);
        else if (part.kind === "lambda") part.clauses.flatMap(({ parameters }) => parameters).forEach(explain);
      });
    }
  }

  /** Whether a name stands in some text, other than as a variable of the program or the target of a `set!`. */
  has(name: string, { source, start, end }: Span): boolean {
    const offsets = obtain(this.dropped, source, () => this.droppedIn(source)).get(name.toLowerCase());
    return offsets?.some((offset) => start <= offset && offset < end) === true;
  }

  private droppedIn(source: Source): Map<string, number[]> {
    const offsets = new Map<string, number[]>();
    let previous = "";
    for (const { text, start } of tokensIn({ source, start: 0, end: source.text.length })) {
      if (previous !== "set!" && !this.explained.get(source)?.has(start))
        obtain(offsets, text.toLowerCase(), () => []).push(start);
      previous = text;
    }
    return offsets;
  }
}
