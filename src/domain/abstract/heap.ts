import type { Filter } from "../../data/filter.js";
import type { Kind, Kinds } from "../../data/kinds.js";
import type { Opaque, RecordType, Value } from "../../data/values.js";
import type { Failure } from "../../runtime/failure.js";
import type { Range } from "./ranges.js";
import type { AbstractValue } from "./value.js";

/**
 * What a primitive's abstract meaning can do during one call. Objects are told apart by the call's site and context.
 * Reading from an unknown value gives an unknown value, and what is stored into one escapes. A constructor given an
 * empty value gives an empty value.
 */
export interface Heap {
  readonly bottom: AbstractValue;
  /** Whether the last argument stands for any number more, as after `apply`. */
  readonly open: boolean;
  /** Every value of some scalar kinds, or `Kind.Unknown`. */
  of(kinds: Kinds): AbstractValue;
  /** All the integers in a range. As with constants, a primitive may only make finitely many. */
  integers(range: Range): AbstractValue;
  /** Any string or bytevector whose length is one of these integers. */
  sized(kind: Kind.String | Kind.Bytevector, lengths: AbstractValue): AbstractValue;
  /** The lengths of a value's strings, bytevectors and vectors. */
  lengths(sequences: AbstractValue): AbstractValue;
  /** A value without its integers that lie outside a range. */
  clip(value: AbstractValue, limits: Range): AbstractValue;
  /** One scalar. A primitive may only make finitely many, or an analysis with strong updates would not end. */
  constant(value: Value): AbstractValue;
  boolean(mayBeTrue: boolean, mayBeFalse: boolean): AbstractValue;
  join(left: AbstractValue, right: AbstractValue): AbstractValue;
  joinAll(values: readonly AbstractValue[]): AbstractValue;
  /** The part of a value that is of these kinds. An unknown part stays only if they include `Kind.Unknown`. */
  only(value: AbstractValue, kinds: Kinds): AbstractValue;
  /** The part of a value that may pass a filter. */
  narrow(value: AbstractValue, filter: Filter): AbstractValue;
  /** All that a value stands for, if it holds nothing but known scalars. */
  constants(value: AbstractValue): readonly Value[] | undefined;
  /** The known procedures that a value holds. */
  procedures(value: AbstractValue): readonly Opaque[];
  /** What `eqv?` may answer. */
  same(left: AbstractValue, right: AbstractValue): AbstractValue;

  /** A pair. One call's pairs are merged unless their `part`, a small number, differs. */
  cons(car: AbstractValue, cdr: AbstractValue, part?: number): AbstractValue;
  /** The call's arguments as a list, with a pair for each. */
  list(items: readonly AbstractValue[]): AbstractValue;
  /** One or more of these elements, followed by `tail` or the empty list. */
  listOf(elements: AbstractValue, tail?: AbstractValue, part?: number): AbstractValue;
  /** These four ignore whatever is not a pair. */
  car(pairs: AbstractValue): AbstractValue;
  cdr(pairs: AbstractValue): AbstractValue;
  setCar(pairs: AbstractValue, value: AbstractValue): void;
  setCdr(pairs: AbstractValue, value: AbstractValue): void;
  /** A value's known pairs one by one, unless there are more than `most`. */
  pairs(value: AbstractValue, most: number): readonly AbstractValue[] | undefined;
  /** The value, its cdr, the cdr of that, and so on. */
  tails(list: AbstractValue): AbstractValue;
  /** The elements of a list. It reports a `wrong-type` failure if the list may end in anything but the empty list. */
  elements(list: AbstractValue): AbstractValue;

  /** A vector that may have any of these items at any index, of one of these lengths or else of any. */
  vector(items: AbstractValue, lengths?: AbstractValue): AbstractValue;
  /** The call's arguments as a vector. */
  vectorOf(items: readonly AbstractValue[]): AbstractValue;
  /** Without indices, these two are about every item. */
  items(vectors: AbstractValue, indices?: AbstractValue): AbstractValue;
  setItems(vectors: AbstractValue, value: AbstractValue, indices?: AbstractValue): void;

  record(type: RecordType, fields: readonly AbstractValue[]): AbstractValue;
  /** The known records of a value, by their own types. */
  recordsByType(value: AbstractValue): ReadonlyMap<RecordType, AbstractValue>;
  /** The records must all have the field. */
  field(records: AbstractValue, index: number): AbstractValue;
  setField(records: AbstractValue, index: number, value: AbstractValue): void;
  /** What a test for the record type may answer. */
  isRecord(value: AbstractValue, type: RecordType): AbstractValue;

  /** Whatever `read` may give, short of the end of the file. */
  datum(): AbstractValue;

  /** Hands a value to unknown code. */
  escape(value: AbstractValue): void;
  /** Lets unknown code read and overwrite all data that it can reach, and gives all that it then holds. */
  escaped(): AbstractValue;

  /** The call may fail. A failure whose value is empty is dropped, and one whose value is only unknown is no finding. */
  fail(failure: Failure<AbstractValue>): void;
}
