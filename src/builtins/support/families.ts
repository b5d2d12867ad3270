/** Builders for primitives that come in families. */
import { ANY, type Kinds } from "../../data/kinds.js";
import type { Value } from "../../data/values.js";
import { folding, mayBe } from "../../domain/abstract/approximations.js";
import { type Declaration, Primitive, primitive, type Type } from "../../domain/primitive.js";
import { anything } from "../../domain/types.js";

/** A test for a type, by which a branch can narrow its variable. */
export function predicate(name: string, type: Type, traits: Pick<Declaration, "deep"> = {}): Primitive {
  const failing = (ANY & ~type.kinds) | (type.doubtful ?? 0);
  return primitive(name, {
    takes: [anything],
    run: (args) => type.accepts(args[0]),
    gives: ([value], heap) => heap.boolean(mayBe(value, type.kinds), mayBe(value, failing)),
    tests: type,
    ...traits,
  });
}

/** A test that holds of each argument and the next. */
export function comparison<T extends Value>(
  name: string,
  type: Type<T>,
  holds: (left: T, right: T) => boolean,
): Primitive {
  const run = (args: readonly T[]): boolean => {
    for (let index = 1; index < args.length; index++) if (!holds(args[index - 1], args[index])) return false;
    return true;
  };
  return primitive(name, { takes: [], optional: [], rest: type, run, gives: folding(run) });
}

/** The five comparisons of an ordered type, such as `char<?`. `order` is negative, zero or positive. */
export function orderings<T extends Value>(
  prefix: string,
  type: Type<T>,
  order: (left: T, right: T) => number,
): Primitive[] {
  return [
    comparison(`${prefix}=?`, type, (left, right) => order(left, right) === 0),
    comparison(`${prefix}<?`, type, (left, right) => order(left, right) < 0),
    comparison(`${prefix}>?`, type, (left, right) => order(left, right) > 0),
    comparison(`${prefix}<=?`, type, (left, right) => order(left, right) <= 0),
    comparison(`${prefix}>=?`, type, (left, right) => order(left, right) >= 0),
  ];
}

/** The abstract meaning of a primitive that is `partial` only when it has more arguments than this, such as a range. */
export function failingPast(count: number, kinds: Kinds): Declaration["gives"] {
  return (args, heap) => {
    if (args.length > count) heap.fail({ rule: "other" });
    return heap.of(kinds);
  };
}

/** The same primitive under its own name and others. */
export function alsoCalled(others: readonly string[], original: Primitive): Primitive[] {
  return [original, ...others.map((name) => new Primitive(name, original.declaration))];
}
