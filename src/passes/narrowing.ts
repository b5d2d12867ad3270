/** What the tests and operations on the way to some code have shown about variables, and the fields of their values. */
import type { Filter } from "../data/filter.js";
import { ANY, Kind } from "../data/kinds.js";
import { kindOf } from "../data/values.js";
import type { Assign, Call, Define, Expression, Let, Reference, Variable } from "../ir/core.js";
import type { Bindings } from "./bindings.js";
import { ANYTHING, assigning, type Effect, type Effects } from "./effects.js";
import { ofConstant, ofLength, ofMembership, ofOrders, ofType, ordersOf, turned } from "./evidence.js";
import {
  adding,
  aged,
  atPath,
  inField,
  type Knowledge,
  merge,
  ofKinds,
  revised,
  tellsNothing,
  UNREACHABLE,
} from "./knowledge.js";
import { builtinName, type Inlining, integerOf, type Place, type Subject, Subjects } from "./subjects.js";

const MAX_TEST_NODES = 64;

const EQUALITIES = new Set(["eq?", "eqv?", "equal?"]);
const MEMBERSHIPS = new Set(["memq", "memv", "member"]);

export class Narrower {
  private readonly subjects: Subjects;
  /** The places that variables were bound to. What is learned of one is learned of the other. */
  private readonly aliases = new Map<Variable, Place>();
  /** The tests whose outcomes variables hold, each with the code that is evaluated right after it, if that is known. */
  private readonly answers = new Map<Variable, { test: Expression; next?: Expression }>();
  private fuel = 0;
  /** The expression that is being learned from, or once that is needed, all that it may change. */
  private teacher: Expression | Effect = 0;

  /** Without `effects`, it learns only of variables that never change, and nothing of fields. */
  constructor(
    private readonly bindings: Bindings,
    private readonly effects?: Effects,
  ) {
    this.subjects = new Subjects(bindings);
  }

  /** What is known once a test has come out true, or false. */
  assume(test: Expression, outcome: boolean, known: Knowledge): Knowledge {
    this.fuel = MAX_TEST_NODES;
    this.teacher = test;
    return this.test(test, outcome, known, null);
  }

  /** What is known once a call has returned. */
  after(call: Call, before: Knowledge): Knowledge {
    const { operator, operands } = call;
    if (this.bindings.neverReturns(operator)) return UNREACHABLE;
    const known = this.despite(this.effects?.ofCall(operator) ?? 0, before);
    this.fuel = MAX_TEST_NODES;
    this.teacher = call;
    if (builtinName(operator, this.bindings) === "assert" && operands.length > 0)
      return this.test(operands[0], true, known, null);
    const primitive = this.bindings.primitive(operator);
    if (primitive === undefined || operands.length > primitive.most) return known;
    const path = this.subjects.pathOf(call, null) ?? [];
    if (path.length > 1 && this.effects) {
      const filter = atPath(path.slice(0, -1), ofKinds(Kind.Pair), this.effect());
      return this.learn(this.subjects.of(operands[0], null), filter, known);
    }
    return operands.reduce((all, operand, index) => {
      const type = primitive.typeAt(index);
      // A field that is merely used is seldom worth the work of a filter.
      const isWorthIt = type.kinds !== ANY && (operand.kind === "reference" || type.kinds === Kind.Pair);
      return isWorthIt ? this.learn(this.subjects.of(operand, null), ofType(type, true), all) : all;
    }, known);
  }

  /** What is known once a variable has been given a new value. */
  assigned({ variable, value }: Assign | Define, before: Knowledge): Knowledge {
    if (this.bindings.isStable(variable)) return before;
    const known = revised(before, (each, filter) => (each === variable ? undefined : filter));
    const filter = this.ofValue(value, before);
    const isPlace = this.effects && !this.bindings.isEarly(variable) && !this.bindings.isOpen(variable);
    return filter && isPlace ? adding(known, variable, filter) : known;
  }

  /** Notes what the variables of a `let` stand for. */
  bound({ variables, values, body }: Let): void {
    for (const [index, variable] of variables.entries()) {
      if (!this.bindings.isStable(variable)) continue;
      const value = values[index];
      const place = this.subjects.of(value, null);
      const next = variables.length === 1 && body.kind === "if" ? body.test : undefined;
      if (place?.is !== "constant" && place && this.bindings.isStable(place.variable))
        this.aliases.set(variable, place);
      if (value.kind === "call" || value.kind === "if" || value.kind === "let")
        this.answers.set(variable, { test: value, next });
    }
  }

