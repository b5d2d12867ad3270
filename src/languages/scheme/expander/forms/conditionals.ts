/** `if` and the forms made of it. The outermost `if` or `let` of each stands for the form; those within are derived. */
import type { Expression, Variable } from "../../../../ir/core.js";
import { expandBody } from "../body.js";
import type { Builder } from "../builder.js";
import { type Expander, type Expansion, pending } from "../expander.js";
import { quoted } from "../quoting.js";
import type { Keyword, Scope } from "../scope.js";
import {
  BadSyntax,
  derivedFrom,
  type ListSyntax,
  madeFrom,
  operandsOf,
  partsOf,
  type Site,
  type Syntax,
} from "../syntax.js";
import { expressionKeyword } from "./keyword.js";

/** `and` nests through consequents, which counts as depth, so a longer one is split in halves. */
const LONGEST_AND = 32;

/** One test of a chain, waiting for its site and for what happens if it is false. */
type Link = (site: Site, otherwise: Expression) => Expression;

function chain(form: Site, links: readonly Link[], last: Expression): Expression {
  const inner = derivedFrom(form);
  return links.reduceRight((otherwise, link, index) => link(index === 0 ? form : inner, otherwise), last);
}

function conditional(expander: Expander, form: ListSyntax, scope: Scope): Expansion {
  const { build } = expander;
  const operands = operandsOf(form, "test consequent alternative), or (if test consequent", 2, 3);
  const test = expander.expression(operands[0], scope);
  const consequent = expander.expression(operands[1], scope);
  if (operands.length === 2) return build.if(form, test, consequent, build.nothing(form));
  return pending(operands[2], scope, (alternative) => build.if(form, test, consequent, alternative));
}

function guarded(expander: Expander, form: ListSyntax, scope: Scope, wanted: boolean): Expression {
  const { build } = expander;
  const [condition, ...forms] = operandsOf(form, "test body …", 2);
  const test = expander.expression(condition, scope);
  const body = expander.finish(expandBody(expander, forms, scope, form));
  return wanted ? build.if(form, test, body, build.nothing(form)) : build.if(form, test, build.nothing(form), body);
}

function and(expander: Expander, form: ListSyntax, scope: Scope): Expression {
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
  const tests = expander.expressions(operandsOf(form, "expression …", 0), scope);
  return tests.length === 0 ? build.literal(form, true) : all(tests, form);
}

function or(expander: Expander, form: ListSyntax, scope: Scope): Expression {
  const tests = expander.expressions(operandsOf(form, "expression …", 0), scope);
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

function branchesOf(clauses: readonly Syntax[], scope: Scope, what: string): Branch[] {
  return clauses.map((site, index) => {
    const [head, ...forms] = partsOf(site, `a clause: ${what}`, 1);
    const isElse = scope.keywordOf(head) === "else";
    if (isElse && index < clauses.length - 1) throw new BadSyntax("else must be the last clause", site);
    const passes = scope.keywordOf(forms[0]) === "=>";
    if (passes && forms.length !== 2) throw new BadSyntax("expected one expression after =>", site);
    return { site, head: isElse ? undefined : head, forms, receiver: passes ? forms[1] : undefined };
  });
}

function cond(expander: Expander, form: ListSyntax, scope: Scope): Expression {
  const { build } = expander;
  const links: Link[] = [];
  for (const { site, head, forms, receiver } of branchesOf(operandsOf(form, "clause …", 0), scope, "(test body …)")) {
    if (head === undefined) return chain(form, links, expander.finish(expandBody(expander, forms, scope, site)));
    const test = expander.expression(head, scope);
    if (forms.length === 0) links.push(itselfIfTrue(build, test));
    else if (receiver !== undefined) {
      const procedure = expander.expression(receiver, scope);
      links.push(ifTrue(build, test, (value) => build.call(madeFrom(site), procedure, [value])));
    } else {
      const body = expander.finish(expandBody(expander, forms, scope, site));
      links.push((at, otherwise) => build.if(at, test, body, otherwise));
    }
  }
  return chain(form, links, build.nothing(form));
}

function caseOf(expander: Expander, form: ListSyntax, scope: Scope): Expression {
  const { build } = expander;
  const inner = derivedFrom(form);
  const [subject, ...clauses] = operandsOf(form, "key clause …", 1);
  const key = expander.expression(subject, scope);
  const branches = branchesOf(clauses, scope, "((datum …) body …)");
  // The user's own variable is compared, so that an analysis can narrow it, unless a receiver could change it first.
  const isDirect = key.kind === "reference" && branches.every(({ receiver }) => receiver === undefined);
  const variable = isDirect ? key.variable : build.variable(inner, "key");
  const links: Link[] = [];
  let last = build.nothing(form);
  for (const { site, head, forms, receiver } of branches) {
    const test = head && isAmong(expander, variable, partsOf(head, "a list of data, or else"), inner);
    const body =
      receiver === undefined
        ? expander.finish(expandBody(expander, forms, scope, site))
        : build.call(madeFrom(site), expander.expression(receiver, scope), [build.reference(inner, variable)]);
    if (test === undefined) last = body;
    else links.push((at, otherwise) => build.if(at, test, body, otherwise));
  }
  const choice = chain(inner, links, last);
  return isDirect ? build.block(form, [], [key, choice]) : build.let(form, [variable], [key], choice);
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
  expressionKeyword("when", (expander, form, scope) => guarded(expander, form, scope, true)),
  expressionKeyword("unless", (expander, form, scope) => guarded(expander, form, scope, false)),
  expressionKeyword("and", and),
  expressionKeyword("or", or),
  expressionKeyword("cond", cond),
  expressionKeyword("case", caseOf),
];
