/** Every source file that a command reads passes here, so that none is overwritten and none lies outside `--root`. */
import { InputError } from "../ir/source.js";
import type { Confinement } from "../project/confinement.js";
import { statOf } from "../project/disk.js";
import type { Destination } from "./destination.js";
import { readText } from "./inputs.js";

export class Reading {
  private readonly refused = new Set<string>();

  constructor(
    private readonly destinations: readonly Destination[],
    readonly confinement: Confinement | undefined,
  ) {}

  /** The text of a file that the user names, or for "-" of standard input. `what` names it in an error. */
  named(path: string, what = "this file"): string {
    if (path !== "-" && this.confinement?.allows(path) === false) {
      throw new InputError(`cannot read ${what}: it ${this.confinement.objection}`);
    }
    for (const destination of this.destinations) destination.protect(path);
    return readText(path, what);
  }

  /** The same for a file that the user does not name, which is never standard input. */
  found(path: string, what?: string): string {
    return this.named(path === "-" ? "./-" : path, what);
  }

  /** The text of a file that a program names, or undefined if there is none. A program cannot name a device. */
  included(path: string): string | undefined {
    if (!statOf(path)?.isFile()) return undefined;
    // It may be only one of the places where a file is looked for.
    if (this.confinement?.allows(path) !== false) return this.found(path, path);
    this.refused.add(path);
    return undefined;
  }

  /** A project goes on past a file that it cannot read, but must stop if that file is where its results go. */
  refuseOverwriting(): void {
    for (const destination of this.destinations) destination.refuseIfInput();
  }

  /** A hint for each file that was kept from a program since the last call. */
  takeHints(): string[] {
    const hints = [...this.refused].map((path) => `${path} was not read: it ${this.confinement?.objection}`);
    this.refused.clear();
    return hints;
  }
}
