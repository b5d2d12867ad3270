/** Abstract garbage collection (section 6 of the paper): a store, cut down to what can still be reached. */
import type { Tracer } from "./memory.js";
import { ByName } from "./names.js";
import type { Snapshot } from "./snapshots.js";

/** The names that something refers to. */
export function namesIn<V>(trace: (tracer: Tracer<V>) => void): number[] {
  const names: number[] = [];
  const add = ({ id }: { readonly id: number }): void => void names.push(id);
  trace({ address: add, keep: add, link: add });
  return names;
}

export class Collector {
  private readonly pinned = new Set<number>();
  /** The cells of the store in hand that have not been reached yet. It is empty between collections. */
  private readonly unreached = new ByName<number | undefined>();

  /** `referents` gives the names that a cell refers to. */
  constructor(private readonly referents: (cell: number) => readonly number[]) {}

  pin(name: number): void {
    this.pinned.add(name);
  }

  collect(store: Snapshot, roots: readonly number[]): Snapshot {
    const { unreached } = this;
    const names: number[] = [];
    const pending: number[] = [];
    const reach = (name: number): void => {
      const cell = unreached.get(name);
      if (cell === undefined) return;
      unreached.set(name, undefined);
      pending.push(cell);
    };
    store.cells.forEach((cell, name) => {
      if (this.pinned.has(name)) pending.push(cell);
      else unreached.set(names[names.push(name) - 1], cell);
    });
    for (const name of roots) reach(name);
    for (let cell = pending.pop(); cell !== undefined; cell = pending.pop()) {
      for (const name of this.referents(cell)) reach(name);
    }
    const garbage = names.filter((name) => unreached.get(name) !== undefined);
    for (const name of garbage) unreached.set(name, undefined);
    return garbage.reduce((rest, name) => rest.without(name), store);
  }
}
