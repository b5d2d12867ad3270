import type { Filter } from "../data/filter.js";
import { Kind, type Kinds, NUMBER } from "../data/kinds.js";
import { Opaque, type RecordType, type Value } from "../data/values.js";
import type { Address, Site, Time, Traceable, Tracer } from "../engine/memory.js";
import type { Failure } from "../runtime/failure.js";
import type { Primitive } from "./primitive.js";
import type { Reach, Walk } from "./walk.js";

/** A closure, a continuation or a thunk. An analysis merges those with the same `id`. */
export abstract class MachineValue<V> extends Opaque implements Traceable<V> {
  abstract readonly id: number;
  abstract trace(tracer: Tracer<V>): void;
}

/** The arguments of a call. If they are `open`, the last stands for one or more. */
export interface Arguments<V> {
  readonly values: V[];
  readonly open: boolean;
}

/** Hears how an operation at a site may fail. */
export interface Failing<V, S extends Site> {
  fail(failure: Failure<V>, site: S, time: Time): void;
}

/** What the machines' rules need of values. A `V` is one value in a run, and a set of them in an analysis. */
export interface Domain<V> {
  /** No value: the result of what fails. */
  readonly bottom: V;
  /** Whatever unknown code may hand over. A run meets none. */
  readonly unknown: V;
  /** What a name holds that the program never defines. */
  readonly unbound: V;

  constant(value: Value): V;
  /** The same value each time that a literal is evaluated. */
  literal(value: Value, site: Site): V;
  list(items: readonly V[], open: boolean, site: Site, time: Time): V;

  /** In a run, at most one of the two has a value. */
  join(left: V, right: V): V;
  mayBeTrue(value: V): boolean;
  mayBeFalse(value: V): boolean;
  kinds(value: V): Kinds;
  only(value: V, kinds: Kinds): V;
  narrow(value: V, filter: Filter): V;
  procedures(value: V): readonly Opaque[];
  thunks(value: V): readonly Opaque[];
  /** The value cut up by `FAMILIES`. */
  split(value: V): readonly { readonly family: string; readonly value: V }[];
  /** The one datum that a value is, if that is known. */
  datum(value: V): Value | undefined;
  /** The first of multiple values. One value, or none, stays as it is. */
  firstValue(values: V): V;
  /** The records in a value, by type. */
  records(value: V): readonly { readonly type: RecordType; readonly value: V; readonly fields: readonly V[] }[];
  /**
   * The thunks in a list that may be the next to force, and whether none may be left. Those that have values by now are
   * replaced by them, so that primitives can take the data as they are.
   */
  unforced(list: V, reach: Reach, walk: Walk, settled: (thunk: Opaque) => V): { thunks: V; done: boolean };

  /** Checks the arguments' number and types, and applies the primitive. */
  apply<S extends Site>(primitive: Primitive, args: V[], open: boolean, site: S, time: Time, to: Failing<V, S>): V;
  /** The argument lists that a list may be. Those longer than `bound` may come as one that is open. */
  spread<S extends Site>(list: V, bound: number, site: S, time: Time, to: Failing<V, S>): readonly Arguments<V>[];
  /** Hands a value to unknown code. */
  escape(value: V): void;
  /** All that unknown code has, or can take out of the data that it has, which it perhaps `overwrites`. */
  escaped(overwrites?: boolean): V;
  /** Lets unknown code read and assign these from now on. They must be the same each time. */
  escapeVariables(addresses: readonly Address<V>[]): void;
  /** The message of the error object that a failure raises. */
  message(failure: Failure<V>): V;
  /** Its category, as a symbol. */
  category(failure: Failure<V>): V;
}

/** The kinds, as a policy tells arguments apart. */
export const FAMILIES: readonly (readonly [string, Kinds])[] = [
  ["false", Kind.False],
  ["true", Kind.True],
  ["null", Kind.Null],
  ["number", NUMBER],
  ["char", Kind.Char],
  ["string", Kind.String],
  ["symbol", Kind.Symbol],
  ["pair", Kind.Pair],
  ["vector", Kind.Vector],
  ["record", Kind.Record],
  ["procedure", Kind.Procedure],
  ["thunk", Kind.Thunk],
  ["unknown", Kind.Unknown],
  ["other", Kind.Void | Kind.Eof | Kind.Bytevector | Kind.InputPort | Kind.OutputPort | Kind.DuplexPort],
];
