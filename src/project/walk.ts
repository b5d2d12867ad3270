/** Lists a project's files. It never enters a folder that Git ignores, and says where it could not look. */
import { type Dirent, readdirSync } from "node:fs";
import { join, relative, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import type { Confinement } from "./confinement.js";
import { isWithin, realPathOf, reason, statOf } from "./disk.js";

export interface Entry {
  /** Absolute, as are all paths here. */
  readonly path: string;
  /** Where its links lead. */
  readonly real: string;
  readonly isFolder?: boolean;
  /** Why it cannot be read. A folder is listed only if it has one. */
  readonly problem?: string;
}

/** Patterns as in .gitignore, which hold from a folder down. */
export class Patterns {
  private readonly matcher: Ignore;

  constructor(
    private readonly folder: string,
    private readonly lines: readonly string[],
  ) {
    this.matcher = ignore({ ignorecase: false, allowRelativePaths: true }).add(lines);
  }

  /** Undefined if no pattern speaks of it. */
  matches(path: string, isFolder = false): boolean | undefined {
    if (path === this.folder || !isWithin(path, this.folder)) return undefined;
    const { ignored, unignored } = this.matcher.test(this.wayTo(path) + (isFolder ? "/" : ""));
    return ignored || unignored ? ignored : undefined;
  }

  /** The patterns for the inside of a folder that is entered even if they match it. */
  inside(folder: string): Patterns {
    if (!this.matches(folder, true)) return this;
    const names = this.wayTo(folder)
      .replace(/[\\*?[\]]/g, "\\$&")
      .split("/");
    const exceptions = names.map((_, index) => `!/${names.slice(0, index + 1).join("/")}/`);
    return new Patterns(this.folder, [...this.lines, ...exceptions]);
  }

  private wayTo(path: string): string {
    return relative(this.folder, path).replaceAll(sep, "/");
  }
}

export class Walk {
  /** In order of name, and those behind links last, so that a file goes by its own name where it can. */
  readonly entries: Entry[] = [];
  private readonly entered = new Set<string>();

  constructor(
    private readonly confinement: Confinement,
    private readonly read: (path: string) => string | undefined,
  ) {}

  /** Adds what lies beneath a folder, unless that has been entered. */
  add(folder: string): void {
    const links: [string, readonly Patterns[]][] = [];
    this.enter(folder, folder, this.patternsIn(folder, join(".git", "info", "exclude")), links);
    for (const [path, ignored] of links) {
      const real = realPathOf(path);
      const stats = statOf(path);
      const isFolder = stats?.isDirectory();
      if (real === undefined) this.entries.push({ path, real: path, problem: "it is a link that leads nowhere" });
      else if (!this.confinement.allows(real)) {
        this.entries.push({
          path,
          real: path,
          isFolder,
          problem: `it is a link whose target ${this.confinement.objection}`,
        });
      } else if (isFolder) this.enter(path, real, ignored, links);
      else if (stats?.isFile()) this.entries.push({ path, real });
    }
  }

  /** `outer` has the innermost first, as the nearest .gitignore decides. */
  private enter(
    folder: string,
    real: string,
    outer: readonly Patterns[],
    links: [string, readonly Patterns[]][],
  ): void {
    if (this.entered.has(real)) return;
    this.entered.add(real);
    const ignored = [...this.patternsIn(folder, ".gitignore"), ...outer.map((patterns) => patterns.inside(folder))];
    for (const child of this.childrenOf(folder, real)) {
      const path = join(folder, child.name);
      const verdicts = ignored.map((patterns) => patterns.matches(path, child.isDirectory()));
      if (verdicts.find((verdict) => verdict !== undefined)) continue;
      if (child.isSymbolicLink()) links.push([path, ignored]);
      else if (child.isDirectory()) this.enter(path, join(real, child.name), ignored, links);
      // A named pipe would wait for ever.
      else if (child.isFile()) this.entries.push({ path, real: join(real, child.name) });
    }
  }

  private childrenOf(folder: string, real: string): Dirent[] {
    try {
      return readdirSync(folder, { withFileTypes: true })
        .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
        .sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      this.entries.push({ path: folder, real, isFolder: true, problem: reason(error) });
      return [];
    }
  }

  private patternsIn(folder: string, name: string): Patterns[] {
    const text = this.read(join(folder, name));
    return text === undefined ? [] : [new Patterns(folder, text.split(/\r\n?|\n/))];
  }
}
