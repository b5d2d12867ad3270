/** What the integers in a snapshot stand for, and how snapshots are ordered. */
import { EMPTY, type IdSet, IdSets, membersOf } from "../data/id-sets.js";
import { ByName } from "./names.js";
import type { Snapshot } from "./snapshots.js";
import type { Semilattice } from "./space.js";

/** The cell of an address is twice its value's id, plus this if it may stand for several bindings. */
export const MANY = 1;

export class Cells<V extends { readonly id: number }> {
  private readonly sets = new IdSets();
  private readonly values = new ByName<V>();
  private readonly links = new ByName<{ set: IdSet; names: readonly number[] }>();

  constructor(private readonly lattice: Semilattice<V>) {}

  ofValue(value: V, count: number): number {
    this.values.set(value.id, value);
    return 2 * value.id + count;
  }

  valueIn(cell: number): V {
    return this.values.get(cell >> 1) ?? this.lattice.bottom;
  }

  /** The cell of a link is minus the id of a set of names. */
  withName(cell: number | undefined, name: number): number {
    const single = this.ofSet(this.sets.of([name]));
    return this.joinCells(cell ?? single, single);
  }

  namesIn(cell: number | undefined): readonly number[] {
    return (cell !== undefined && this.links.get(-cell)?.names) || [];
  }

  includes(outer: Snapshot, inner: Snapshot): boolean {
    if (inner.cells.size > outer.cells.size) return false;
    return inner.cells.every((cell, name) => {
      const other = outer.cells.get(name);
      return other !== undefined && this.joinCells(other, cell) === other;
    });
  }

  join(left: Snapshot, right: Snapshot): Snapshot {
    return right.cells.reduce(
      (joined, cell, name) => joined.with(name, this.joinCells(left.cells.get(name) ?? cell, cell)),
      left,
    );
  }

  private ofSet(set: IdSet): number {
    if (this.links.get(set.id) === undefined) this.links.set(set.id, { set, names: membersOf(set) });
    return -set.id;
  }

  private joinCells(left: number, right: number): number {
    if (left === right) return left;
    if (left < 0)
      return this.ofSet(this.sets.union(this.links.get(-left)?.set ?? EMPTY, this.links.get(-right)?.set ?? EMPTY));
    return this.ofValue(this.lattice.join(this.valueIn(left), this.valueIn(right)), (left | right) & MANY);
  }
}
