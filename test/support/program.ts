import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Host } from "../../src/runtime/host.js";
import { memoryHost } from "../../src/runtime/memory-host.js";

/** A program, with the data files that it expects in its working folder. */
export interface Program {
  name: string;
  text: string;
  files: ReadonlyMap<string, string>;
}

/** Lets a run read the program's data files, and write its own in memory. */
export function hostOf({ files }: Program): Partial<Host> {
  const { readFile, writeFile, fileExists } = memoryHost();
  for (const [path, text] of files) writeFile(path, Buffer.from(text), false);
  return { readFile, writeFile, fileExists };
}

/** Calls `use` with a temporary folder that holds these files, and removes the folder afterwards. */
export function withFolder<T>(files: Iterable<readonly [string, string]>, use: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "absint-"));
  try {
    for (const [name, text] of files) writeFileSync(join(folder, name), text);
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Its files make one program together, which test/cli/lint.test.ts covers. */
export const EXAMPLE_PROJECT = join("examples", "shop");

/** The programs of one file beneath some folders. */
export function programsIn(...folders: string[]): { file: string; text: string }[] {
  return folders
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)))
    .filter((file) => /\.(scm|core)$/.test(file) && !file.startsWith(EXAMPLE_PROJECT))
    .sort()
    .map((file) => ({ file, text: readFileSync(file, "utf8") }));
}
