/** Questions to the file system that have an answer whatever is there. */
import { realpathSync, type Stats, statSync } from "node:fs";
import { isAbsolute, relative, sep } from "node:path";

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** The same for all names of one file. */
export function identityOf(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

/** The absolute path without links, if the file exists. Node's own version would resolve ".." before links. */
export function realPathOf(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

/** Whether a path is the folder or lies beneath it, by their spelling alone. */
export function isWithin(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** A path as reports spell it: from the working folder. */
export function shownPath(path: string): string {
  return relative(".", path) || ".";
}

/** The one name by which a project knows a file, however the user spelt it. */
export function projectPath(path: string): string {
  return shownPath(realPathOf(path) ?? path);
}

/** The code of a system error: "ENOENT". */
export function errorCode(error: unknown): unknown {
  return error instanceof Error && "code" in error ? error.code : undefined;
}

/** An error in words, without the code, call and path that Node puts around a system error's. */
export function reason(error: unknown): string {
  if (errorCode(error) === "EISDIR") return "it is a folder";
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: ([^,]+),/.exec(message)?.[1] ?? message;
}
