/** Single bits and fields of bits, under the names of (rnrs arithmetic bitwise) and of (rnrs arithmetic fixnums). */
import { BOOLEAN, Kind } from "../../../data/kinds.js";
import { bitCount, integerLength, shift } from "../../../data/numbers/bits.js";
import { bitLength, integerOf, isOdd } from "../../../data/numbers/integers.js";
import type { Integer } from "../../../data/values.js";
import { type Primitive, primitive } from "../../../domain/primitive.js";
import { anExactInteger } from "../../../domain/types.js";
import type { Runtime } from "../../../runtime/runtime.js";
import { unary } from "../../numbers/kinds.js";
import { bytesOf, expectBits, withRoom } from "../../numbers/memory.js";
import { checkCount, refuse } from "../../support/checks.js";
import { alsoCalled } from "../../support/families.js";

/** The bits from `start` up to but not including `end`. */
class Field {
  private readonly start: bigint;
  readonly width: number;

  constructor(start: bigint, end: bigint, runtime: Runtime) {
    if (start < 0n || end < start) refuse(`there are no bits from ${start} to ${end}`);
    expectBits(Number(end), runtime);
    this.start = start;
    this.width = Number(end - start);
  }

  of(value: bigint): bigint {
    return BigInt.asUintN(this.width, value >> this.start);
  }

  replaced(value: bigint, bits: bigint): bigint {
    return value ^ ((this.of(value) ^ BigInt.asUintN(this.width, bits)) << this.start);
  }
}

function rotated(value: bigint, field: Field, count: bigint): bigint {
  if (count < 0n) refuse(`${count} is negative`);
  if (field.width === 0) return value;
  const width = BigInt(field.width);
  const bits = field.of(value);
  return field.replaced(value, (bits << (count % width)) | (bits >> (width - (count % width))));
}

function reversed(value: bigint, field: Field, runtime: Runtime): bigint {
  runtime.budget.reserve(16 * field.width);
  const digits = [...field.of(value).toString(2).padStart(field.width, "0")];
  return field.replaced(value, BigInt(`0b${digits.reverse().join("")}`));
}

function copiedBit(value: bigint, field: Field, bit: bigint): bigint {
  return bit === 0n || bit === 1n ? field.replaced(value, bit) : refuse(`${bit} is not a bit`);
}

function firstBitSet(value: Integer): number {
  return bitLength(BigInt(value) & -BigInt(value)) - 1;
}

function onBits(name: string, count: number, compute: (args: bigint[], runtime: Runtime) => bigint): Primitive[] {
  const operation = primitive(`bitwise-${name}`, {
    takes: new Array<typeof anExactInteger>(count).fill(anExactInteger),
    run(args, runtime) {
      const integers = args as Integer[];
      const bytes = integers.reduce<number>((sum, integer) => sum + bytesOf(integer), 0);
      return withRoom(bytes, runtime, () => integerOf(compute(integers.map(BigInt), runtime)));
    },
    gives: Kind.Integer,
    partial: true,
  });
  return alsoCalled([`fx${name}`], operation);
}

function onField(
  name: string,
  count: number,
  compute: (value: bigint, field: Field, last: bigint, runtime: Runtime) => bigint,
): Primitive[] {
  return onBits(name, count, ([value, start, end, last], runtime) =>
    compute(value, new Field(start, end, runtime), last, runtime),
  );
}

export function bitwisePrimitives(): Primitive[] {
  const measure = (name: string, of: (value: Integer) => number): Primitive[] =>
    alsoCalled([`fx${name}`], unary(`bitwise-${name}`, anExactInteger, of));
  return [
    ...measure("bit-count", (value) => (value < 0 ? -1 - bitCount(value) : bitCount(value))),
    ...measure("length", integerLength),
    ...measure("first-bit-set", firstBitSet),
    ...onBits("if", 3, ([mask, ones, zeros]) => (mask & ones) | (~mask & zeros)),
    ...onBits("copy-bit", 3, ([value, at, bit], runtime) => copiedBit(value, new Field(at, at + 1n, runtime), bit)),
    ...onField("bit-field", 3, (value, field) => field.of(value)),
    ...onField("copy-bit-field", 4, (value, field, bits) => field.replaced(value, bits)),
    ...onField("rotate-bit-field", 4, rotated),
    ...onField("reverse-bit-field", 3, (value, field, _, runtime) => reversed(value, field, runtime)),
    ...alsoCalled(
      ["fxbit-set?"],
      primitive("bitwise-bit-set?", {
        takes: [anExactInteger, anExactInteger],
        run: ([value, index]) => isOdd(shift(value, -Math.min(checkCount(index), Number.MAX_SAFE_INTEGER))),
        gives: BOOLEAN,
        partial: true,
      }),
    ),
  ];
}
