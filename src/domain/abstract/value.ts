import type { Kinds } from "../../data/kinds.js";
import type { Value } from "../../data/values.js";
import type { IdSet } from "./sets.js";

/** A number, character or string that the program spells out. */
export interface Constant {
  readonly id: number;
  readonly kind: Kinds;
  readonly value: Value;
}

/**
 * A set of values, with a component for each kind. Abstract values are interned: equal ones are the same object.
 * Make them through a `Lattice`.
 */
export interface AbstractValue {
  readonly id: number;
  /** The kinds of which it holds at least one value. Zero for the empty set. */
  readonly kinds: Kinds;
  /** The scalar kinds of which it holds every value. */
  readonly whole: Kinds;
  /** A few numbers, characters and strings, of kinds that are not whole. */
  readonly constants: readonly Constant[];
  readonly symbols: IdSet;
  readonly pairs: IdSet;
  readonly vectors: IdSet;
  readonly records: IdSet;
  readonly procedures: IdSet;
  readonly thunks: IdSet;
}
