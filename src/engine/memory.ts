/** What values know of the memory that they live in. The engine provides it. */

/** A place in the program: a call, a procedure, a variable, or an expression that allocates. */
export interface Site {
  /** Unique in the program. */
  readonly id: number;
}

/** A list of site ids and words. Two contexts are the same if their items are. */
export type Context = readonly (number | string)[];

export interface Time {
  readonly id: number;
  /** What the policy's `tick` gave. */
  readonly context: Context;
  /** Inside a built-in procedure, the call that it works for, which keeps it apart from its other uses. */
  readonly origin: Site | null;
}

/**
 * An address is both a cell and a name. A concrete store uses the cell, so no two addresses are the same. An abstract
 * store goes by the name, and the cell only holds what is there from the start.
 */
export interface Address<V> {
  readonly id: number;
  value: V;
}

/** What a name is for, so that names of different things never meet. */
export enum Role {
  Allocation = 1,
  Location,
  Tick,
  Time,
  Object,
  Field,
  Group,
  Escaped,
  Rib,
  Captured,
  Closure,
  Marks,
  Mark,
  Frame,
  Link,
  Result,
  State,
  Return,
  Entry,
  Callers,
  Configuration,
  Probe,
  Past,
}

/** Names things, and so decides which of them are merged. */
export interface Namer<V> {
  /** A small integer for the tuple: the same one whenever the parts are the same. */
  name(role: Role, a: number, b: number, c: number, d: number): number;
  /** The address of a variable or of data that is made at this site and time. */
  alloc(site: Site, time: Time): Address<V>;
  /** An empty address of this name. */
  address(id: number): Address<V>;
}

export interface Memory<V> {
  read(address: Address<V>): V;
  /** Adds to what an address holds, as a field of an object that stands for many must. */
  join(address: Address<V>, value: V): void;
  /** The join of what a group of addresses holds. A group of one name always has the same members. */
  readGroup(name: number, members: () => readonly Address<V>[]): V;
  /** Keeps an address from ever being collected. */
  pin(address: Address<V>): void;
}

/** Is told what a state, a frame or a value refers to. */
export interface Tracer<V> {
  address(address: Address<V>): void;
  /** An address that it will write, but never read. */
  keep(address: Address<V>): void;
  /** An address of continuations. */
  link(link: { readonly id: number }): void;
}

/** A part of a machine, interned by its `id`. */
export interface Traceable<V> {
  readonly id: number;
  trace(tracer: Tracer<V>): void;
}
