import { Kind } from "../../data/kinds.js";
import { display, type Reserve, write, writeShared } from "../../data/printer/index.js";
import { type Value, VOID } from "../../data/values.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { aBytevector, aChar, anExactInteger, anything, aString } from "../../domain/types.js";
import { BinaryOutput, TextOutput } from "../../runtime/ports.js";
import type { Runtime } from "../../runtime/runtime.js";
import { checkByte } from "../support/checks.js";
import { alsoCalled } from "../support/families.js";
import { aRange, slice } from "../support/sequences.js";
import { stringOf } from "../text/strings.js";
import { FORMAT_PRIMITIVES } from "./format.js";
import { type AnyPort, anOutputPort, usable } from "./ports.js";

/** What every primitive here declares. */
const WRITES = { gives: Kind.Void, partial: true, effect: true } as const;

function putText(text: string, port: AnyPort | undefined, runtime: Runtime): Value {
  runtime.budget.reserve(2 * text.length);
  usable(port ?? runtime.currentOutput, TextOutput, "textual").write(text);
  return VOID;
}

function putBytes(bytes: Uint8Array, port: AnyPort | undefined, runtime: Runtime): Value {
  usable(port ?? runtime.currentOutput, BinaryOutput, "binary").write(bytes);
  return VOID;
}

export function printing(name: string, print: (value: Value, reserve: Reserve) => string): Primitive {
  return primitive(name, {
    takes: [anything],
    optional: [anOutputPort],
    run([value, port], runtime) {
      const text = print(value, (bytes) => runtime.budget.reserve(bytes));
      return putText(text, port, runtime);
    },
    ...WRITES,
    deep: true,
  });
}

export const OUTPUT_PRIMITIVES: readonly Primitive[] = [
  ...FORMAT_PRIMITIVES,
  printing("write", write),
  printing("write-shared", writeShared),
  // R7RS lets it loop on a cycle. Labelling that is kinder, and on all other data the two agree.
  printing("write-simple", write),
  printing("display", display),
  printing("displayln", (value, reserve) => `${display(value, reserve)}\n`),
  primitive("newline", {
    takes: [],
    optional: [anOutputPort],
    run: ([port], runtime) => putText("\n", port, runtime),
    ...WRITES,
  }),
  primitive("write-char", {
    takes: [aChar],
    optional: [anOutputPort],
    run: ([char, port], runtime) => putText(String.fromCodePoint(char.code), port, runtime),
    ...WRITES,
  }),
  primitive("write-string", {
    takes: [aString],
    optional: [anOutputPort, ...aRange],
    run: ([{ codes }, port, start, end], runtime) =>
      putText(stringOf(slice(codes, runtime, start, end), runtime), port, runtime),
    ...WRITES,
  }),
  primitive("write-u8", {
    takes: [anExactInteger],
    optional: [anOutputPort],
    run: ([byte, port], runtime) => putBytes(Uint8Array.of(checkByte(byte)), port, runtime),
    ...WRITES,
  }),
  primitive("write-bytevector", {
    takes: [aBytevector],
    optional: [anOutputPort, ...aRange],
    run: ([{ bytes }, port, start, end], runtime) => putBytes(slice(bytes, runtime, start, end), port, runtime),
    ...WRITES,
  }),
  ...alsoCalled(
    ["flush-output", "force-output"],
    primitive("flush-output-port", {
      takes: [],
      // Gambit takes how far to flush.
      optional: [anOutputPort, anything],
      run([port], runtime) {
        (port ?? runtime.currentOutput).flush();
        return VOID;
      },
      ...WRITES,
    }),
  ),
];
