import { type Filter, isAmong, Symbols, type Tag } from "../../data/filter.js";
import { EMPTY, IdSets, itemsOf, mix, overlap, SMALL } from "../../data/id-sets.js";
import { Kind, type Kinds, NUMBER } from "../../data/kinds.js";
import { isExactInteger } from "../../data/numbers/integers.js";
import { write } from "../../data/printer/index.js";
import {
  BLACK_HOLE,
  Bytevector,
  EOF,
  kindOf,
  Opaque,
  type RecordType,
  UNSET,
  type Value,
  VOID,
} from "../../data/values.js";
import type { Tracer } from "../../engine/memory.js";
import { MachineValue } from "../domain.js";
import { meets, plainlyIncludes, rangesFor, sameComponents } from "./components.js";
import { Memo } from "./memo.js";
import { ALL_INTEGERS, between, encloses, holds, hull, intersection, isEmpty, type Range, rangeAt } from "./ranges.js";
import {
  type AbstractObject,
  type AbstractValue,
  boundsOf,
  type Components,
  type Constant,
  kindsOf,
  NOTHING,
  type ObjectKind,
  objectSet,
} from "./value.js";

/** Past this many constants of one kind, a value holds the whole kind, within the range of their measures. Symbols have no limit. */
const MAX_CONSTANTS = 4;
const SPELLED: Kinds = NUMBER | Kind.Char | Kind.String;

/** The kinds that have one value. */
const UNIQUE: readonly Value[] = [false, true, null, VOID, EOF, UNSET, BLACK_HOLE];
const UNIQUE_KINDS: Kinds = UNIQUE.reduce<Kinds>((kinds, value) => kinds | kindOf(value), 0);

export const OBJECT_KINDS: readonly ObjectKind[] = [Kind.Pair, Kind.Vector, Kind.Record];

interface Entry extends AbstractValue {
  readonly next: Entry | undefined;
}

/** Makes and combines abstract values. It has finite height over any one program. */
export class Lattice {
  private readonly sets = new IdSets();
  private readonly table = new Map<number, Entry>();
  private readonly values: AbstractValue[] = [];
  private readonly joins = new Memo();
  private readonly parts = new Memo();
  private readonly wholes = new Map<Kinds, AbstractValue>();
  private readonly narrowed = new Map<Filter, Map<AbstractValue, AbstractValue>>();
  private readonly typeFilters = new Map<RecordType, readonly Filter[]>();

  /** The value of each symbol, constant, procedure and thunk, and what the members of each set stand for. */
  private readonly symbolValues = new Map<string, AbstractValue>();
  private readonly constantValues = new Map<number | string, AbstractValue>();
  private readonly opaqueValues = new Map<number | Opaque, AbstractValue>();
  private readonly symbols: string[] = [];
  private readonly procedures: Opaque[] = [];
  private readonly thunks: Opaque[] = [];
  private readonly pairs: AbstractObject[] = [];
  private readonly pairValues: AbstractValue[] = [];
  private readonly vectors: AbstractObject[] = [];
  private readonly records: AbstractObject[] = [];

  readonly bottom = this.make(NOTHING);

  /** Every value of some scalar kinds. */
  of(kinds: Kinds): AbstractValue {
    return this.wholes.get(kinds) ?? remember(this.wholes, kinds, this.make({ ...NOTHING, whole: kinds }));
  }

  integers(range: Range): AbstractValue {
    return this.measuring(Kind.Integer, range);
  }

  /** Every value of one of the `MEASURED` kinds whose measure lies in a range. */
  measuring(whole: Kind, range: Range): AbstractValue {
    return isEmpty(range) ? this.bottom : this.make({ ...NOTHING, whole, ranges: rangesFor(whole, () => range) });
  }

