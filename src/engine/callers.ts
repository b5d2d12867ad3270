/** Whom procedures return to, when each state has its own store. */
import { EMPTY, type IdSet, type IdSets } from "../data/id-sets.js";
import { Role } from "./memory.js";
import { ByName, type Names } from "./names.js";
import { Readers, type Task, type Worklist } from "./worklist.js";

/**
 * How the current procedure was entered: with which store, and with which names live in the frames below. Together
 * with a matched link it says exactly whom the procedure returns to.
 */
export interface Entry {
  readonly id: number;
  readonly roots: IdSet;
  /** If not, its link's continuations are in the store, as those of an unmatched link are. */
  readonly exact: boolean;
}

export const OUTERMOST: Entry = { id: 0, roots: EMPTY, exact: true };

export interface Caller<Kont> {
  readonly kont: Kont;
  readonly entry: Entry;
}

class Table<Kont, T extends Task> extends Readers<T> {
  readonly all = new Map<number, Caller<Kont>>();
  /** The names that are live in their frames. */
  roots = EMPTY;
}

/** Entries name stores, so a store that held them would never stop growing. All states share these tables instead. */
export class Callers<Kont extends { readonly id: number }, T extends Task> {
  private readonly tables = new ByName<Table<Kont, T>>();
  private readonly entries = new ByName<number>();

  constructor(
    private readonly names: Names,
    private readonly worklist: Worklist<T>,
    private readonly sets: IdSets,
  ) {}

  /** A link has a table for each exact entry, and one for each continuation that a store holds for it. */
  tableOf(link: number, key: number, ofEntry: boolean): number {
    return this.names.name(Role.Callers, link, key, ofEntry ? 1 : 0, 0);
  }

  /** Whether a link has a table for this entry, or has fewer than `most`. */
  admits(link: number, entry: Entry, most: number): boolean {
    const name = this.names.name(Role.Callers, link, 0, 2, 0);
    const count = this.entries.get(name) ?? 0;
    if (this.tables.get(this.tableOf(link, entry.id, true)) !== undefined) return true;
    return count < most && this.entries.set(name, count + 1) > 0;
  }

  add(name: number, caller: Caller<Kont>, roots: IdSet): void {
    const table = this.tables.get(name) ?? this.tables.set(name, new Table());
    const key = this.names.name(Role.Frame, caller.kont.id, caller.entry.id, 0, 0);
    if (table.all.has(key)) return;
    table.all.set(key, caller);
    table.roots = this.sets.union(table.roots, roots);
    table.wake(this.worklist);
  }

  /** The reader is stepped again if one of the tables grows. */
  consult(names: readonly number[], reader: T | undefined): Caller<Kont>[] {
    return names.flatMap((name) => {
      const table = this.tables.get(name);
      table?.add(reader);
      return [...(table?.all.values() ?? [])];
    });
  }

  /** What the callers in some tables keep alive. */
  rootsOf(names: readonly number[], reader: T | undefined): IdSet {
    let roots = EMPTY;
    for (const name of names) {
      const table = this.tables.get(name);
      table?.add(reader);
      roots = this.sets.union(roots, table?.roots ?? EMPTY);
    }
    return roots;
  }
}
