/** A store in each state (section 2.9 of the paper), with garbage collection and counting if asked (section 6). */
import { EMPTY, type IdSet, IdSets, membersOf } from "../domain/abstract/sets.js";
import { type Address, Role, type Traceable } from "../domain/memory.js";
import { collect, namesIn } from "./collector.js";
import { ByName, Names } from "./names.js";
import { Snapshot, Snapshots } from "./snapshots.js";
import type { AbstractSpace, Continuation, Link, Replay, Semilattice } from "./space.js";
import { Readers, type Task, Worklist } from "./worklist.js";

/**
 * How the current procedure was entered: with which store, and with which names live in the frames below. Together
 * with a matched link it says exactly whom the procedure returns to (Johnson and Van Horn, 2014).
 */
interface Entry {
  readonly id: number;
  readonly roots: IdSet;
}

const OUTERMOST: Entry = { id: 0, roots: EMPTY };

interface Node<State> extends Task {
  readonly state: State;
  readonly store: Snapshot;
  readonly entry: Entry;
  readonly index: number;
}

interface Caller<V, Frame> {
  readonly kont: Continuation<V, Frame>;
  readonly entry: Entry;
}

/** Entries name stores, so a store that held them would never stop growing. All states share these instead. */
class Callers<V, State, Frame> extends Readers<Node<State>> {
  readonly all = new Map<number, Caller<V, Frame>>();
}

/** The cell of an address is twice its value's id, plus this if it may stand for several bindings. */
const MANY = 1;