  /** Anything but a pair, a vector or a record. */
  constant(value: Value): AbstractValue {
    if (typeof value === "string") return this.symbolValues.get(value) ?? this.addSymbol(value);
    if (value instanceof Opaque) return this.opaque(value);
    if (value instanceof Bytevector) return this.measuring(Kind.Bytevector, rangeAt(value.bytes.length));
    const kind = kindOf(value);
    if ((kind & SPELLED) === 0) return this.of(kind);
    const key = typeof value === "number" ? value : write(value);
    const known = this.constantValues.get(key);
    if (known !== undefined) return known;
    const constants = [{ id: this.constantValues.size, kind, value }];
    return remember(this.constantValues, key, this.make({ ...NOTHING, constants }));
  }

  /** Adds an object, and gives the value that holds just it. */
  object(object: AbstractObject): AbstractValue {
    const set = this.sets.of([this.objects(object.kind).push(object) - 1]);
    if (object.kind === Kind.Pair)
      return this.pairValues[this.pairValues.push(this.make({ ...NOTHING, pairs: set })) - 1];
    return this.make(object.kind === Kind.Vector ? { ...NOTHING, vectors: set } : { ...NOTHING, records: set });
  }

  join(left: AbstractValue, right: AbstractValue): AbstractValue {
    if (left === right || right.kinds === 0) return left;
    if (left.kinds === 0) return right;
    const known = this.joins.get(left.id, right.id);
    if (known >= 0) return this.values[known];
    const joined = this.union(left, right);
    this.joins.set(left.id, right.id, joined.id);
    return joined;
  }

  includes(outer: AbstractValue, inner: AbstractValue): boolean {
    return this.join(outer, inner) === outer;
  }

  only(value: AbstractValue, kinds: Kinds): AbstractValue {
    if ((value.kinds & ~kinds) === 0) return value;
    if ((value.kinds & kinds) === 0) return this.bottom;
    const known = this.parts.get(value.id, kinds);
    if (known >= 0) return this.values[known];
    const part = this.make({
      whole: value.whole & kinds,
      ranges: rangesFor(value.whole & kinds, (kind) => boundsOf(value, kind)),
      constants: value.constants.length === 0 ? value.constants : value.constants.filter(({ kind }) => kind & kinds),
      symbols: kinds & Kind.Symbol ? value.symbols : EMPTY,
      pairs: kinds & Kind.Pair ? value.pairs : EMPTY,
      vectors: kinds & Kind.Vector ? value.vectors : EMPTY,
      records: kinds & Kind.Record ? value.records : EMPTY,
      procedures: kinds & Kind.Procedure ? value.procedures : EMPTY,
      thunks: kinds & Kind.Thunk ? value.thunks : EMPTY,
    });
    this.parts.set(value.id, kinds, part.id);
    return part;
  }

  narrow(value: AbstractValue, filter: Filter): AbstractValue {
    const { among, except, range } = filter;
    const part = this.only(value, filter.kinds);
    const tagged = Kind.Symbol | Kind.Record | Kind.Integer;
    if ((among === null && except.length === 0 && range === undefined) || (part.kinds & tagged) === 0) return part;
    const known = this.narrowed.get(filter) ?? remember(this.narrowed, filter, new Map());
    return known.get(part) ?? remember(known, part, this.keepTags(this.keepIntegers(part, filter), filter));
  }

  /** A value without its integers that lie outside a range. */
  clip(value: AbstractValue, limits: Range): AbstractValue {
    if (encloses(limits, boundsOf(value))) return value;
    if ((value.whole & Kind.Integer) === 0) {
      const constants = value.constants.filter(({ value }) => !isExactInteger(value) || holds(limits, value));
      return this.make({ ...value, constants });
    }
    const range = intersection(boundsOf(value), limits);
    return isEmpty(range)
      ? this.only(value, ~Kind.Integer)
      : this.make({ ...value, ranges: value.ranges.with(0, range) });
  }

  /** The value, less those of its objects of one kind that fail a test. */
  keepObjects(value: AbstractValue, kind: ObjectKind, passes: (object: AbstractObject) => boolean): AbstractValue {
    const objects = this.objects(kind);
    const all = objectSet(value, kind);
    const kept = this.sets.filter(all, (member) => passes(objects[member]));
    if (kept === all) return value;
    if (kind === Kind.Pair) return this.make({ ...value, pairs: kept });
    return this.make(kind === Kind.Vector ? { ...value, vectors: kept } : { ...value, records: kept });
  }

