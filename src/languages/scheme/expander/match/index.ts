/** The forms of the Wright–Shinn `match`. They stand on the shelf of that name. */
import { derivedFrom, named } from "../../../../ir/builder.js";
import type { Expression, Variable } from "../../../../ir/core.js";
import { type Home, type Keyword, resolve } from "../bindings.js";
import { bindVariable } from "../body.js";
import type { Context } from "../context.js";
import { expressionKeyword } from "../forms/keyword.js";
import type { Expander } from "../protocol.js";
import { identifierOf, operandsOf, partsOf } from "../shapes.js";
import { headName, type Identifier, identifiersIn, isIdentifier, type ListSyntax, type Syntax } from "../syntax.js";
import { Code, exitsOf, inSequence } from "./code.js";
import { Matcher } from "./matcher.js";
import { distinct, namesOf, type Pattern, PatternParser } from "./patterns.js";

const BINDINGS = "((pattern expression) …) body …";

interface Entry {
  readonly pattern: Pattern;
  readonly value: Syntax;
}

/** One use of one of the forms. */
class Use {
  private readonly code: Code;
  private readonly parser: PatternParser;

  constructor(
    private readonly expander: Expander,
    private readonly form: ListSyntax,
    shelf: Home,
  ) {
    this.code = new Code(expander, derivedFrom(form), shelf);
    this.parser = new PatternParser(expander.meter);
  }

  match(context: Context): Expression {
    const [operand, ...clauses] = operandsOf(this.form, "expression (pattern body …) …", 1);
    const value = this.expander.expression(operand, context);
    const subject = this.code.temporary();
    // Tests on the user's own variable also narrow it in the bodies. That is only right while nothing can assign it.
    const isPlain = value.kind === "reference" && isIdentifier(operand) && resolve(operand)?.kind === "variable";
    if (!isPlain || clauses.some(looksAgainLater)) {
      return this.code.let(subject, value, this.clauses(subject, clauses, context));
    }
    return this.expander.build.block(this.form, [], [value, this.clauses(value.variable, clauses, context)]);
  }

  lambda(context: Context, takesList: boolean): Expression {
    const subject = this.code.temporary();
    const body = this.clauses(subject, operandsOf(this.form, "(pattern body …) …", 0), context);
    const clause = takesList ? { parameters: [], rest: subject, body } : { parameters: [subject], rest: null, body };
    return this.expander.build.lambda(this.form, null, [clause]);
  }

  let(outer: Context): Expression {
    const { code, expander, form } = this;
    const name = form.items[1];
    const [list, ...body] = operandsOf(form, BINDINGS, isIdentifier(name) ? 3 : 2).slice(isIdentifier(name) ? 1 : 0);
    const values = this.entries(list).map(({ value }) => expander.expression(value, outer));
    const subjects = values.map(() => code.temporary());
    const context = outer.nested();
    const loop = isIdentifier(name) ? bindVariable(expander, context.enter(name), context) : undefined;
    const patterns = this.entries(context.enter(list)).map(({ pattern }) => pattern);
    const inner = this.destructure(patterns, subjects, context, (at) => this.body(context.enterAll(body), at));
    if (loop === undefined) return expander.build.let(form, subjects, values, inner);
    const procedure = expander.build.lambda(form, loop.name, [{ parameters: subjects, rest: null, body: inner }]);
    return code.letrec([[loop, procedure]], code.call(loop, ...values));
  }

  sequentialLet(outer: Context): Expression {
    const [list, ...body] = operandsOf(this.form, BINDINGS, 2);
    const nest = (bindings: readonly Syntax[], forms: readonly Syntax[], context: Context): Expression => {
      if (bindings.length === 0) return this.expander.finish(this.expander.body(forms, context, this.form));
      const { pattern, value } = this.entry(bindings[0]);
      const subject = this.code.temporary();
      const first = this.expander.expression(value, context);
      this.expander.meter.enter(bindings[0]);
      const rest = (at: Context): Expression => nest(at.enterAll(bindings.slice(1)), at.enterAll(forms), at);
      return this.code.let(subject, first, this.destructure([pattern], [subject], context, rest));
    };
    return nest(partsOf(list, `a list of bindings: ${BINDINGS}`), body, outer);
  }

