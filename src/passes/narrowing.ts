/** What the tests and operations on the way to some code have shown about variables that never change. */

import { type Filter, isAmong, type Tag } from "../data/filter.js";
import { ANY, Kind, type Kinds } from "../data/kinds.js";
import { kindOf, type Value } from "../data/values.js";
import type { Call, Expression, Variable } from "../ir/core.js";
import type { ArgumentType, Bindings } from "./bindings.js";

export type Knowledge = ReadonlyMap<Variable, Filter>;

export const NOTHING_KNOWN: Knowledge = new Map();
/** What is known where control never comes. */
export const UNREACHABLE: Knowledge = new Map();

/** Forgetting is always sound, and these keep the work linear in the size of the program. */
const MAX_VARIABLES = 16;
const MAX_TAGS = 48;
const MAX_TEST_NODES = 64;

const TAGGED: Kinds = Kind.Symbol | Kind.Record | Kind.Integer;
const ONE_VALUE: Kinds = Kind.False | Kind.True | Kind.Null | Kind.Void | Kind.Eof;
const EQUALITIES = new Set(["eq?", "eqv?", "equal?"]);
/** What each test answers if all its operands are zero. */
const AT_ZERO = new Map([
  ...["zero?", "=", "<=", ">="].map((name) => [name, true] as const),
  ...["positive?", "negative?", "<", ">"].map((name) => [name, false] as const),
]);

/** An unknown value may pass any test, and a thunk is not yet what was tested. */
function ofKinds(kinds: Kinds): Filter {
  return { kinds: (kinds & ANY) | Kind.Unknown | Kind.Thunk, among: null, except: [] };
}

function ofType({ kinds, doubtful = 0, record, symbols }: ArgumentType, outcome: boolean): Filter {
  if (symbols !== undefined)
    return { ...ofKinds(outcome ? kinds : ANY), except: outcome ? symbols.fail : symbols.pass };
  if (record === undefined) return ofKinds(outcome ? kinds : ~kinds | doubtful);
  return outcome ? { ...ofKinds(kinds), among: [record] } : { ...ofKinds(ANY), except: [record] };
}

function ofConstant(value: Value, outcome: boolean): Filter {
  const kind = kindOf(value);
  if (value === 0 && !outcome) return { ...ofKinds(ANY), except: [0] };
  if (typeof value !== "string") return ofKinds(outcome ? kind : ~(kind & ONE_VALUE));
  return outcome ? { ...ofKinds(kind), among: [value] } : { ...ofKinds(ANY), except: [value] };
}

/** The operand that a comparison with zero shows not to be zero, if there is one. */
function ruledNonZero(name: string, operands: readonly Expression[], outcome: boolean): Expression | undefined {
  if (AT_ZERO.get(name) !== !outcome) return undefined;
  if (name.endsWith("?")) return operands.length === 1 ? operands[0] : undefined;
  const zero = operands.findIndex((operand) => operand.kind === "literal" && operand.value === 0);
  return operands.length === 2 && zero >= 0 ? operands[1 - zero] : undefined;
}

function isLibrary(operator: Expression, name: string): boolean {
  return operator.kind === "reference" && operator.variable.origin === "library" && operator.variable.name === name;
}

function both(a: Filter, b: Filter): Filter {
  // Of a record type and its ancestor, the first is what passes both.
  const within = (tags: readonly Tag[], others: readonly Tag[]): Tag[] => tags.filter((tag) => isAmong(tag, others));
  const among =
    a.among && b.among
      ? [...new Set([...within(a.among, b.among), ...within(b.among, a.among)])]
      : (a.among ?? b.among);
  return { kinds: a.kinds & b.kinds, among, except: [...a.except, ...b.except].slice(-MAX_TAGS) };
}

function either(a: Filter, b: Filter): Filter {
  const kinds = a.kinds | b.kinds;
  if (a === b) return a;
  if ((a.kinds & TAGGED) === 0) return { ...b, kinds };
  if ((b.kinds & TAGGED) === 0) return { ...a, kinds };
  const among = a.among && b.among && a.among.length < MAX_TAGS ? [...a.among, ...b.among] : null;
  return { kinds, among, except: a.except.filter((tag) => b.except.includes(tag)) };
}

/** What is known where two paths meet. */
export function merge(a: Knowledge, b: Knowledge): Knowledge {
  if (a === b || b === UNREACHABLE) return a;
  if (a === UNREACHABLE) return b;
  const merged = new Map<Variable, Filter>();
  for (const [variable, filter] of a) {
    const other = b.get(variable);
    if (other !== undefined) merged.set(variable, either(filter, other));
  }
  return merged;
}

