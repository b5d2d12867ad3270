/** The real world, for a concrete run. */
import { appendFileSync, existsSync, unlinkSync, writeFileSync } from "node:fs";
import type { Confinement } from "../project/confinement.js";
import { reason } from "../project/disk.js";
import type { Host, ReadingHost } from "../runtime/host.js";
import { CHUNK_BYTES, isTerminal, readChunk, STDERR, STDIN, STDOUT, writeAll } from "./descriptors.js";
import { readBytes } from "./inputs.js";
import { EXIT } from "./messages.js";

/** Below the longest string that V8 can make. */
export const MAX_DATA_BYTES = 500e6;

/** Output is held back only from a program that writes much and often: a system call per line would slow it. */
const UNBUFFERED_WRITES = 1000;
const HOLD_MILLISECONDS = 50;

export class RealHost implements Host {
  readonly environment = process.env;
  /** Whether what was last written to each stream ended its line. */
  readonly atLineStart = { output: true, error: true };

  private readonly input = standardInput();
  private readonly interactive = isTerminal(STDOUT);
  private pending = "";
  private writes = 0;
  private flushedAt = 0;

  constructor(
    readonly commandLine: readonly string[],
    private readonly confinement?: Confinement,
  ) {}

  write(stream: "output" | "error", text: string): void {
    if (text === "") return;
    this.atLineStart[stream] = text.endsWith("\n");
    if (stream === "error") {
      this.flush();
      plainly(() => writeAll(STDERR, text));
      return;
    }
    this.pending += text;
    const busy = ++this.writes > UNBUFFERED_WRITES && Date.now() - this.flushedAt < HOLD_MILLISECONDS;
    if (this.interactive || !busy || this.pending.length >= CHUNK_BYTES) this.flush();
  }

  flush(): void {
    const text = this.pending;
    this.pending = "";
    this.flushedAt = Date.now();
    // An error would be the program's to catch, and one that prints for ever into `head` would never end.
    if (!plainly(() => writeAll(STDOUT, text))) process.exit(EXIT.done);
  }

  read(): string | null {
    this.flush();
    return this.input();
  }

  readFile(path: string): Uint8Array {
    return readData(confined(path, this.confinement));
  }

  writeFile(path: string, bytes: Uint8Array, append: boolean): void {
    plainly(() => (append ? appendFileSync : writeFileSync)(confined(path, this.confinement), bytes));
  }

  deleteFile(path: string): void {
    plainly(() => unlinkSync(confined(path, this.confinement)));
  }

  fileExists(path: string): boolean {
    return exists(path, this.confinement);
  }
}

/** What `check` lets a run see. It does not wait for a person to type, and each program gets the same input. */
export function readingHosts(confinement?: Confinement): () => ReadingHost {
  const next = isTerminal(STDIN) ? () => null : standardInput();
  const pieces: (string | null)[] = [];
  return () => {
    let index = 0;
    const read = (): string | null => {
      if (index === pieces.length && pieces.at(-1) !== null) pieces.push(next());
      return pieces[index] === null || index === pieces.length ? null : pieces[index++];
    };
    return {
      read,
      readFile: (path) => readData(confined(path, confinement)),
      fileExists: (path) => exists(path, confinement),
    };
  };
}

/** Gives the next piece at each call. A character may be split between two reads. */
function standardInput(): () => string | null {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  return () => {
    decoder ??= new TextDecoder();
    for (;;) {
      const bytes = plainly(() => readChunk(STDIN));
      const text = decoder.decode(bytes, { stream: bytes.length > 0 });
      if (text !== "") return text;
      if (bytes.length === 0) return null;
    }
  };
}

/** Under `--root`, a run can touch nothing outside. */
function confined(path: string, confinement: Confinement | undefined): string {
  if (confinement?.allows(path) === false) throw new Error(`it ${confinement.objection}`);
  return path;
}

function exists(path: string, confinement: Confinement | undefined): boolean {
  return confinement?.allows(path) !== false && existsSync(path);
}

function readData(path: string): Uint8Array {
  return plainly(() => readBytes(path === "-" ? "./-" : path, MAX_DATA_BYTES));
}

/** The message of what a host throws becomes part of the program's failure. */
function plainly<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new Error(reason(error));
  }
}
