/** What (rnrs bytevectors) adds to R7RS's bytevectors, but for numbers of several bytes. */
import { equal } from "../../../data/equality.js";
import { BOOLEAN, Kind } from "../../../data/kinds.js";
import { Bytevector, Text, VOID } from "../../../data/values.js";
import { type Primitive, primitive } from "../../../domain/primitive.js";
import { aBytevector, anExactInteger, anything, aString, aSymbol } from "../../../domain/types.js";
import { checkCount, checkFill, checkRange, reserve } from "../../support/checks.js";
import { copyInto, slice } from "../../support/sequences.js";
import { isLittle } from "./byte-fields.js";
import { type Codec, decodeAll, utf16, utf32 } from "./codecs.js";

function conversions(name: string, codecOf: (little: boolean) => Codec): Primitive[] {
  return [
    primitive(`string->${name}`, {
      takes: [aString],
      optional: [aSymbol],
      run([{ codes }, endianness = "big"], runtime) {
        const { encode } = codecOf(isLittle(endianness));
        reserve(runtime, 4 * codes.length);
        return new Bytevector(Uint8Array.from(codes.flatMap((code) => encode(code) ?? [])));
      },
      gives: Kind.Bytevector,
      partial: true,
    }),
    primitive(`${name}->string`, {
      takes: [aBytevector],
      // Guile lets the endianness be left out.
      optional: [aSymbol, anything],
      run([{ bytes }, endianness = "big", mandatory = false], runtime) {
        const given = codecOf(isLittle(endianness));
        const marked = mandatory ? undefined : [true, false].map(codecOf).find((codec) => codec.markLength(bytes) > 0);
        reserve(runtime, bytes.length);
        return new Text(decodeAll(bytes.subarray(marked?.markLength(bytes) ?? 0), marked ?? given));
      },
      gives: Kind.String,
      partial: true,
    }),
  ];
}

export function bytevectorPrimitives(): Primitive[] {
  return [
    primitive("bytevector=?", {
      takes: [aBytevector, aBytevector],
      run: ([left, right]) => equal(left, right),
      gives: BOOLEAN,
    }),
    primitive("bytevector-fill!", {
      takes: [aBytevector, anExactInteger],
      // R7RS's range, which Guile takes here too.
      optional: [anExactInteger, anExactInteger],
      run([{ bytes }, fill, start, end]) {
        bytes.fill(checkFill(fill), ...checkRange(bytes.length, start, end));
        return VOID;
      },
      gives: Kind.Void,
      partial: true,
      effect: true,
      overwrites: 0,
    }),
    primitive("bytevector-copy!", {
      takes: [aBytevector, anExactInteger, aBytevector, anExactInteger, anExactInteger],
      run([source, from, target, at, count], runtime) {
        copyInto(target.bytes, at, slice(source.bytes, runtime, from, Number(from) + checkCount(count)));
        return VOID;
      },
      gives: Kind.Void,
      partial: true,
      effect: true,
      overwrites: 2,
    }),
    ...conversions("utf16", utf16),
    ...conversions("utf32", utf32),
  ];
}
