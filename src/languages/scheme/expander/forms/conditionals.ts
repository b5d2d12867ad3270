/** `if` and the forms made of it. The outermost `if` or `let` of each stands for the form; those within are derived. */

import { type Builder, derivedFrom, madeFrom, type Site } from "../../../../ir/builder.js";
import type { Expression, Variable } from "../../../../ir/core.js";
import { type Keyword, keywordOf } from "../bindings.js";
import type { Context } from "../context.js";
import { type Expander, type Expansion, pending } from "../protocol.js";
import { quoted } from "../quoting.js";
import { BadSyntax, operandsOf, partsOf } from "../shapes.js";
import { type ListSyntax, properList, type Syntax } from "../syntax.js";
import { badData } from "./case-data.js";
import { expressionKeyword } from "./keyword.js";

/** `and` nests through consequents, which counts as depth, so a longer one is split in halves. */
const LONGEST_AND = 32;

/** One test of a chain, waiting for its site and for what happens if it is false. */
type Link = (site: Site, otherwise: Expression) => Expression;

function chain(form: Site, links: readonly Link[], last: Expression): Expression {
  const inner = derivedFrom(form);
  return links.reduceRight((otherwise, link, index) => link(index === 0 ? form : inner, otherwise), last);
}

function conditional(expander: Expander, form: ListSyntax, context: Context): Expansion {
  const { build } = expander;
  const operands = operandsOf(form, "test consequent alternative), or (if test consequent", 2, 3);
  const test = expander.expression(operands[0], context);
  const consequent = expander.expression(operands[1], context);
  if (operands.length === 2) return build.if(form, test, consequent, build.nothing(form));
  return pending(operands[2], context, (alternative) => build.if(form, test, consequent, alternative));
}

function guarded(expander: Expander, form: ListSyntax, context: Context, wanted: boolean): Expression {
  const { build } = expander;
  const [condition, ...forms] = operandsOf(form, "test body …", 2);
  const test = expander.expression(condition, context);
  const body = expander.finish(expander.body(forms, context, form));
  return wanted ? build.if(form, test, body, build.nothing(form)) : build.if(form, test, build.nothing(form), body);
}

function and(expander: Expander, form: ListSyntax, context: Context): Expression {
  const { build } = expander;
  const inner = derivedFrom(form);
  const all = (tests: readonly Expression[], site: Site): Expression => {
    if (tests.length === 1) return tests[0];
    const split = tests.length > LONGEST_AND ? tests.length >> 1 : 1;
    return build.if(
      site,
      all(tests.slice(0, split), inner),
      all(tests.slice(split), inner),
      build.literal(inner, false),
    );
  };
  const tests = expander.expressions(operandsOf(form, "expression …", 0), context);
  return tests.length === 0 ? build.literal(form, true) : all(tests, form);
}

function or(expander: Expander, form: ListSyntax, context: Context): Expression {
  const tests = expander.expressions(operandsOf(form, "expression …", 0), context);
  const last = tests.pop() ?? expander.build.literal(form, false);
  return chain(
    form,
    tests.map((test) => itselfIfTrue(expander.build, test)),
    last,
  );
}

/** A variable is tested directly, so that an analysis can narrow it. */
function itselfIfTrue(build: Builder, test: Expression): Link {
  if (test.kind !== "reference") return ifTrue(build, test, (value) => value);
  return (site, otherwise) => build.if(site, test, build.reference(derivedFrom(site), test.variable), otherwise);
}

function ifTrue(build: Builder, test: Expression, use: (value: Expression) => Expression): Link {
  return (site, otherwise) => {
    const inner = derivedFrom(site);
    const variable = build.variable(inner, "test");
    const choice = build.if(inner, build.reference(inner, variable), use(build.reference(inner, variable)), otherwise);
    return build.let(site, [variable], [test], choice);
  };
}

interface Branch {
  readonly site: Syntax;
  /** Absent in an `else` clause. */
  readonly head: Syntax | undefined;
  readonly forms: readonly Syntax[];
  /** What follows `=>`. */
  readonly receiver: Syntax | undefined;
}

