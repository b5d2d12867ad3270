import { isUtf8 } from "node:buffer";
import { BOOLEAN, Kind, type Kinds } from "../../data/kinds.js";
import { itemsOf, type Value, VOID } from "../../data/values.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { anything, aString } from "../../domain/types.js";
import { decode } from "../../languages/decode.js";
import { Exhausted } from "../../runtime/allowance.js";
import { Failed } from "../../runtime/failure.js";
import { BinaryInput, BinaryOutput, type OutputPort, type Sink, TextInput, TextOutput } from "../../runtime/ports.js";
import type { Runtime } from "../../runtime/runtime.js";
import { stringOf } from "../text/strings.js";
import { joinBytes } from "../vectors/bytevectors.js";

/** Turns whatever the host throws into a failure that `file-error?` recognises. */
export function attempt<T>(verb: string, path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof Exhausted || error instanceof Failed) throw error;
    // Node's own messages read "ENOENT: no such file or directory, open 'name'".
    const reason = (error instanceof Error ? error.message : String(error)).replace(/^E[A-Z]+: ([^,]+),.*$/s, "$1");
    throw new Failed({ rule: "other", category: "file", detail: `cannot ${verb} ${JSON.stringify(path)}: ${reason}` });
  }
}

export function readFile(path: string, runtime: Runtime): Uint8Array {
  // The program may be reading back what it has written to a port that is still open.
  runtime.flush();
  const bytes = runtime.host.readFile(path);
  runtime.budget.reserve(2 * bytes.length);
  return bytes;
}

/** The encoding is guessed only if it is not UTF-8, so that a program reads back whatever it wrote. */
export function readText(path: string, runtime: Runtime): string {
  const bytes = readFile(path, runtime);
  return isUtf8(bytes) ? new TextDecoder().decode(bytes) : decode(bytes, path);
}

function createFile<Piece extends string | Uint8Array>(
  path: string,
  runtime: Runtime,
  append: boolean,
  sort: new (sink: Sink<Piece>) => OutputPort<Piece>,
  encode: (pieces: readonly Piece[]) => Uint8Array,
): OutputPort {
  const { host, openFiles } = runtime;
  host.writeFile(path, new Uint8Array(), append);
  const port: OutputPort = new sort({
    write: (pieces) => attempt("write", path, () => host.writeFile(path, encode(pieces), true)),
    close: () => openFiles.delete(port),
  });
  openFiles.add(port);
  return port;
}

/** As Chez, CHICKEN and Racket ask for it, or by MIT Scheme's one option. */
function appends(options: readonly Value[]): boolean {
  const names = options.flatMap((option) => itemsOf(option) ?? [option]);
  return names.includes("append") || names.includes("#:append") || (names.length === 1 && names[0] === true);
}

/** Each system has options of its own for files. Only one to append changes what a run does. */
function onFile(
  name: string,
  verb: string,
  gives: Kinds,
  act: (path: string, runtime: Runtime, append: boolean) => Value,
): Primitive {
  return primitive(name, {
    takes: [aString],
    rest: anything,
    run([text, ...options], runtime) {
      const path = stringOf(text.codes, runtime);
      return attempt(verb, path, () => act(path, runtime, appends(options)));
    },
    gives,
    partial: true,
    effect: true,
  });
}

export const FILE_PRIMITIVES: readonly Primitive[] = [
  onFile(
    "open-input-file",
    "open",
    Kind.InputPort,
    (path, runtime) => new TextInput(readText(path, runtime), runtime.foldCase),
  ),
  onFile("open-binary-input-file", "open", Kind.InputPort, (path, runtime) => new BinaryInput(readFile(path, runtime))),
  onFile("open-output-file", "create", Kind.OutputPort, (path, runtime, append) =>
    createFile(path, runtime, append, TextOutput, (pieces) => new TextEncoder().encode(pieces.join(""))),
  ),
  onFile("open-binary-output-file", "create", Kind.OutputPort, (path, runtime, append) =>
    createFile(path, runtime, append, BinaryOutput, (pieces) => joinBytes(pieces, runtime)),
  ),
  onFile("file-exists?", "look for", BOOLEAN, (path, { host }) => host.fileExists(path)),
  // Chez's tells whether it could.
  onFile("delete-file", "delete", Kind.Void | BOOLEAN, (path, { host }) => {
    host.deleteFile(path);
    return VOID;
  }),
];
