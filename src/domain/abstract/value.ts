import { EMPTY, type IdSet } from "../../data/id-sets.js";
import { Kind, type Kinds } from "../../data/kinds.js";
import { isExactInteger } from "../../data/numbers/integers.js";
import { Bytevector, type Integer, type RecordType, Text, type Value } from "../../data/values.js";
import type { Address, Site } from "../../engine/memory.js";
import { ALL_INTEGERS, hull, NATURALS, NO_INTEGERS, type Range, rangeAt } from "./ranges.js";

/** A number, character or string that the program spells out. */
export interface Constant {
  readonly id: number;
  readonly kind: Kinds;
  readonly value: Value;
}

export interface Components {
  /** The scalar kinds of which it holds every value. */
  readonly whole: Kinds;
  /** For each of the `MEASURED` kinds that is whole, it holds only the values whose measure lies in this range. */
  readonly ranges: readonly Range[];
  /** A few numbers, characters and strings, of kinds that are not whole, in order of `id`. */
  readonly constants: readonly Constant[];
  readonly symbols: IdSet;
  readonly pairs: IdSet;
  readonly vectors: IdSet;
  readonly records: IdSet;
  readonly procedures: IdSet;
  readonly thunks: IdSet;
}

/**
 * A set of values, with a component for each kind. Abstract values are interned: equal ones are the same object.
 * Make them through a `Lattice`.
 */
export interface AbstractValue extends Components {
  readonly id: number;
  /** The kinds of which it holds at least one value. Zero for the empty set. */
  readonly kinds: Kinds;
}

export type ObjectKind = Kind.Pair | Kind.Vector | Kind.Record;

/** All the pairs, vectors or records that one site makes at one time. */
export interface AbstractObject {
  readonly kind: ObjectKind;
  readonly site: Site;
  /** The name of the address that the policy gave the site. The pairs of one `list` call share it. */
  readonly location: number;
  readonly type: RecordType | null;
  readonly fields: readonly Address<AbstractValue>[];
}

/** An integer is its own measure. That of a string or a bytevector is its length. */
export const MEASURED: readonly Kind[] = [Kind.Integer, Kind.String, Kind.Bytevector];
export const ANY_MEASURE: readonly Range[] = [ALL_INTEGERS, NATURALS, NATURALS];

export function measureOf(value: Value): Integer | undefined {
  if (value instanceof Text) return value.codes.length;
  if (value instanceof Bytevector) return value.bytes.length;
  return isExactInteger(value) ? value : undefined;
}

export const NOTHING: Components = {
  whole: 0,
  ranges: ANY_MEASURE,
  constants: [],
  symbols: EMPTY,
  pairs: EMPTY,
  vectors: EMPTY,
  records: EMPTY,
  procedures: EMPTY,
  thunks: EMPTY,
};

export function kindsOf(parts: Components): Kinds {
  let kinds = parts.whole;
  for (const constant of parts.constants) kinds |= constant.kind;
  if (parts.symbols !== EMPTY) kinds |= Kind.Symbol;
  if (parts.pairs !== EMPTY) kinds |= Kind.Pair;
  if (parts.vectors !== EMPTY) kinds |= Kind.Vector;
  if (parts.records !== EMPTY) kinds |= Kind.Record;
  if (parts.procedures !== EMPTY) kinds |= Kind.Procedure;
  if (parts.thunks !== EMPTY) kinds |= Kind.Thunk;
  return kinds;
}

/** The least range that holds the measures of a value's known integers, strings or bytevectors. */
export function boundsOf({ whole, ranges, constants }: Components, kind = Kind.Integer): Range {
  if (whole & kind) return ranges[MEASURED.indexOf(kind)];
  let bounds = NO_INTEGERS;
  for (const each of constants) if (each.kind === kind) bounds = hull(bounds, rangeAt(measureOf(each.value) ?? 0));
  return bounds;
}

/** A value's known integers, with a range for each constant. */
export function rangesOf(value: Components): Range[] {
  if (value.whole & Kind.Integer) return [boundsOf(value)];
  return value.constants.flatMap(({ value }) => (isExactInteger(value) ? [rangeAt(value)] : []));
}

export function objectSet(value: AbstractValue, kind: ObjectKind): IdSet {
  return kind === Kind.Pair ? value.pairs : kind === Kind.Vector ? value.vectors : value.records;
}
