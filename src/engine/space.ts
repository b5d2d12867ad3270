/** What a machine's rules work in: a store, and a frontier that takes the states that they step to. */
import type { Address, Memory, Traceable, Tracer } from "./memory.js";

/** An address of continuations: what a procedure returns to. */
export class Link<V, Frame> implements Traceable<V> {
  /** The cell that a concrete store uses. */
  caller: Frame | undefined = undefined;

  /** A `matched` link serves one way into a procedure, so a per-state store adds the store on entry to its name. */
  constructor(
    readonly id: number,
    readonly matched: boolean,
    /** How many frames lie below, in a run. */
    readonly depth: number,
  ) {}

  trace(tracer: Tracer<V>): void {
    if (!this.matched) tracer.link(this);
  }
}

export type Continuation<V, Frame> = Frame | Link<V, Frame>;

export interface Store<V, Frame> extends Memory<V> {
  /** Makes a new binding at an address, beside any older ones that share it. */
  bind(address: Address<V>, value: V): void;
  /** Assigns to one of an address's bindings. */
  update(address: Address<V>, value: V): void;
  /** Keeps a value for the next state alone, which takes it. */
  hold(address: Address<V>, value: V): void;
  take(address: Address<V>): V;
  /** Saves a continuation at a link. After a matched link, the rule must step straight into the procedure. */
  save(link: Link<V, Frame>, caller: Continuation<V, Frame>): void;
  /** Follows each continuation that is saved at a link. */
  resume(link: Link<V, Frame>, follow: (caller: Continuation<V, Frame>) => void): void;
  /** A rule that forks goes back to the same store before it takes each way. */
  checkpoint(): number;
  rewind(checkpoint: number): void;
}

export interface Frontier<State> {
  /** A successor of the state that is being stepped, by the named rule. */
  add(state: State, rule: string): void;
  /** Makes another state the current one, and gives it. */
  next(): State | undefined;
}

export type Space<V, State, Frame> = Store<V, Frame> & Frontier<State>;

/** All that the engine knows of abstract values. */
export interface Semilattice<V> {
  readonly bottom: V;
  join(left: V, right: V): V;
  trace(value: V, tracer: Tracer<V>): void;
}

/** Hears what a step does when it is replayed. Nodes are numbered from 0, in the order in which they were found. */
export interface Replay<V, State> {
  /** Must step the state. */
  step(state: State, node: number): void;
  successor?(node: number, rule: string): void;
  read?(address: Address<V>, value: V): void;
  write?(address: Address<V>, value: V): void;
}

/** A space that remembers where it has been. */
export interface AbstractSpace<V, State, Frame> extends Store<V, Frame>, Frontier<State> {
  readonly size: number;
  /** Whether all states share one store. */
  readonly widened: boolean;
  hasReached(state: { readonly id: number }): boolean;
  /** All that an address holds in any state. */
  everHeld(address: Address<V>): V;
  everSaved(link: { readonly id: number }): Iterable<Continuation<V, Frame>>;
  /** Has each node stepped once more, and lets nothing change. Facts are gathered this way, from the fixpoint alone. */
  replay(replay: Replay<V, State>): void;
}
