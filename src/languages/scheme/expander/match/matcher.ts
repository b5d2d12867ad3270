/** Turns patterns into steps. The user's names are bound only around the user's code, so they capture nothing else. */
import type { Expression, Variable } from "../../../../ir/core.js";
import { bindVariable } from "../body.js";
import type { Context } from "../context.js";
import { quoted } from "../quoting.js";
import { BadSyntax } from "../shapes.js";
import { type Identifier, identifier, identifiersIn, isSameIdentifier, properList, type Syntax } from "../syntax.js";
import type { Code, Step } from "./code.js";
import { distinct, type Pattern, type RecordPattern, type Repetition } from "./patterns.js";
import { choosing, type Round, repeating, searching } from "./steps.js";

export interface Capture {
  readonly name: Identifier;
  readonly value: Variable;
  /** A repetition made it a list, so in a later repetition the name stands for an equal list, not for each item. */
  readonly isGathered?: boolean;
}

/** A field of a pair, vector or record. */
interface Place {
  get(): Expression;
  set(value: Variable): Expression;
}

function captureOf(captures: readonly Capture[], wanted: Identifier): Capture | undefined {
  return captures.find(({ name }) => isSameIdentifier(name, wanted));
}

export class Matcher {
  readonly steps: Step[] = [];

  constructor(
    private readonly code: Code,
    private readonly context: Context,
    /** What is bound so far, in order. */
    readonly captures: Capture[] = [],
  ) {}

  /** Some of the user's code, in the scope of some of the pattern's variables. */
  within(captures: readonly Capture[], expand: (context: Context) => Expression): Expression {
    const { expander, site } = this.code;
    const context = this.context.nested();
    const variables = captures.map(({ name }) => bindVariable(expander, context.enter(name), context));
    const body = expand(context);
    const values = captures.map(({ value }) => this.code.use(value));
    return variables.length === 0 ? body : expander.build.let(site, variables, values, body);
  }

  match(pattern: Pattern, subject: Variable, place?: Place): void {
    const { code } = this;
    switch (pattern.kind) {
      case "variable":
        this.capture(pattern.name, subject);
        break;
      case "literal":
        this.test(this.equality(subject, pattern.datum));
        break;
      case "null":
        this.test(code.builtin("null?", subject));
        break;
      case "pair":
        this.test(code.builtin("pair?", subject));
        this.field(pattern.head, this.sideOf("car", subject));
        this.field(pattern.tail, this.sideOf("cdr", subject));
        break;
      case "repetition":
        this.repetition(pattern, subject);
        break;
      case "vector":
        this.vector(pattern.items, subject);
        break;
      case "record":
        this.record(pattern, subject);
        break;
      case "and":
        for (const part of pattern.parts) this.match(part, subject, place);
        break;
      case "or":
        this.choice(pattern.parts.map((part) => this.apart(part, subject, place)));
        break;
      case "not":
        for (const part of pattern.parts) this.negation(this.apart(part, subject, place).steps);
        break;
      case "test":
        this.test(this.applying(pattern.predicate, subject));
        break;
      case "apply":
        this.match(pattern.result, this.keep(this.applying(pattern.procedure, subject)));
        break;
      case "search":
        this.search(pattern.path, pattern.target, subject);
        break;
      default:
        this.accessor(pattern.kind, pattern.name, place);
    }
  }

  private add(step: Step): void {
    // Each step holds all that follows it. The caller restores the depth.
    this.code.expander.meter.enter(this.code.site);
    this.steps.push(step);
  }

  private test(test: Expression): void {
    this.add(this.code.testing(test));
  }

  private keep(value: Expression): Variable {
    const variable = this.code.temporary();
    this.steps.push(this.code.binding(variable, value));
    return variable;
  }

  /** A pattern's steps by themselves. */
  private apart(pattern: Pattern, subject: Variable, place?: Place, known = this.captures): Matcher {
    const { meter } = this.code.expander;
    const { depth } = meter;
    const inner = new Matcher(this.code, this.context, [...known]);
    inner.match(pattern, subject, place);
    meter.depth = depth;
    return inner;
  }

  /** A name that comes again must stand for an equal value. */
  private capture(name: Identifier, value: Variable, isGathered = false): void {
    const earlier = captureOf(this.captures, name);
    if (earlier === undefined) this.captures.push({ name, value, isGathered });
    else this.test(this.code.builtin("equal?", earlier.value, value));
  }

  private equality(subject: Variable, datum: Syntax): Expression {
    const { code } = this;
    const value = quoted(datum, code.expander.meter);
    if (value === null) return code.builtin("null?", subject);
    // Guile's #nil is a variable, since absint has no such value.
    const expected = value === "#nil" ? code.expander.expression(datum, this.context) : code.literal(value);
    return code.builtin(typeof value === "object" ? "equal?" : "eqv?", subject, expected);
  }

  /** The call stands at the user's procedure, which may mention the variables to its left. */
  private applying(procedure: Syntax, subject: Variable): Expression {
    const { expander } = this.code;
    const mentions = this.captures.length === 0 ? [] : identifiersIn(procedure);
    const needed = this.captures.filter(({ name }) => mentions.some(({ value }) => value === name.value));
    return this.within(needed, (context) => {
      // It may be a macro, as Guile's record predicates are, so it is expanded as an operator.
      const operand = identifier("value", context.scopes.add(context.clock.scope(null, null)), this.code.site);
      operand.scopes.bind("value", { kind: "variable", variable: subject, phase: context.phase });
      return expander.expression(properList([context.enter(procedure), operand], context.scopes, procedure), context);
    });
  }

