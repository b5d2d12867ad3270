import type { Filter } from "../../data/filter.js";
import { EMPTY, sizeOfUnion } from "../../data/id-sets.js";
import { Kind, type Kinds, LIST, PORT, SCALAR } from "../../data/kinds.js";
import type { Opaque, RecordType, Value } from "../../data/values.js";
import type { Memory, Namer, Site, Time } from "../../engine/memory.js";
import type { Failure } from "../../runtime/failure.js";
import { narrow } from "./fields.js";
import type { Heap } from "./heap.js";
import type { Lattice } from "./lattice.js";
import type { Objects } from "./objects.js";
import { NATURALS, type Range, UNBOUNDED } from "./ranges.js";
import { type AbstractValue, boundsOf, measureOf, type ObjectKind, rangesOf } from "./value.js";
import { fieldsToRead, fieldsToWrite, VectorField } from "./vectors.js";

/** Past this many, the pairs that one call makes are merged. */
export const MAX_PARTS = 8;

const READABLE: Kinds = SCALAR & ~(Kind.Void | Kind.Eof | PORT);

export interface Surroundings {
  readonly lattice: Lattice;
  readonly objects: Objects;
  readonly namer: Namer<AbstractValue>;
  readonly memory: Memory<AbstractValue>;
}

/** The heap, as one call of a primitive sees it. */
export class CallHeap implements Heap {
  readonly bottom: AbstractValue;
  readonly failures: Failure<AbstractValue>[] = [];
  private readonly lattice: Lattice;

  /**
   * With `open` arguments the call may make any number of pairs, so they are all merged. A `deep` call has had every
   * thunk in its data replaced by a value.
   */
  constructor(
    private readonly world: Surroundings,
    private readonly site: Site,
    private readonly time: Time,
    readonly open: boolean,
    private readonly deep = false,
  ) {
    this.lattice = world.lattice;
    this.bottom = world.lattice.bottom;
  }

  of(kinds: Kinds): AbstractValue {
    return this.lattice.of(kinds);
  }

  integers(range: Range): AbstractValue {
    return this.lattice.integers(range);
  }

  sized(kind: Kind.String | Kind.Bytevector, lengths: AbstractValue): AbstractValue {
    return this.lattice.measuring(kind, boundsOf(this.asLengths(lengths)));
  }

  lengths(sequences: AbstractValue): AbstractValue {
    if (sequences.kinds & Kind.Unknown) return this.integers(NATURALS);
    let lengths = this.read(sequences, Kind.Vector, VectorField.Length);
    for (const kind of [Kind.String, Kind.Bytevector]) {
      if (sequences.whole & kind) lengths = this.join(lengths, this.integers(boundsOf(sequences, kind)));
    }
    for (const { kind, value } of sequences.constants) {
      if (kind === Kind.String) lengths = this.join(lengths, this.constant(measureOf(value) ?? 0));
    }
    return lengths;
  }

  clip(value: AbstractValue, limits: Range): AbstractValue {
    return this.lattice.clip(value, limits);
  }

  constant(value: Value): AbstractValue {
    return this.lattice.constant(value);
  }

  boolean(mayBeTrue: boolean, mayBeFalse: boolean): AbstractValue {
    return this.of((mayBeTrue ? Kind.True : 0) | (mayBeFalse ? Kind.False : 0));
  }

  join(left: AbstractValue, right: AbstractValue): AbstractValue {
    return this.lattice.join(left, right);
  }

  joinAll(values: readonly AbstractValue[]): AbstractValue {
    return values.reduce((all, value) => this.join(all, value), this.bottom);
  }

  only(value: AbstractValue, kinds: Kinds): AbstractValue {
    return this.lattice.only(value, kinds);
  }

  narrow(value: AbstractValue, filter: Filter): AbstractValue {
    return narrow(this.world, value, filter);
  }

  procedures(value: AbstractValue): readonly Opaque[] {
    return this.lattice.proceduresOf(value);
  }

  constants(value: AbstractValue): readonly Value[] | undefined {
    return this.lattice.vagueKinds(value) === 0 ? this.lattice.scalarsOf(value) : undefined;
  }

  same(left: AbstractValue, right: AbstractValue): AbstractValue {
    if (left.kinds === 0 || right.kinds === 0) return this.bottom;
    const certain = left === right && left.kinds !== Kind.String && this.constants(left)?.length === 1;
    // Chez has one empty vector, and an abstract vector may be of any length.
    const shared = (left.kinds & right.kinds & Kind.Vector) !== 0 || this.world.objects.mayBeCoalesced(left, right);
    return this.boolean(shared || this.lattice.overlap(left, right), !certain);
  }

  cons(car: AbstractValue, cdr: AbstractValue, part = 0): AbstractValue {
    return car.kinds === 0 || cdr.kinds === 0 ? this.bottom : this.make(Kind.Pair, [car, cdr], part, null);
  }

  list(items: readonly AbstractValue[]): AbstractValue {
    if (this.open) return this.listOf(this.joinAll(items));
    return items.reduceRight((list, item, index) => this.cons(item, list, index), this.of(Kind.Null));
  }

  listOf(elements: AbstractValue, tail = this.of(Kind.Null), part = 0): AbstractValue {
    return this.cons(elements, this.cons(elements, tail, part), part);
  }

