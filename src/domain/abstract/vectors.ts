/** The fields of an abstract vector. All vectors have the same, so a set of them is read as a set of pairs is. */
import { Kind } from "../../data/kinds.js";
import type { Range } from "./ranges.js";
import type { AbstractObject } from "./value.js";

/** The items at indices below this are kept apart. */
const SLOTS = 12;

export enum VectorField {
  /** Every item, wherever it is. */
  Items,
  /** What may be at any index: a fill, or what is stored at an index that is not known. */
  Anywhere,
  Length,
  FirstSlot,
}

export const VECTOR_FIELDS = VectorField.FirstSlot + SLOTS;

function slotsIn([low, high]: Range): number[] {
  const slots: number[] = [];
  for (let index = Math.max(low, 0); index <= high && index < SLOTS; index++) slots.push(VectorField.FirstSlot + index);
  return slots;
}

/** The fields that, between them, hold the items at some indices. */
export function fieldsToRead(indices: Range): number[] {
  return indices[1] < SLOTS ? [VectorField.Anywhere, ...slotsIn(indices)] : [VectorField.Items];
}

/** The fields that must each take an item that is stored at one of some indices. */
export function fieldsToWrite(indices: Range): number[] {
  const isAnywhere = indices[0] <= 0 && indices[1] >= SLOTS - 1;
  return [VectorField.Items, ...(isAnywhere ? [VectorField.Anywhere] : slotsIn(indices))];
}

/** Unknown code uses no index that is known, and cannot change a length. */
export function isExposed({ kind }: AbstractObject, field: number): boolean {
  return kind !== Kind.Vector || field <= VectorField.Anywhere;
}

export function isLength({ kind }: AbstractObject, field: number): boolean {
  return kind === Kind.Vector && field === VectorField.Length;
}
