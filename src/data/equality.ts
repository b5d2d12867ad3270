import { sameNumber } from "./numbers/compare.js";
import {
  Bytevector,
  Char,
  Complex,
  Float,
  Instance,
  isCompound,
  Pair,
  Ratio,
  Text,
  type Value,
  Vector,
} from "./values.js";

/** `eqv?`, and `eq?` too: numbers and characters have no identity apart from their value. */
export function eqv(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (typeof left !== "object" || left instanceof Pair) return false;
  if (left instanceof Char) return right instanceof Char && left.code === right.code;
  return isBoxedNumber(left) && isBoxedNumber(right) && sameNumber(left, right);
}

function isBoxedNumber(value: Value): value is Float | Ratio | Complex {
  return value instanceof Float || value instanceof Ratio || value instanceof Complex;
}

/** `equal?`: whether the two values unfold to the same, perhaps infinite, tree. Most records are compared by identity. */
export function equal(left: Value, right: Value): boolean {
  if (isCompound(left)) return equalStructures(left, right);
  return equalAtoms(left, right);
}

function equalAtoms(left: Value, right: Value): boolean {
  if (left instanceof Text) return right instanceof Text && sameItems(left.codes, right.codes);
  if (left instanceof Bytevector) return right instanceof Bytevector && sameItems(left.bytes, right.bytes);
  return eqv(left, right);
}

function sameItems(left: ArrayLike<number>, right: ArrayLike<number>): boolean {
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) if (left[index] !== right[index]) return false;
  return true;
}

function equalStructures(first: Value, second: Value): boolean {
  const pending = [first, second];
  const assumptions = new Assumptions();
  while (pending.length > 0) {
    const right = pending.pop() ?? null;
    const left = pending.pop() ?? null;
    if (left === right) continue;
    if (left instanceof Pair) {
      if (!(right instanceof Pair)) return false;
      if (!assumptions.cover(left, right, 2)) pending.push(left.cdr, right.cdr, left.car, right.car);
    } else if (left instanceof Vector) {
      if (!(right instanceof Vector) || left.items.length !== right.items.length) return false;
      if (assumptions.cover(left, right, left.items.length)) continue;
      for (let index = left.items.length - 1; index >= 0; index--) pending.push(left.items[index], right.items[index]);
    } else if (left instanceof Instance && left.type.byContents) {
      if (!(right instanceof Instance) || left.type !== right.type) return false;
      if (assumptions.cover(left, right, left.fields.length)) continue;
      for (const [index, field] of left.fields.entries()) pending.push(field, right.fields[index]);
    } else if (!equalAtoms(left, right)) return false;
  }
  return true;
}

/** How many fields may be compared between one assumption and the next. */
const FIELDS_PER_ASSUMPTION = 128;

/**
 * The objects taken to be equal because their comparison has begun, as a union-find forest. Only a sample is noted.
 * That is enough to end on cycles: each stretch of unnoted work is paid for by a union, and unions run out.
 */
class Assumptions {
  private parents: Map<object, object> | undefined;
  private credit = FIELDS_PER_ASSUMPTION;

  /** Whether the two are already taken to be equal. If not, the caller goes on to compare their fields. */
  cover(left: object, right: object, fields: number): boolean {
    this.credit -= fields;
    if (this.credit >= 0) return false;
    this.parents ??= new Map();
    const leftRoot = rootOf(left, this.parents);
    const rightRoot = rootOf(right, this.parents);
    if (leftRoot === rightRoot) return true;
    this.parents.set(leftRoot, rightRoot);
    this.credit = FIELDS_PER_ASSUMPTION;
    return false;
  }
}

function rootOf(start: object, parents: Map<object, object>): object {
  let node = start;
  for (let parent = parents.get(node); parent !== undefined; parent = parents.get(node)) {
    const grandparent = parents.get(parent) ?? parent;
    parents.set(node, grandparent);
    node = grandparent;
  }
  return node;
}
