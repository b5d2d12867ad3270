/** Racket's `lambda`, `define` and `case`, and its calls. forms/keywords.scm says how keyword arguments are passed. */
import { derivedFrom } from "../../../../ir/builder.js";
import type { Expression } from "../../../../ir/core.js";
import type { Keyword } from "../../expander/bindings.js";
import type { Context } from "../../expander/context.js";
import { parseDefinition } from "../../expander/forms/definitions.js";
import { definitionKeyword, expressionKeyword } from "../../expander/forms/keyword.js";
import { procedureOf } from "../../expander/forms/procedures.js";
import { type Expander, type Expansion, pending } from "../../expander/protocol.js";
import { BadSyntax, identifierOf, operandsOf, partsOf } from "../../expander/shapes.js";
import { isIdentifier, type ListSyntax, listSyntax, properList, restOf, type Syntax } from "../../expander/syntax.js";
import type { Shape } from "../../modules/declaration.js";
import { isKeyword, itemsOf, made } from "./building.js";

/** Gathers a call's keyword arguments into one, which goes last. */
export function arrange(items: readonly Syntax[]): readonly Syntax[] {
  const first = items.findIndex((item, index) => index > 0 && index < items.length - 1 && isKeyword(item));
  if (first < 0) return items;
  const [positional, named]: Syntax[][] = [items.slice(0, first), []];
  for (let index = first; index < items.length; index++) {
    if (isKeyword(items[index]) && index + 1 < items.length) named.push(items[index], items[++index]);
    else positional.push(items[index]);
  }
  const [operator, like] = [items[0], items[first]];
  const chain: Shape = ["#%keywords", ...named];
  const isApply = isIdentifier(operator) && operator.value === "apply" && positional.length > 2;
  const last = isApply ? ["#%with-last", ...positional.splice(-1), chain] : chain;
  return [...positional, made(last, like, derivedFrom(like))];
}

interface Parameter {
  readonly keyword: Syntax | undefined;
  readonly name: Syntax;
  readonly fallback: Syntax | undefined;
}

function parametersOf(formals: ListSyntax): Parameter[] {
  const parameters: Parameter[] = [];
  for (let index = 0; index < formals.items.length; index++) {
    const keyword = isKeyword(formals.items[index]) ? formals.items[index++] : undefined;
    const item = formals.items[index] ?? formals;
    const [name, fallback] = isIdentifier(item) ? [item] : partsOf(item, "a name, or [name default]", 2, 2);
    const isLate = !keyword && !fallback && parameters.some((other) => !other.keyword && other.fallback);
    if (isLate) throw new BadSyntax("expected a default, as the parameter before this one has", item);
    parameters.push({ keyword, name: identifierOf(name, "the name of a parameter"), fallback });
  }
  return parameters;
}

const isPlain = (formals: Syntax): boolean => itemsOf(formals).every((item) => isIdentifier(item) && !isKeyword(item));

/** The formals and the body in the core's notation. */
function inCoreNotation(who: string, formals: Syntax, body: readonly Syntax[]): [Syntax, ...Syntax[]] {
  if (formals.shape !== "list" || isPlain(formals)) return [formals, ...body];
  const site = derivedFrom(formals);
  const add = (shape: Shape): Syntax => made(shape, formals, site);
  const parameters = parametersOf(formals);
  const required = parameters.flatMap(({ keyword, name, fallback }) => (keyword || fallback ? [] : [name]));
  const others = parameters.filter(({ keyword, fallback }) => keyword ?? fallback);
  const withOptional = (optional: readonly Shape[], tail: Syntax | null): Syntax =>
    listSyntax([...required, ...["#!optional", ...optional].map(add)], tail, formals.scopes, formals);
  if (!others.some(({ keyword }) => keyword)) {
    const optional = others.map(({ name, fallback = name }) => [name, fallback]);
    return [withOptional(optional, formals.tail), ...body];
  }
  const slots = others.flatMap(({ keyword }, index) => (keyword ? [] : [`argument ${required.length + index + 1}`]));
  const [rest, last] = [formals.tail, formals.tail === null ? "the keywords" : "the rest"];
  const bindings = others.map(({ keyword, name, fallback }, index): Shape => {
    const source = keyword ?? `argument ${required.length + index + 1}`;
    return [keyword ? "keyword" : "optional", name, source, ...(fallback ? [fallback] : [])];
  });
  const keywords = others.flatMap(({ keyword }) => keyword ?? []);
  const binder = add(["#%let-keywords", who, slots, rest ? [last, rest] : [last], keywords, bindings, ...body]);
  if (slots.length === 0 && rest === null && others.some(({ fallback }) => !fallback)) {
    return [properList([...required, add(last)], formals.scopes, formals), binder];
  }
  const optional = [...slots, ...(rest ? [] : [last])].map((slot) => [slot, ["#%keywords"]]);
  return [withOptional(optional, rest && add(last)), binder];
}

function lambda(expander: Expander, form: ListSyntax, context: Context): Expression {
  const [given, ...forms] = operandsOf(form, "(parameter …) body …", 2);
  const [formals, ...body] = inCoreNotation("lambda", given, forms);
  return procedureOf(expander, form, null, formals, body, context);
}

function plainDefinition(form: ListSyntax): ListSyntax {
  const [keyword, header, ...forms] = form.items;
  const layers: ListSyntax[] = [];
  for (let head = header; head?.shape === "list" && head.items.length > 0; head = head.items[0]) layers.push(head);
  if (forms.length === 0 || layers.every((layer) => isPlain(restOf(layer, 1)))) return form;
  const [inner, given] = [layers[0].items[0], restOf(layers[0], 1)];
  const rewritten = (...items: Syntax[]): ListSyntax => properList([keyword, ...items], form.scopes, form);
  if (layers.length > 1) return plainDefinition(rewritten(inner, made(["#%lambda", given, ...forms], given)));
  const [formals, ...body] = inCoreNotation(identifierOf(inner, "a name to define").value, given, forms);
  return rewritten(listSyntax([inner], formals, header.scopes, header), ...body);
}

/** It compares with `equal?`, which is the core's `eqv?` unless a datum has parts. */
function caseOf(expander: Expander, form: ListSyntax, context: Context): Expansion {
  const hasParts = (datum: Syntax): boolean =>
    datum.shape === "atom" ? /^#?"/.test(datum.span.source.text.slice(datum.span.start, datum.span.start + 2)) : true;
  const data = form.items.slice(2).flatMap((clause) => itemsOf(itemsOf(clause)[0]));
  const keyword = data.some(hasParts) ? made("#%case-equal", form) : expander.builtinName("case", form);
  return pending(listSyntax([keyword], restOf(form, 1), form.scopes, form), context, (expression) => expression);
}

export const PROCEDURE_KEYWORDS: readonly Keyword[] = [
  ...["lambda", "λ", "#%lambda", "#%plain-lambda"].map((name) => expressionKeyword(name, lambda)),
  // Under the name `define`, the expander would lift it out of a conditional at top level, as older Schemes do.
  definitionKeyword("#%define", (body, form, context) =>
    body.define(parseDefinition(body.expander, plainDefinition(form), context)),
  ),
  expressionKeyword("case", caseOf),
];
