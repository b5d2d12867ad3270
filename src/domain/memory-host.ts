import type { Host } from "./host.js";

/** A host that touches nothing: its input is empty, its output is dropped, and its files exist only in memory. */
export function memoryHost(overrides: Partial<Host> = {}): Host {
  /** Each file as the pieces written to it, so that appending copies nothing. */
  const files = new Map<string, Uint8Array[]>();
  const missing = (): never => {
    throw new Error("no such file");
  };
  return {
    write: overrides.write?.bind(overrides) ?? (() => {}),
    read: overrides.read?.bind(overrides) ?? (() => null),
    readFile: overrides.readFile?.bind(overrides) ?? ((path) => Buffer.concat(files.get(path) ?? missing())),
    writeFile:
      overrides.writeFile?.bind(overrides) ??
      ((path, bytes, append) => {
        const pieces = (append && files.get(path)) || [];
        pieces.push(Uint8Array.from(bytes));
        files.set(path, pieces);
      }),
    deleteFile: overrides.deleteFile?.bind(overrides) ?? ((path) => void (files.delete(path) || missing())),
    fileExists: overrides.fileExists?.bind(overrides) ?? ((path) => files.has(path)),
    commandLine: overrides.commandLine ?? [],
    environment: overrides.environment ?? {},
  };
}
