/**
 * The catalogue's documents, made from the sources on demand. The build writes them to dist/library, and bundles
 * built-documents.ts in place of this module.
 */
import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { type LibraryFile, shelve } from "./shelving.js";

const DIALECTS = join("languages", "scheme", "dialects");

/** By name: "modules", "shelf-NAME" and "table-DIALECT". `root` is the folder src. */
export function allDocuments(root: string): Map<string, unknown> {
  const documents = new Map<string, unknown>();
  const files: LibraryFile[] = [];
  for (const folder of ["builtins", DIALECTS]) {
    for (const path of readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).sort()) {
      const [first, second] = path.split(sep);
      const dialect = folder === DIALECTS ? first : null;
      const read = (): string => readFileSync(join(root, folder, path), "utf8");
      if (path === join(first, "table", "names.txt")) documents.set(`table-${dialect}`, read());
      else if (path.endsWith(".scm") && second !== "table") files.push({ file: path, text: read(), dialect });
    }
  }
  const { shelves, modules } = shelve(files);
  for (const [name, shelf] of shelves) documents.set(`shelf-${name}`, shelf);
  return documents.set("modules", modules);
}

export function documentReader(): (name: string) => unknown {
  let documents: Map<string, unknown> | undefined;
  return (name) => {
    documents ??= allDocuments(fileURLToPath(new URL("../..", import.meta.url)));
    return documents.get(name);
  };
}
