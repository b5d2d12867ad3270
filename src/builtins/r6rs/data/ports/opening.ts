/** Binary ports on bytevectors and on the standard streams. */
import { Kind } from "../../../../data/kinds.js";
import { Bytevector } from "../../../../data/values.js";
import { type Primitive, primitive } from "../../../../domain/primitive.js";
import { aBytevector, aSymbol } from "../../../../domain/types.js";
import { BinaryInput, BinaryOutput, StringOutput, type TextOutput } from "../../../../runtime/ports.js";
import type { Runtime } from "../../../../runtime/runtime.js";
import { Tape } from "../../../../runtime/tape.js";
import { anOutputPort } from "../../../ports/ports.js";
import { refuse } from "../../../support/checks.js";
import { slice } from "../../../support/sequences.js";
import { textOf } from "../../../text/strings.js";
import { bytesOf, putBytes, takingText } from "./views.js";

/** It has no buffer but the tape. `save` is told from where on that has changed. */
export function tapeOutput(tape: Tape, runtime: Runtime, save?: (from: number) => void): BinaryOutput {
  let changedFrom = Number.POSITIVE_INFINITY;
  const port: BinaryOutput = new BinaryOutput({
    write(pieces) {
      changedFrom = Math.min(changedFrom, tape.position, tape.length);
      for (const piece of pieces) {
        runtime.budget.reserve(2 * (Math.max(tape.position - tape.length, 0) + piece.length));
        tape.write(piece);
      }
    },
    urgent: () => true,
    flush() {
      if (Number.isFinite(changedFrom)) save?.(changedFrom);
      changedFrom = Number.POSITIVE_INFINITY;
    },
    close: () => runtime.openFiles.delete(port),
  });
  port.traits.positions = { get: () => tape.position, set: (position) => void Object.assign(tape, { position }) };
  return port;
}

/** The host's streams are text, so bytes that are not UTF-8 do not pass. */
function standardOutput(name: string, streamOf: (runtime: Runtime) => TextOutput): Primitive {
  return primitive(name, {
    takes: [],
    // Chez takes a buffer mode.
    optional: [aSymbol],
    run: (_, runtime) =>
      new BinaryOutput({
        write: (pieces) => putBytes(streamOf(runtime), Buffer.concat(pieces)),
        urgent: () => true,
        flush: () => streamOf(runtime).flush(),
      }),
    gives: Kind.OutputPort,
    effect: true,
  });
}

function standardInput({ standardInput: stream }: Runtime): BinaryInput {
  return new BinaryInput(new Uint8Array(), () => {
    const bytes = bytesOf(stream).take(Math.max(stream.text.length - stream.offset, 1));
    return bytes.length === 0 ? null : bytes;
  });
}

export function openingPrimitives(): Primitive[] {
  return [
    primitive("%open-bytevector-input-port", {
      takes: [aBytevector],
      run: ([{ bytes }], runtime) => takingText(new BinaryInput(slice(bytes, runtime))),
      gives: Kind.InputPort,
      effect: true,
    }),
    primitive("%open-bytevector-output-port", {
      takes: [],
      run(_, runtime) {
        const tape = new Tape();
        const port = tapeOutput(tape, runtime);
        port.traits.tape = tape;
        return takingText(port);
      },
      gives: Kind.OutputPort,
      effect: true,
    }),
    primitive("%extract-bytevector", {
      takes: [anOutputPort],
      run([{ traits }]) {
        const tape = traits.tape ?? refuse("the port is not a bytevector port");
        const bytes = tape.from(0);
        tape.clear();
        return new Bytevector(bytes);
      },
      gives: Kind.Bytevector,
      partial: true,
      effect: true,
    }),
    primitive("%extract-string", {
      takes: [anOutputPort],
      run([port], runtime) {
        if (!(port instanceof StringOutput)) return refuse("the port is not a string port");
        port.flush();
        return textOf(port.chunks.splice(0).join(""), runtime);
      },
      gives: Kind.String,
      partial: true,
      effect: true,
    }),
    primitive("standard-input-port", {
      takes: [],
      optional: [aSymbol],
      run: (_, runtime) => standardInput(runtime),
      gives: Kind.InputPort,
      effect: true,
    }),
    standardOutput("standard-output-port", (runtime) => runtime.standardOutput),
    standardOutput("standard-error-port", (runtime) => runtime.standardError),
  ];
}
