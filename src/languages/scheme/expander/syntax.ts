/** Syntax is located data, plus what macros leave on it: who made it, and which identifiers they renamed. */

import type { Origin } from "../../../ir/core.js";
import { InputError, Source, type Span } from "../../../ir/source.js";
import type { Atom, ListDatum, VectorDatum } from "../reader/datum.js";
import type { Scope } from "./scope.js";

/** Where code stands and who wrote it. Data straight from the reader have no `origin`. */
export interface Site {
  readonly span: Span;
  readonly origin?: Origin;
}

export type Syntax = AtomSyntax | ListSyntax | VectorSyntax;

export interface AtomSyntax extends Atom, Site {
  /** Set if a template inserted this identifier: unless the same expansion binds it, it means what it meant there. */
  readonly renames?: Renaming;
}

interface Renaming {
  readonly original: Identifier;
  readonly scope: Scope;
  /** How many renamings lead back to source text. It exceeds 1 only in macros that macros define. */
  readonly generation: number;
}

export interface Identifier extends AtomSyntax {
  readonly value: string;
}

export interface ListSyntax extends ListDatum, Site {
  readonly items: readonly Syntax[];
  readonly tail: Syntax | null;
}

export interface VectorSyntax extends VectorDatum, Site {
  readonly items: readonly Syntax[];
}

/** What a scope binds. One expansion makes one node for each identifier that it inserts, so that node is its own key. */
export type Key = string | Identifier;

export function keyOf(identifier: Identifier): Key {
  return identifier.renames === undefined ? identifier.value : identifier;
}

export function isIdentifier(syntax: Syntax | undefined | null): syntax is Identifier {
  return syntax?.kind === "atom" && typeof syntax.value === "string";
}

/** The name that a form starts with, whatever it is bound to. */
export function headName(syntax: Syntax): string | undefined {
  const head = syntax.kind === "list" ? syntax.items[0] : undefined;
  return isIdentifier(head) ? head.value : undefined;
}

/** The text of a built-in definition. */
export class LibrarySource extends Source {}

export function originOf(site: Site): Origin {
  return site.origin ?? (site.span.source instanceof LibrarySource ? "library" : "user");
}

/** The site of what built-in syntax adds to a form. */
export function derivedFrom(form: Site): Site {
  return { span: form.span, origin: originOf(form) === "library" ? "library" : "derived" };
}

/** The site of what a user's macro adds to a form. */
export function madeFrom(form: Site): Site {
  const origin = originOf(form);
  return { span: form.span, origin: origin === "user" ? "macro" : origin };
}

/** Builds `(item … . tail)`, keeping to the rule that a tail is never a list. */
export function listSyntax(items: readonly Syntax[], tail: Syntax | null, { span, origin }: Site): Syntax {
  if (tail?.kind === "list") return { kind: "list", items: items.concat(tail.items), tail: tail.tail, span, origin };
  return tail !== null && items.length === 0 ? tail : { kind: "list", items, tail, span, origin };
}

/** What follows the first `count` items of a list. */
export function restOf(list: ListSyntax, count: number, site: Site = list): Syntax {
  return listSyntax(list.items.slice(count), list.tail, site);
}

/** Some syntax and all that is within it. Macros can share parts, so each is visited once. */
export function partsIn(root: Syntax): Set<Syntax> {
  const parts = new Set([root]);
  for (const part of parts) {
    if (part.kind !== "atom") for (const item of part.items) parts.add(item);
    if (part.kind === "list" && part.tail !== null) parts.add(part.tail);
  }
  return parts;
}

export function identifiersIn(root: Syntax): Identifier[] {
  return [...partsIn(root)].filter(isIdentifier);
}

/** A form is not Scheme as it stands. Unlike other refusals, that is no fault in the operand of an unknown macro. */
export class BadSyntax extends InputError {
  constructor(message: string, site: Site) {
    super(message, site.span);
  }
}

export function malformed(form: ListSyntax, shape: string): BadSyntax {
  const keyword = headName(form);
  return new BadSyntax(`malformed ${keyword}: expected (${keyword}${shape && ` ${shape}`})`, form);
}

/** What follows the keyword of a form, which must have the given shape and so many operands. */
export function operandsOf(form: ListSyntax, shape: string, least: number, most = Infinity): readonly Syntax[] {
  const count = form.items.length - 1;
  if (form.tail !== null || count < least || count > most) throw malformed(form, shape);
  return form.items.slice(1);
}

/** The items of a proper list, which stands for `what`. */
export function partsOf(syntax: Syntax, what: string, least = 0, most = Infinity): readonly Syntax[] {
  if (syntax.kind !== "list" || syntax.tail !== null || syntax.items.length < least || syntax.items.length > most) {
    throw new BadSyntax(`expected ${what}`, syntax);
  }
  return syntax.items;
}

export function identifierOf(syntax: Syntax, what = "a name"): Identifier {
  if (!isIdentifier(syntax)) throw new BadSyntax(`expected ${what}`, syntax);
  return syntax;
}
