/**
 * In an interpreter or a compiler the analysis merges all data into one value, which then fails every check that it
 * meets. That tells one thing, however many places it is told at.
 */
import { BOOLEAN, Kind, type Kinds, NUMBER } from "../data/kinds.js";
import type { AbstractValue } from "../domain/abstract/value.js";
import type { Judged } from "./faults.js";

const SORTS: readonly Kinds[] = [
  BOOLEAN,
  NUMBER,
  Kind.Null,
  Kind.Void,
  Kind.Char,
  Kind.String,
  Kind.Symbol,
  Kind.Pair,
  Kind.Vector,
  Kind.Record,
  Kind.Procedure,
];

const MIXED_SORTS = 4;

/** Fewer notes than this are each given. */
export const FOLDED_NOTES = 4;

/** Whether an offending value is of so many sorts that no one slip would explain it. */
export function isMixed({ kinds }: AbstractValue): boolean {
  return SORTS.filter((sort) => kinds & sort).length >= MIXED_SORTS;
}

/** For a note about a mixed value: the same for all notes that find the same fault with it. */
export function mixtureOf({ fault: { rule, severity, incidents }, facts }: Judged): string | undefined {
  if (severity !== "note" || (rule !== "wrong-type" && rule !== "not-a-procedure")) return undefined;
  const { lattice } = facts.fixpoint.domain;
  const value = incidents.reduce(
    (all, { failure }) => lattice.join(all, facts.resolve(failure.value ?? all)),
    lattice.bottom,
  );
  return isMixed(value) ? `${rule} ${value.kinds}` : undefined;
}
