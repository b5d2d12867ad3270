/** Pseudo-random numbers, drawn from the run's own seeded sequence. */
import { Kind } from "../../data/kinds.js";
import { compare } from "../../data/numbers/compare.js";
import { isFiniteNumber } from "../../data/numbers/exactness.js";
import { bitLength, integerOf } from "../../data/numbers/integers.js";
import { Float, type Integer } from "../../data/values.js";
import { primitive } from "../../domain/primitive.js";
import { ofKinds } from "../../domain/types.js";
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

/** A number of the bound's kind, from zero up to but not including the bound. With no bound, a float below 1. */
export const RANDOM = primitive("random", {
  takes: [],
  optional: [aBound],
  run([bound = new Float(1)], runtime) {
    if (compare(bound, 0) <= 0 || !isFiniteNumber(bound)) refuse("the bound must be positive and finite");
    return bound instanceof Float ? new Float(runtime.random() * bound.value) : integerBelow(bound, runtime);
  },
  gives: (args, heap) => heap.of(args.length === 0 ? Kind.Float : args[0].kinds),
  partial: true,
  effect: true,
});
