/** Optional parameters: `(a #!optional b (c default) #!rest more)`, which Guile writes with `#:` for `#!`. */
import type { Clause, Expression } from "../../core.js";
import { bindVariable } from "../body.js";
import type { Expander } from "../expander.js";
import { LocalScope, type Scope } from "../scope.js";
import {
  BadSyntax,
  derivedFrom,
  type Identifier,
  identifierOf,
  identifiersIn,
  isIdentifier,
  type ListSyntax,
  listSyntax,
  partsOf,
  type Syntax,
} from "../syntax.js";

/** MIT Scheme's value for an argument that was left out. */
const DEFAULT_OBJECT = "#!default";

export interface Signature {
  /** All the parameters, as if none were optional. */
  readonly formals: Syntax;
  readonly required: readonly Identifier[];
  readonly optional: readonly { name: Identifier; fallback: Syntax | undefined }[];
}

/** "optional", "rest" or "key", if the syntax divides a list of parameters. */
export function markerOf(syntax: Syntax): string | undefined {
  return isIdentifier(syntax) ? /^#[!:](optional|rest|key)$/.exec(syntax.value)?.[1] : undefined;
}

/** Undefined for plain formals. */
export function signatureOf(formals: Syntax): Signature | undefined {
  if (formals.kind !== "list" || !formals.items.some(markerOf)) return undefined;
  const key = formals.items.find((item) => markerOf(item) === "key");
  if (key !== undefined) throw new BadSyntax("keyword parameters are not supported: only optional and rest ones", key);
  const hasRest = formals.tail === null && markerOf(formals.items.at(-2) ?? formals) === "rest";
  const items = hasRest ? formals.items.slice(0, -2) : formals.items;
  const rest = hasRest ? formals.items[formals.items.length - 1] : formals.tail;
  const marker = items.findIndex((item) => markerOf(item) === "optional");
  const required = (marker < 0 ? items : items.slice(0, marker)).map((name) => identifierOf(name));
  const optional = (marker < 0 ? [] : items.slice(marker + 1)).map((item) => {
    const [name, fallback] = isIdentifier(item) ? [item] : partsOf(item, "a name, or (name default)", 2, 2);
    return { name: identifierOf(name), fallback };
  });
  return { formals: listSyntax([...required, ...optional.map(({ name }) => name)], rest, formals), required, optional };
}

/**
 * Adds a clause for each shorter call, which calls the procedure again with one argument more.
 * With no default, that is #f, as in Gambit, Chicken and Guile, unless the procedure asks MIT's `default-object?`.
 */
export function withOptionals(
  expander: Expander,
  form: ListSyntax,
  name: string | null,
  { required, optional }: Signature,
  full: Clause,
  outer: Scope,
): Expression {
  const { build, meter } = expander;
  if (optional.length === 0) return build.lambda(form, name, [full]);
  const site = derivedFrom(form);
  const self = build.variable(site, name ?? "lambda");
  const absent = identifiersIn(form).some(({ value }) => value === "default-object?") ? DEFAULT_OBJECT : false;
  const given = [...required];
  const shorter = optional.map(({ name: next, fallback }): Clause => {
    meter.grow(form, given.length);
    const scope = new LocalScope(outer);
    const parameters = given.map((parameter) => bindVariable(expander, parameter, scope));
    given.push(next);
    const operands = parameters.map((parameter) => build.reference(site, parameter));
    operands.push(fallback ? expander.expression(fallback, scope) : build.literal(site, absent));
    return { parameters, rest: null, body: build.call(site, build.reference(site, self), operands) };
  });
  const procedure = build.lambda(form, name, [full, ...shorter]);
  return build.block(site, [self], [build.define(site, self, procedure), build.reference(site, self)]);
}