  /** The matches give their values as a list, from which each name is then defined. */
  recursiveLet(outer: Context): Expression {
    const { code, expander, form } = this;
    const [list, ...body] = operandsOf(form, BINDINGS, 2);
    const context = outer.nested();
    const entries = this.entries(context.enter(list));
    const names = distinct(entries.flatMap(({ pattern }) => namesOf(pattern)));
    const variables = names.map((name) => bindVariable(expander, name, context));
    const values = entries.map(({ value }) => expander.expression(value, context));
    const subjects = values.map(() => code.temporary());
    const listOf = (at: Context): Expression =>
      names.reduceRight(
        (rest, name) => code.builtin("cons", expander.expression(at.enter(name), at), rest),
        code.literal(null),
      );
    const patterns = entries.map(({ pattern }) => pattern);
    const matched = expander.build.let(
      code.site,
      subjects,
      values,
      this.destructure(patterns, subjects, context, listOf),
    );
    const cells = names.map(() => code.temporary());
    const definitions = variables.flatMap((variable, at): [Variable, Expression][] => [
      [cells[at], at === 0 ? matched : code.builtin("cdr", cells[at - 1])],
      [variable, code.builtin("car", cells[at])],
    ]);
    const result = this.body(body, context);
    return names.length > 0 ? code.letrec(definitions, result) : code.let(code.temporary(), matched, result);
  }

  private entries(list: Syntax): Entry[] {
    return partsOf(list, `a list of bindings: ${BINDINGS}`).map((binding) => this.entry(binding));
  }

  private entry(binding: Syntax): Entry {
    const [pattern, value] = partsOf(binding, "a binding: (pattern expression)", 2, 2);
    return { pattern: this.parser.parse(pattern), value };
  }

  private body(forms: readonly Syntax[], context: Context): Expression {
    return this.expander.finish(this.expander.body(context.enterAll(forms), context, this.form));
  }

  private destructure(
    patterns: readonly Pattern[],
    subjects: readonly Variable[],
    context: Context,
    expand: (context: Context) => Expression,
  ): Expression {
    const matcher = new Matcher(this.code, context);
    const ends = patterns.map((pattern, at) => {
      matcher.match(pattern, subjects[at]);
      return matcher.steps.length;
    });
    return subjects.reduceRight(
      (inner, subject, at) =>
        inSequence(matcher.steps.slice(ends[at - 1] ?? 0, ends[at]), inner, () =>
          this.code.builtin("%no-match", subject),
        ),
      matcher.within(matcher.captures, expand),
    );
  }

  private clauses(subject: Variable, clauses: readonly Syntax[], context: Context): Expression {
    const { code } = this;
    const { meter } = this.expander;
    const wrappers = clauses.map((clause) => {
      const [pattern, ...forms] = partsOf(clause, "a clause: (pattern body …)", 1);
      const { depth } = meter;
      const matcher = new Matcher(code, context);
      matcher.match(this.parser.parse(pattern), subject);
      const { steps, captures } = matcher;
      const giveWay = forms.length > 1 ? escapeOf(forms[0]) : undefined;
      const next = code.temporary("next");
      const bound = giveWay === undefined ? captures : [...captures, { name: giveWay, value: next }];
      const body = matcher.within(bound, (at) => this.body(forms.slice(giveWay === undefined ? 0 : 1), at));
      // The later clauses stand within this one, and perhaps within a procedure.
      meter.depth = depth + (exitsOf(steps) === 1 && giveWay === undefined ? 0 : 2);
      return (rest: Expression): Expression =>
        giveWay === undefined
          ? code.attempt(steps, body, rest)
          : code.let(
              next,
              named(code.lambda([], rest), giveWay.value),
              inSequence(steps, body, () => code.call(next)),
            );
    });
    return wrappers.reduceRight((rest, wrap) => wrap(rest), code.builtin("%no-match", subject));
  }
}

/** Whether a clause may go back to the value after its body has started. */
function looksAgainLater(clause: Syntax): boolean {
  if (clause.shape !== "list" || clause.items.length === 0) return false;
  return (
    headName(clause.items[1]) === "=>" || identifiersIn(clause.items[0]).some(({ value }) => /^[gs]et!$/.test(value))
  );
}

/** The name in `(=> name)`. */
function escapeOf(form: Syntax): Identifier | undefined {
  return headName(form) === "=>" ? identifierOf(partsOf(form, "(=> name)", 2, 2)[1]) : undefined;
}

export function matchKeywords(shelf: Home): Keyword[] {
  const keyword = (name: string, expand: (use: Use, context: Context) => Expression): Keyword =>
    expressionKeyword(name, (expander, form, context) => {
      const { depth } = expander.meter;
      const expression = expand(new Use(expander, form, shelf), context);
      expander.meter.depth = depth;
      return expression;
    });
  return [
    keyword("match", (use, context) => use.match(context)),
    keyword("match-lambda", (use, context) => use.lambda(context, false)),
    keyword("match-lambda*", (use, context) => use.lambda(context, true)),
    keyword("match-let", (use, context) => use.let(context)),
    keyword("match-let*", (use, context) => use.sequentialLet(context)),
    keyword("match-letrec", (use, context) => use.recursiveLet(context)),
  ];
}
