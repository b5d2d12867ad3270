/** `let` and its kin, and `do`. */
import type { Expression, Variable } from "../../../../ir/core.js";
import { bindVariable, expandBody } from "../body.js";
import { named } from "../builder.js";
import { type Expander, type Expansion, wrap } from "../expander.js";
import { type Keyword, LocalScope, type Scope } from "../scope.js";
import {
  derivedFrom,
  type Identifier,
  identifierOf,
  isIdentifier,
  type ListSyntax,
  listSyntax,
  operandsOf,
  partsOf,
  type Site,
  type Syntax,
} from "../syntax.js";
import { expressionKeyword } from "./keyword.js";
import { clauseOf } from "./procedures.js";

const SHAPE = "((name expression) …) body …";

interface Entry {
  readonly site: Site;
  readonly name: Identifier;
  readonly value: Syntax;
  /** In `do`. */
  readonly step: Syntax | undefined;
}

export function entriesOf(list: Syntax, what = "(name expression)", longest = 2): Entry[] {
  return partsOf(list, `a list of bindings: (${what} …)`).map((site) => {
    const [name, value, step] = partsOf(site, `a binding: ${what}`, 2, longest);
    return { site, name: identifierOf(name, "a name to bind"), value, step };
  });
}

function valuesOf(expander: Expander, entries: readonly Entry[], scope: Scope): Expression[] {
  return entries.map(({ name, value }) => named(expander.expression(value, scope), name.value));
}

function bindAll(expander: Expander, entries: readonly Entry[], scope: Scope): Variable[] {
  return entries.map(({ name }) => bindVariable(expander, name, scope));
}

function plainLet(expander: Expander, form: ListSyntax, outer: Scope): Expansion {
  if (isIdentifier(form.items[1])) return namedLet(expander, form, form.items[1], outer);
  const [list, ...body] = operandsOf(form, SHAPE, 2);
  const entries = entriesOf(list);
  if (entries.length === 0) return expandBody(expander, body, outer, form);
  const values = valuesOf(expander, entries, outer);
  const scope = new LocalScope(outer);
  const variables = bindAll(expander, entries, scope);
  return wrap(expandBody(expander, body, scope, form), (inner) => expander.build.let(form, variables, values, inner));
}

function sequentialLet(expander: Expander, form: ListSyntax, outer: Scope): Expansion {
  const [list, ...body] = operandsOf(form, SHAPE, 2);
  let scope = outer;
  const layers = entriesOf(list).map((entry) => {
    const values = valuesOf(expander, [entry], scope);
    scope = new LocalScope(scope);
    return { values, variables: bindAll(expander, [entry], scope) };
  });
  return wrap(expandBody(expander, body, scope, form), (last) =>
    layers.reduceRight((inner, { variables, values }) => expander.build.let(form, variables, values, inner), last),
  );
}

function recursiveLet(expander: Expander, form: ListSyntax, outer: Scope): Expansion {
  const { build } = expander;
  const [list, ...body] = operandsOf(form, SHAPE, 2);
  const entries = entriesOf(list);
  const scope = new LocalScope(outer);
  const variables = bindAll(expander, entries, scope);
  const steps = valuesOf(expander, entries, scope).map((value, at) =>
    build.define(entries[at].site, variables[at], value),
  );
  return wrap(expandBody(expander, body, scope, form), (last) => build.block(form, variables, [...steps, last]));
}

function namedLet(expander: Expander, form: ListSyntax, name: Identifier, outer: Scope): Expression {
  const [, list, ...body] = operandsOf(form, `name ${SHAPE}`, 3);
  const entries = entriesOf(list);
  const values = valuesOf(expander, entries, outer);
  const scope = new LocalScope(outer);
  const variable = bindVariable(expander, name, scope);
  const formals = listSyntax(
    entries.map((entry) => entry.name),
    null,
    list,
  );
  const procedure = expander.build.lambda(form, name.value, [clauseOf(expander, formals, body, scope, form)]);
  return loop(expander, form, variable, procedure, values);
}

function doLoop(expander: Expander, form: ListSyntax, outer: Scope): Expression {
  const { build } = expander;
  const [list, exit, ...commands] = operandsOf(form, "((name start step) …) (test result …) command …", 2);
  const entries = entriesOf(list, "(name start step)", 3);
  const [test, ...results] = partsOf(exit, "the end of the loop: (test result …)", 1);
  const values = valuesOf(expander, entries, outer);
  const scope = new LocalScope(outer);
  const parameters = bindAll(expander, entries, scope);
  const site = derivedFrom(form);
  const variable = build.variable(site, "do");
  const done = expander.expression(test, scope);
  const result =
    results.length === 0 ? build.nothing(form) : expander.finish(expandBody(expander, results, scope, exit));
  const work = commands.length === 0 ? undefined : expander.finish(expandBody(expander, commands, scope, form));
  const steps = entries.map(({ step }, at) =>
    step ? expander.expression(step, scope) : build.reference(site, parameters[at]),
  );
  const again = build.call(site, build.reference(site, variable), steps);
  const body = build.if(site, done, result, work === undefined ? again : build.block(site, [], [work, again]));
  return loop(expander, form, variable, build.lambda(site, "do", [{ parameters, rest: null, body }]), values);
}

/** Variables are resolved already, so the first values can stand within the block without seeing its variable. */
function loop(
  { build }: Expander,
  form: Site,
  variable: Variable,
  procedure: Expression,
  values: Expression[],
): Expression {
  const site = derivedFrom(form);
  const start = build.call(site, build.reference(site, variable), values);
  return build.block(form, [variable], [build.define(site, variable, procedure), start]);
}

export const BINDING_KEYWORDS: readonly Keyword[] = [
  expressionKeyword("let", plainLet),
  expressionKeyword("let*", sequentialLet),
  expressionKeyword("letrec", recursiveLet),
  expressionKeyword("letrec*", recursiveLet),
  expressionKeyword("do", doLoop),
];
