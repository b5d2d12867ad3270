/** Where a project starts. */
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { isWithin, realPathOf, statOf } from "./disk.js";

export const CONFIGURATION_FILE = "absint.json";

/** The root of the working folder's project, or of the paths' own if they all lie outside that. */
export function findRoot(paths: readonly string[]): string {
  const root = rootAbove(process.cwd());
  const folders = paths.flatMap((path) => {
    const real = path === "-" || isWithin(path, root) ? undefined : realPathOf(path);
    if (real === undefined || isWithin(real, root)) return [];
    return statOf(real)?.isDirectory() ? real : dirname(real);
  });
  if (folders.length === 0 || folders.length < paths.length) return root;
  const common = foldersFrom(folders[0]).find((outer) => folders.every((folder) => isWithin(folder, outer)));
  return common === undefined ? root : rootAbove(common);
}

function rootAbove(start: string): string {
  const nearest = (name: string): string | undefined =>
    foldersFrom(start).find((folder) => existsSync(join(folder, name)));
  return nearest(CONFIGURATION_FILE) ?? nearest(".git") ?? start;
}

/** A folder and all above it, the nearest first. */
function foldersFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersFrom(dirname(folder))];
}
