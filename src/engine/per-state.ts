/** A store in each state (section 2.9 of the paper), with garbage collection and counting if asked (section 6). */

import { EMPTY, type IdSet, IdSets, membersOf } from "../data/id-sets.js";
import { obtain } from "../data/tables.js";
import { Callers, type Entry, OUTERMOST } from "./callers.js";
import { Cells, MANY } from "./cells.js";
import { Collector, namesIn } from "./collector.js";
import { type Configuration, Configurations } from "./configurations.js";
import { type Address, Role, type Traceable } from "./memory.js";
import { Names } from "./names.js";
import { Snapshot, Snapshots } from "./snapshots.js";
import type { AbstractSpace, Continuation, Link, Replay, Semilattice } from "./space.js";
import { Worklist } from "./worklist.js";

/**
 * The stores of one state, and those with which one procedure is entered, can be exponentially many. Past this many,
 * further ones are merged. Once an analysis has grown large, all further ones are.
 */
const MAX_APART = 8;
const LARGE = 2000;

export class PerStateSpace<V extends { readonly id: number }, State extends Traceable<V>, Frame extends Traceable<V>>
  implements AbstractSpace<V, State, Frame>
{
  readonly widened = false;
  private readonly names = new Names();
  private readonly sets = new IdSets();
  private readonly snapshots = new Snapshots();
  private readonly worklist = new Worklist<Configuration<State>>();
  private readonly callers = new Callers<Continuation<V, Frame>, Configuration<State>>(
    this.names,
    this.worklist,
    this.sets,
  );
  private readonly cells: Cells<V>;
  private readonly configurations: Configurations<State>;
  private readonly stepped: Configuration<State>[] = [];
  private readonly reached = new Set<number>();
  private readonly collector = new Collector((cell) => this.referentsOf(cell));
  private readonly held = new Map<number, V>();
  private readonly saved = new Map<number, Map<number, Continuation<V, Frame>>>();
  private readonly referents = new Map<V | IdSet, readonly number[]>();

  private current: Configuration<State> | undefined = undefined;
  private store = Snapshot.empty();
  private entry = OUTERMOST;
  /** A matched link that has just been saved. Its entry is known once the procedure's first state is. */
  private entering: { readonly link: number; readonly kont: Continuation<V, Frame> } | undefined = undefined;
  private checkpoints: Snapshot[] = [];
  private replaying: Replay<V, State> | undefined = undefined;

  constructor(
    private readonly lattice: Semilattice<V>,
    private readonly collects: boolean,
  ) {
    this.cells = new Cells(lattice);
    this.configurations = new Configurations(this.names, this.snapshots, this.cells);
  }

  get size(): number {
    return this.stepped.length;
  }

  add(state: State, rule: string): void {
    const { entering } = this;
    this.entering = undefined;
    if (this.replaying !== undefined && this.replaying.successor === undefined) return;
    const [store, entry] = entering
      ? this.enter(state, entering.link, entering.kont)
      : [this.settled(this.store, state, this.entry.roots), this.entry];
    const known = this.configurations.find(state, store, entry);
    if (this.replaying !== undefined) {
      if (known?.index !== undefined) this.replaying.successor?.(known.index, rule);
    } else if (known === undefined) {
      this.reached.add(state.id);
      const added = this.configurations.add(state, store, entry, this.mostApart());
      // A joined store waits, since more may join it.
      if (added.cost === 0) this.worklist.add(added);
      else this.worklist.again(added);
    }
  }

  next(): State | undefined {
    do this.current = this.worklist.next();
    while (this.current?.superseded);
    if (this.current === undefined) return undefined;
    this.current.index ??= this.stepped.push(this.current) - 1;
    return this.visit(this.current);
  }

  read(address: Address<V>): V {
    const value = this.peek(address);
    this.replaying?.read?.(address, value);
    return value;
  }

  readGroup(_name: number, members: () => readonly Address<V>[]): V {
    return members().reduce((all, member) => this.lattice.join(all, this.read(member)), this.lattice.bottom);
  }

  /** It makes no binding, so the count stays. */
  join(address: Address<V>, value: V): void {
    this.write(address, value, this.peek(address), this.countOf(address));
  }

  bind(address: Address<V>, value: V): void {
    this.write(address, value, this.peek(address), this.collects && !this.store.cells.has(address.id) ? 0 : MANY);
  }

  /** A strong update, where the address stands for just one binding. */
  update(address: Address<V>, value: V): void {
    if (this.countOf(address) === MANY) this.join(address, value);
    else this.hold(address, value);
  }

  hold(address: Address<V>, value: V): void {
    this.write(address, value, this.lattice.bottom, 0);
  }

  take(address: Address<V>): V {
    const value = this.read(address);
    this.store = this.store.without(address.id);
    return value;
  }

  save(link: Link<V, Frame>, kont: Continuation<V, Frame>): void {
    this.saved.set(link.id, (this.saved.get(link.id) ?? new Map()).set(kont.id, kont));
    if (link.matched) this.entering = { link: link.id, kont };
    else this.store = this.storeWith(link.id, kont, this.rootsWith(kont));
  }

  resume(link: Link<V, Frame>, follow: (kont: Continuation<V, Frame>) => void): void {
    const { store, entry, callers } = this;
    const tables =
      link.matched && entry.exact
        ? [callers.tableOf(link.id, entry.id, true)]
        : this.cells.namesIn(store.cells.get(link.id));
    for (const caller of callers.consult(tables, this.current)) {
      this.store = store;
      this.entry = caller.entry;
      follow(caller.kont);
    }
    this.store = store;
    this.entry = entry;
  }

  pin(address: Address<V>): void {
    this.collector.pin(address.id);
  }

  checkpoint(): number {
    return this.checkpoints.push(this.store) - 1;
  }

  rewind(checkpoint: number): void {
    this.store = this.checkpoints[checkpoint];
  }

  hasReached(state: { readonly id: number }): boolean {
    return this.reached.has(state.id);
  }

  everHeld(address: Address<V>): V {
    return this.held.get(address.id) ?? address.value;
  }

  everSaved(link: { readonly id: number }): Iterable<Continuation<V, Frame>> {
    return this.saved.get(link.id)?.values() ?? [];
  }

  replay(replay: Replay<V, State>): void {
    this.current = undefined;
    this.replaying = replay;
    for (const [index, configuration] of this.stepped.entries()) replay.step(this.visit(configuration), index);
  }

  private visit({ state, store, entry }: Configuration<State>): State {
    this.store = store;
    this.entry = entry;
    this.checkpoints = [];
    return state;
  }

  private mostApart(): number {
    return this.size < LARGE ? MAX_APART : 1;
  }

  private peek(address: Address<V>): V {
    const cell = this.store.cells.get(address.id);
    return cell === undefined ? address.value : this.cells.valueIn(cell);
  }

  private countOf(address: Address<V>): number {
    return (this.store.cells.get(address.id) ?? MANY) & MANY;
  }

  private write(address: Address<V>, value: V, old: V, count: number): void {
    this.store = this.store.with(address.id, this.cells.ofValue(this.lattice.join(old, value), count));
    if (this.replaying !== undefined) this.replaying.write?.(address, value);
    else this.held.set(address.id, this.lattice.join(this.everHeld(address), value));
  }

  /** The store and the entry with which a procedure starts. */
  private enter(state: State, link: number, kont: Continuation<V, Frame>): [Snapshot, Entry] {
    const { names, callers } = this;
    const roots = this.rootsWith(kont);
    const store = this.settled(this.store, state, roots);
    const entry = { id: names.name(Role.Entry, store.id, roots.id, 0, 0), roots, exact: true };
    if (callers.admits(link, entry, this.mostApart())) {
      this.addCaller(callers.tableOf(link, entry.id, true), kont, roots);
      return [store, entry];
    }
    const shared = { id: names.name(Role.Entry, 0, 0, link, 0), roots: this.setOf([link]), exact: false };
    return [this.settled(this.storeWith(link, kont, roots), state, shared.roots), shared];
  }

  private storeWith(link: number, kont: Continuation<V, Frame>, roots: IdSet): Snapshot {
    const table = this.callers.tableOf(link, kont.id, false);
    this.addCaller(table, kont, roots);
    return this.store.with(link, this.cells.withName(this.store.cells.get(link), table));
  }

  private addCaller(table: number, kont: Continuation<V, Frame>, roots: IdSet): void {
    if (this.replaying === undefined) this.callers.add(table, { kont, entry: this.entry }, roots);
  }

  /** The names that are live in a continuation, and in all below it. */
  private rootsWith(kont: Continuation<V, Frame>): IdSet {
    if (!this.collects) return EMPTY;
    return this.sets.union(this.entry.roots, this.setOf(namesIn<V>((tracer) => kont.trace(tracer))));
  }

  private setOf(names: readonly number[]): IdSet {
    return this.sets.of([...new Set(names)].sort((a, b) => a - b));
  }

  /** A state's store: collected, if that is asked, and interned. */
  private settled(store: Snapshot, state: State, roots: IdSet): Snapshot {
    if (!this.collects) return this.snapshots.intern(store);
    const live = [...namesIn<V>((tracer) => state.trace(tracer)), ...membersOf(roots)];
    return this.snapshots.intern(this.collector.collect(store, live));
  }

  private referentsOf(cell: number): readonly number[] {
    if (cell < 0) {
      const roots = this.callers.rootsOf(this.cells.namesIn(cell), this.current);
      return obtain(this.referents, roots, () => membersOf(roots));
    }
    const value = this.cells.valueIn(cell);
    return obtain(this.referents, value, () => namesIn<V>((tracer) => this.lattice.trace(value, tracer)));
  }
}
