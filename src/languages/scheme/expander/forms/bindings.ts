/** `let` and its kin, and `do`. */

import { derivedFrom, named, type Site } from "../../../../ir/builder.js";
import type { Expression, Variable } from "../../../../ir/core.js";
import type { Keyword } from "../bindings.js";
import { bindVariable } from "../body.js";
import type { Context } from "../context.js";
import { type Expander, type Expansion, wrap } from "../protocol.js";
import { DialectSyntax, identifierOf, operandsOf, partsOf } from "../shapes.js";
import { type Identifier, isIdentifier, type ListSyntax, properList, type Syntax } from "../syntax.js";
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
    const alone = site.shape === "list" && site.items.length === 1 ? site.items[0] : site;
    if (isIdentifier(alone)) throw new DialectSyntax(`expected a binding: ${what}`, site);
    const [name, value, step] = partsOf(site, `a binding: ${what}`, 2, longest);
    return { site, name: identifierOf(name, "a name to bind"), value, step };
  });
}

function valuesOf(expander: Expander, entries: readonly Entry[], context: Context): Expression[] {
  const values: Expression[] = [];
  for (const { name, value } of entries) values.push(named(expander.expression(value, context), name.value));
  return values;
}

function entering(context: Context, entry: Entry): Entry {
  return { ...entry, value: context.enter(entry.value) };
}

function bindAll(expander: Expander, entries: readonly Entry[], context: Context): Variable[] {
  return entries.map(({ name }) => bindVariable(expander, context.enter(name), context));
}

function plainLet(expander: Expander, form: ListSyntax, outer: Context): Expansion {
  if (isIdentifier(form.items[1])) return namedLet(expander, form, form.items[1], outer);
  const [list, ...body] = operandsOf(form, SHAPE, 2);
  const entries = entriesOf(list);
  if (entries.length === 0) return expander.body(body, outer, form);
  const values = valuesOf(expander, entries, outer);
  const context = outer.nested();
  const variables = bindAll(expander, entries, context);
  return wrap(expander.body(context.enterAll(body), context, form), (inner) =>
    expander.build.let(form, variables, values, inner, outer.top.operandsReversed && form.origin === "user"),
  );
}

function sequentialLet(expander: Expander, form: ListSyntax, outer: Context): Expansion {
  const [list, ...body] = operandsOf(form, SHAPE, 2);
  const entries = entriesOf(list);
  if (entries.length === 0) return expander.body(body, outer, form);
  let context = outer;
  const layers = entries.map((entry) => {
    const values = valuesOf(expander, [context === outer ? entry : entering(context, entry)], context);
    context = context.nested(context === outer ? null : context.entry);
    return { values, variables: bindAll(expander, [entry], context) };
  });
  return wrap(expander.body(context.enterAll(body), context, form), (last) =>
    layers.reduceRight((inner, { variables, values }) => expander.build.let(form, variables, values, inner), last),
  );
}

function recursiveLet(expander: Expander, form: ListSyntax, outer: Context): Expansion {
  const { build } = expander;
  const [list, ...body] = operandsOf(form, SHAPE, 2);
  const entries = entriesOf(list);
  const context = outer.nested();
  const variables = bindAll(expander, entries, context);
  const inner = entries.map((entry) => entering(context, entry));
  const steps = valuesOf(expander, inner, context).map((value, at) =>
    build.define(entries[at].site, variables[at], value),
  );
  return wrap(expander.body(context.enterAll(body), context, form), (last) =>
    build.block(form, variables, [...steps, last]),
  );
}

function namedLet(expander: Expander, form: ListSyntax, name: Identifier, outer: Context): Expression {
  const [, list, ...body] = operandsOf(form, `name ${SHAPE}`, 3);
  const entries = entriesOf(list);
  const values = valuesOf(expander, entries, outer);
  const context = outer.nested();
  const variable = bindVariable(expander, context.enter(name), context);
  const formals = properList(
    entries.map((entry) => context.enter(entry.name)),
    context.scopes,
    list,
  );
  const procedure = expander.build.lambda(form, name.value, [
    clauseOf(expander, formals, context.enterAll(body), context, form),
  ]);
  return loop(expander, form, variable, procedure, values);
}

function doLoop(expander: Expander, form: ListSyntax, outer: Context): Expression {
  const { build } = expander;
  const [list, exit, ...commands] = operandsOf(form, "((name start step) …) (test result …) command …", 2);
  const entries = entriesOf(list, "(name start step)", 3);
  const values = valuesOf(expander, entries, outer);
  const context = outer.nested();
  const [test, ...results] = partsOf(context.enter(exit), "the end of the loop: (test result …)", 1);
  const parameters = bindAll(expander, entries, context);
  const site = derivedFrom(form);
  const variable = build.variable(site, "do");
  const done = expander.expression(test, context);
  const result = results.length === 0 ? build.nothing(form) : expander.finish(expander.body(results, context, exit));
  const work =
    commands.length === 0 ? undefined : expander.finish(expander.body(context.enterAll(commands), context, form));
  const steps = entries.map(({ step }, at) =>
    step ? expander.expression(context.enter(step), context) : build.reference(site, parameters[at]),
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