  private sideOf(side: "car" | "cdr", pair: Variable): Place {
    const { code } = this;
    return { get: () => code.builtin(side, pair), set: (value) => code.builtin(`set-${side}!`, pair, value) };
  }

  private field(pattern: Pattern, place: Place): void {
    if (pattern.kind !== "and" || pattern.parts.length > 0) this.match(pattern, this.keep(place.get()), place);
  }

  private accessor(kind: "get!" | "set!", name: Identifier, place: Place | undefined): void {
    if (place === undefined) throw new BadSyntax(`${kind} must stand for a field of a pair, vector or record`, name);
    const { code } = this;
    const value = code.temporary();
    this.capture(
      name,
      this.keep(kind === "get!" ? code.lambda([], place.get()) : code.lambda([value], place.set(value))),
    );
  }

  private vector(items: Pattern, subject: Variable): void {
    const { code } = this;
    const fixed: Pattern[] = [];
    let rest = items;
    for (; rest.kind === "pair"; rest = rest.tail) fixed.push(rest.head);
    this.test(code.builtin("vector?", subject));
    if (rest.kind !== "null") {
      this.match(items, this.keep(code.builtin("vector->list", subject)));
      return;
    }
    this.test(code.builtin("=", code.builtin("vector-length", subject), code.literal(fixed.length)));
    for (const [index, item] of fixed.entries()) {
      this.field(item, {
        get: () => code.builtin("vector-ref", subject, code.literal(index)),
        set: (value) => code.builtin("vector-set!", subject, code.literal(index), value),
      });
    }
  }

  private record({ name, type, fields }: RecordPattern, subject: Variable): void {
    const { code } = this;
    const operation = (role: "test" | "get" | "set", indices: number[], ...operands: Variable[]): Expression => {
      if (type === undefined)
        return code.call(code.builtin("%declared", code.literal("$"), code.literal("unknown")), subject, ...operands);
      return code.call(
        code.expander.build.recordOperation(code.site, name.value, type, role, indices),
        subject,
        ...operands,
      );
    };
    this.test(operation("test", [], ...(type ? [] : [this.keep(code.expander.expression(name, this.context))])));
    for (const { index, pattern } of fields) {
      this.field(pattern, { get: () => operation("get", [index]), set: (value) => operation("set", [index], value) });
    }
  }

  private negation(steps: readonly Step[]): void {
    this.add({ exits: 1, around: (success, exit) => this.code.attempt(steps, exit(), success) });
  }

  private choice(alternatives: readonly Matcher[]): void {
    const { code } = this;
    const known = this.captures.length;
    const tests = alternatives.flatMap(({ steps, captures }) =>
      steps.length === 1 && steps[0].test && captures.length === known ? [steps[0].test] : [],
    );
    // As one test, it still tells an analysis what the value may be.
    if (tests.length === alternatives.length) {
      this.test(tests.reduceRight((rest, test) => code.if(test, code.literal(true), rest), code.literal(false)));
      return;
    }
    const names = distinct(alternatives.flatMap(({ captures }) => captures.slice(known).map(({ name }) => name)));
    const merged = names.map(() => code.temporary());
    const branches = alternatives.map(({ steps, captures }) => {
      code.expander.meter.enter(code.site);
      return { steps, values: names.map((name) => captureOf(captures, name)?.value) };
    });
    this.captures.push(...names.map((name, at) => ({ name, value: merged[at] })));
    this.add(choosing(code, branches, merged));
  }

  /** Adds the step that goes round a pattern, and binds the pattern's variables to the lists that it makes. */
  private gather(pattern: Pattern, place: Place | undefined, stepOf: (round: Round) => Step): Variable[] {
    const subject = this.code.temporary();
    const known = this.captures.filter(({ isGathered }) => !isGathered);
    const { steps, captures } = this.apart(pattern, subject, place, known);
    const own = captures.slice(known.length);
    const gathers = own.map(({ value }) => ({ one: value, all: this.code.temporary("items") }));
    this.add(stepOf({ subject, steps, gathers }));
    for (const [at, { name }] of own.entries()) this.capture(name, gathers[at].all, true);
    return gathers.map(({ all }) => all);
  }

  private repetition({ item, least, most, tail }: Repetition, list: Variable): void {
    const { code } = this;
    let after = 0;
    for (let rest = tail; rest.kind === "pair"; rest = rest.tail) after++;
    const isCounted = after > 0 || least > 0 || most < Infinity;
    const count = isCounted
      ? this.keep(code.builtin("-", code.builtin("%count-pairs", list), code.literal(after)))
      : undefined;
    if (count !== undefined) {
      this.test(code.builtin("<=", code.literal(least), count, ...(most < Infinity ? [code.literal(most)] : [])));
    }
    if (tail.kind === "null" && item.kind === "variable" && captureOf(this.captures, item.name)?.isGathered !== false) {
      this.test(code.builtin(least > 0 ? "pair?" : "list?", list));
      if (least > 0) this.test(code.builtin("list?", list));
      this.capture(item.name, list, true);
      return;
    }
    const cell = code.temporary();
    const lists = this.gather(item, this.sideOf("car", cell), (round) => repeating(code, list, cell, round, count));
    // The count shows this already, but only to a run.
    if (least > 0) for (const all of lists) this.test(code.builtin("pair?", all));
    this.match(tail, cell);
  }

  private search(path: Pattern, target: Pattern, tree: Variable): void {
    const node = this.code.temporary();
    const found = this.apart(target, node);
    const own = found.captures.slice(this.captures.length);
    this.gather(path, undefined, (round) => searching(this.code, tree, node, found.steps, round));
    for (const { name, value } of own) this.capture(name, value);
  }
}
