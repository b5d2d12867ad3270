/** Synchronous reads and writes. Node's streams take long to load, and lose what is queued when the process ends. */
import { fstatSync, readSync, writeSync } from "node:fs";
import { createRequire } from "node:module";
import { errorCode } from "../project/disk.js";

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

export const CHUNK_BYTES = 2 ** 16;

const RETRY_MILLISECONDS = 2;

export function isTerminal(descriptor: number): boolean {
  if (!fstatSync(descriptor).isCharacterDevice()) return false;
  const tty: typeof import("node:tty") = createRequire(import.meta.url)("node:tty");
  return tty.isatty(descriptor);
}

/** Writes everything. Gives false if the reader has gone, as `head` does. */
export function writeAll(descriptor: number, content: string | Uint8Array): boolean {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  try {
    for (let done = 0; done < bytes.length; ) done += whenReady(() => writeSync(descriptor, bytes, done));
    return true;
  } catch (error) {
    if (errorCode(error) === "EPIPE" || errorCode(error) === "ECONNRESET") return false;
    throw error;
  }
}

/** Waits for the next bytes. Empty at the end of the input. */
export function readChunk(descriptor: number): Uint8Array {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  try {
    const size = whenReady(() => readSync(descriptor, buffer));
    return buffer.subarray(0, size);
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (errorCode(error) === "EOF") return new Uint8Array();
    throw error;
  }
}

/** Another process may have left a shared pipe or terminal non-blocking. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}
