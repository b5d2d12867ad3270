/** Compares and combines the components of abstract values, without making any value. */
import { EMPTY, type IdSet, includes } from "../../data/id-sets.js";
import { Kind, type Kinds } from "../../data/kinds.js";
import { encloses, intersection, isEmpty, type Range } from "./ranges.js";
import { type AbstractValue, ANY_MEASURE, boundsOf, type Components, MEASURED, rangesOf } from "./value.js";

/** Most values bound nothing, and they share one array, by which they are quickly known. */
export function rangesFor(whole: Kinds, rangeOf: (kind: Kind) => Range): readonly Range[] {
  let ranges = ANY_MEASURE;
  for (let at = 0; at < MEASURED.length; at++) {
    const range = whole & MEASURED[at] ? rangeOf(MEASURED[at]) : ranges[at];
    if (!encloses(range, ranges[at])) ranges = ranges.with(at, range);
  }
  return ranges;
}

function sameRanges(a: readonly Range[], b: readonly Range[]): boolean {
  return a === b || a.every((range, at) => range[0] === b[at][0] && range[1] === b[at][1]);
}

/** Whether another value has an integer within the range of the first. */
export function meets(ranged: AbstractValue, other: AbstractValue): boolean {
  return rangesOf(other).some((range) => !isEmpty(intersection(boundsOf(ranged), range)));
}

function covers(outer: IdSet, inner: IdSet): boolean {
  return outer === inner || inner === EMPTY || includes(outer, inner);
}

/** Most joins add nothing, and this finds that out without making anything. */
export function plainlyIncludes(outer: AbstractValue, inner: AbstractValue): boolean {
  if ((inner.whole & ~outer.whole) !== 0 || (inner.kinds & ~outer.kinds) !== 0) return false;
  if (outer.ranges !== ANY_MEASURE && !MEASURED.every((kind, at) => encloses(outer.ranges[at], boundsOf(inner, kind))))
    return false;
  for (const constant of inner.constants) {
    if ((constant.kind & outer.whole) === 0 && !outer.constants.includes(constant)) return false;
  }
  return (
    covers(outer.pairs, inner.pairs) &&
    covers(outer.procedures, inner.procedures) &&
    covers(outer.thunks, inner.thunks) &&
    covers(outer.vectors, inner.vectors) &&
    covers(outer.records, inner.records) &&
    ((outer.whole & Kind.Symbol) !== 0 || covers(outer.symbols, inner.symbols))
  );
}

export function sameComponents(a: Components, b: Components): boolean {
  return (
    a.whole === b.whole &&
    sameRanges(a.ranges, b.ranges) &&
    a.symbols === b.symbols &&
    a.pairs === b.pairs &&
    a.vectors === b.vectors &&
    a.records === b.records &&
    a.procedures === b.procedures &&
    a.thunks === b.thunks &&
    a.constants.length === b.constants.length &&
    a.constants.every((constant, index) => constant === b.constants[index])
  );
}
