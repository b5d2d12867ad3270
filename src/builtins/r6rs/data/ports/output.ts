/** Writing, in R6RS's notation. */
import { Kind } from "../../../../data/kinds.js";
import { display, write } from "../../../../data/printer/index.js";
import { type Integer, type Value, VOID } from "../../../../data/values.js";
import { type Primitive, primitive } from "../../../../domain/primitive.js";
import { aBytevector, aChar, anExactInteger, anything, aString } from "../../../../domain/types.js";
import type { DuplexPort, OutputPort } from "../../../../runtime/ports.js";
import type { Runtime } from "../../../../runtime/runtime.js";
import { anOutputPort } from "../../../ports/ports.js";
import { checkByte, checkCount } from "../../../support/checks.js";
import { aRange, slice } from "../../../support/sequences.js";
import { stringOf } from "../../../text/strings.js";
import { transcoding } from "../failures.js";
import { r6rsNotation } from "../notation.js";
import { putBytes, putText } from "./views.js";

type Writable = OutputPort | DuplexPort;

const WRITES = { gives: Kind.Void, partial: true, effect: true } as const;

function put(port: Writable | undefined, piece: string | Uint8Array, runtime: Runtime): Value {
  runtime.budget.reserve(2 * piece.length);
  if (typeof piece === "string") putText(port ?? runtime.currentOutput, piece);
  else putBytes(port ?? runtime.currentOutput, piece);
  return VOID;
}

/** R6RS gives a range by its start and its count. */
function endOf(start: Integer = 0, count?: Integer): number | undefined {
  return count === undefined ? undefined : Number(start) + checkCount(count);
}

export function outputPrimitives(): Primitive[] {
  const notation = r6rsNotation();
  const print = (printer: typeof write, value: Value, port: Writable | undefined, runtime: Runtime): Value => {
    const text = printer(value, (bytes) => runtime.budget.reserve(bytes), notation);
    return put(port, text, runtime);
  };
  return [
    ...Object.entries({ write, display }).map(([name, printer]) =>
      primitive(name, {
        takes: [anything],
        optional: [anOutputPort],
        run: ([value, port], runtime) => print(printer, value, port, runtime),
        ...WRITES,
        deep: true,
      }),
    ),
    primitive("put-datum", {
      takes: [anOutputPort, anything],
      run: ([port, value], runtime) => print(write, value, port, runtime),
      ...WRITES,
      deep: true,
    }),
    primitive("write-char", {
      takes: [aChar],
      optional: [anOutputPort],
      run: ([{ code }, port], runtime) => put(port, String.fromCodePoint(code), runtime),
      ...WRITES,
    }),
    primitive("put-char", {
      takes: [anOutputPort, aChar],
      run: ([port, { code }], runtime) => put(port, String.fromCodePoint(code), runtime),
      ...WRITES,
    }),
    primitive("put-string", {
      takes: [anOutputPort, aString],
      optional: aRange,
      run: ([port, { codes }, start, count], runtime) =>
        put(port, stringOf(slice(codes, runtime, start, endOf(start, count)), runtime), runtime),
      ...WRITES,
    }),
    primitive("put-u8", {
      takes: [anOutputPort, anExactInteger],
      run: ([port, byte], runtime) => put(port, Uint8Array.of(checkByte(byte)), runtime),
      ...WRITES,
    }),
    primitive("put-bytevector", {
      takes: [anOutputPort, aBytevector],
      optional: aRange,
      run: ([port, { bytes }, start, count], runtime) =>
        put(port, slice(bytes, runtime, start, endOf(start, count)), runtime),
      ...WRITES,
    }),
  ].map((each) => transcoding("encoding", each));
}
