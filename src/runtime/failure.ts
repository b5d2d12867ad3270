import type { Integer, Value } from "../data/values.js";

/** Why a place fails. `other` is what no finding covers, such as a missing file. */
export type FailureRule =
  | "wrong-arity"
  | "not-a-procedure"
  | "wrong-type"
  | "division-by-zero"
  | "index-out-of-range"
  | "uninitialised-variable"
  | "unbound-variable"
  | "missing-case"
  | "permission-denied"
  | "uncaught-exception"
  /** A run has come to something that absint only declares, or has not expanded. No handler can catch that. */
  | "unmodelled"
  | "other";

/** An analysis finds one of these only where a primitive's abstract meaning reports it. */
export type FineCategory =
  | "syntax"
  | "restriction"
  | "missing-file"
  | "existing-file"
  | "unusable-file"
  | "encoding"
  | "decoding"
  | "position"
  | "match";

export interface Arity {
  readonly least: number;
  readonly most: number;
}

/** How many things something takes, and how many it is given. */
export interface Counts {
  readonly takes: readonly Arity[];
  readonly given: number;
  /** The arguments of a call, multiple values, or in Core the fields of a constructor. */
  readonly of: "arguments" | "values" | "fields";
  /** The built-in that makes the call, or the constructor. */
  readonly by?: string;
}

/** The least and the greatest that an integer may be. In a run they are the same. */
export type Extent = readonly [least: Integer, most: Integer];

export interface Failure<V> {
  readonly rule: FailureRule;
  /** The procedure or variable concerned, if there is one. */
  readonly subject?: string;
  /** For `wrong-type` and `missing-case`, what was expected: "a pair". For `other`, the whole complaint. */
  readonly detail?: string;
  /** For `wrong-arity`. */
  readonly counts?: Counts;
  /** The offending value; abstractly, only the part that offends. */
  readonly value?: V;
  /** Which argument offends, from 0. */
  readonly argument?: number;
  /** For `index-out-of-range`: the index or the start of a range, the range's end, and the length. A run counts no list. */
  readonly index?: Extent;
  readonly end?: Extent;
  readonly length?: Extent;
  /** What `file-error?` and `read-error?` ask, and what R6RS's conditions tell apart. */
  readonly category?: "file" | "read" | FineCategory;
  /** Only the analysis's ignorance suggests it, as when any number is used as an index. It is no finding. */
  readonly doubtful?: true;
}

/** Thrown by a primitive's concrete meaning. Not an `Error`, whose stack trace would be wasted. */
export class Failed {
  constructor(readonly failure: Failure<Value>) {}
}

/** Thrown by `exit`, to end a run. */
export class Exited {
  constructor(readonly code: number) {}
}

/** Those that a handler can see. Each is the category of a failure that has no other, and `other` is a bad index's. */
export const CAUGHT_RULES: readonly FailureRule[] = [
  "wrong-arity",
  "not-a-procedure",
  "wrong-type",
  "division-by-zero",
  "uninitialised-variable",
  "unbound-variable",
  "other",
];
