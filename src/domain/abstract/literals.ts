/** Which of the pairs and vectors in a quoted constant are kept apart. */
import { obtain } from "../../data/tables.js";
import { type Compound, fieldsOf, isCompound, Pair } from "../../data/values.js";

/** A constant with no more objects than this keeps them all apart. */
const MAX_EXACT = 256;

/** A larger one is summarised by this many depths, symbols at the heads of lists, and positions in a list. */
const DEPTHS = 3;
const HEADS = 16;
const POSITIONS = 4;

interface Place {
  /** How many lists and vectors it lies within. */
  readonly depth: number;
  /** The symbol that its list starts with. */
  readonly head: string | undefined;
  readonly position: number;
}

function startOf(value: Compound, depth: number): Place {
  return { depth, head: value instanceof Pair && typeof value.car === "string" ? value.car : undefined, position: 0 };
}

/** The most pairs in one list, or lists at one depth. A loop gathers that many in one variable. */
function widthOf(places: Iterable<Place>): number {
  const lists = new Map<number, number>();
  let longest = 0;
  for (const { depth, position } of places) {
    if (position === 0) lists.set(depth, (lists.get(depth) ?? 0) + 1);
    longest = Math.max(longest, position + 1);
  }
  return Math.max(longest, ...lists.values());
}

/**
 * Numbers the objects of a constant, leaving out those that `isKnown`. Objects with one number are merged, which loses
 * less than if they overflowed a variable's `room`.
 */
export function partsOf(root: Compound, isKnown: (value: Compound) => boolean, room: number): Map<Compound, number> {
  const places = new Map<Compound, Place>(isKnown(root) ? [] : [[root, startOf(root, 0)]]);
  for (const [value, place] of places) {
    fieldsOf(value).forEach((field, index) => {
      if (!isCompound(field) || places.has(field) || isKnown(field)) return;
      const goesOn = value instanceof Pair && index === 1;
      places.set(field, goesOn ? { ...place, position: place.position + 1 } : startOf(field, place.depth + 1));
    });
  }
  if (places.size <= MAX_EXACT && widthOf(places.values()) <= room)
    return new Map(Array.from(places.keys(), (value, index) => [value, index]));
  const hasTags = new Set(Array.from(places.values(), ({ head }) => head)).size <= Math.min(HEADS, room / POSITIONS);
  const parts = new Map<string, number>();
  return new Map(
    Array.from(places, ([value, { depth, head, position }]) => {
      const key = `${Math.min(depth, DEPTHS - 1)} ${Math.min(position, POSITIONS - 1)} ${hasTags ? head : ""}`;
      return [value, obtain(parts, key, () => parts.size)];
    }),
  );
}