  /** What is still known when any of the program's code may have run. */
  later(known: Knowledge): Knowledge {
    return this.despite(this.effects?.anywhere ?? 0, known);
  }

  /** For a call that reads fields: what is known of each value that it reads. */
  along(call: Call, known: Knowledge): (Filter | null)[] {
    const path = this.subjects.pathOf(call, null);
    const whole = path && this.subjects.of(call.operands[0], null);
    if (path === undefined || whole?.is !== "place") return [];
    let filter = whole.path.reduce(inField, known.get(whole.variable) ?? null);
    // The variable may have been read before an effect of the operands'.
    if (filter === null || call.operands.some((operand) => this.effects?.of(operand) !== 0)) return [];
    return path.map((field) => (filter = inField(filter, field)));
  }

  private despite(effect: Effect, known: Knowledge): Knowledge {
    if (effect === 0) return known;
    return revised(known, (variable, filter) =>
      effect & assigning(variable) && !this.bindings.isStable(variable) ? undefined : aged(filter, effect),
    );
  }

  private effect(): Effect {
    if (typeof this.teacher !== "number") this.teacher = this.effects?.of(this.teacher) ?? ANYTHING;
    return this.teacher;
  }

  private ofValue(value: Expression, known: Knowledge): Filter | undefined {
    if (value.kind === "literal") return ofKinds(kindOf(value.value));
    if (value.kind === "lambda") return ofKinds(Kind.Procedure);
    if (value.kind === "reference") return known.get(value.variable);
    if (value.kind !== "call") return undefined;
    const primitive = this.bindings.primitive(value.operator);
    if (primitive && builtinName(value.operator, this.bindings) === "cons") return ofKinds(Kind.Pair);
    const gives = primitive?.declaration.gives;
    return typeof gives === "number" && (gives & Kind.Unknown) === 0 ? ofKinds(gives) : undefined;
  }

  private test(test: Expression, outcome: boolean, known: Knowledge, inlining: Inlining): Knowledge {
    if (this.fuel-- <= 0) return known;
    switch (test.kind) {
      case "literal":
        return (test.value !== false) === outcome ? known : UNREACHABLE;
      case "reference":
        return this.variable(test, outcome, known, inlining);
      case "call":
        return this.call(test, outcome, known, inlining);
      case "if":
        return merge(
          this.test(test.consequent, outcome, this.test(test.test, true, known, inlining), inlining),
          this.test(test.alternative, outcome, this.test(test.test, false, known, inlining), inlining),
        );
      case "let":
        return this.let(test, outcome, known, inlining);
      case "block":
        return test.variables.length > 0
          ? known
          : this.test(test.steps[test.steps.length - 1], outcome, known, inlining);
      default:
        return known;
    }
  }

  private variable(reference: Reference, outcome: boolean, known: Knowledge, inlining: Inlining): Knowledge {
    const learned = this.learn(this.subjects.of(reference, inlining), ofConstant(false, !outcome), known);
    const answer = inlining === null ? this.answers.get(reference.variable) : undefined;
    if (answer === undefined) return learned;
    const { teacher } = this;
    const isNext = answer.next === reference && teacher === reference;
    this.teacher = isNext ? answer.test : (this.effects?.anywhere ?? ANYTHING);
    const shown = this.test(answer.test, outcome, learned, null);
    this.teacher = teacher;
    return shown;
  }

  private let({ variables, values, body }: Let, outcome: boolean, known: Knowledge, outer: Inlining): Knowledge {
    const names = (part: Expression): boolean => part.kind === "reference" && part.variable === variables[0];
    if (variables.length === 1 && body.kind === "if" && names(body.test) && names(body.consequent)) {
      const second = this.test(body.alternative, outcome, this.test(values[0], false, known, outer), outer);
      return outcome ? merge(this.test(values[0], true, known, outer), second) : second;
    }
    const inner =
      outer &&
      new Map([...outer, ...variables.map((each, at) => [each, this.subjects.of(values[at], outer)] as const)]);
    return this.test(body, outcome, known, inner);
  }

