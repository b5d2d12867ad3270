/** Integers and floats of one or more bytes, in bytevectors. The native order is little-endian on every host. */
import { Kind, NUMBER } from "../../../data/kinds.js";
import { toDouble } from "../../../data/numbers/exactness.js";
import { integerOf, isExactInteger } from "../../../data/numbers/integers.js";
import { Bytevector, Float, type Integer, type Real, type Value, VOID } from "../../../data/values.js";
import { anyListOf, demand, elementsOf } from "../../../domain/abstract/approximations.js";
import { type Primitive, primitive, type Type } from "../../../domain/primitive.js";
import { aBytevector, aList, anExactInteger, aReal, aSymbol } from "../../../domain/types.js";
import type { Runtime } from "../../../runtime/runtime.js";
import { checkRange, itemsOfList, refuse, reserve, wrongType } from "../../support/checks.js";
import { toList } from "../../support/sequences.js";

export function isLittle(endianness: string): boolean {
  return endianness === "little" || (endianness !== "big" && refuse(`${endianness} is not an endianness`));
}

/** How numbers of one sort lie in a field of bytes. */
interface Format<T extends Real> {
  readonly type: Type<T>;
  readonly kind: Kind;
  get(field: Uint8Array, little: boolean): Real;
  set(field: Uint8Array, little: boolean, value: T): void;
}

function integers(signed: boolean): Format<Integer> {
  const wrap = signed ? BigInt.asIntN : BigInt.asUintN;
  return {
    type: anExactInteger,
    kind: Kind.Integer,
    get(field, little) {
      const bytes = Buffer.from(field);
      return integerOf(wrap(8 * field.length, BigInt(`0x${(little ? bytes.reverse() : bytes).toString("hex")}`)));
    },
    set(field, little, value) {
      const bits = 8 * field.length;
      const whole = BigInt(value);
      if (wrap(bits, whole) !== whole) refuse(`${value} does not fit in ${bits} ${signed ? "" : "un"}signed bits`);
      const digits = BigInt.asUintN(bits, whole).toString(16);
      const bytes = Buffer.from(digits.padStart(2 * field.length, "0"), "hex");
      field.set(little ? bytes.reverse() : bytes);
    },
  };
}

const viewOf = (field: Uint8Array): DataView => new DataView(field.buffer, field.byteOffset, field.length);

function floats(bits: 32 | 64): Format<Real> {
  return {
    type: aReal,
    kind: Kind.Float,
    get: (field, little) => new Float(viewOf(field)[`getFloat${bits}`](0, little)),
    set: (field, little, value) => viewOf(field)[`setFloat${bits}`](0, toDouble(value), little),
  };
}

function checkSize(size: Integer): number {
  return size > 0 ? Number(size) : refuse(`the size ${size} is not positive`);
}

/** The arguments that follow the others to tell a field's order and size, and what they tell. */
interface Layout {
  readonly takes: readonly Type[];
  of(args: readonly Value[]): [little: boolean, size: number];
  readonly aligned?: true;
}

const native = (size: number): Layout => ({ takes: [], of: () => [true, size], aligned: true });
const ordered = (size: number): Layout => ({ takes: [aSymbol], of: ([order]) => [isLittle(order as string), size] });
const ANY_LAYOUT: Layout = {
  takes: [aSymbol, anExactInteger],
  of: ([order, size]) => [isLittle(order as string), checkSize(size as Integer)],
};

function accessors<T extends Real>(name: string, format: Format<T>, layout: Layout): Primitive[] {
  const locate = ({ bytes }: Bytevector, index: Integer, more: readonly Value[]): [Uint8Array, boolean] => {
    const [little, size] = layout.of(more);
    const [start, end] = checkRange(bytes.length, index, Number(index) + size);
    if (layout.aligned && start % size !== 0) refuse(`index ${index} is not a multiple of ${size}`);
    return [bytes.subarray(start, end), little];
  };
  return [
    primitive(`bytevector-${name}-ref`, {
      takes: [aBytevector, anExactInteger, ...layout.takes],
      run: ([bytevector, index, ...more]) => format.get(...locate(bytevector, index, more)),
      gives: format.kind,
      partial: true,
    }),
    primitive(`bytevector-${name}-set!`, {
      takes: [aBytevector, anExactInteger, format.type, ...layout.takes],
      run([bytevector, index, value, ...more]) {
        format.set(...locate(bytevector, index, more), value as T);
        return VOID;
      },
      gives: Kind.Void,
      partial: true,
      effect: true,
      overwrites: 0,
    }),
  ];
}

const AN_ELEMENT = "an exact integer as each element";

function fieldsOf(bytes: Uint8Array, size: number, runtime: Runtime): Uint8Array[] {
  if (bytes.length % size !== 0) refuse(`the length ${bytes.length} is not a multiple of ${size}`);
  reserve(runtime, bytes.length / size, 100);
  return Array.from({ length: bytes.length / size }, (_, index) => bytes.subarray(index * size, (index + 1) * size));
}

function listConversions(name: string, format: Format<Integer>, layout: Layout): Primitive[] {
  return [
    primitive(`bytevector->${name}-list`, {
      takes: [aBytevector, ...layout.takes],
      run([{ bytes }, ...more], runtime) {
        const [little, size] = layout.of(more);
        const items = fieldsOf(bytes, size, runtime).map((field) => format.get(field, little));
        return toList(items, runtime);
      },
      gives: (_, heap) => anyListOf(heap.of(Kind.Integer), heap),
      partial: true,
    }),
    primitive(`${name}-list->bytevector`, {
      takes: [aList, ...layout.takes],
      run([list, ...more], runtime) {
        const [little, size] = layout.of(more);
        const items = itemsOfList(list, runtime, 0);
        reserve(runtime, items.length * size, 1);
        const bytes = new Uint8Array(items.length * size);
        for (const [index, item] of items.entries()) {
          const integer = isExactInteger(item) ? item : wrongType(AN_ELEMENT, item, 0);
          format.set(bytes.subarray(index * size, (index + 1) * size), little, integer);
        }
        return new Bytevector(bytes);
      },
      gives([list], heap) {
        // Arithmetic gives whole kinds, so a number of another kind among integers tells of no mistake.
        const numbers = demand(elementsOf(list, heap), NUMBER, AN_ELEMENT, heap);
        heap.fail({ rule: "wrong-type", detail: AN_ELEMENT, value: numbers, doubtful: true });
        return heap.of(Kind.Bytevector);
      },
      partial: true,
      deep: true,
    }),
  ];
}

function ofSize<T extends Real>(name: string, format: Format<T>, size: number): Primitive[] {
  return [...accessors(name, format, ordered(size)), ...accessors(`${name}-native`, format, native(size))];
}

export function byteFieldPrimitives(): Primitive[] {
  const [signed, unsigned] = [integers(true), integers(false)];
  return [
    ...accessors("s8", signed, native(1)),
    ...[2, 4, 8].flatMap((size) => [
      ...ofSize(`s${8 * size}`, signed, size),
      ...ofSize(`u${8 * size}`, unsigned, size),
    ]),
    ...ofSize("ieee-single", floats(32), 4),
    ...ofSize("ieee-double", floats(64), 8),
    ...accessors("sint", signed, ANY_LAYOUT),
    ...accessors("uint", unsigned, ANY_LAYOUT),
    ...listConversions("u8", unsigned, native(1)),
    ...listConversions("sint", signed, ANY_LAYOUT),
    ...listConversions("uint", unsigned, ANY_LAYOUT),
  ];
}
