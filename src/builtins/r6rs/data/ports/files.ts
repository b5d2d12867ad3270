/** Ports on files, with R6RS's options and failures. */
import { Kind, type Kinds } from "../../../../data/kinds.js";
import type { Value } from "../../../../data/values.js";
import { elementsOf } from "../../../../domain/abstract/approximations.js";
import { Primitive, primitive } from "../../../../domain/primitive.js";
import { aList, aString, aSymbol } from "../../../../domain/types.js";
import { Failed } from "../../../../runtime/failure.js";
import { BinaryInput, type BinaryOutput, DuplexPort } from "../../../../runtime/ports.js";
import type { Runtime } from "../../../../runtime/runtime.js";
import { Tape } from "../../../../runtime/tape.js";
import { attempt, FILE_PRIMITIVES, readFile } from "../../../ports/files.js";
import type { AnyPort } from "../../../ports/ports.js";
import { itemsOfList } from "../../../support/checks.js";
import { stringOf } from "../../../text/strings.js";
import { failAs, orFails } from "../failures.js";
import { tapeOutput } from "./opening.js";
import { transcoded } from "./transcoding.js";
import { takingText } from "./views.js";

/** Says more exactly why a file could not be used. */
function onFile<T>(name: Value, path: string, runtime: Runtime, action: () => T): T {
  try {
    return action();
  } catch (thrown) {
    if (!(thrown instanceof Failed) || thrown.failure.category !== "file") throw thrown;
    const category = runtime.host.fileExists(path) ? "unusable-file" : "missing-file";
    return failAs(category, thrown.failure.detail ?? "", [name], runtime);
  }
}

/** Chez's options `replace` and `append` are among them. */
function openForOutput(name: Value, path: string, options: readonly Value[], runtime: Runtime): [Tape, BinaryOutput] {
  const { host } = runtime;
  const has = (...names: string[]): boolean => names.some((option) => options.includes(option));
  const exists = attempt("look for", path, () => host.fileExists(path));
  if (exists && !has("no-fail", "no-create", "replace", "truncate", "append")) {
    failAs("existing-file", `cannot create ${JSON.stringify(path)}: it exists`, [name], runtime);
  }
  if (!exists && has("no-create")) {
    failAs("missing-file", `cannot open ${JSON.stringify(path)}: no such file`, [name], runtime);
  }
  const keeps = exists && has("no-truncate", "append");
  const tape = new Tape(keeps ? attempt("open", path, () => Uint8Array.from(readFile(path, runtime))) : undefined);
  if (!keeps) attempt("create", path, () => host.writeFile(path, new Uint8Array(), false));
  if (has("append")) tape.position = tape.length;
  let saved = tape.length;
  const port = tapeOutput(tape, runtime, (from) => {
    const appends = from >= saved;
    attempt("write", path, () => host.writeFile(path, tape.from(appends ? saved : 0), appends));
    saved = tape.length;
  });
  runtime.openFiles.add(port);
  return [tape, port];
}

function outputFile(name: string, kind: Kinds, make: (tape: Tape, port: BinaryOutput, runtime: Runtime) => AnyPort) {
  const gives = orFails(kind, "missing-file", "existing-file", "unusable-file");
  return primitive(name, {
    takes: [aString, aList, aSymbol],
    run([text, list, bufferMode], runtime) {
      const path = stringOf(text.codes, runtime);
      const options = itemsOfList(list, runtime, 1);
      const [tape, output] = onFile(text, path, runtime, () => openForOutput(text, path, options, runtime));
      output.traits.bufferMode = bufferMode;
      return takingText(make(tape, output, runtime));
    },
    gives(args, heap) {
      elementsOf(args[1], heap);
      return gives(args, heap);
    },
    partial: true,
    deep: true,
    effect: true,
  });
}

/** One of the common shelf's primitives on files, with R6RS's failures. */
function refined(name: string, original: string): Primitive[] {
  return FILE_PRIMITIVES.filter((each) => each.name === original).map(
    ({ declaration }) =>
      new Primitive(name, {
        ...declaration,
        run: (args, runtime) => {
          const result = onFile(args[0] ?? false, `${args[0]}`, runtime, () => declaration.run(args, runtime));
          return result instanceof BinaryInput ? takingText(result) : result;
        },
        gives: orFails(declaration.gives, "missing-file", "unusable-file"),
      }),
  );
}

export function filePrimitives(): Primitive[] {
  return [
    ...refined("%open-file-input-port", "open-binary-input-file"),
    ...refined("%open-input-file", "open-input-file"),
    ...refined("delete-file", "delete-file"),
    outputFile("%open-file-output-port", Kind.OutputPort, (_, port) => port),
    outputFile("%open-output-file", Kind.OutputPort, (_, port, runtime) =>
      transcoded(port, ["utf-8", "none", "replace"], runtime),
    ),
    outputFile("%open-file-input/output-port", Kind.DuplexPort, (tape, output) => {
      const input = new BinaryInput(tape);
      input.traits = output.traits;
      return new DuplexPort(input, output);
    }),
  ];
}
