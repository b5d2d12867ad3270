import { BOOLEAN, INPUT, Kind } from "../../data/kinds.js";
import { Bytevector, Char, EOF, Pair, Text, type Value } from "../../data/values.js";
import { type Declaration, type Primitive, primitive } from "../../domain/primitive.js";
import { aBytevector, anExactInteger, anything, ofKinds } from "../../domain/types.js";
import { InputError } from "../../ir/source.js";
import { IncompleteDatum, readValue } from "../../languages/scheme/reader/index.js";
import { Failed } from "../../runtime/failure.js";
import { BinaryInput, type InputPort, TextInput } from "../../runtime/ports.js";
import type { Runtime } from "../../runtime/runtime.js";
import { checkCount, checkRange, reserve } from "../support/checks.js";
import { slice } from "../support/sequences.js";
import { textOf } from "../text/strings.js";
import { type AnyPort, anInputPort, usable } from "./ports.js";

function textual(port: AnyPort | undefined, runtime: Runtime): TextInput {
  return usable(port ?? runtime.currentInput, TextInput, "textual");
}

function binary(port: AnyPort | undefined, runtime: Runtime): BinaryInput {
  return usable(port ?? runtime.currentInput, BinaryInput, "binary");
}

/** A primitive whose only argument is an optional port. */
function reading<P extends InputPort>(
  name: string,
  choose: (port: AnyPort | undefined, runtime: Runtime) => P,
  gives: Declaration["gives"],
  read: (port: P, runtime: Runtime) => Value,
): Primitive {
  return primitive(name, {
    takes: [],
    optional: [anInputPort],
    run: ([port], runtime) => read(choose(port, runtime), runtime),
    gives,
    partial: true,
    effect: true,
  });
}

function charOrEnd(code: number | undefined): Value {
  return code === undefined ? EOF : new Char(code);
}

/** Nobody types this much, so waiting for more input does not hold up an answer. */
const LONG_INPUT = 2 ** 14;

/** Fetches more for a scan that must start again. Doubling what is unread keeps the total work linear. */
function fetchMore(port: TextInput): boolean {
  const unread = port.text.length - port.offset;
  if (!port.fetch()) return false;
  while (unread > LONG_INPUT && port.text.length < 2 * unread && port.fetch());
  return true;
}

/** Guile's modes say what becomes of the line's ending. Other systems' modes, and CHICKEN's limit, change nothing. */
function readLine(port: TextInput, mode: Value | undefined, runtime: Runtime): Value {
  if (port.peek() === undefined) return mode === "split" ? new Pair(EOF, EOF) : EOF;
  const ending = /\r\n|\n|\r/g;
  for (;;) {
    ending.lastIndex = port.offset;
    const found = ending.exec(port.text);
    const mayGoOn = found === null || (found[0] === "\r" && ending.lastIndex === port.text.length);
    if (mayGoOn && fetchMore(port)) continue;
    const line = port.text.slice(port.offset, found?.index);
    port.offset = found ? ending.lastIndex : port.text.length;
    if (mode === "peek") port.offset = found?.index ?? port.offset;
    const text = textOf(mode === "concat" ? line + (found?.[0] ?? "") : line, runtime);
    return mode === "split" ? new Pair(text, charOrEnd(found?.[0].codePointAt(0))) : text;
  }
}

/** Roughly what the data read from one character of text can take. */
const BYTES_PER_CHARACTER_READ = 40;