  /** The part of a value that may be a record of this type. */
  ofType(value: AbstractValue, type: RecordType): AbstractValue {
    return this.narrow(value, this.filtersOf(type)[0]);
  }

  /** The known part of a value that is no record of this type. */
  notOfType(value: AbstractValue, type: RecordType): AbstractValue {
    return this.narrow(value, this.filtersOf(type)[1]);
  }

  /** Whether some value may be in both. */
  overlap(left: AbstractValue, right: AbstractValue): boolean {
    const shared = (left.whole & right.kinds) | (right.whole & left.kinds);
    return (
      ((shared & ~Kind.Integer) | ((left.whole | right.whole) & Kind.Unknown)) !== 0 ||
      (shared !== 0 && (left.whole & Kind.Integer ? meets(left, right) : meets(right, left))) ||
      left.constants.some((constant) => right.constants.includes(constant)) ||
      overlap(left.symbols, right.symbols) ||
      overlap(left.procedures, right.procedures) ||
      overlap(left.thunks, right.thunks) ||
      OBJECT_KINDS.some((kind) => overlap(objectSet(left, kind), objectSet(right, kind)))
    );
  }

  /** The scalars that a value holds one by one. */
  scalarsOf(value: AbstractValue): Value[] {
    const scalars = value.whole & UNIQUE_KINDS ? UNIQUE.filter((unique) => kindOf(unique) & value.whole) : [];
    for (const constant of value.constants) scalars.push(constant.value);
    for (const symbol of itemsOf(value.symbols, this.symbols)) scalars.push(symbol);
    return scalars;
  }

  /** The kinds of which a value holds more than `scalarsOf` lists. */
  vagueKinds(value: AbstractValue): Kinds {
    return (value.whole & ~UNIQUE_KINDS) | (value.kinds & ~(SPELLED | Kind.Symbol | UNIQUE_KINDS));
  }

  procedure(member: number): Opaque {
    return this.procedures[member];
  }

  proceduresOf(value: AbstractValue): Opaque[] {
    return itemsOf(value.procedures, this.procedures);
  }

  thunksOf(value: AbstractValue): Opaque[] {
    return itemsOf(value.thunks, this.thunks);
  }

  objectsOf(value: AbstractValue, kind: ObjectKind): AbstractObject[] {
    return itemsOf(objectSet(value, kind), this.objects(kind));
  }

  /** A value for each pair that it holds. */
  eachPair(value: AbstractValue): AbstractValue[] {
    return itemsOf(value.pairs, this.pairValues);
  }

  /** What the members of sets of this kind stand for. */
  objects(kind: ObjectKind): AbstractObject[] {
    return kind === Kind.Pair ? this.pairs : kind === Kind.Vector ? this.vectors : this.records;
  }

  /** Tells of the addresses that a value refers to directly. */
  trace(value: AbstractValue, tracer: Tracer<AbstractValue>): void {
    if (value.kinds === value.whole) return;
    for (const kind of OBJECT_KINDS) {
      for (const object of this.objectsOf(value, kind)) for (const field of object.fields) tracer.address(field);
    }
    for (const opaque of [...this.proceduresOf(value), ...this.thunksOf(value)]) {
      if (opaque instanceof MachineValue) opaque.trace(tracer);
    }
  }

  private filtersOf(type: RecordType): readonly Filter[] {
    return (
      this.typeFilters.get(type) ??
      remember(this.typeFilters, type, [
        { kinds: Kind.Record | Kind.Unknown, among: [type], except: [] },
        { kinds: ~Kind.Unknown, among: null, except: [type] },
      ])
    );
  }

  private addSymbol(name: string): AbstractValue {
    const symbols = this.sets.of([this.symbols.push(name) - 1]);
    return remember(this.symbolValues, name, this.make({ ...NOTHING, symbols }));
  }

