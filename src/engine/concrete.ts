import type { Address } from "./memory.js";
import { type Continuation, type Frontier, Link, type Store } from "./space.js";

export interface LinkListener {
  saved(link: object, caller: unknown): void;
  resumed(link: object): void;
}

/** A run: addresses are their own cells, which the host collects, and only the next state is remembered. */
export class ConcreteSpace<V, State, Frame> implements Store<V, Frame>, Frontier<State> {
  private successor: State | undefined = undefined;
  /** Hears of each continuation that is saved, and of each return to one. */
  listener: LinkListener | null = null;

  add(state: State, _rule: string): void {
    this.successor = state;
  }

  next(): State | undefined {
    const state = this.successor;
    this.successor = undefined;
    return state;
  }

  read(address: Address<V>): V {
    return address.value;
  }

  readGroup(_name: number, members: () => readonly Address<V>[]): V {
    return members()[0].value;
  }

  bind(address: Address<V>, value: V): void {
    address.value = value;
  }

  join(address: Address<V>, value: V): void {
    this.bind(address, value);
  }

  update(address: Address<V>, value: V): void {
    this.bind(address, value);
  }

  hold(address: Address<V>, value: V): void {
    this.bind(address, value);
  }

  take(address: Address<V>): V {
    return this.read(address);
  }

  /** A link to a link is skipped, so tail calls take no space. */
  save(link: Link<V, Frame>, caller: Continuation<V, Frame>): void {
    this.listener?.saved(link, caller);
    link.caller = caller instanceof Link ? caller.caller : caller;
  }

  resume(link: Link<V, Frame>, follow: (caller: Continuation<V, Frame>) => void): void {
    this.listener?.resumed(link);
    if (link.caller !== undefined) follow(link.caller);
  }

  pin(): void {}

  checkpoint(): number {
    return 0;
  }

  rewind(): void {}
}
