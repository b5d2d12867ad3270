/** `define`. */

import { named, type Site } from "../../../../ir/builder.js";
import type { Expression } from "../../../../ir/core.js";
import type { Keyword } from "../bindings.js";
import type { Context } from "../context.js";
import type { Definition, Expander } from "../protocol.js";
import { identifierOf, malformed, operandsOf } from "../shapes.js";
import { type ListSyntax, properList, restOf, type Syntax } from "../syntax.js";
import { assignment } from "./basic.js";
import { definitionKeyword, expressionKeyword } from "./keyword.js";
import { bindFormals, procedureOf } from "./procedures.js";

export function parseDefinition(expander: Expander, form: ListSyntax, context: Context): Definition {
  const shape = "name expression) or (define (name parameter …) body …";
  const [target, ...body] = operandsOf(form, shape, 1);
  const formals: Syntax[] = [];
  let head = target;
  for (; head.shape === "list" && head.items.length > 0; head = head.items[0]) formals.push(restOf(head, 1));
  const name = identifierOf(head, "a name to define");
  if (formals.length === 0 ? body.length > 1 : body.length === 0) throw malformed(form, shape);
  const value = (): Expression => {
    if (formals.length > 0) return curried(expander, name.value, formals, body, context, form);
    return body.length === 0 ? expander.build.nothing(form) : expander.expression(body[0], context);
  };
  return {
    name,
    form: { syntax: form, context },
    site: form,
    isProvisional: body.length === 0,
    value: () => named(value(), name.value),
  };
}

/** The procedure of `(define ((name a) b) body …)`, given its formals from the innermost, `(b)`, outwards. */
function curried(
  expander: Expander,
  name: string,
  formals: readonly Syntax[],
  body: readonly Syntax[],
  outer: Context,
  form: ListSyntax,
): Expression {
  const { build } = expander;
  let context = outer;
  const layers = formals
    .slice(1)
    .reverse()
    .map((layer) => {
      context = context.nested(context === outer ? null : context.entry);
      return bindFormals(expander, context.enter(layer), context);
    });
  // Reports tell procedures apart by their places, so each inner one starts at its own parameters.
  const siteOf = (index: number): Site => {
    const { source, start } = formals[index].span;
    const isInner = index < layers.length && source === form.span.source && start > form.span.start;
    return isInner ? { origin: form.origin, span: { ...form.span, start: Math.min(start, form.span.end) } } : form;
  };
  expander.meter.enter(form);
  const [own, ...forms] = layers.length === 0 ? [formals[0], ...body] : context.enterAll([formals[0], ...body]);
  const whole = layers.length === 0 ? form : properList(form.items, form.scopes, siteOf(0));
  const innermost = procedureOf(expander, whole, layers.length === 0 ? name : null, own, forms, context);
  expander.meter.leave();
  return layers.reduceRight(
    (inner, layer, at) => build.lambda(siteOf(layers.length - at), null, [{ ...layer, body: inner }]),
    innermost,
  );
}

/** A `define` in a top-level conditional, whose name is declared already. */
function redefine(expander: Expander, form: ListSyntax, context: Context): Expression {
  const { name, value } = parseDefinition(expander, form, context);
  return assignment(expander, name, value(), context, form);
}

export const DEFINITION_KEYWORDS: readonly Keyword[] = [
  definitionKeyword("define", (body, form, context) => body.define(parseDefinition(body.expander, form, context))),
  expressionKeyword("%redefine", redefine),
];
