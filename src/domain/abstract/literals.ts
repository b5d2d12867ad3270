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

/** Numbers the objects of a constant, leaving out those that `isKnown`. Objects with one number are merged. */
export function partsOf(root: Compound, isKnown: (value: Compound) => boolean): Map<Compound, number> {
  const places = new Map<Compound, Place>(isKnown(root) ? [] : [[root, startOf(root, 0)]]);
  for (const [value, place] of places) {
    fieldsOf(value).forEach((field, index) => {
      if (!isCompound(field) || places.has(field) || isKnown(field)) return;
      const goesOn = value instanceof Pair && index === 1;
      places.set(field, goesOn ? { ...place, position: place.position + 1 } : startOf(field, place.depth + 1));
    });
  }
  if (places.size <= MAX_EXACT) return new Map(Array.from(places.keys(), (value, index) => [value, index]));
  const hasTags = new Set(Array.from(places.values(), ({ head }) => head)).size <= HEADS;
  const parts = new Map<string, number>();
  return new Map(
    Array.from(places, ([value, { depth, head, position }]) => {
      const key = `${Math.min(depth, DEPTHS - 1)} ${Math.min(position, POSITIONS - 1)} ${hasTags ? head : ""}`;
      return [value, obtain(parts, key, () => parts.size)];
    }),
  );
}
