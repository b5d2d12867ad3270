/** Keeps reading inside the root and the folders of `-I`, wherever links lead. */
import { readlinkSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve, sep } from "node:path";
import { isWithin, realPathOf, shownPath } from "./disk.js";

/** As many as Linux follows. */
const MAX_LINKS = 40;

export class Confinement {
  /** Absolute, and without links. */
  readonly root: string;
  private readonly folders: readonly string[];

  constructor(root: string, libraryFolders: readonly string[] = []) {
    this.root = destinationOf(root);
    this.folders = [this.root, ...libraryFolders.map((folder) => destinationOf(folder))];
  }

  allows(path: string): boolean {
    const destination = destinationOf(path);
    return this.folders.some((folder) => isWithin(destination, folder));
  }

  /** Why a path is not allowed, to follow its name or "it". */
  get objection(): string {
    const root = shownPath(this.root);
    return `lies outside the root (${root === "." ? "the working folder" : root}) and the folders given with -I`;
  }
}

/** Where a path leads, although nothing need be there yet: writing through a broken link makes its target. */
function destinationOf(path: string, links = MAX_LINKS): string {
  const real = realPathOf(path);
  if (real !== undefined || dirname(path) === path) return real ?? resolve(path);
  const folder = destinationOf(dirname(path), links);
  const entry = join(folder, basename(path));
  const target = links > 0 ? linkAt(entry) : undefined;
  if (target === undefined) return entry;
  return destinationOf(isAbsolute(target) ? target : folder + sep + target, links - 1);
}

function linkAt(path: string): string | undefined {
  try {
    return readlinkSync(path);
  } catch {
    return undefined;
  }
}
