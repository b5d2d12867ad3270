/** SRFI 27's generator. It has no state of its own: a source counts its draws, and each count is scrambled. */
import { Kind } from "../../../data/kinds.js";
import { bitLength, integerOf } from "../../../data/numbers/integers.js";
import { type Primitive, primitive } from "../../../domain/primitive.js";
import { anExactInteger } from "../../../domain/types.js";
import { bytesOf, withRoom } from "../../numbers/memory.js";
import { refuse } from "../../support/checks.js";

const word = (value: bigint): bigint => BigInt.asUintN(64, value);

/** SplitMix64's output at a position. */
function scramble(position: bigint): bigint {
  let bits = word(position * 0x9e3779b97f4a7c15n);
  bits = word((bits ^ (bits >> 30n)) * 0xbf58476d1ce4e5b9n);
  bits = word((bits ^ (bits >> 27n)) * 0x94d049bb133111ebn);
  return bits ^ (bits >> 31n);
}

/** With a word to spare, the remainder favours no value by more than one part in 2⁶⁴. */
function below(bound: bigint, position: bigint): bigint {
  const first = scramble(position);
  const words = Array.from({ length: Math.ceil(bitLength(bound) / 64) + 1 }, (_, index) =>
    scramble(first + BigInt(index + 1))
      .toString(16)
      .padStart(16, "0"),
  );
  return BigInt(`0x${words.join("")}`) % bound;
}

export function randomPrimitives(): Primitive[] {
  return [
    primitive("%draw", {
      takes: [anExactInteger, anExactInteger],
      run([bound, position], runtime) {
        if (bound <= 0) refuse("the bound must be positive");
        return withRoom(8 * bytesOf(bound), runtime, () => integerOf(below(BigInt(bound), BigInt(position))));
      },
      gives: Kind.Integer,
      partial: true,
    }),
  ];
}
