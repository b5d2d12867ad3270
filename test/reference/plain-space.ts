import type { Address, Traceable } from "../../src/engine/memory.js";
import type { AbstractSpace, Continuation, Link, Replay, Semilattice } from "../../src/engine/space.js";

/** A global store with no worklist, dependencies or groups: every state is stepped in turn, until nothing changes. */
export class PlainSpace<V, State extends Traceable<V>, Frame extends Traceable<V>>
  implements AbstractSpace<V, State, Frame>
{
  readonly widened = true;
  private readonly states: State[] = [];
  private readonly indices = new Map<number, number>();
  private readonly store = new Map<number, V>();
  private readonly callers = new Map<number, Map<number, Continuation<V, Frame>>>();
  private position = 0;
  private changed = false;
  private replaying: Replay<V, State> | undefined;

  constructor(private readonly lattice: Semilattice<V>) {}

  get size(): number {
    return this.states.length;
  }

  add(state: State, rule: string): void {
    const index = this.indices.get(state.id);
    if (index !== undefined) this.replaying?.successor?.(index, rule);
    else if (!this.replaying) this.indices.set(state.id, this.states.push(state) - 1);
  }

  next(): State | undefined {
    if (this.position === this.size && this.changed) [this.position, this.changed] = [0, false];
    return this.states[this.position++];
  }

  everHeld(address: Address<V>): V {
    return this.store.get(address.id) ?? address.value;
  }

  read(address: Address<V>): V {
    this.replaying?.read?.(address, this.everHeld(address));
    return this.everHeld(address);
  }

  readGroup(_name: number, members: () => readonly Address<V>[]): V {
    return members().reduce((all, member) => this.lattice.join(all, this.read(member)), this.lattice.bottom);
  }

  join(address: Address<V>, value: V): void {
    this.replaying?.write?.(address, value);
    const joined = this.lattice.join(this.everHeld(address), value);
    if (this.replaying || joined === this.everHeld(address)) return;
    this.store.set(address.id, joined);
    this.changed = true;
  }

  readonly bind = this.join;
  readonly update = this.join;
  readonly hold = this.join;
  readonly take = this.read;

  save(link: Link<V, Frame>, caller: Continuation<V, Frame>): void {
    const callers = this.callers.get(link.id) ?? new Map();
    if (this.replaying || callers.has(caller.id)) return;
    this.callers.set(link.id, callers.set(caller.id, caller));
    this.changed = true;
  }

  resume(link: Link<V, Frame>, follow: (caller: Continuation<V, Frame>) => void): void {
    for (const caller of this.everSaved(link)) follow(caller);
  }

  everSaved({ id }: { readonly id: number }): Iterable<Continuation<V, Frame>> {
    return this.callers.get(id)?.values() ?? [];
  }

  pin(): void {}
  rewind(): void {}
  checkpoint(): number {
    return 0;
  }

  hasReached({ id }: { readonly id: number }): boolean {
    return this.indices.has(id);
  }

  replay(replay: Replay<V, State>): void {
    this.replaying = replay;
    for (const [index, state] of this.states.entries()) replay.step(state, index);
  }
}