  private call(call: Call, outcome: boolean, known: Knowledge, inlining: Inlining): Knowledge {
    const { operator, operands } = call;
    const { subjects } = this;
    const primitive = this.bindings.primitive(operator);
    const type = primitive?.declaration.tests;
    if (type !== undefined && operands.length === 1) {
      return type.kinds === Kind.False
        ? this.test(operands[0], !outcome, known, inlining)
        : this.learn(subjects.of(operands[0], inlining), ofType(type, outcome), known);
    }
    if (primitive?.declaration.selects)
      return this.learn(subjects.of(call, inlining), ofConstant(false, !outcome), known);
    const name = builtinName(operator, this.bindings) ?? "";
    const orders = primitive && ordersOf(name, operands.length, outcome);
    if (orders || (operands.length === 2 && (EQUALITIES.has(name) || MEMBERSHIPS.has(name)))) {
      const [first, second] = operands.map((operand) => subjects.of(operand, inlining));
      if (orders) return this.compared(first, orders, operands.length === 1 ? ZERO : second, known);
      if (EQUALITIES.has(name)) return this.equated(first, second, outcome, known);
      const filter = second?.is === "constant" ? ofMembership(second.value, outcome) : undefined;
      return filter ? this.learn(first, filter, known) : known;
    }
    // What a procedure's answer shows about its parameters, it shows about the operands.
    const body = subjects.bodyOf(call);
    return body === undefined ? known : this.test(body, outcome, known, subjects.inside(call, inlining));
  }

  private equated(a: Subject | undefined, b: Subject | undefined, outcome: boolean, known: Knowledge): Knowledge {
    const [subject, other] = b?.is === "constant" ? [a, b] : [b, a];
    if (other?.is !== "constant") return known;
    if (this.measured(subject) !== undefined) return this.compared(subject, outcome ? "=" : "<>", other, known);
    return this.learn(subject, ofConstant(other.value, outcome), known);
  }

  private compared(a: Subject | undefined, orders: string, b: Subject | undefined, known: Knowledge): Knowledge {
    const bound = integerOf(b);
    if (bound === undefined) return integerOf(a) === undefined ? known : this.compared(b, turned(orders), a, known);
    const learned = this.learn(a, ofOrders(orders, bound), known);
    const list = this.measured(a);
    if (list === undefined || this.effects === undefined) return learned;
    // A length that was kept in a variable is that of some time ago.
    const effect = list === a ? this.effect() : this.effects.anywhere;
    return this.learnAt(list, ofLength(orders, bound, effect), effect, learned);
  }

  /** The list that a subject is the length of. */
  private measured(subject: Subject | undefined): Place | undefined {
    if (subject?.is !== "place") return subject?.is === "length" ? subject : undefined;
    const alias = subject.path.length === 0 ? this.aliases.get(subject.variable) : undefined;
    return alias?.is === "length" ? alias : undefined;
  }

  private learn(subject: Subject | undefined, filter: Filter, known: Knowledge): Knowledge {
    if (subject?.is !== "place" || known === UNREACHABLE) return known;
    const isLasting = subject.path.length === 0 && this.bindings.isStable(subject.variable);
    return this.learnAt(subject, filter, isLasting ? 0 : this.effect(), known);
  }

  /** The `effect` is what may have happened since the place was read. */
  private learnAt({ variable, path }: Place, filter: Filter, effect: Effect, known: Knowledge): Knowledge {
    const mayHaveChanged = (effect & assigning(variable)) !== 0 && !this.bindings.isStable(variable);
    if (mayHaveChanged || tellsNothing(filter) || (path.length > 0 && this.effects === undefined)) return known;
    const whole = atPath(path, filter, effect);
    const learned = adding(known, variable, whole);
    const alias = this.aliases.get(variable);
    if (alias?.is !== "place" || learned === known) return learned;
    // Only a tag tells much of the object that a field was taken from.
    const isWorthIt = alias.path.length === 0 || whole.among !== null || whole.except.some((tag) => tag !== 0);
    return isWorthIt ? this.learnAt(alias, whole, this.effects?.anywhere ?? ANYTHING, learned) : learned;
  }
}

const ZERO: Subject = { is: "constant", value: 0 };