export class Narrower {
  private fuel = 0;

  constructor(private readonly bindings: Bindings) {}

  /** What is known once a test has come out true, or false. */
  assume(test: Expression, outcome: boolean, known: Knowledge): Knowledge {
    this.fuel = MAX_TEST_NODES;
    return this.test(test, outcome, known);
  }

  /** What is known once a call has returned. */
  after({ operator, operands }: Call, known: Knowledge): Knowledge {
    if (this.bindings.neverReturns(operator)) return UNREACHABLE;
    if (isLibrary(operator, "assert") && operands.length > 0) return this.assume(operands[0], true, known);
    const primitive = this.bindings.primitive(operator);
    if (primitive === undefined || operands.length > primitive.most) return known;
    return operands.reduce((all, operand, index) => {
      const type = primitive.typeAt(index);
      return type.kinds === ANY ? all : this.learn(operand, ofType(type, true), all);
    }, known);
  }

  private test(test: Expression, outcome: boolean, known: Knowledge): Knowledge {
    if (this.fuel-- <= 0) return known;
    switch (test.kind) {
      case "literal":
        return (test.value !== false) === outcome ? known : UNREACHABLE;
      case "reference":
        return this.learn(test, ofConstant(false, !outcome), known);
      case "call":
        return this.call(test, outcome, known);
      case "if":
        return merge(
          this.test(test.consequent, outcome, this.test(test.test, true, known)),
          this.test(test.alternative, outcome, this.test(test.test, false, known)),
        );
      case "let": {
        const { variables, values, body } = test;
        const names = (part: Expression): boolean => part.kind === "reference" && part.variable === variables[0];
        const isOr = variables.length === 1 && body.kind === "if" && names(body.test) && names(body.consequent);
        if (!isOr) return this.test(body, outcome, known);
        const second = this.test(body.alternative, outcome, this.test(values[0], false, known));
        return outcome ? merge(this.test(values[0], true, known), second) : second;
      }
      default:
        return known;
    }
  }

  private call({ operator, operands }: Call, outcome: boolean, known: Knowledge): Knowledge {
    const primitive = this.bindings.primitive(operator);
    const type = primitive?.declaration.tests;
    const [first, second] = operands;
    if (type !== undefined && operands.length === 1) {
      return type.kinds === Kind.False
        ? this.test(first, !outcome, known)
        : this.learn(first, ofType(type, outcome), known);
    }
    // Lazy Scheme's `equal?` is the library's.
    const isEquality =
      operator.kind === "builtin" ? EQUALITIES.has(primitive?.name ?? "") : isLibrary(operator, "equal?");
    if (primitive === undefined && !isEquality) return this.predicate(operator, operands, outcome, known);
    const nonZero = operator.kind === "builtin" ? ruledNonZero(primitive?.name ?? "", operands, outcome) : undefined;
    if (nonZero !== undefined) return this.learn(nonZero, ofConstant(0, false), known);
    if (!isEquality || operands.length !== 2) return known;
    if (second.kind === "literal") return this.learn(first, ofConstant(second.value, outcome), known);
    return first.kind === "literal" ? this.learn(second, ofConstant(first.value, outcome), known) : known;
  }

  /** What a procedure's answer shows about its parameters, it shows about the operands. */
  private predicate(
    operator: Expression,
    operands: readonly Expression[],
    outcome: boolean,
    known: Knowledge,
  ): Knowledge {
    const [clause] = this.bindings.procedure(operator)?.clauses ?? [];
    if (clause?.parameters.length !== operands.length) return known;
    const shown = this.test(clause.body, outcome, NOTHING_KNOWN);
    return clause.parameters.reduce((all, parameter, index) => {
      const filter = shown.get(parameter);
      return filter === undefined ? all : this.learn(operands[index], filter, all);
    }, known);
  }

  private learn(subject: Expression, filter: Filter, known: Knowledge): Knowledge {
    if (known === UNREACHABLE || subject.kind !== "reference" || !this.bindings.isStable(subject.variable))
      return known;
    const { variable } = subject;
    const old = known.get(variable);
    if (old !== undefined && (old.kinds & ~filter.kinds) === 0 && !filter.among && !filter.except.length) return known;
    const learned = new Map(known);
    learned.delete(variable);
    learned.set(variable, old === undefined ? filter : both(old, filter));
    for (const oldest of learned.keys()) {
      if (learned.size <= MAX_VARIABLES) break;
      learned.delete(oldest);
    }
    return learned;
  }
}
