import { Kind } from "../../data/kinds.js";
import { Bytevector, VOID } from "../../data/values.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { aBytevector, anExactInteger, aString } from "../../domain/types.js";
import type { Runtime } from "../../runtime/runtime.js";
import { checkByte, checkCount, checkFill, checkIndex, reserve } from "../support/checks.js";
import { atIndex, inRange } from "../support/indices.js";
import { aRange, copyInto, ofArguments, slice, totalLength } from "../support/sequences.js";
import { stringOf, textOf } from "../text/strings.js";

export function joinBytes(parts: readonly Uint8Array[], runtime: Runtime): Uint8Array {
  const length = totalLength(parts);
  reserve(runtime, length, 1);
  const bytes = new Uint8Array(length);
  let offset = 0;
  for (const part of parts) {
    bytes.set(part, offset);
    offset += part.length;
  }
  return bytes;
}

export const BYTEVECTOR_PRIMITIVES: readonly Primitive[] = [
  primitive("bytevector", {
    takes: [],
    rest: anExactInteger,
    run: (bytes) => new Bytevector(Uint8Array.from(bytes, checkByte)),
    gives: ofArguments(Kind.Bytevector),
    partial: true,
  }),
  primitive("make-bytevector", {
    takes: [anExactInteger],
    optional: [anExactInteger],
    run([length, fill = 0], runtime) {
      reserve(runtime, checkCount(length), 1);
      return new Bytevector(new Uint8Array(Number(length)).fill(checkFill(fill)));
    },
    gives: ([length], heap) => heap.sized(Kind.Bytevector, length),
    partial: true,
  }),
  primitive("bytevector-length", {
    takes: [aBytevector],
    run: (args) => args[0].bytes.length,
    gives: ([bytes], heap) => heap.lengths(bytes),
  }),
  primitive("bytevector-u8-ref", {
    takes: [aBytevector, anExactInteger],
    run: ([{ bytes }, index]) => bytes[checkIndex(index, bytes.length)],
    gives: atIndex(Kind.Integer),
  }),
  primitive("bytevector-u8-set!", {
    takes: [aBytevector, anExactInteger, anExactInteger],
    run([{ bytes }, index, byte]) {
      bytes[checkIndex(index, bytes.length)] = checkByte(byte);
      return VOID;
    },
    gives: atIndex(Kind.Void),
    partial: true,
    effect: true,
    overwrites: 0,
  }),
  primitive("bytevector-copy", {
    takes: [aBytevector],
    optional: aRange,
    run: ([{ bytes }, start, end], runtime) => new Bytevector(slice(bytes, runtime, start, end)),
    gives: inRange(Kind.Bytevector),
    partial: true,
  }),
  primitive("bytevector-copy!", {
    takes: [aBytevector, anExactInteger, aBytevector],
    optional: aRange,
    run([target, at, source, start, end], runtime) {
      copyInto(target.bytes, at, slice(source.bytes, runtime, start, end));
      return VOID;
    },
    gives: Kind.Void,
    partial: true,
    effect: true,
    overwrites: 0,
  }),
  primitive("bytevector-append", {
    takes: [],
    rest: aBytevector,
    run(bytevectors, runtime) {
      const parts = bytevectors.map(({ bytes }) => bytes);
      return new Bytevector(joinBytes(parts, runtime));
    },
    gives: Kind.Bytevector,
  }),
  primitive("utf8->string", {
    takes: [aBytevector],
    optional: aRange,
    run: ([{ bytes }, start, end], runtime) =>
      textOf(new TextDecoder("utf-8", { ignoreBOM: true }).decode(slice(bytes, runtime, start, end)), runtime),
    gives: inRange(Kind.String),
    partial: true,
  }),
  primitive("string->utf8", {
    takes: [aString],
    optional: aRange,
    run: ([{ codes }, start, end], runtime) =>
      new Bytevector(new TextEncoder().encode(stringOf(slice(codes, runtime, start, end), runtime))),
    gives: inRange(Kind.Bytevector),
    partial: true,
  }),
];
