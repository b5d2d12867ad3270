/** Between syntax and plain values: one way for `quote`, the other for `eval` and `datum->syntax`. */
import { Opaque, Pair, Text, type Value, Vector } from "../../../data/values.js";
import type { Site } from "../../../ir/builder.js";
import { MAX_CODE_DEPTH } from "../../limits.js";
import { type Context, RUN_TIME } from "./context.js";
import type { Meter } from "./meter.js";
import type { ScopeSet } from "./scopes.js";
import { Unsupported } from "./shapes.js";
import { AtomSyntax, isSyntax, listSyntax, type Syntax, vectorSyntax } from "./syntax.js";

/** Hears how syntax becomes a value, and chooses the value of each atom. */
export interface Quoter {
  atom(syntax: AtomSyntax): Value;
  /** `pair` holds an item, and is the first of a list if that is given. */
  pair(pair: Pair, item: Syntax, list: Syntax | undefined): void;
}

/** The value of quoted syntax, of any depth. Macros can share parts of it many times over, so it is metered. */
export function quoted(root: Syntax, meter: Meter, quoter?: Quoter): Value {
  const atom = (syntax: AtomSyntax): Value => (quoter === undefined ? syntax.value : quoter.atom(syntax));
  if (root.shape === "atom") return atom(root);
  const result = new Pair(null, null);
  const unfilled: [Exclude<Syntax, AtomSyntax>, (value: Value) => void][] = [];
  const fill = (syntax: Syntax, store: (value: Value) => void): void => {
    if (syntax.shape === "atom") store(atom(syntax));
    else unfilled.push([syntax, store]);
  };
  fill(root, (value) => (result.car = value));
  for (let next = unfilled.pop(); next !== undefined; next = unfilled.pop()) {
    const [syntax, store] = next;
    meter.grow(root, 1 + syntax.items.length / 2);
    if (syntax.shape === "vector") {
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
      quoter?.pair(pair, item, last === before ? syntax : undefined);
      last = last.cdr = pair;
    }
    if (syntax.tail !== null) fill(syntax.tail, (value) => (last.cdr = value));
    store(before.cdr);
  }
  return result.car;
}

/** A closure belongs to the machine that runs transformers. Their code may quote one, but the program's cannot. */
export function constantOf(root: Syntax, meter: Meter, { phase }: Context): Value {
  const atom = ({ value, origin }: AtomSyntax): Value => {
    // What `eval` is given is derived, and its closures are the program's own.
    if (value instanceof Opaque && "env" in value && origin !== "derived")
      throw new Unsupported("a macro puts a procedure into its output", root);
    return value;
  };
  return quoted(root, meter, phase === RUN_TIME ? { atom, pair() {} } : undefined);
}

/** Knows where some parts of a value have come from. */
export interface Origins {
  /** `holder` is the pair whose car it is. */
  atom(value: Value, holder: Pair | undefined): Syntax | undefined;
  list(first: Pair): Site | undefined;
}

/**
 * A value as syntax. Syntax within it stays as it is, and the rest gets `scopes` and stands at `site`. Circular and very
 * deep parts stay whole, as atoms: they can only be quoted.
 */
export function unquoted(root: Value, scopes: ScopeSet, site: Site, meter: Meter, origins?: Origins): Syntax {
  if (isSyntax(root)) return root;
  const enclosing = new Set<Value>();

  function atom(value: Value, holder?: Pair): Syntax {
    const known = origins?.atom(value, holder);
    if (known !== undefined) return known;
    const constant = value instanceof Text && value.mutable ? new Text([...value.codes], false) : value;
    return new AtomSyntax(constant, scopes, site.span, site.origin);
  }

  function list(first: Pair): Syntax {
    const pairs: Pair[] = [];
    let rest: Value = first;
    for (let landmark: Value = null; rest instanceof Pair; rest = rest.cdr) {
      if (rest === landmark) return atom(first);
      if ((pairs.push(rest) & (pairs.length - 1)) === 0) landmark = rest;
    }
    const items = pairs.map((pair) => convert(pair.car, pair));
    return listSyntax(items, rest === null ? null : convert(rest), scopes, origins?.list(first) ?? site);
  }

  function convert(value: Value, holder?: Pair): Syntax {
    if (isSyntax(value)) return value;
    meter.grow(site);
    if (value === null) return listSyntax([], null, scopes, site);
    const isCompound = value instanceof Pair || value instanceof Vector;
    if (!isCompound || enclosing.has(value) || enclosing.size >= MAX_CODE_DEPTH) return atom(value, holder);
    enclosing.add(value);
    const syntax =
      value instanceof Pair
        ? list(value)
        : vectorSyntax(
            value.items.map((item) => convert(item)),
            scopes,
            site,
          );
    enclosing.delete(value);
    return syntax;
  }

  return convert(root);
}
