/** What the parser makes of the text: plain values, or data that know their place. */
import { listOf, type Value, Vector } from "../../../data/values.js";
import type { Source } from "../../../ir/source.js";
import type { Datum, ListDatum, VectorDatum } from "./datum.js";

export interface Builder<T> {
  atom(value: Value, start: number, end: number): T;
  /** `isTail` says that the list follows a dot, and so will be the `tail` of the next one. */
  list(items: T[], tail: T | undefined, start: number, end: number, isTail: boolean): T;
  vector(items: T[], start: number, end: number): T;
  /** The plain value of a datum. */
  unwrap(datum: T): Value;
  /** Is told of each form that stands in for a datum. Without it, such data are refused. */
  onStandIn?(form: T): void;
}

export const PLAIN_VALUES: Builder<Value> = {
  atom: (value) => value,
  list: (items, tail) => listOf(items, tail),
  vector: (items) => new Vector(items),
  unwrap: (value) => value,
};

export function located(source: Source, standIns: Set<Datum>): Builder<Datum> {
  return {
    atom: (value, start, end) => ({ kind: "atom", value, span: { source, start, end } }),
    list(items, last, start, end, isTail) {
      // (a . (b . (c))) is (a b c). The outermost list gathers all the items, so that each is copied once.
      let tail = last ?? null;
      for (; !isTail && tail?.kind === "list" && !standIns.has(tail); tail = tail.tail) {
        for (const item of tail.items) items.push(item);
      }
      return { kind: "list", items, tail, span: { source, start, end } };
    },
    vector: (items, start, end) => ({ kind: "vector", items, span: { source, start, end } }),
    unwrap: toValue,
    onStandIn: (form) => standIns.add(form),
  };
}

/** A datum without its places. */
export function toValue(root: Datum): Value {
  const open: { datum: ListDatum | VectorDatum; parts: Value[] }[] = [];
  for (let next: Datum | null = root; ; ) {
    let value: Value | undefined;
    if (next === null) {
      const { datum, parts } = open[open.length - 1];
      open.pop();
      value = datum.kind === "vector" ? new Vector(parts) : listOf(parts, datum.tail && parts.pop());
    } else if (next.kind === "atom") value = next.value;
    else open.push({ datum: next, parts: [] });
    if (open.length === 0) return value ?? null;
    const { datum, parts } = open[open.length - 1];
    if (value !== undefined) parts.push(value);
    next = partOf(datum, parts.length);
  }
}

/** The items in order, then the tail, then null. */
function partOf(datum: ListDatum | VectorDatum, index: number): Datum | null {
  if (index < datum.items.length) return datum.items[index];
  return datum.kind === "list" && index === datum.items.length ? datum.tail : null;
}