  car(pairs: AbstractValue): AbstractValue {
    return this.read(pairs, Kind.Pair, 0);
  }

  cdr(pairs: AbstractValue): AbstractValue {
    return this.read(pairs, Kind.Pair, 1);
  }

  setCar(pairs: AbstractValue, value: AbstractValue): void {
    this.world.objects.write(pairs, Kind.Pair, [0], value);
  }

  setCdr(pairs: AbstractValue, value: AbstractValue): void {
    this.world.objects.write(pairs, Kind.Pair, [1], value);
  }

  pairs(value: AbstractValue, most: number): readonly AbstractValue[] | undefined {
    return sizeOfUnion(value.pairs, EMPTY) > most ? undefined : this.lattice.eachPair(value);
  }

  tails(list: AbstractValue): AbstractValue {
    let all = list;
    for (let before = this.bottom; before.pairs !== all.pairs; ) {
      before = all;
      all = this.world.objects.escapes.join(all, this.cdr(all));
    }
    return all;
  }

  elements(list: AbstractValue): AbstractValue {
    const tails = this.tails(list);
    this.fail({ rule: "wrong-type", detail: "a list", value: this.only(tails, ~(LIST | Kind.Thunk)) });
    return this.car(tails);
  }

  vector(items: AbstractValue, lengths = this.integers(NATURALS)): AbstractValue {
    return this.make(Kind.Vector, [items, items, this.asLengths(lengths)], 0, null);
  }

  vectorOf(items: readonly AbstractValue[]): AbstractValue {
    if (this.open) return this.vector(this.joinAll(items), this.integers([items.length, UNBOUNDED]));
    const vector = this.vector(this.bottom, this.constant(items.length));
    for (const [index, item] of items.entries()) this.store(vector, item, [index, index]);
    return vector;
  }

  items(vectors: AbstractValue, indices?: AbstractValue): AbstractValue {
    const fields = (indices ? rangesOf(indices) : [NATURALS]).flatMap(fieldsToRead);
    const { escapes } = this.world.objects;
    return fields.reduce((all, field) => escapes.join(all, this.read(vectors, Kind.Vector, field)), this.bottom);
  }

  setItems(vectors: AbstractValue, value: AbstractValue, indices?: AbstractValue): void {
    for (const range of indices ? rangesOf(indices) : [NATURALS]) this.store(vectors, value, range);
  }

  record(type: RecordType, fields: readonly AbstractValue[]): AbstractValue {
    return fields.includes(this.bottom) ? this.bottom : this.make(Kind.Record, fields, 0, type);
  }

  recordsByType(value: AbstractValue): Map<RecordType, AbstractValue> {
    const known = this.only(value, Kind.Record);
    const types = this.lattice.objectsOf(known, Kind.Record).flatMap(({ type }) => type ?? []);
    return new Map(types.map((type) => [type, this.lattice.ofType(known, type)]));
  }

  field(records: AbstractValue, index: number): AbstractValue {
    return this.read(records, Kind.Record, index);
  }

  setField(records: AbstractValue, index: number, value: AbstractValue): void {
    this.world.objects.write(records, Kind.Record, [index], value);
  }

  isRecord(value: AbstractValue, type: RecordType): AbstractValue {
    const matching = this.lattice.ofType(value, type);
    return this.boolean(matching.kinds !== 0, matching !== value || (value.kinds & Kind.Unknown) !== 0);
  }

  datum(): AbstractValue {
    const scalar = this.of(READABLE);
    const datum = this.joinAll([scalar, this.cons(scalar, scalar), this.vector(scalar)]);
    this.cons(datum, datum);
    this.vector(datum);
    return datum;
  }

  escape(value: AbstractValue): void {
    this.world.objects.escapes.add(value);
  }

  escaped(): AbstractValue {
    return this.world.objects.escapes.expose(true);
  }

  fail(failure: Failure<AbstractValue>): void {
    if (failure.value !== this.bottom) this.failures.push(failure);
  }

  /** A negative count fails. It is taken for zero here, since no finding would say why the code after it is dead. */
  private asLengths(counts: AbstractValue): AbstractValue {
    return this.join(this.clip(counts, NATURALS), boundsOf(counts)[0] < 0 ? this.constant(0) : this.bottom);
  }

  private store(vectors: AbstractValue, value: AbstractValue, indices: Range): void {
    this.world.objects.write(vectors, Kind.Vector, fieldsToWrite(indices), value);
  }

  private read(value: AbstractValue, kind: ObjectKind, field: number): AbstractValue {
    const held = this.world.objects.read(value, kind, field);
    return this.deep ? this.only(held, ~Kind.Thunk) : held;
  }

  private make(
    kind: ObjectKind,
    fields: readonly AbstractValue[],
    part: number,
    type: RecordType | null,
  ): AbstractValue {
    const { objects, namer, memory } = this.world;
    const location = namer.alloc(this.site, this.time).id;
    const { object, value } = objects.find(kind, this.site, location, this.open ? 0 : Math.min(part, MAX_PARTS), type);
    for (let index = 0; index < fields.length; index++) {
      if (fields[index] !== this.bottom) memory.join(object.fields[index], fields[index]);
    }
    return value;
  }
}
