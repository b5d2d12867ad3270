import type { Value } from "../../../data/values.js";
import type { Span } from "../../../ir/source.js";

/** What the reader makes of source text: data that know where they stand. */
export type Datum = Atom | ListDatum | VectorDatum;

/** A symbol or another scalar. Data that use labels, such as `#0=(a . #0#)`, also come whole as one atom. */
export interface Atom {
  readonly kind: "atom";
  readonly value: Value;
  readonly span: Span;
}

/** A list, perhaps empty. The tail of a dotted list is never itself a list. `'x` is the list `(quote x)`. */
export interface ListDatum {
  readonly kind: "list";
  readonly items: readonly Datum[];
  readonly tail: Datum | null;
  readonly span: Span;
}

export interface VectorDatum {
  readonly kind: "vector";
  readonly items: readonly Datum[];
  readonly span: Span;
}
