/** Syntax objects: data with a place, an author and a set of scopes. They are values, so transformers can hold them. */
import { SyntaxObject, type Value } from "../../../data/values.js";
import type { Site } from "../../../ir/builder.js";
import type { Origin } from "../../../ir/core.js";
import { Source, type Span } from "../../../ir/source.js";
import type { Datum, ListDatum, VectorDatum } from "../reader/datum.js";
import type { Change, ScopeSet } from "./scopes.js";

export type Syntax = AtomSyntax | ListSyntax | VectorSyntax;
export type ListSyntax = Sequence<"list">;
export type VectorSyntax = Sequence<"vector">;

export class AtomSyntax extends SyntaxObject implements Site {
  readonly shape = "atom";

  constructor(
    readonly value: Value,
    readonly scopes: ScopeSet,
    readonly span: Span,
    readonly origin: Origin,
  ) {
    super();
  }
}

export interface Identifier extends AtomSyntax {
  readonly value: string;
}

/** The tail of a dotted list is never itself a list. */
interface Parts {
  readonly items: readonly Syntax[];
  readonly tail: Syntax | null;
}

const NO_PARTS: Parts = { items: [], tail: null };

/** A change of scopes reaches its parts only when they are asked for, so it costs the same whatever the size. */
class Sequence<Shape extends "list" | "vector"> extends SyntaxObject implements Site {
  constructor(
    readonly shape: Shape,
    readonly scopes: ScopeSet,
    readonly span: Span,
    readonly origin: Origin,
    /** Set if it is still just as the reader made it, with the same scopes throughout. */
    readonly datum: ListDatum | VectorDatum | null,
    private parts: Parts | null,
    private pending: Change | null,
  ) {
    super();
  }

  get items(): readonly Syntax[] {
    return this.open().items;
  }

  get tail(): Syntax | null {
    return this.open().tail;
  }

  changed(change: Change): Sequence<Shape> {
    const { shape, span, origin, datum } = this;
    const scopes = change.apply(this.scopes);
    if (datum !== null) return new Sequence(shape, scopes, span, origin, datum, null, null);
    return new Sequence(shape, scopes, span, origin, null, this.parts, change.after(this.pending));
  }

  private open(): Parts {
    const { datum, parts, pending, scopes } = this;
    if (parts !== null && pending === null) return parts;
    if (parts !== null && pending !== null) {
      const items = parts.items.map((item) => changed(item, pending));
      this.parts = { items, tail: parts.tail && changed(parts.tail, pending) };
    } else if (datum !== null) {
      const tail = datum.kind === "list" && datum.tail !== null ? syntaxOf(datum.tail, scopes) : null;
      this.parts = { items: datum.items.map((item) => syntaxOf(item, scopes)), tail };
    }
    this.pending = null;
    return this.parts ?? NO_PARTS;
  }
}

/** The text of a built-in definition. */
export class LibrarySource extends Source {}

export function syntaxOf(datum: Datum, scopes: ScopeSet): Syntax {
  const { span } = datum;
  const origin = span.source instanceof LibrarySource ? "library" : "user";
  if (datum.kind === "atom") return new AtomSyntax(datum.value, scopes, span, origin);
  return datum.kind === "list"
    ? new Sequence("list", scopes, span, origin, datum, null, null)
    : new Sequence("vector", scopes, span, origin, datum, null, null);
}

export function changed<T extends Syntax>(syntax: T, change: Change): T;
export function changed(syntax: Syntax, change: Change): Syntax {
  if (syntax.shape !== "atom") return syntax.changed(change);
  return new AtomSyntax(syntax.value, change.apply(syntax.scopes), syntax.span, syntax.origin);
}

export function isSyntax(value: Value | undefined): value is Syntax {
  return value instanceof AtomSyntax || value instanceof Sequence;
}

export function isIdentifier(value: Value | undefined): value is Identifier {
  return value instanceof AtomSyntax && typeof value.value === "string";
}

export function identifier(name: string, scopes: ScopeSet, at: Site): Identifier;
export function identifier(name: string, scopes: ScopeSet, { span, origin }: Site): AtomSyntax {
  return new AtomSyntax(name, scopes, span, origin);
}

export function properList(items: readonly Syntax[], scopes: ScopeSet, { span, origin }: Site): ListSyntax {
  return new Sequence("list", scopes, span, origin, null, { items, tail: null }, null);
}

/** Builds `(item … . tail)`, keeping to the rule that a tail is never a list. */
export function listSyntax(items: readonly Syntax[], tail: Syntax | null, scopes: ScopeSet, at: Site): Syntax {
  if (tail !== null && tail.shape !== "list" && items.length === 0) return tail;
  const parts = tail?.shape === "list" ? { items: items.concat(tail.items), tail: tail.tail } : { items, tail };
  return new Sequence("list", scopes, at.span, at.origin, null, parts, null);
}

export function vectorSyntax(items: readonly Syntax[], scopes: ScopeSet, { span, origin }: Site): Syntax {
  return new Sequence("vector", scopes, span, origin, null, { items, tail: null }, null);
}

/** What follows the first `count` items of a list. */
export function restOf(list: ListSyntax, count: number, site: Site = list): Syntax {
  return listSyntax(list.items.slice(count), list.tail, list.scopes, site);
}

/** The name that a form starts with, whatever it is bound to. */
export function headName(syntax: Syntax | undefined): string | undefined {
  const head = syntax?.shape === "list" ? syntax.items[0] : undefined;
  return isIdentifier(head) ? head.value : undefined;
}

/** Whether one would bind the other. */
export function isSameIdentifier(a: Identifier, b: Identifier): boolean {
  return a.value === b.value && a.scopes === b.scopes;
}

/** Macros can share parts many times over, so a search looks at no more than this many. */
const MOST_PARTS = 500_000;

export function identifiersIn(root: Syntax): Identifier[] {
  const parts = new Set([root]);
  for (const part of parts) {
    if (part.shape === "atom" || parts.size > MOST_PARTS) continue;
    for (const item of part.items) parts.add(item);
    if (part.tail !== null) parts.add(part.tail);
  }
  return [...parts].filter(isIdentifier);
}
