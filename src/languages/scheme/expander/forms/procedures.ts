/** `lambda` and its kin. */
import type { Clause, Expression } from "../../../../ir/core.js";
import { bindVariable, expandBody } from "../body.js";
import type { Expander } from "../expander.js";
import { type Keyword, LocalScope, type Scope } from "../scope.js";
import {
  BadSyntax,
  identifierOf,
  type ListSyntax,
  malformed,
  operandsOf,
  partsOf,
  restOf,
  type Site,
  type Syntax,
} from "../syntax.js";
import { expressionKeyword } from "./keyword.js";
import { markerOf, signatureOf, withOptionals } from "./optionals.js";

/** Binds formals, `(a b)`, `(a . rest)` or `rest`, in a scope that is new. */
export function bindFormals(expander: Expander, formals: Syntax, scope: Scope): Omit<Clause, "body"> {
  const [names, rest] = formals.kind === "list" ? [formals.items, formals.tail] : [[], formals];
  const marker = names.find(markerOf);
  if (marker !== undefined) throw new BadSyntax("expected the name of a parameter", marker);
  const bind = (name: Syntax) => bindVariable(expander, identifierOf(name, "the name of a parameter"), scope);
  return { parameters: names.map(bind), rest: rest && bind(rest) };
}

export function clauseOf(
  expander: Expander,
  formals: Syntax,
  body: readonly Syntax[],
  outer: Scope,
  owner: Site,
): Clause {
  const scope = new LocalScope(outer);
  const { parameters, rest } = bindFormals(expander, formals, scope);
  return { parameters, rest, body: expander.finish(expandBody(expander, body, scope, owner)) };
}

/** The procedure that a form makes of one list of parameters and a body. */
export function procedureOf(
  expander: Expander,
  form: ListSyntax,
  name: string | null,
  formals: Syntax,
  body: readonly Syntax[],
  scope: Scope,
): Expression {
  const signature = signatureOf(expander, formals, body);
  const clause = clauseOf(expander, signature?.formals ?? formals, signature?.body ?? body, scope, form);
  if (signature === undefined) return expander.build.lambda(form, name, [clause]);
  return withOptionals(expander, form, name, signature, clause, scope);
}

function lambda(expander: Expander, form: ListSyntax, scope: Scope): Expression {
  const [formals, ...body] = operandsOf(form, "(parameter …) body …", 2);
  return procedureOf(expander, form, null, formals, body, scope);
}

function namedLambda(expander: Expander, form: ListSyntax, scope: Scope): Expression {
  const shape = "(name parameter …) body …";
  const [header, ...body] = operandsOf(form, shape, 2);
  if (header.kind !== "list" || header.items.length === 0) throw malformed(form, shape);
  const name = identifierOf(header.items[0]).value;
  return procedureOf(expander, form, name, restOf(header, 1), body, scope);
}

function caseLambda(expander: Expander, form: ListSyntax, scope: Scope): Expression {
  const clauses = operandsOf(form, "((parameter …) body …) …", 0).map((clause) => {
    const [formals, ...body] = partsOf(clause, "a clause: ((parameter …) body …)", 2);
    return clauseOf(expander, formals, body, scope, clause);
  });
  return expander.build.lambda(form, null, clauses);
}

export const PROCEDURE_KEYWORDS: readonly Keyword[] = [
  expressionKeyword("lambda", lambda),
  expressionKeyword("λ", lambda),
  expressionKeyword("named-lambda", namedLambda),
  expressionKeyword("case-lambda", caseLambda),
];
