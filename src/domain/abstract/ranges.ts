/** Intervals of integers. A finite bound is a safe integer, so that sums and comparisons of bounds are exact. */
import type { Integer } from "../../data/values.js";

/** Both ends are included, and either may be infinite. */
export type Range = readonly [low: number, high: number];

export const UNBOUNDED = Number.POSITIVE_INFINITY;
export const ALL_INTEGERS: Range = [-UNBOUNDED, UNBOUNDED];
export const NATURALS: Range = [0, UNBOUNDED];
/** The unit of `hull`. */
export const NO_INTEGERS: Range = [UNBOUNDED, -UNBOUNDED];

const SAFE = Number.MAX_SAFE_INTEGER;

/** A bound that may have been rounded moves outward. Adding zero turns −0 into 0. */
export function between(low: number, high: number): Range {
  return [low < -SAFE ? -UNBOUNDED : Math.min(low, SAFE) + 0, high > SAFE ? UNBOUNDED : Math.max(high, -SAFE) + 0];
}

export function rangeAt(integer: Integer): Range {
  return between(Number(integer), Number(integer));
}

export function isEmpty(range: Range): boolean {
  return range[0] > range[1];
}

export function holds(range: Range, integer: Integer): boolean {
  return range[0] <= integer && integer <= range[1];
}

export function encloses(outer: Range, inner: Range): boolean {
  return outer[0] <= inner[0] && inner[1] <= outer[1];
}

export function hull(a: Range, b: Range): Range {
  if (encloses(a, b)) return a;
  return encloses(b, a) ? b : [Math.min(a[0], b[0]), Math.max(a[1], b[1])];
}

export function intersection(a: Range, b: Range): Range {
  return [Math.max(a[0], b[0]), Math.min(a[1], b[1])];
}

/** Keeps only what a range says of signs. There are six such ranges, so a counter soon settles. */
export function toSigns([low, high]: Range): Range {
  return [low < 0 ? -UNBOUNDED : Math.min(low, 1), high > 0 ? UNBOUNDED : Math.max(high, -1)];
}
