import type { Host, ReadingHost } from "./host.js";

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

/** Reads the world, but keeps every change to its files in memory. */
export function shieldedHost(world: ReadingHost = {}): Host {
  const outer = memoryHost(world);
  const inner = memoryHost();
  const changed = new Set<string>();
  const holder = (path: string): Host => (changed.has(path) ? inner : outer);
  return {
    ...inner,
    read: outer.read,
    readFile: (path) => holder(path).readFile(path),
    fileExists: (path) => holder(path).fileExists(path),
    writeFile(path, bytes, append) {
      if (append && !changed.has(path) && outer.fileExists(path)) inner.writeFile(path, outer.readFile(path), false);
      changed.add(path);
      inner.writeFile(path, bytes, append);
    },
    deleteFile(path) {
      if (changed.has(path) || !outer.fileExists(path)) inner.deleteFile(path);
      changed.add(path);
    },
  };
}

/** Calls `notice` before a run learns anything of the world: whatever it asks for but the files that it has written. */
export function noticingInput(host: Host, notice: () => void): Host {
  const written = new Set<string>();
  const asking = <T>(answer: () => T, path?: string): T => {
    if (path === undefined || !written.has(path)) notice();
    return answer();
  };
  return {
    write: (stream, text) => host.write(stream, text),
    read: () => asking(() => host.read()),
    readFile: (path) => asking(() => host.readFile(path), path),
    fileExists: (path) => asking(() => host.fileExists(path), path),
    deleteFile: (path) => asking(() => host.deleteFile(path), path),
    writeFile(path, bytes, append) {
      if (!append) written.add(path);
      host.writeFile(path, bytes, append);
    },
    get commandLine() {
      return asking(() => host.commandLine);
    },
    get environment() {
      return asking(() => host.environment);
    },
  };
}