export class PerStateSpace<V extends { readonly id: number }, State extends Traceable<V>, Frame extends Traceable<V>>
  implements AbstractSpace<V, State, Frame>
{
  readonly widened = false;
  private readonly names = new Names();
  private readonly sets = new IdSets();
  private readonly snapshots = new Snapshots();
  private readonly worklist = new Worklist<Node<State>>();
  private readonly nodes: Node<State>[] = [];
  private readonly seen = new ByName<Node<State>>();
  private readonly reached = new Set<number>();
  private readonly callers = new ByName<Callers<V, State, Frame>>();
  private readonly pinned = new Set<number>();
  private readonly held = new Map<number, V>();
  private readonly saved = new Map<number, Map<number, Continuation<V, Frame>>>();
  /** What the ids in cells stand for. The cell of an unmatched link is minus the id of a set of continuations. */
  private readonly values = new ByName<V>();
  private readonly kontSets = new ByName<readonly number[]>();
  private readonly referents = new Map<object, readonly number[]>();

  private current: Node<State> | undefined = undefined;
  private store = Snapshot.empty();
  private entry = OUTERMOST;
  private entering: { readonly link: number; readonly kont: Continuation<V, Frame> } | undefined = undefined;
  private checkpoints: Snapshot[] = [];
  private replaying: Replay<V, State> | undefined = undefined;

  constructor(
    private readonly lattice: Semilattice<V>,
    private readonly collects: boolean,
  ) {}

  get size(): number {
    return this.nodes.length;
  }

  add(state: State, rule: string): void {
    const { entering, names } = this;
    this.entering = undefined;
    const roots = entering === undefined ? this.entry.roots : this.rootsWith(entering.kont);
    const store = this.snapshots.intern(this.collects ? this.collected(state, roots) : this.store);
    let { entry } = this;
    if (entering !== undefined) {
      entry = { id: names.name(Role.Entry, store.id, roots.id, 0, 0), roots };
      this.addCaller(this.callersAt(entering.link, entry.id), entering.kont);
    }
    const name = names.name(Role.Configuration, state.id, store.id, entry.id, 0);
    const known = this.seen.get(name);
    if (this.replaying !== undefined) {
      if (known !== undefined) this.replaying.successor?.(known.index, rule);
    } else if (known === undefined) {
      const node = this.seen.set(name, { state, store, entry, index: this.nodes.length, waiting: false });
      this.nodes.push(node);
      this.reached.add(state.id);
      this.worklist.add(node);
    }
  }

  next(): State | undefined {
    this.current = this.worklist.next();
    return this.current && this.visit(this.current);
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
    this.write(address, value, this.peek(address), (this.store.cells.get(address.id) ?? MANY) & MANY);
  }

  bind(address: Address<V>, value: V): void {
    this.write(address, value, this.peek(address), this.collects && !this.store.cells.has(address.id) ? 0 : MANY);
  }

  /** A strong update, where the address stands for just one binding. */
  update(address: Address<V>, value: V): void {
    if ((this.store.cells.get(address.id) ?? MANY) & MANY) this.join(address, value);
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
    if (link.matched) {
      this.entering = { link: link.id, kont };
      return;
    }
    const callers = this.callersName(link.id, kont.id);
    this.addCaller(this.callersAt(link.id, kont.id), kont);
    const members = [...new Set([...this.callersIn(this.store.cells.get(link.id)), callers])].sort((a, b) => a - b);
    const { id } = this.sets.of(members);
    this.kontSets.set(id, members);
    this.store = this.store.with(link.id, -id);
  }

  resume(link: Link<V, Frame>, follow: (kont: Continuation<V, Frame>) => void): void {
    const { store, entry } = this;
    const tables = link.matched ? [this.callersName(link.id, entry.id)] : this.callersIn(store.cells.get(link.id));
    for (const caller of this.consult(tables)) {
      this.store = store;
      this.entry = caller.entry;
      follow(caller.kont);
    }
    this.store = store;
    this.entry = entry;
  }

  pin(address: Address<V>): void {
    this.pinned.add(address.id);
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
    for (const node of this.nodes) replay.step(this.visit(node), node.index);
  }

  private visit(node: Node<State>): State {
    this.store = node.store;
    this.entry = node.entry;
    this.checkpoints = [];
    return node.state;
  }

  private peek(address: Address<V>): V {
    const cell = this.store.cells.get(address.id);
    return (cell === undefined ? undefined : this.values.get(cell >> 1)) ?? address.value;
  }

  private write(address: Address<V>, value: V, old: V, count: number): void {
    const joined = this.lattice.join(old, value);
    this.values.set(joined.id, joined);
    this.store = this.store.with(address.id, 2 * joined.id + count);
    if (this.replaying !== undefined) this.replaying.write?.(address, value);
    else this.held.set(address.id, this.lattice.join(this.everHeld(address), value));
  }

  /** A matched link has a table for each entry, and an unmatched one for each continuation. */
  private callersName(link: number, key: number): number {
    return this.names.name(Role.Callers, link, key, 0, 0);
  }

  private callersAt(link: number, key: number): Callers<V, State, Frame> {
    const name = this.callersName(link, key);
    return this.callers.get(name) ?? this.callers.set(name, new Callers());
  }

  private callersIn(cell: number | undefined): readonly number[] {
    return (cell !== undefined && this.kontSets.get(-cell)) || [];
  }

  private addCaller(callers: Callers<V, State, Frame>, kont: Continuation<V, Frame>): void {
    const key = this.names.name(Role.Frame, kont.id, this.entry.id, 0, 0);
    if (this.replaying !== undefined || callers.all.has(key)) return;
    callers.all.set(key, { kont, entry: this.entry });
    callers.wake(this.worklist);
  }

  /** The current state is stepped again if one of these tables grows. */
  private consult(tables: readonly number[]): Caller<V, Frame>[] {
    return tables.flatMap((name) => {
      const callers = this.callers.get(name);
      callers?.add(this.current);
      return [...(callers?.all.values() ?? [])];
    });
  }

  private rootsWith(kont: Continuation<V, Frame>): IdSet {
    if (!this.collects) return EMPTY;
    const own = [...new Set(namesIn<V>((tracer) => kont.trace(tracer)))].sort((a, b) => a - b);
    return this.sets.union(this.entry.roots, this.sets.of(own));
  }

  private collected(state: State, roots: IdSet): Snapshot {
    const live = [...namesIn<V>((tracer) => state.trace(tracer)), ...membersOf(roots)];
    return collect(this.store, live, this.pinned, (cell) => {
      if (cell >= 0) return this.referentsOf(this.values.get(cell >> 1) ?? this.lattice.bottom);
      return this.consult(this.callersIn(cell)).flatMap(({ kont, entry }) => [
        ...namesIn<V>((tracer) => kont.trace(tracer)),
        ...membersOf(entry.roots),
      ]);
    });
  }

  private referentsOf(value: V): readonly number[] {
    let names = this.referents.get(value);
    if (names === undefined) {
      names = namesIn<V>((tracer) => this.lattice.trace(value, tracer));
      this.referents.set(value, names);
    }
    return names;
  }
}
