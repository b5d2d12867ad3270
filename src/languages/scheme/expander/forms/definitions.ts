/** `define`. */
import type { Expression } from "../../../../ir/core.js";
import type { Definition } from "../body.js";
import { named } from "../builder.js";
import type { Expander } from "../expander.js";
import { type Keyword, LocalScope, type Scope } from "../scope.js";
import { identifierOf, type ListSyntax, malformed, operandsOf, restOf, type Syntax } from "../syntax.js";
import { assignment } from "./basic.js";
import { definitionKeyword, expressionKeyword } from "./keyword.js";
import { bindFormals, procedureOf } from "./procedures.js";

export function parseDefinition(expander: Expander, form: ListSyntax, scope: Scope): Definition {
  const shape = "name expression) or (define (name parameter …) body …";
  const [target, ...body] = operandsOf(form, shape, 1);
  const formals: Syntax[] = [];
  let head = target;
  for (; head.kind === "list" && head.items.length > 0; head = head.items[0]) formals.push(restOf(head, 1));
  const name = identifierOf(head, "a name to define");
  if (formals.length === 0 ? body.length > 1 : body.length === 0) throw malformed(form, shape);
  const value = (): Expression => {
    if (formals.length > 0) return curried(expander, name.value, formals, body, scope, form);
    return body.length === 0 ? expander.build.nothing(form) : expander.expression(body[0], scope);
  };
  return { name, site: form, value: () => named(value(), name.value) };
}

/** The procedure of `(define ((name a) b) body …)`, given its formals from the innermost, `(b)`, outwards. */
function curried(
  expander: Expander,
  name: string,
  formals: readonly Syntax[],
  body: readonly Syntax[],
  outer: Scope,
  form: ListSyntax,
): Expression {
  const { build } = expander;
  let scope = outer;
  const layers = formals
    .slice(1)
    .reverse()
    .map((layer) => {
      scope = new LocalScope(scope);
      return bindFormals(expander, layer, scope);
    });
  // Reports tell procedures apart by their places, so each inner one starts at its own parameters.
  const siteOf = (index: number): ListSyntax => {
    const { source, start } = formals[index].span;
    const isInner = index < layers.length && source === form.span.source && start > form.span.start;
    return isInner ? { ...form, span: { ...form.span, start: Math.min(start, form.span.end) } } : form;
  };
  expander.meter.enter(form);
  const innermost = procedureOf(expander, siteOf(0), layers.length === 0 ? name : null, formals[0], body, scope);
  expander.meter.leave();
  return layers.reduceRight(
    (inner, layer, at) => build.lambda(siteOf(layers.length - at), null, [{ ...layer, body: inner }]),
    innermost,
  );
}

/** A `define` in a top-level conditional, whose name is declared already. */
function redefine(expander: Expander, form: ListSyntax, scope: Scope): Expression {
  const { name, value } = parseDefinition(expander, form, scope);
  return assignment(expander, name, value(), scope, form);
}

export const DEFINITION_KEYWORDS: readonly Keyword[] = [
  definitionKeyword("define", (body, form, scope) => body.define(parseDefinition(body.expander, form, scope))),
  expressionKeyword("%redefine", redefine),
];
