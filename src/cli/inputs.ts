/** Finds and reads the files that a command is given. */
import { closeSync, openSync, readdirSync } from "node:fs";
import { sep } from "node:path";
import { InputError } from "../ir/source.js";
import { decode } from "../languages/decode.js";
import { MAX_FILE_CHARACTERS } from "../languages/limits.js";
import type { Confinement } from "../project/confinement.js";
import { identityOf, reason, statOf } from "../project/disk.js";
import { hasSourceEnding, SOURCE_ENDINGS } from "../project/recognition.js";
import { readChunk, STDIN } from "./descriptors.js";

/** The name in positions of a program read from standard input. */
const STDIN_NAME = "<stdin>";

/** No encoding takes more than four bytes for a character. */
const MAX_SOURCE_BYTES = 4 * MAX_FILE_CHARACTERS;

/** A program to read, or a path that gives none and why. */
export interface Input {
  readonly path: string;
  readonly problem?: string;
}

export function nameOf(path: string): string {
  return path === "-" ? STDIN_NAME : path;
}

/** The programs that the paths stand for, in order, each once. */
export function findInputs(paths: readonly string[], confinement?: Confinement): Input[] {
  const inputs = paths.flatMap((path): Input[] => {
    if (path === "-" || !statOf(path)?.isDirectory()) return [{ path }];
    const found = sourcesBeneath(path, new Set(), confinement);
    const problem = `this folder holds no source files (${SOURCE_ENDINGS.join(" ")})`;
    return found.length > 0 ? found : [{ path, problem }];
  });
  return [...new Map(inputs.map((input) => [input.path, input])).values()];
}

/** Links are followed, but no folder is entered twice. Hidden files and folders, and node_modules, are left out. */
function sourcesBeneath(folder: string, entered: Set<string | undefined>, confinement?: Confinement): Input[] {
  if (confinement?.allows(folder) === false) return [{ path: folder, problem: `this folder ${confinement.objection}` }];
  const identity = identityOf(folder);
  if (entered.has(identity)) return [];
  entered.add(identity);
  let names: string[];
  try {
    names = readdirSync(folder).filter((name) => !name.startsWith(".") && name !== "node_modules");
  } catch (error) {
    return [{ path: folder, problem: `cannot read this folder: ${reason(error)}` }];
  }
  return names.sort().flatMap((name) => {
    // Not `join`, which would resolve a ".." in the folder without regard to links.
    const path = folder.endsWith(sep) ? folder + name : folder + sep + name;
    const stats = statOf(path);
    if (stats?.isDirectory()) return sourcesBeneath(path, entered, confinement);
    // A broken link is kept, to be reported when it is read. A named pipe would wait for ever.
    return hasSourceEnding(name) && (stats === undefined || stats.isFile()) ? [{ path }] : [];
  });
}

/** The text of a file, or for "-" of standard input. `what` names it in an error. */
export function readText(path: string, what = "this file", limit = MAX_SOURCE_BYTES): string {
  let bytes: Uint8Array;
  try {
    bytes = readBytes(path, limit);
  } catch (error) {
    throw new InputError(`cannot read ${what}: ${reason(error)}`);
  }
  return decode(bytes, nameOf(path));
}

/** In pieces, as a pipe or a device has no size to ask for, and may have no end. */
export function readBytes(path: string, limit: number): Uint8Array {
  const descriptor = path === "-" ? STDIN : openSync(path, "r");
  try {
    const chunks: Uint8Array[] = [];
    let size = 0;
    for (let chunk = readChunk(descriptor); chunk.length > 0; chunk = readChunk(descriptor)) {
      size += chunk.length;
      if (size > limit) throw new Error(`it is larger than ${Math.floor(limit / 1e6)} MB`);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } finally {
    if (descriptor !== STDIN) closeSync(descriptor);
  }
}
