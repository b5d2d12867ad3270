/** Where a project starts. */
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { isWithin, realPathOf, statOf } from "./disk.js";

export const CONFIGURATION_FILE = "absint.json";

/** The root of the working folder's project. The paths' own is taken if they all lie outside that, or if there is none. */
export function findRoot(paths: readonly string[]): string {
  const marked = markedAbove(process.cwd());
  const root = marked ?? process.cwd();
  const folders = paths.map((path) => folderOf(path, root));
  const common = foldersFrom(folders[0] ?? root).find((outer) => folders.every((folder) => isWithin(folder, outer)));
  if (common === undefined) return root;
  if (folders.every((folder) => !isWithin(folder, root))) return markedAbove(common) ?? common;
  return marked ?? markedAbove(common) ?? root;
}

/** A link inside the root does not move the root to where it leads. */
function folderOf(path: string, root: string): string {
  const real = path === "-" ? undefined : realPathOf(path);
  if (real === undefined || (isWithin(path, root) && !isWithin(real, root))) return root;
  return statOf(real)?.isDirectory() ? real : dirname(real);
}

function markedAbove(start: string): string | undefined {
  const nearest = (name: string): string | undefined =>
    foldersFrom(start).find((folder) => existsSync(join(folder, name)));
  return nearest(CONFIGURATION_FILE) ?? nearest(".git");
}

/** A folder and all above it, the nearest first. */
function foldersFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersFrom(dirname(folder))];
}
