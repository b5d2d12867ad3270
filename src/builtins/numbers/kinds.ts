/**
 * The kinds of numeric results. Arithmetic gives kinds and ranges, never new constants: a counter that took on one value
 * after another would make the analysis go round its loop again for each.
 */

import { Kind, type Kinds, NUMBER } from "../../data/kinds.js";
import { kindOf, type Real, type SchemeNumber, type Value } from "../../data/values.js";
import { holds } from "../../domain/abstract/ranges.js";
import { type AbstractValue, rangesOf } from "../../domain/abstract/value.js";
import { type Primitive, primitive, type Type } from "../../domain/primitive.js";
import { aReal } from "../../domain/types.js";
import { type Bounds, bounded } from "./bounds.js";
import { applyUnary } from "./memory.js";

export const EXACT: Kinds = Kind.Integer | Kind.Ratio;
/** The kinds that hold inexact numbers, although a complex number may be exact too. */
export const INEXACT: Kinds = Kind.Float | Kind.Complex;

/** The kinds of a result, from those of two operands. Each rule is monotone, and gives none if an operand has none. */
export type Rule = (left: Kinds, right: Kinds) => Kinds;

/** The rule of an operation that is inexact if an operand is, from its rule for exact reals. */
export function contagious(onExact: Rule): Rule {
  return (left, right) => {
    if (left === 0 || right === 0) return 0;
    const either = left | right;
    // The imaginary parts of a result may cancel.
    if (either & Kind.Complex) return NUMBER;
    return (either & Kind.Float) | (left & EXACT && right & EXACT ? onExact(left & EXACT, right & EXACT) : 0);
  };
}

/** An integer plus a fraction is a fraction, but two fractions may make an integer. */
export const sumKinds = contagious((left, right) => ((left | right) & Kind.Ratio) | (left & right ? Kind.Integer : 0));
export const productKinds = contagious((left, right) => Kind.Integer | left | right);
export const integerKinds = contagious(() => Kind.Integer);

/** Combines the kinds of one or more arguments from the left. */
export function foldKinds(rule: Rule, args: readonly AbstractValue[]): Kinds {
  let kinds = args[0].kinds;
  for (let index = 1; index < args.length; index++) kinds = rule(kinds, args[index].kinds);
  return kinds;
}

/** The known values of a type among those that a value stands for. */
export function constantsOf<T extends Value>(value: AbstractValue, type: Type<T>): T[] {
  return value.constants.map((constant) => constant.value).filter((constant) => type.accepts(constant));
}

/** Whether a value may be a real that passes a test. Of each of the `kinds`, some real does. */
export function mayHold(value: AbstractValue, kinds: Kinds, test: (value: Real) => boolean): boolean {
  return (value.whole & kinds) !== 0 || constantsOf(value, aReal).some(test);
}

/** For a result that some systems make exact when an operand is a certain exact integer, as `(* 0 1.5)` and `(exp 0)`. */
export function exactAt(point: number, ...values: AbstractValue[]): Kinds {
  return values.flatMap(rangesOf).some((range) => holds(range, point)) ? Kind.Integer : 0;
}

/** What a function gives for any value of each kind. Without an entry, a kind gives itself. */
export type KindTable = Readonly<Partial<Record<Kind, Kinds>>>;

/** The table of a function that gives the same kinds for all reals. */
export function forReals(kinds: Kinds, forComplex: Kinds = Kind.Complex): KindTable {
  return { [Kind.Integer]: kinds, [Kind.Ratio]: kinds, [Kind.Float]: kinds, [Kind.Complex]: forComplex };
}

const NUMBER_KINDS = [Kind.Integer, Kind.Ratio, Kind.Float, Kind.Complex];

/** The kinds of a function's results: by the table for whole kinds, and by trying it for constants. */
export function imageKinds<T extends SchemeNumber>(
  value: AbstractValue,
  type: Type<T>,
  operation: (operand: T) => SchemeNumber | undefined,
  table: KindTable,
): Kinds {
  let kinds = 0;
  for (const kind of NUMBER_KINDS) if (value.whole & kind) kinds |= table[kind] ?? kind;
  for (const constant of constantsOf(value, type)) {
    const result = operation(constant);
    if (result !== undefined) kinds |= kindOf(result);
  }
  return kinds;
}

/** A total function of one number. */
export function unary<T extends SchemeNumber>(
  name: string,
  type: Type<T>,
  operation: (operand: T) => SchemeNumber,
  table: KindTable = {},
  bounds?: Bounds,
): Primitive {
  return primitive(name, {
    takes: [type],
    run: (args, runtime) => applyUnary(operation, args[0] as T, runtime),
    gives(args, heap) {
      const kinds = imageKinds(args[0], type, operation, table);
      return bounds ? bounded(kinds, bounds, args, heap) : heap.of(kinds);
    },
  });
}
