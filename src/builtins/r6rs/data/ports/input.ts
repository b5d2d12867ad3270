/** Reading. The library's procedures of these names first have a custom port's procedure supply enough. */
import { BOOLEAN, Kind, type Kinds } from "../../../../data/kinds.js";
import { Bytevector, Char, EOF, type Integer, Text, type Value } from "../../../../data/values.js";
import { type Declaration, type Primitive, primitive } from "../../../../domain/primitive.js";
import { aBytevector, anExactInteger, aString } from "../../../../domain/types.js";
import { BinaryInput, type DuplexPort, type InputPort, TextInput } from "../../../../runtime/ports.js";
import type { Runtime } from "../../../../runtime/runtime.js";
import { readDatum } from "../../../ports/input.js";
import { anInputPort, usable } from "../../../ports/ports.js";
import { checkCount, checkRange, reserve } from "../../../support/checks.js";
import { alsoCalled } from "../../../support/families.js";
import { copyInto, slice } from "../../../support/sequences.js";
import { mutableCodes } from "../../../text/strings.js";
import { transcoding } from "../failures.js";
import { bytesOf, charactersOf, inputOf } from "./views.js";

type Readable = InputPort | DuplexPort;

const ALL = Number.POSITIVE_INFINITY;
const LINEFEED = 0x0a;

function reads(gives: Declaration["gives"]): Pick<Declaration, "gives" | "partial" | "effect"> {
  return { gives, partial: true, effect: true };
}

function reading(name: string, gives: Declaration["gives"], read: (port: Readable, runtime: Runtime) => Value) {
  return primitive(`%${name}`, {
    takes: [anInputPort],
    run: ([port], runtime) => read(port, runtime),
    ...reads(gives),
  });
}

/** Up to `count` characters, or up to one that ends them and is dropped. Undefined at the end of the input. */
function takeCodes(port: Readable, count: number, runtime: Runtime, ending?: number): number[] | undefined {
  const characters = charactersOf(port);
  if (count > 0 && characters.peek() === undefined) return undefined;
  const codes: number[] = [];
  while (codes.length < count) {
    const code = characters.next();
    if (code === undefined || code === ending) break;
    reserve(runtime, 1);
    codes.push(code);
  }
  return codes;
}

function takeBytes(port: Readable, count: number, runtime: Runtime): Uint8Array | undefined {
  const bytes = bytesOf(port).take(count);
  return bytes.length === 0 && count > 0 ? undefined : slice(bytes, runtime);
}

/** What can be had without waiting, or else one byte. */
function someBytes(port: Readable, runtime: Runtime): Uint8Array | undefined {
  const input = inputOf(port);
  bytesOf(port).peek();
  return takeBytes(port, Math.max(input instanceof BinaryInput ? input.tape.unread : 1, 1), runtime);
}

function takeInto(
  target: Uint8Array | number[],
  start: Integer,
  count: Integer,
  take: (count: number) => ArrayLike<number> | undefined,
): Value {
  const [from, to] = checkRange(target.length, start, Number(start) + checkCount(count));
  const taken = take(to - from);
  copyInto<number>(target, from, taken ?? []);
  return taken?.length ?? EOF;
}

const charOrEnd = (code: number | undefined): Value => (code === undefined ? EOF : new Char(code));
const textOrEnd = (codes: number[] | undefined): Value => (codes === undefined ? EOF : new Text(codes));
const bytesOrEnd = (bytes: Uint8Array | undefined): Value => (bytes === undefined ? EOF : new Bytevector(bytes));

export function inputPrimitives(): Primitive[] {
  const [byte, char, bytes, text]: Kinds[] = [Kind.Integer, Kind.Char, Kind.Bytevector, Kind.String].map(
    (kind) => kind | Kind.Eof,
  );
  return [
    reading("port-eof?", BOOLEAN, (port) => charactersOf(port).peek() === undefined),
    reading("get-u8", byte, (port) => bytesOf(port).take(1)[0] ?? EOF),
    reading("lookahead-u8", byte, (port) => bytesOf(port).peek() ?? EOF),
    reading("get-bytevector-some", bytes, (port, runtime) => bytesOrEnd(someBytes(port, runtime))),
    reading("get-bytevector-all", bytes, (port, runtime) => bytesOrEnd(takeBytes(port, ALL, runtime))),
    reading("get-string-all", text, (port, runtime) => textOrEnd(takeCodes(port, ALL, runtime))),
    reading("get-line", text, (port, runtime) => textOrEnd(takeCodes(port, ALL, runtime, LINEFEED))),
    ...alsoCalled(
      ["%read-char"],
      reading("get-char", char, (port) => charOrEnd(charactersOf(port).next())),
    ),
    ...alsoCalled(
      ["%peek-char"],
      reading("lookahead-char", char, (port) => charOrEnd(charactersOf(port).peek())),
    ),
    ...alsoCalled(
      ["%read"],
      reading(
        "get-datum",
        (_, heap) => heap.join(heap.datum(), heap.of(Kind.Eof)),
        (port, runtime) => readDatum(usable(port, TextInput, "textual"), runtime),
      ),
    ),
    primitive("%get-bytevector-n", {
      takes: [anInputPort, anExactInteger],
      run: ([port, count], runtime) => bytesOrEnd(takeBytes(port, checkCount(count), runtime)),
      ...reads(bytes),
    }),
    primitive("%get-string-n", {
      takes: [anInputPort, anExactInteger],
      run: ([port, count], runtime) => textOrEnd(takeCodes(port, checkCount(count), runtime)),
      ...reads(text),
    }),
    primitive("%get-bytevector-n!", {
      takes: [anInputPort, aBytevector, anExactInteger, anExactInteger],
      run: ([port, target, start, count], runtime) =>
        takeInto(target.bytes, start, count, (most) => takeBytes(port, most, runtime)),
      ...reads(byte),
      overwrites: 1,
    }),
    primitive("%get-string-n!", {
      takes: [anInputPort, aString, anExactInteger, anExactInteger],
      run: ([port, target, start, count], runtime) =>
        takeInto(mutableCodes(target), start, count, (most) => takeCodes(port, most, runtime)),
      ...reads(byte),
      overwrites: 1,
    }),
  ].map((each) => transcoding("decoding", each));
}