  private opaque(value: Opaque): AbstractValue {
    const key = value instanceof MachineValue ? value.id : value;
    const known = this.opaqueValues.get(key);
    if (known !== undefined) return known;
    const parts =
      value.kind === Kind.Thunk
        ? { ...NOTHING, thunks: this.sets.of([this.thunks.push(value) - 1]) }
        : { ...NOTHING, procedures: this.sets.of([this.procedures.push(value) - 1]) };
    return remember(this.opaqueValues, key, this.make(parts));
  }

  /** Ruling out zero trims a range that ends there. */
  private keepIntegers(value: AbstractValue, { except, range = ALL_INTEGERS }: Filter): AbstractValue {
    const kept = this.clip(value, between(...range));
    const [low, high] = boundsOf(kept);
    return except.includes(0) ? this.clip(kept, [low === 0 ? 1 : low, high === 0 ? -1 : high]) : kept;
  }

  private keepTags(value: AbstractValue, { among, except }: Filter): AbstractValue {
    const passes = (tag: Tag | null): boolean =>
      tag !== null && (among === null || isAmong(tag, among)) && !isAmong(tag, except);
    const anySymbol = among !== null && (value.whole & Kind.Symbol) !== 0;
    let kept = this.make({
      ...value,
      whole: anySymbol || except.includes(Symbols.Computed) ? value.whole & ~Kind.Symbol : value.whole,
      constants: value.constants.filter((constant) => constant.value !== 0 || !except.includes(0)),
      symbols: this.sets.filter(value.symbols, (member) => passes(this.symbols[member])),
      records: this.sets.filter(value.records, (member) => passes(this.records[member].type)),
    });
    for (const tag of anySymbol ? among : []) {
      if (typeof tag === "string" && passes(tag)) kept = this.join(kept, this.constant(tag));
    }
    return kept;
  }

  private union(left: AbstractValue, right: AbstractValue): AbstractValue {
    if (plainlyIncludes(left, right)) return left;
    const { sets } = this;
    let whole = left.whole | right.whole;
    let constants: readonly Constant[] = left.constants;
    if (left.constants.length + right.constants.length > 0) {
      const all = [...left.constants, ...right.constants.filter((constant) => !left.constants.includes(constant))];
      for (const { kind } of all.length > MAX_CONSTANTS ? all : []) {
        if (all.filter((constant) => constant.kind === kind).length > MAX_CONSTANTS) whole |= kind;
      }
      constants = all.filter(({ kind }) => (kind & whole) === 0).sort((a, b) => a.id - b.id);
    }
    return this.make({
      whole,
      ranges: rangesFor(whole, (kind) => hull(boundsOf(left, kind), boundsOf(right, kind))),
      constants,
      symbols: whole & Kind.Symbol ? EMPTY : sets.union(left.symbols, right.symbols),
      pairs: sets.union(left.pairs, right.pairs),
      vectors: sets.union(left.vectors, right.vectors),
      records: sets.union(left.records, right.records),
      procedures: sets.union(left.procedures, right.procedures),
      thunks: sets.union(left.thunks, right.thunks),
    });
  }

  private make(parts: Components): AbstractValue {
    const { whole, ranges, constants, symbols, pairs, vectors, records, procedures, thunks } = parts;
    let hash = mix(mix(mix(mix(0, whole), symbols.id), pairs.id), vectors.id);
    hash = mix(mix(mix(hash, records.id), procedures.id), thunks.id);
    for (const range of ranges) hash = mix(mix(hash, range[0] | 0), range[1] | 0);
    for (const constant of constants) hash = mix(hash, constant.id + 1);
    const next = this.table.get(hash & SMALL);
    for (let entry = next; entry !== undefined; entry = entry.next) if (sameComponents(entry, parts)) return entry;
    const id = this.values.length;
    const kinds = kindsOf(parts);
    const entry = { whole, ranges, constants, symbols, pairs, vectors, records, procedures, thunks, id, kinds, next };
    this.values.push(entry);
    this.table.set(hash & SMALL, entry);
    return entry;
  }
}

function remember<K, T>(map: Map<K, T>, key: K, value: T): T {
  map.set(key, value);
  return value;
}
