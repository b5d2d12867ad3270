import type { Filter } from "../../data/filter.js";
import { Kind, type Kinds, LIST } from "../../data/kinds.js";
import type { Opaque, RecordType, Value } from "../../data/values.js";
import { isCompound, Pair } from "../../data/values.js";
import type { Address, Memory, Namer, Site, Time } from "../../engine/memory.js";
import { CAUGHT_RULES, type Failure } from "../../runtime/failure.js";
import { type Arguments, type Domain, FAMILIES, type Failing } from "../domain.js";
import type { Primitive } from "../primitive.js";
import type { Reach, Walk } from "../walk.js";
import { elementsOf, mayBe } from "./approximations.js";
import { CallHeap } from "./call-heap.js";
import { type Escapes, StoredEscapes, traverse } from "./escapes.js";
import { narrow } from "./fields.js";
import { type Lattice, OBJECT_KINDS } from "./lattice.js";
import { Objects } from "./objects.js";
import { applyAbstractly } from "./primitives.js";
import type { AbstractValue } from "./value.js";

type V = AbstractValue;

/** Values as sets, whose pairs, vectors and records live in the store. */
export class AbstractDomain implements Domain<V> {
  readonly bottom: V;
  readonly unknown: V;
  readonly unbound: V;
  readonly objects: Objects;
  private readonly literals = new Map<Site, V>();

  constructor(
    readonly lattice: Lattice,
    readonly namer: Namer<V>,
    readonly memory: Memory<V>,
    escapes: Escapes = new StoredEscapes(lattice, namer, memory),
    /** Whether all the pairs of a literal are merged. */
    private readonly merges: (site: Site) => boolean = () => false,
  ) {
    this.bottom = lattice.bottom;
    this.unknown = lattice.of(Kind.Unknown);
    this.unbound = lattice.of(Kind.Unknown | Kind.Unset);
    this.objects = new Objects(lattice, namer, memory, escapes);
  }

  constant(value: Value): V {
    return this.lattice.constant(value);
  }

  literal(value: Value, site: Site): V {
    let abstract = this.literals.get(site);
    if (abstract === undefined) {
      abstract = isCompound(value) ? this.objects.literal(value, site, this.merges(site)) : this.constant(value);
      if (value instanceof Pair) this.objects.noteSpelling(value, abstract);
      this.literals.set(site, abstract);
    }
    return abstract;
  }

  list(items: readonly V[], open: boolean, site: Site, time: Time): V {
    return new CallHeap(this, site, time, open).list(items);
  }

  join(left: V, right: V): V {
    return this.lattice.join(left, right);
  }

  mayBeTrue(value: V): boolean {
    return (value.kinds & ~Kind.False) !== 0;
  }

  mayBeFalse(value: V): boolean {
    return (value.kinds & (Kind.False | Kind.Unknown)) !== 0;
  }

  kinds(value: V): Kinds {
    return value.kinds;
  }

  only(value: V, kinds: Kinds): V {
    return this.lattice.only(value, kinds);
  }

  narrow(value: V, filter: Filter): V {
    return narrow(this, value, filter);
  }

  procedures(value: V): readonly Opaque[] {
    return this.lattice.proceduresOf(value);
  }

  thunks(value: V): readonly Opaque[] {
    return this.lattice.thunksOf(value);
  }

  split(value: V): { family: string; value: V }[] {
    const present = FAMILIES.filter(([, kinds]) => value.kinds & kinds);
    return present.map(([family, kinds]) => ({ family, value: this.only(value, kinds) }));
  }

  datum(): undefined {
    return undefined;
  }

  unforced(list: V, reach: Reach, _walk: Walk, settled: (thunk: Opaque) => V): { thunks: V; done: boolean } {
    const { lattice, memory } = this;
    let thunks = this.bottom;
    traverse(lattice, list, reach === "all" ? OBJECT_KINDS : [Kind.Pair], (field, index) => {
      if (reach === "spine" && index === 0) return this.bottom;
      const held = memory.read(field);
      const values = lattice.thunksOf(held).reduce((all, thunk) => lattice.join(all, settled(thunk)), held);
      if (values !== held) memory.join(field, values);
      thunks = lattice.join(thunks, lattice.only(held, Kind.Thunk));
      return reach === "all" || index === 1 ? values : this.bottom;
    });
    return { thunks, done: true };
  }

  firstValue(values: V): V {
    const { lattice, objects } = this;
    let records = this.only(values, Kind.Record);
    if (records === this.bottom) return values;
    let firsts = this.bottom;
    for (const type of objects.typesOfValues) {
      const part = lattice.ofType(records, type);
      if (part === this.bottom) continue;
      const field = objects.read(part, Kind.Record, 0);
      const isListed = type.fields.length === 1;
      firsts = this.join(firsts, isListed ? objects.read(field, Kind.Pair, 0) : field);
      if (!isListed || !mayBe(field, Kind.Null)) records = lattice.notOfType(records, type);
    }
    return this.join(this.join(this.only(values, ~Kind.Record), records), firsts);
  }

  records(value: V): { type: RecordType; value: V; fields: V[] }[] {
    const known = this.only(value, Kind.Record);
    const types = new Set(this.lattice.objectsOf(known, Kind.Record).flatMap(({ type }) => type ?? []));
    return [...types].map((type) => {
      const records = this.lattice.ofType(known, type);
      return {
        type,
        value: records,
        fields: type.fields.map((_, index) => this.objects.read(records, Kind.Record, index)),
      };
    });
  }

  apply<S extends Site>(primitive: Primitive, args: V[], open: boolean, site: S, time: Time, to: Failing<V, S>): V {
    const heap = new CallHeap(this, site, time, open, primitive.declaration.deep);
    const result = applyAbstractly(this.lattice, heap, primitive, args, open);
    for (const failure of heap.failures) {
      to.fail(failure.subject === undefined ? { ...failure, subject: primitive.name } : failure, site, time);
    }
    return result;
  }

  spread<S extends Site>(list: V, bound: number, site: S, time: Time, to: Failing<V, S>): Arguments<V>[] {
    const heap = new CallHeap(this, site, time, false);
    elementsOf(list, heap);
    for (const failure of heap.failures) to.fail({ ...failure, subject: "apply" }, site, time);
    const lists: Arguments<V>[] = [];
    const values: V[] = [];
    let rest = this.only(list, LIST | Kind.Unknown);
    for (; rest !== this.bottom; rest = this.only(heap.cdr(rest), LIST | Kind.Unknown)) {
      if (rest.kinds & (Kind.Null | Kind.Unknown)) lists.push({ values: [...values], open: false });
      const open = values.length === bound;
      const next = heap.car(open ? heap.tails(rest) : rest);
      if (next === this.bottom) break;
      values.push(next);
      if (open) return [...lists, { values, open }];
    }
    return lists;
  }

  escape(value: V): void {
    this.objects.escapes.add(value);
  }

  escaped(overwrites = false): V {
    return this.objects.escapes.expose(overwrites);
  }

  escapeVariables(addresses: readonly Address<V>[]): void {
    this.objects.escapeVariables(addresses);
  }

  message(): V {
    return this.lattice.of(Kind.String);
  }

  /** A `partial` primitive declares that it may fail for some other reason, but not for which. */
  category({ rule, category }: Failure<V>): V {
    if (category !== undefined) return this.constant(category);
    const categories = [...(rule === "other" ? ["file", "read"] : []), ...CAUGHT_RULES];
    return categories.reduce((all, name) => this.lattice.join(all, this.constant(name)), this.bottom);
  }
}
