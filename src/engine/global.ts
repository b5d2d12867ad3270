import type { Address, Traceable } from "./memory.js";
import { ByName } from "./names.js";
import type { AbstractSpace, Continuation, Link, Replay, Semilattice } from "./space.js";
import { Readers, type Task, Worklist } from "./worklist.js";

interface Node<State> extends Task {
  readonly state: State;
  readonly index: number;
}

class Slot<V, State> extends Readers<Node<State>> {
  /** The groups that it is a member of. */
  groups: Slot<V, State>[] | undefined = undefined;

  constructor(public value: V) {
    super();
  }
}

class Callers<V, State, Frame> {
  readonly all: Continuation<V, Frame>[] = [];
  readonly ids = new Set<number>();
  /** The states that return to them: how many each has followed, and in which of its steps. */
  readonly returners = new Map<Node<State>, { followed: number; step: number }>();
}

/** One store for all states, which only grows. A state is stepped again when an address that it read has grown. */
export class GlobalSpace<V, State extends Traceable<V>, Frame extends Traceable<V>>
  implements AbstractSpace<V, State, Frame>
{
  readonly widened = true;
  private readonly nodes: Node<State>[] = [];
  private readonly seen = new ByName<Node<State>>();
  private readonly slots = new ByName<Slot<V, State>>();
  private readonly callers = new ByName<Callers<V, State, Frame>>();
  private readonly worklist = new Worklist<Node<State>>();
  private current: Node<State> | undefined = undefined;
  private replaying: Replay<V, State> | undefined = undefined;

  constructor(protected readonly lattice: Semilattice<V>) {}

  protected get isReplaying(): boolean {
    return this.replaying !== undefined;
  }

  get size(): number {
    return this.nodes.length;
  }

  add(state: State, rule: string): void {
    const known = this.seen.get(state.id);
    if (this.replaying !== undefined) {
      if (known !== undefined) this.replaying.successor?.(known.index, rule);
    } else if (known === undefined) {
      const node = this.seen.set(state.id, {
        state,
        index: this.nodes.length,
        waiting: false,
        stale: true,
        steps: 0,
        cost: 0,
      });
      this.nodes.push(node);
      this.worklist.add(node);
    }
  }

  next(): State | undefined {
    this.current = this.worklist.next();
    return this.current?.state;
  }

  read(address: Address<V>): V {
    const slot = this.slot(address);
    slot.add(this.current);
    this.replaying?.read?.(address, slot.value);
    return slot.value;
  }

  readGroup(name: number, members: () => readonly Address<V>[]): V {
    const { lattice } = this;
    if (this.replaying?.read)
      return members().reduce((all, member) => lattice.join(all, this.read(member)), lattice.bottom);
    let group = this.slots.get(name);
    if (group === undefined) {
      group = this.slots.set(name, new Slot(lattice.bottom));
      for (const member of members()) {
        const slot = this.slot(member);
        slot.groups ??= [];
        slot.groups.push(group);
        group.value = lattice.join(group.value, slot.value);
      }
    }
    group.add(this.current);
    return group.value;
  }

  join(address: Address<V>, value: V): void {
    if (this.replaying !== undefined) this.replaying.write?.(address, value);
    else this.grow(this.slot(address), value);
  }

  bind(address: Address<V>, value: V): void {
    this.join(address, value);
  }

  update(address: Address<V>, value: V): void {
    this.join(address, value);
  }

  hold(address: Address<V>, value: V): void {
    this.join(address, value);
  }

  take(address: Address<V>): V {
    return this.read(address);
  }

  save(link: Link<V, Frame>, caller: Continuation<V, Frame>): void {
    const callers = this.callersAt(link);
    if (this.replaying !== undefined || callers.ids.has(caller.id)) return;
    callers.ids.add(caller.id);
    callers.all.push(caller);
    for (const node of callers.returners.keys()) this.worklist.resume(node);
  }

  /** If nothing else that the state read has grown, only the new callers are followed. */
  resume(link: Link<V, Frame>, follow: (caller: Continuation<V, Frame>) => void): void {
    const { all, returners } = this.callersAt(link);
    const { current } = this;
    const before = current && returners.get(current);
    let followed = before !== undefined && before.step === current?.steps ? before.followed : 0;
    while (followed < all.length) follow(all[followed++]);
    if (current !== undefined) returners.set(current, { followed, step: current.steps });
  }

  pin(): void {}

  checkpoint(): number {
    return 0;
  }

  rewind(): void {}

  hasReached(state: { readonly id: number }): boolean {
    return this.seen.get(state.id) !== undefined;
  }

  everHeld(address: Address<V>): V {
    return this.slot(address).value;
  }

  everSaved(link: { readonly id: number }): Iterable<Continuation<V, Frame>> {
    return this.callers.get(link.id)?.all ?? [];
  }

  replay(replay: Replay<V, State>): void {
    this.current = undefined;
    this.replaying = replay;
    for (const { state, index } of this.nodes) replay.step(state, index);
    this.replaying = undefined;
  }

  private slot(address: Address<V>): Slot<V, State> {
    return this.slots.get(address.id) ?? this.slots.set(address.id, new Slot(address.value));
  }

  private callersAt(link: Link<V, Frame>): Callers<V, State, Frame> {
    return this.callers.get(link.id) ?? this.callers.set(link.id, new Callers());
  }

  private grow(slot: Slot<V, State>, value: V): void {
    const joined = this.lattice.join(slot.value, value);
    if (joined === slot.value) return;
    slot.value = joined;
    slot.wake(this.worklist);
    if (slot.groups !== undefined) for (const group of slot.groups) this.grow(group, joined);
  }
}
