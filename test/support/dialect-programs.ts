/** The programs of test/dialects/programs, which print results that a real implementation can confirm. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { ReadOptions } from "../../src/languages/options.js";
import type { DialectName } from "../../src/languages/scheme/dialects/dialect.js";

export interface DialectProgram {
  readonly dialect: DialectName;
  readonly file: string;
  readonly text: string;
  readonly options: ReadOptions;
}

function readFile(path: string): string | undefined {
  return existsSync(path) ? readFileSync(path, "utf8") : undefined;
}

/** The files directly in the dialect's folder. What they import, include or load lies in folders below it. */
export function programsOf(dialect: DialectName): DialectProgram[] {
  const folder = join("test/dialects/programs", dialect);
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => /\.(scm|ss|sps|rkt)$/.test(name))
    .sort()
    .map((name) => join(folder, name))
    .map((file) => ({ dialect, file, text: readFileSync(file, "utf8"), options: { dialect, file, readFile } }));
}
