import { Kind, type Kinds } from "./kinds.js";
import type { RecordType } from "./values.js";

/** What a test for keywords rules out: those, the other symbols that a program spells out, or those that it computes. */
export enum Symbols {
  Keywords = 1,
  Spelled,
  Computed,
}

/** The sorts of symbols that are sure to pass a test, and those that are sure to fail it. */
export interface SymbolTest {
  readonly pass: readonly Symbols[];
  readonly fail: readonly Symbols[];
}

/** A symbol, a sort of them, the type of a record, or the one number that is worth ruling out. */
export type Tag = string | Symbols | RecordType | 0;

/** A part of an object: a pair's car is 0 and its cdr 1. */
export interface Field {
  readonly kind: Kind.Pair | Kind.Vector | Kind.Record;
  readonly index: number;
}

export const CAR: Field = { kind: Kind.Pair, index: 0 };
export const CDR: Field = { kind: Kind.Pair, index: 1 };

/** If the value is an object of this kind, its field passes a filter. */
export interface FieldFilter extends Field {
  readonly filter: Filter;
  /** The field may have changed since. That still tells which objects the value may be, but not what a read gives. */
  readonly isPast: boolean;
}

/** What the tests on the way to some code have shown about a value. */
export interface Filter {
  readonly kinds: Kinds;
  /** If it is a symbol or a record, it is one of these. */
  readonly among: readonly Tag[] | null;
  readonly except: readonly Tag[];
  /** If it is an exact integer, it lies between these, both included. Either may be infinite. */
  readonly range?: readonly [low: number, high: number];
  readonly fields?: readonly FieldFilter[];
}

/** A record type is among its ancestors. */
export function isAmong(tag: Tag, tags: readonly Tag[]): boolean {
  if (typeof tag === "string" && tags.includes(tag.startsWith("#:") ? Symbols.Keywords : Symbols.Spelled)) return true;
  return tags.includes(tag) || (typeof tag === "object" && tag.parent !== undefined && isAmong(tag.parent, tags));
}
