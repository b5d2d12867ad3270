/** Keeps big numbers within a run's budget. */
import { Complex, Float, Ratio, type SchemeNumber } from "../../data/values.js";
import { Exhausted } from "../../runtime/allowance.js";
import type { Runtime } from "../../runtime/runtime.js";

/** V8 makes no larger bigint. */
const LARGEST_BYTES = 2 ** 27;

/** Whether it is a safe integer or a float, on which one operation never takes much memory. */
export function isSmall(value: SchemeNumber): value is number | Float {
  return typeof value === "number" || value instanceof Float;
}

/** A bound on the size of its digits, which for a large number is at most twice too high. */
export function bytesOf(value: SchemeNumber): number {
  if (isSmall(value)) return 8;
  if (value instanceof Ratio) return bytesOf(value.numerator) + bytesOf(value.denominator);
  if (value instanceof Complex) return bytesOf(value.real) + bytesOf(value.imaginary);
  // A bigint does not tell its length, and printing it to find out would cost more than most operations on it.
  let bytes = 64;
  while (BigInt.asIntN(8 * bytes, value) !== value) bytes *= 2;
  return bytes;
}

/** Computes something that takes about this many bytes, or throws `Exhausted`. */
export function withRoom<Result>(bytes: number, runtime: Runtime, compute: () => Result): Result {
  runtime.budget.reserve(bytes);
  try {
    return compute();
  } catch (error) {
    throw asExhaustion(error);
  }
}

/** V8 refuses too large a bigint with a `RangeError`. */
export function asExhaustion(error: unknown): unknown {
  return error instanceof RangeError ? new Exhausted("memory") : error;
}

/** Refuses at once a result that is sure to be too large, which could take minutes to find out by trying. */
export function expectBits(bits: number, runtime: Runtime): void {
  if (bits / 8 > LARGEST_BYTES) throw new Exhausted("memory");
  if (bits > 64) runtime.budget.reserve(bits / 8);
}

/** Applies an operation whose result is about as large as its operand. */
export function applyUnary<Operand extends SchemeNumber, Result>(
  operation: (operand: Operand) => Result,
  operand: Operand,
  runtime: Runtime,
): Result {
  return isSmall(operand) ? operation(operand) : withRoom(bytesOf(operand), runtime, operation.bind(null, operand));
}

/** Applies an operation whose result is about as large as its operands together. */
export function applyBinary<Operand extends SchemeNumber, Result>(
  operation: (left: Operand, right: Operand) => Result,
  left: Operand,
  right: Operand,
  runtime: Runtime,
): Result {
  if (isSmall(left) && isSmall(right)) return operation(left, right);
  // `bind`, since a closure over the operands would be paid for on the path above too.
  return withRoom(bytesOf(left) + bytesOf(right), runtime, operation.bind(null, left, right));
}

/** Combines one or more operands from the left. */
export function fold<Operand extends SchemeNumber>(
  operation: (left: Operand, right: Operand) => Operand,
  operands: readonly Operand[],
  runtime: Runtime,
): Operand {
  let result = operands[0];
  for (let index = 1; index < operands.length; index++) {
    result = applyBinary(operation, result, operands[index], runtime);
  }
  return result;
}
