/** The states that have been found, each with its store. */

import type { Entry } from "./callers.js";
import type { Cells } from "./cells.js";
import { Role } from "./memory.js";
import { ByName, type Names } from "./names.js";
import type { Snapshot, Snapshots } from "./snapshots.js";
import type { Task } from "./worklist.js";

export interface Configuration<State> extends Task {
  readonly state: State;
  readonly store: Snapshot;
  readonly entry: Entry;
  /** Its number, once it has been stepped. */
  index: number | undefined;
  /** One with a greater store has been found since, which finds all that this one would. */
  superseded: boolean;
}

/** The configurations of one state and entry whose stores no other includes. */
interface Point<State> {
  greatest: Configuration<State>[];
  /** How often they have been joined. After the first time, they always are. */
  rounds: number;
}

export class Configurations<State extends { readonly id: number }> {
  private readonly points = new ByName<Point<State>>();
  private readonly exact = new ByName<Configuration<State>>();

  constructor(
    private readonly names: Names,
    private readonly snapshots: Snapshots,
    private readonly cells: Pick<Cells<never>, "includes" | "join">,
  ) {}

  /** One that stands for this configuration, if there is one. */
  find(state: State, store: Snapshot, entry: Entry): Configuration<State> | undefined {
    const same = this.exact.get(this.nameOf(state, store, entry));
    if (same !== undefined && !(same.superseded && same.index === undefined)) return same;
    return this.pointOf(state, entry).greatest.findLast((other) => this.cells.includes(other.store, store));
  }

  /** Past `most` stores at one point, they are joined. */
  add(state: State, given: Snapshot, entry: Entry, most: number): Configuration<State> {
    const { cells } = this;
    const point = this.pointOf(state, entry);
    const joins = point.rounds > 0 || point.greatest.length >= most;
    const store = joins
      ? this.snapshots.intern(point.greatest.reduce((all, other) => cells.join(other.store, all), given))
      : given;
    for (const other of point.greatest) other.superseded = joins || cells.includes(store, other.store);
    const added = {
      state,
      store,
      entry,
      index: undefined,
      superseded: false,
      waiting: false,
      stale: true,
      steps: 0,
      cost: joins ? ++point.rounds : 0,
    };
    point.greatest = [...point.greatest.filter(({ superseded }) => !superseded), added];
    return this.exact.set(this.nameOf(state, store, entry), added);
  }

  private nameOf(state: State, store: Snapshot, entry: Entry): number {
    return this.names.name(Role.Configuration, state.id, store.id, entry.id, 0);
  }

  private pointOf(state: State, entry: Entry): Point<State> {
    const name = this.names.name(Role.Configuration, state.id, 0, entry.id, 0);
    return this.points.get(name) ?? this.points.set(name, { greatest: [], rounds: 0 });
  }
}
