/** Between syntax and plain values: one way for `quote`, both ways for `eval` and `define-macro`. */
import { Pair, Text, type Value, Vector } from "../../../data/values.js";
import { MAX_CODE_DEPTH } from "../../limits.js";
import type { Meter } from "./meter.js";
import type { ListSyntax, Site, Syntax } from "./syntax.js";

/** Which syntax the pairs of a value came from. */
export class Provenance {
  /** By a list's first pair. */
  readonly lists = new Map<Pair, ListSyntax>();
  /** By the pair whose car it is. */
  readonly items = new Map<Pair, Syntax>();
  /** The first identifier of each name, for symbols that have been moved to new pairs. */
  readonly names = new Map<Value, Syntax>();

  record(pair: Pair, item: Syntax): void {
    this.items.set(pair, item);
    if (item.kind === "atom" && typeof item.value === "string" && !this.names.has(item.value)) {
      this.names.set(item.value, item);
    }
  }
}

/** The value of quoted syntax, of any depth. Macros can share parts of it many times over, so it is metered. */
export function quoted(root: Syntax, meter: Meter, provenance?: Provenance): Value {
  if (root.kind === "atom") return root.value;
  const result = new Pair(null, null);
  const unfilled: [Syntax, (value: Value) => void][] = [];
  const fill = (syntax: Syntax, store: (value: Value) => void): void => {
    if (syntax.kind === "atom") store(syntax.value);
    else unfilled.push([syntax, store]);
  };
  fill(root, (value) => (result.car = value));
  for (const [syntax, store] of drain(unfilled)) {
    if (syntax.kind === "atom") continue;
    meter.grow(root, 1 + syntax.items.length / 2);
    if (syntax.kind === "vector") {
      const vector = new Vector(syntax.items.map(() => null));
      for (const [index, item] of syntax.items.entries()) fill(item, (value) => (vector.items[index] = value));
      store(vector);
      continue;
    }
    const before = new Pair(null, null);
    let last = before;
    for (const item of syntax.items) {
      const pair = new Pair(null, null);
      fill(item, (value) => (pair.car = value));
      provenance?.record(pair, item);
      last = last.cdr = pair;
    }
    if (syntax.tail !== null) fill(syntax.tail, (value) => (last.cdr = value));
    if (before.cdr instanceof Pair) provenance?.lists.set(before.cdr, syntax);
    store(before.cdr);
  }
  return result.car;
}

function* drain<T>(stack: T[]): Iterable<T> {
  for (let next = stack.pop(); next !== undefined; next = stack.pop()) yield next;
}

/**
 * A value as syntax, standing at `site` but for the parts that `provenance` knows.
 * Circular and very deep parts stay whole, as atoms: they can only be quoted.
 */
export function unquoted(
  root: Value,
  site: Site,
  meter: Meter,
  provenance?: Provenance,
  checkAtom?: (value: Value) => void,
): Syntax {
  const enclosing = new Set<Value>();

  function atom(value: Value, known = provenance?.names.get(value)): Syntax {
    if (known?.kind === "atom" && known.value === value) return known;
    checkAtom?.(value);
    const constant = value instanceof Text && value.mutable ? new Text([...value.codes], false) : value;
    return { kind: "atom", value: constant, span: site.span, origin: site.origin };
  }

  function list(first: Pair | null): Syntax {
    const pairs = new Set<Pair>();
    let rest: Value = first;
    for (; rest instanceof Pair; rest = rest.cdr) {
      if (pairs.has(rest)) return atom(first);
      pairs.add(rest);
    }
    const items = Array.from(pairs, (pair) => convert(pair.car, provenance?.items.get(pair)));
    const { span, origin } = (first && provenance?.lists.get(first)) ?? site;
    return { kind: "list", items, tail: rest === null ? null : convert(rest), span, origin };
  }

  function convert(value: Value, known?: Syntax): Syntax {
    meter.grow(site);
    if (value === null) return list(null);
    const isCompound = value instanceof Pair || value instanceof Vector;
    if (!isCompound || enclosing.has(value) || enclosing.size >= MAX_CODE_DEPTH) return atom(value, known);
    enclosing.add(value);
    const syntax: Syntax =
      value instanceof Pair
        ? list(value)
        : { kind: "vector", items: value.items.map((item) => convert(item)), span: site.span, origin: site.origin };
    enclosing.delete(value);
    return syntax;
  }

  return convert(root);
}
