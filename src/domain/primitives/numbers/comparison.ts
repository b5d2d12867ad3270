/** Comparisons of two or more numbers. */
import { compare, equalNumbers } from "../../../data/numbers/compare.js";
import type { Real, SchemeNumber } from "../../../data/values.js";
import { type Primitive, primitive, type Type } from "../../primitive.js";
import { aNumber, aReal } from "../../types.js";
import { constantsOf } from "./kinds.js";

type Relation<T> = (left: T, right: T) => boolean;

/** Whether each argument stands in the relation to the next. Abstractly, neighbours that are both known decide. */
function chain<T extends SchemeNumber>(name: string, type: Type<T>, holds: Relation<T>): Primitive {
  return primitive(name, {
    takes: [type],
    rest: type,
    run(args) {
      for (let index = 1; index < args.length; index++) {
        if (!holds(args[index - 1] as T, args[index] as T)) return false;
      }
      return true;
    },
    gives(args, heap) {
      let mayHold = true;
      let mayBreak = false;
      for (let index = 1; index < args.length; index++) {
        if (args[index - 1].whole | args[index].whole) {
          mayBreak = true;
          continue;
        }
        const rights = constantsOf(args[index], type);
        const answers = constantsOf(args[index - 1], type).flatMap((left) => rights.map((right) => holds(left, right)));
        mayHold &&= answers.includes(true);
        mayBreak ||= answers.includes(false);
      }
      return heap.boolean(mayHold, mayBreak);
    },
  });
}

/** The four orderings of a type, under the names that `spell` gives them. */
function orderings<T extends Real>(type: Type<T>, spell: (operator: string) => string): Primitive[] {
  return [
    chain(spell("<"), type, (left, right) => compare(left, right) < 0),
    chain(spell(">"), type, (left, right) => compare(left, right) > 0),
    chain(spell("<="), type, (left, right) => compare(left, right) <= 0),
    chain(spell(">="), type, (left, right) => compare(left, right) >= 0),
  ];
}

/** The five comparisons of one type, each in both its spellings: `fl<` and `fl<?`. */
export function prefixedComparisons<T extends Real>(prefix: string, type: Type<T>): Primitive[] {
  return ["", "?"].flatMap((suffix) => [
    chain(`${prefix}=${suffix}`, type, equalNumbers),
    ...orderings(type, (operator) => prefix + operator + suffix),
  ]);
}

export const COMPARISONS: readonly Primitive[] = [
  chain("=", aNumber, equalNumbers),
  ...orderings(aReal, (operator) => operator),
];
