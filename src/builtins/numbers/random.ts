/** Pseudo-random numbers, drawn from the run's own seeded sequence. */
import { Kind } from "../../data/kinds.js";
import { add } from "../../data/numbers/arithmetic.js";
import { compare } from "../../data/numbers/compare.js";
import { isFiniteNumber } from "../../data/numbers/exactness.js";
import { bitLength, integerOf, isExactInteger } from "../../data/numbers/integers.js";
import { Float, type Integer } from "../../data/values.js";
import { primitive } from "../../domain/primitive.js";
import { anything, ofKinds } from "../../domain/types.js";
import type { Runtime } from "../../runtime/runtime.js";
import { refuse } from "../support/checks.js";
import { bytesOf, withRoom } from "./memory.js";

const WORD = 2 ** 32;

const aBound = ofKinds<Integer | Float>("an exact integer or a float", Kind.Integer | Kind.Float);

function integerBelow(bound: Integer, runtime: Runtime): Integer {
  if (bound <= WORD) return Math.floor(runtime.random() * Number(bound));
  return withRoom(8 * bytesOf(bound), runtime, () => {
    // With two words to spare, the remainder favours no value by more than one part in 2⁶⁴.
    const length = Math.ceil(bitLength(BigInt(bound)) / 32) + 2;
    const words = Array.from({ length }, () => integerBelow(WORD, runtime).toString(16).padStart(8, "0"));
    return integerOf(BigInt(`0x${words.join("")}`) % BigInt(bound));
  });
}

/**
 * A number of the bound's kind, from zero up to but not including the bound. With no bound, a float below 1. A
 * second argument is a random state, which a run does without, or as in Racket the bound above a first that is the least.
 */
export const RANDOM = primitive("random", {
  takes: [],
  optional: [aBound, anything],
  run([first = new Float(1), second = false], runtime) {
    const ranged = isExactInteger(first) && isExactInteger(second);
    const bound = ranged ? integerOf(BigInt(second) - BigInt(first)) : first;
    if (compare(bound, 0) <= 0 || !isFiniteNumber(bound)) refuse("the bound must be positive and finite");
    if (bound instanceof Float) return new Float(runtime.random() * bound.value);
    return add(ranged ? first : 0, integerBelow(bound, runtime));
  },
  gives: (args, heap) => heap.of(args.length === 0 ? Kind.Float : args[0].kinds),
  partial: true,
  effect: true,
});