function branchesOf(clauses: readonly Syntax[], what: string): Branch[] {
  return clauses.map((site, index) => {
    const [head, ...forms] = partsOf(site, `a clause: ${what}`, 1);
    const isElse = keywordOf(head) === "else";
    if (isElse && index < clauses.length - 1) throw new BadSyntax("else must be the last clause", site);
    const passes = keywordOf(forms[0]) === "=>";
    if (passes && forms.length !== 2) throw new BadSyntax("expected one expression after =>", site);
    return { site, head: isElse ? undefined : head, forms, receiver: passes ? forms[1] : undefined };
  });
}

/** SRFI 61's clause, `(generator guard => receiver)`, with the clauses that follow it. */
function guardedClause(expander: Expander, form: ListSyntax, clause: Syntax): Syntax {
  const site = derivedFrom(clause);
  const later = properList([form.items[0], ...form.items.slice(form.items.indexOf(clause) + 1)], form.scopes, site);
  return properList([expander.builtinName("%guarded-clause", site), clause, later], form.scopes, site);
}

function cond(expander: Expander, form: ListSyntax, context: Context): Expression {
  const { build } = expander;
  const links: Link[] = [];
  for (const { site, head, forms, receiver } of branchesOf(operandsOf(form, "clause …", 0), "(test body …)")) {
    if (head === undefined) return chain(form, links, expander.finish(expander.body(forms, context, site)));
    if (forms.length === 3 && keywordOf(forms[1]) === "=>")
      return chain(form, links, expander.expression(guardedClause(expander, form, site), context));
    const test = expander.expression(head, context);
    if (forms.length === 0) links.push(itselfIfTrue(build, test));
    else if (receiver !== undefined) {
      const procedure = expander.expression(receiver, context);
      links.push(ifTrue(build, test, (value) => build.call(madeFrom(site), procedure, [value])));
    } else {
      const body = expander.finish(expander.body(forms, context, site));
      links.push((at, otherwise) => build.if(at, test, body, otherwise));
    }
  }
  return chain(form, links, build.nothing(form));
}

function caseOf(expander: Expander, form: ListSyntax, context: Context): Expression {
  const { build } = expander;
  const inner = derivedFrom(form);
  const [subject, ...clauses] = operandsOf(form, "key clause …", 1);
  const key = expander.expression(subject, context);
  const branches = branchesOf(clauses, "((datum …) body …)");
  // The user's own variable is compared, so that an analysis can narrow it, unless a receiver could change it first.
  const isDirect = key.kind === "reference" && branches.every(({ receiver }) => receiver === undefined);
  const variable = isDirect ? key.variable : build.variable(inner, "key");
  const links: Link[] = [];
  let last = build.nothing(form);
  for (const { site, head, forms, receiver } of branches) {
    const test = head && isAmong(expander, variable, partsOf(head, "a list of data, or else"), inner);
    const body =
      receiver === undefined
        ? expander.finish(expander.body(forms, context, site))
        : build.call(madeFrom(site), expander.expression(receiver, context), [build.reference(inner, variable)]);
    if (test === undefined) last = body;
    else links.push((at, otherwise) => build.if(at, test, body, otherwise));
  }
  const choice = chain(inner, links, last);
  const whole = isDirect ? build.block(form, [], [key, choice]) : build.let(form, [variable], [key], choice);
  const heads = branches.flatMap(({ head }) => (head?.shape === "list" ? head : []));
  return form.origin === "user" ? expander.remarked(whole, badData(heads)) : whole;
}

function isAmong(expander: Expander, variable: Variable, data: readonly Syntax[], site: Site): Expression {
  const { build, meter } = expander;
  const tests = data.map((datum) => {
    const operands = [build.reference(site, variable), build.literal(site, quoted(datum, meter))];
    return build.call(site, build.builtin(site, "eqv?"), operands);
  });
  const last = tests.pop() ?? build.literal(site, false);
  return tests.reduceRight((otherwise, test) => build.if(site, test, build.literal(site, true), otherwise), last);
}

export const CONDITIONAL_KEYWORDS: readonly Keyword[] = [
  expressionKeyword("if", conditional),
  expressionKeyword("when", (expander, form, context) => guarded(expander, form, context, true)),
  expressionKeyword("unless", (expander, form, context) => guarded(expander, form, context, false)),
  expressionKeyword("and", and),
  expressionKeyword("or", or),
  expressionKeyword("cond", cond),
  expressionKeyword("case", caseOf),
];
