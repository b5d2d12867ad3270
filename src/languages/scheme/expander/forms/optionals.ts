/** Optional parameters, `(a #!optional b (c default) #!rest more)`, which Guile writes with `#:`; and its `#:key`. */
import type { Clause, Expression } from "../../../../ir/core.js";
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

interface Optional {
  readonly name: Identifier;
  readonly fallback: Syntax | undefined;
}

export interface Signature {
  /** The parameters as if none were optional, and the body for them. */
  readonly formals: Syntax;
  readonly body: readonly Syntax[];
  readonly required: readonly Identifier[];
  readonly optional: readonly Optional[];
}

/** "optional", "key" or the like, if the syntax divides a list of parameters. */
export function markerOf(syntax: Syntax): string | undefined {
  return isIdentifier(syntax) ? /^#[!:](optional|key|allow-other-keys|rest)$/.exec(syntax.value)?.[1] : undefined;
}

/** Undefined for plain formals. */
export function signatureOf(expander: Expander, formals: Syntax, body: readonly Syntax[]): Signature | undefined {
  if (formals.kind !== "list" || !formals.items.some(markerOf)) return undefined;
  const sections = sectionsOf(formals);
  const required = (sections.get("required") ?? []).map((name) => identifierOf(name));
  const [optional, keys] = ["optional", "key"].map((section) => (sections.get(section) ?? []).map(optionalOf));
  const rests = [...(sections.get("rest") ?? []), ...(formals.tail === null ? [] : [formals.tail])];
  if (rests.length > 1) throw new BadSyntax("expected only one rest parameter", rests[1]);
  const names = [...required, ...optional.map(({ name }) => name)];
  if (keys.length === 0) return { formals: listSyntax(names, rests[0] ?? null, formals), body, required, optional };
  if (optional.length > 0 || formals.items.some((item) => isIdentifier(item) && item.value === "#!key"))
    throw new BadSyntax("keyword parameters are supported only after #:key, and with no optional ones", formals);

  const site = derivedFrom(formals);
  const { builtins } = expander.parts;
  const rest = rests[0] ?? builtins.identifier("%keys", "keys", site);
  const list = (...items: Syntax[]): Syntax => listSyntax(items, null, site);
  const atom = (value: string | false): Syntax => ({ kind: "atom", value, ...site });
  const bindings = keys.map(({ name, fallback }) => list(name, atom(`#:${name.value}`), fallback ?? atom(false)));
  const binder = [builtins.identifier("%let-keys", "lambda*", site), rest, listSyntax(bindings, null, site), ...body];
  return { formals: listSyntax(names, rest, formals), body: [listSyntax(binder, null, site)], required, optional };
}

/** The parameters after each marker. */
function sectionsOf(formals: ListSyntax): Map<string, Syntax[]> {
  let section: Syntax[] = [];
  const sections = new Map([["required", section]]);
  for (const item of formals.items) {
    const marker = markerOf(item);
    if (marker === undefined) section.push(item);
    else if (sections.has(marker)) throw new BadSyntax("expected the name of a parameter", item);
    else {
      section = [];
      sections.set(marker, section);
    }
  }
  return sections;
}

function optionalOf(item: Syntax): Optional {
  const [name, fallback] = isIdentifier(item) ? [item] : partsOf(item, "a name, or (name default)", 2, 2);
  return { name: identifierOf(name), fallback };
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
