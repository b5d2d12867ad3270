/** The stores that states carry. They are persistent, so a step shares nearly all of the store before it. */
import { createRequire } from "node:module";
import type * as Immutable from "immutable";
import { mix, SMALL } from "../data/id-sets.js";

/** A map from names to integers, with a hash that each change keeps up. */
export class Snapshot {
  /** Set once it is interned: equal snapshots then have the same. */
  id = 0;

  private constructor(
    readonly cells: Immutable.Map<number, number>,
    readonly hash: number,
  ) {}

  /** `import` would load the library for every command, and take five times as long. */
  static empty(): Snapshot {
    const immutable: typeof Immutable = createRequire(import.meta.url)("immutable");
    return new Snapshot(immutable.Map(), 0);
  }

  with(name: number, cell: number): Snapshot {
    const old = this.cells.get(name);
    if (old === cell) return this;
    return new Snapshot(this.cells.set(name, cell), this.hash ^ hashOf(name, old) ^ hashOf(name, cell));
  }

  without(name: number): Snapshot {
    const old = this.cells.get(name);
    return old === undefined ? this : new Snapshot(this.cells.delete(name), this.hash ^ hashOf(name, old));
  }
}

function hashOf(name: number, cell: number | undefined): number {
  return cell === undefined ? 0 : mix(mix(mix(1, name), cell), name) & SMALL;
}

export class Snapshots {
  private readonly byHash = new Map<number, Snapshot[]>();
  private count = 0;

  intern(snapshot: Snapshot): Snapshot {
    if (snapshot.id !== 0) return snapshot;
    const alike = this.byHash.get(snapshot.hash);
    const known = alike?.find(({ cells }) => cells.equals(snapshot.cells));
    if (known !== undefined) return known;
    snapshot.id = ++this.count;
    if (alike === undefined) this.byHash.set(snapshot.hash, [snapshot]);
    else alike.push(snapshot);
    return snapshot;
  }
}
