/** Optional parameters, `(a #!optional b (c default) #!rest more)`, which Guile writes with `#:`; and keyword parameters. */

import { derivedFrom } from "../../../../ir/builder.js";
import type { Clause, Expression } from "../../../../ir/core.js";
import { bindVariable } from "../body.js";
import type { Context } from "../context.js";
import type { Expander } from "../protocol.js";
import { BadSyntax, identifierOf, partsOf } from "../shapes.js";
import {
  AtomSyntax,
  type Identifier,
  identifier,
  identifiersIn,
  isIdentifier,
  type ListSyntax,
  listSyntax,
  properList,
  type Syntax,
} from "../syntax.js";

/** MIT Scheme's value for an argument that was left out. */
const DEFAULT_OBJECT = "#!default";

interface Optional {
  readonly name: Identifier;
  readonly fallback: Syntax | undefined;
  /** The keyword of a keyword parameter, if it is not its name. */
  readonly keyword?: Syntax;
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
  if (formals.shape !== "list" || !formals.items.some(markerOf)) return undefined;
  const sections = sectionsOf(formals);
  const required = (sections.get("required") ?? []).map((name) => identifierOf(name));
  const [optional, keys] = ["optional", "key"].map((section) => (sections.get(section) ?? []).map(optionalOf));
  const rests = [...(sections.get("rest") ?? []), ...(formals.tail === null ? [] : [formals.tail])];
  if (rests.length > 1) throw new BadSyntax("expected only one rest parameter", rests[1]);
  const names = [...required, ...optional.map(({ name }) => name)];
  const { scopes } = formals;
  if (!sections.has("key"))
    return { formals: listSyntax(names, rests[0] ?? null, scopes, formals), body, required, optional };

  const site = derivedFrom(formals);
  const list = (...items: Syntax[]): Syntax => properList(items, scopes, site);
  const atom = (value: string | false): Syntax => new AtomSyntax(value, scopes, site.span, site.origin);
  const given = identifier("the arguments", scopes, site);
  const isGuiles = formals.items.some((item) => isIdentifier(item) && item.value === "#:key");
  const binder = list(
    expander.builtinName(isGuiles ? "%let-last-arguments" : "%let-arguments", site),
    given,
    list(...optional.map(({ name, fallback }) => list(name, fallback ?? atom(false)))),
    list(
      ...keys.map(({ name, keyword, fallback }) =>
        list(name, keyword ?? atom(`#:${name.value}`), fallback ?? atom(false)),
      ),
    ),
    list(...rests),
    ...body,
  );
  return { formals: listSyntax(required, given, scopes, formals), body: [binder], required, optional: [] };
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
  const [name, fallback, keyword] = isIdentifier(item) ? [item] : partsOf(item, "a name, or (name default)", 1, 3);
  return { name: identifierOf(name), fallback, keyword };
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
  outer: Context,
): Expression {
  const { build, meter } = expander;
  if (optional.length === 0) return build.lambda(form, name, [full]);
  const site = derivedFrom(form);
  const self = build.variable(site, name ?? "lambda");
  const absent = identifiersIn(form).some(({ value }) => value === "default-object?") ? DEFAULT_OBJECT : false;
  const given = [...required];
  const shorter = optional.map(({ name: next, fallback }): Clause => {
    meter.grow(form, given.length);
    const context = outer.nested();
    const parameters = given.map((parameter) => bindVariable(expander, context.enter(parameter), context));
    given.push(next);
    const operands = parameters.map((parameter) => build.reference(site, parameter));
    operands.push(fallback ? expander.expression(context.enter(fallback), context) : build.literal(site, absent));
    return { parameters, rest: null, body: build.call(site, build.reference(site, self), operands) };
  });
  const procedure = build.lambda(form, name, [full, ...shorter]);
  return build.block(site, [self], [build.define(site, self, procedure), build.reference(site, self)]);
}