export function readDatum(port: TextInput, runtime: Runtime): Value {
  for (;;) {
    try {
      const read = readValue(port.text, port.offset, { foldCase: port.foldCase });
      const mayGoOn = read === undefined || (read.end === port.text.length && !/[)\]"]/.test(port.text[read.end - 1]));
      if (mayGoOn && fetchMore(port)) continue;
      const end = read?.end ?? port.text.length;
      runtime.budget.reserve((end - port.offset) * BYTES_PER_CHARACTER_READ);
      port.offset = end;
      port.foldCase = read?.foldCase ?? port.foldCase;
      return read ? read.value : EOF;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // A token cut in two by the end of a piece can look malformed. One cannot be cut at the end of a line.
      if ((error instanceof IncompleteDatum || !port.text.endsWith("\n")) && fetchMore(port)) continue;
      // A program that handles the error and reads on must get further, so the datum's first line is dropped.
      const line = /\s*.*/y;
      line.lastIndex = port.offset;
      port.offset = !(error instanceof IncompleteDatum) && line.test(port.text) ? line.lastIndex : port.text.length;
      throw new Failed({ rule: "other", category: "read", detail: error.message });
    }
  }
}

const aCountOrPort = ofKinds<Value>("an exact integer or an input port", Kind.Integer | Kind.False | INPUT);

export const INPUT_PRIMITIVES: readonly Primitive[] = [
  reading("read", textual, (_, heap) => heap.join(heap.datum(), heap.of(Kind.Eof)), readDatum),
  reading("read-char", textual, Kind.Char | Kind.Eof, (port) => charOrEnd(port.next())),
  reading("peek-char", textual, Kind.Char | Kind.Eof, (port) => charOrEnd(port.peek())),
  primitive("read-line", {
    takes: [],
    optional: [anInputPort, anything],
    run: ([port, mode], runtime) => readLine(textual(port, runtime), mode, runtime),
    gives([, mode], heap) {
      const line = heap.of(Kind.String | Kind.Eof);
      const splits = mode !== undefined && heap.same(mode, heap.constant("split")).kinds & Kind.True;
      return splits ? heap.join(line, heap.cons(line, heap.of(Kind.Char | Kind.Eof))) : line;
    },
    partial: true,
    effect: true,
  }),
  // The host cannot say whether input is waiting, and a program that polls must not spin for ever.
  reading("char-ready?", textual, BOOLEAN, () => true),
  reading("read-u8", binary, Kind.Integer | Kind.Eof, (port) => port.take(1)[0] ?? EOF),
  reading("peek-u8", binary, Kind.Integer | Kind.Eof, (port) => port.peek() ?? EOF),
  reading("u8-ready?", binary, BOOLEAN, () => true),
  primitive("read-string", {
    takes: [],
    // R7RS has the count first and Guile the port. Without a count, Guile and CHICKEN read all that is left.
    optional: [aCountOrPort, aCountOrPort],
    run(args, runtime) {
      const given = args.filter((argument) => argument !== undefined);
      const port = textual(given.find(anInputPort.accepts), runtime);
      const count = given.find(anExactInteger.accepts);
      const codes: number[] = [];
      for (let left = count === undefined ? Number.POSITIVE_INFINITY : checkCount(count); left > 0; left--) {
        const code = port.next();
        if (code === undefined) return codes.length === 0 && count !== undefined ? EOF : new Text(codes);
        reserve(runtime, 1);
        codes.push(code);
      }
      return new Text(codes);
    },
    gives: Kind.String | Kind.Eof,
    partial: true,
    effect: true,
  }),
  primitive("read-bytevector", {
    takes: [anExactInteger],
    optional: [anInputPort],
    run([count, port], runtime) {
      const taken = binary(port, runtime).take(checkCount(count));
      return taken.length === 0 && count > 0 ? EOF : new Bytevector(slice(taken, runtime));
    },
    gives: Kind.Bytevector | Kind.Eof,
    partial: true,
    effect: true,
  }),
  primitive("read-bytevector!", {
    takes: [aBytevector],
    optional: [anInputPort, anExactInteger, anExactInteger],
    run([{ bytes }, port, start, end], runtime) {
      const [from, to] = checkRange(bytes.length, start, end);
      const taken = binary(port, runtime).take(to - from);
      bytes.set(taken, from);
      return taken.length === 0 && to > from ? EOF : taken.length;
    },
    gives: Kind.Integer | Kind.Eof,
    partial: true,
    effect: true,
    overwrites: 0,
  }),
];
