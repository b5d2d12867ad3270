import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { onTestFinished } from "vitest";
import { RULES } from "../../src/facts/report.js";
import { decode } from "../../src/languages/decode.js";
import { Confinement } from "../../src/project/confinement.js";
import { openProject } from "../../src/project/index.js";

export type Tree = Record<string, string | Uint8Array | { link: string }>;

/** Writes the files beneath a root. Names may start with "../", as there is a folder around it. */
export function projectWith(tree: Tree) {
  const outer = realpathSync(mkdtempSync(join(tmpdir(), "absint-")));
  onTestFinished(() => rmSync(outer, { recursive: true, force: true }));
  const root = join(outer, "root");
  mkdirSync(root);
  for (const [name, content] of Object.entries(tree)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    if (typeof content === "object" && "link" in content) symlinkSync(content.link, join(root, name));
    else writeFileSync(join(root, name), content);
  }
  const within = (paths: readonly string[]) => paths.map((path) => join(root, path));
  return {
    root,
    /** A path of a report, from the root. */
    nameOf: (file: string) => relative(root, file),
    open: (paths = ["."], libraryFolders: string[] = []) =>
      openProject({
        paths: within(paths),
        confinement: new Confinement(root, within(libraryFolders)),
        rules: RULES,
        read: (path) => decode(readFileSync(path), path),
      }),
  };
}
