/** `lambda` and its kin. */

import type { Site } from "../../../../ir/builder.js";
import type { Clause, Expression } from "../../../../ir/core.js";
import type { Keyword } from "../bindings.js";
import { bindVariable } from "../body.js";
import type { Context } from "../context.js";
import type { Expander } from "../protocol.js";
import { BadSyntax, identifierOf, malformed, operandsOf, partsOf, textOf } from "../shapes.js";
import { type ListSyntax, restOf, type Syntax } from "../syntax.js";
import { expressionKeyword } from "./keyword.js";
import { markerOf, signatureOf, withOptionals } from "./optionals.js";

/** Binds formals, `(a b)`, `(a . rest)` or `rest`, which have entered a context that is new. */
export function bindFormals(expander: Expander, formals: Syntax, context: Context): Omit<Clause, "body"> {
  const [names, rest] = formals.shape === "list" ? [formals.items, formals.tail] : [[], formals];
  const marker = names.find(markerOf);
  if (marker !== undefined) throw new BadSyntax("expected the name of a parameter", marker);
  const bind = (name: Syntax) => bindVariable(expander, identifierOf(name, "the name of a parameter"), context);
  return { parameters: names.map(bind), rest: rest && bind(rest) };
}

export function clauseOf(
  expander: Expander,
  formals: Syntax,
  body: readonly Syntax[],
  outer: Context,
  owner: Site,
): Clause {
  const context = outer.nested();
  const { parameters, rest } = bindFormals(expander, context.enter(formals), context);
  return { parameters, rest, body: expander.finish(expander.body(context.enterAll(body), context, owner)) };
}

/** The procedure that a form makes of one list of parameters and a body. */
export function procedureOf(
  expander: Expander,
  form: ListSyntax,
  name: string | null,
  formals: Syntax,
  body: readonly Syntax[],
  context: Context,
): Expression {
  const signature = signatureOf(expander, formals, body);
  const clause = clauseOf(expander, signature?.formals ?? formals, signature?.body ?? body, context, form);
  if (signature === undefined) return expander.build.lambda(form, name, [clause]);
  return withOptionals(expander, form, name, signature, clause, context);
}

function lambda(expander: Expander, form: ListSyntax, context: Context): Expression {
  const [formals, ...body] = operandsOf(form, "(parameter …) body …", 2);
  return procedureOf(expander, form, null, formals, body, context);
}

function namedLambda(expander: Expander, form: ListSyntax, context: Context): Expression {
  const shape = "(name parameter …) body …";
  const [header, ...body] = operandsOf(form, shape, 2);
  if (header.shape !== "list" || header.items.length === 0) throw malformed(form, shape);
  const name = identifierOf(header.items[0]).value;
  return procedureOf(expander, form, name, restOf(header, 1), body, context);
}

function caseLambda(expander: Expander, form: ListSyntax, context: Context): Expression {
  const operands = operandsOf(form, "((parameter …) body …) …", 0);
  // Guile's may start with a string that documents it.
  const clauses = operands.slice(textOf(operands[0]) === undefined ? 0 : 1).map((clause) => {
    const [formals, ...body] = partsOf(clause, "a clause: ((parameter …) body …)", 2);
    return clauseOf(expander, formals, body, context, clause);
  });
  return expander.build.lambda(form, null, clauses);
}

export const PROCEDURE_KEYWORDS: readonly Keyword[] = [
  expressionKeyword("lambda", lambda),
  expressionKeyword("λ", lambda),
  expressionKeyword("named-lambda", namedLambda),
  expressionKeyword("case-lambda", caseLambda),
];
