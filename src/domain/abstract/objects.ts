import { membersOfWord } from "../../data/id-sets.js";
import { Kind } from "../../data/kinds.js";
import { brief } from "../../data/printer/index.js";
import { obtain } from "../../data/tables.js";
import {
  type Compound,
  fieldsOf,
  holdsValues,
  Instance,
  isCompound,
  Pair,
  type RecordType,
  type Value,
  Vector,
} from "../../data/values.js";
import { type Address, type Memory, type Namer, Role, type Site } from "../../engine/memory.js";
import type { Escapes } from "./escapes.js";
import type { Lattice } from "./lattice.js";
import { partsOf } from "./literals.js";
import { type AbstractObject, type AbstractValue, type ObjectKind, objectSet } from "./value.js";
import { fieldsToRead, fieldsToWrite, VECTOR_FIELDS, VectorField } from "./vectors.js";

interface Made {
  readonly object: AbstractObject;
  readonly value: AbstractValue;
}

/** Abstract pairs, vectors and records, and the addresses of their fields. */
export class Objects {
  private readonly made = new Map<number, Made>();
  private readonly quoted = new Map<Compound, Made>();
  /** The quoted lists of each spelling, and the spellings that several have. */
  private readonly spellings = new Map<string, AbstractValue>();
  private readonly repeated = new Map<string, AbstractValue>();
  private variables: AbstractValue | undefined;
  /** The types of the multiple values that have been made. */
  readonly typesOfValues = new Set<RecordType>();

  constructor(
    private readonly lattice: Lattice,
    private readonly namer: Namer<AbstractValue>,
    private readonly memory: Memory<AbstractValue>,
    readonly escapes: Escapes,
  ) {}

  find(kind: ObjectKind, site: Site, location: number, part: number, type: RecordType | null): Made {
    const id = this.namer.name(Role.Object, location, kind, part, type?.id ?? 0);
    let made = this.made.get(id);
    if (made === undefined) {
      if (type !== null && holdsValues(type)) this.typesOfValues.add(type);
      const length = type?.fields.length ?? (kind === Kind.Pair ? 2 : VECTOR_FIELDS);
      const field = (_: unknown, index: number): Address<AbstractValue> =>
        this.namer.address(this.namer.name(Role.Field, id, index, 0, 0));
      const object = { kind, site, location, type, fields: Array.from({ length }, field) };
      made = { object, value: this.lattice.object(object) };
      this.made.set(id, made);
    }
    return made;
  }

  /** Reads a field of all objects of a kind. Large sets mostly share their words, so a word is read as one group. */
  read(value: AbstractValue, kind: ObjectKind, field: number): AbstractValue {
    const { lattice, memory } = this;
    const { words } = objectSet(value, kind);
    const objects = lattice.objects(kind);
    let result = lattice.only(value, Kind.Unknown);
    for (let index = 0; index < words.length; index += 2) {
      const word = words[index];
      const bits = words[index + 1];
      const held =
        (bits & (bits - 1)) === 0
          ? memory.read(objects[(word << 5) + 31 - Math.clz32(bits)].fields[field])
          : memory.readGroup(this.namer.name(Role.Group, kind, field, word, bits), () =>
              membersOfWord(word, bits).map((member) => objects[member].fields[field]),
            );
      result = this.escapes.join(result, held);
    }
    return result;
  }

  /** What one vector may have at an index. */
  itemAt({ fields }: AbstractObject, index: number): AbstractValue {
    const { lattice, memory } = this;
    return fieldsToRead([index, index]).reduce(
      (all, field) => lattice.join(all, memory.read(fields[field])),
      lattice.bottom,
    );
  }

  write(target: AbstractValue, kind: ObjectKind, fields: readonly number[], value: AbstractValue): void {
    for (const object of this.lattice.objectsOf(target, kind)) {
      for (const field of fields) this.memory.join(object.fields[field], value);
    }
    if ((target.kinds & Kind.Unknown) === 0) return;
    // An unknown object may be any that has escaped.
    this.escapes.add(value);
    this.escapes.expose(true);
  }

  /** Hands variables to unknown code for good, as if they were the fields of an object. */
  escapeVariables(fields: readonly Address<AbstractValue>[]): void {
    this.variables ??= this.lattice.object({ kind: Kind.Record, site: { id: 0 }, location: -1, type: null, fields });
    this.escapes.add(this.variables);
  }

  noteSpelling(list: Pair, abstract: AbstractValue): void {
    const spelling = brief(list);
    const earlier = this.spellings.get(spelling);
    const all = this.lattice.join(earlier ?? abstract, abstract);
    this.spellings.set(spelling, all);
    if (all !== abstract) this.repeated.set(spelling, all);
  }

  /** Whether they may be quoted lists that are spelled alike, of which a compiler may make one. */
  mayBeCoalesced(left: AbstractValue, right: AbstractValue): boolean {
    if ((left.kinds & right.kinds & Kind.Pair) === 0) return false;
    for (const lists of this.repeated.values()) {
      if (this.lattice.overlap(left, lists) && this.lattice.overlap(right, lists)) return true;
    }
    return false;
  }

  /** A literal's fields hold their values from the start, as a run's do. If it `isMerged`, it has one pair. */
  literal(root: Compound, site: Site, isMerged: boolean): AbstractValue {
    const { lattice, quoted } = this;
    const parts = partsOf(root, (value) => quoted.has(value), this.escapes.room);
    const location = this.namer.name(Role.Location, site.id, -1, 0, 0);
    for (const [value, part] of parts) {
      const kind = value instanceof Pair ? Kind.Pair : value.kind;
      quoted.set(
        value,
        this.find(kind, site, location, isMerged ? 0 : part, value instanceof Instance ? value.type : null),
      );
    }
    const abstract = (value: Value): AbstractValue =>
      isCompound(value) ? (quoted.get(value)?.value ?? lattice.bottom) : lattice.constant(value);
    const contents = new Map<Address<AbstractValue>, AbstractValue[]>();
    for (const value of parts.keys()) {
      const fields = quoted.get(value)?.object.fields ?? [];
      const hold = (field: number, held: Value): unknown =>
        obtain(contents, fields[field], () => []).push(abstract(held));
      fieldsOf(value).forEach((held, index) => {
        for (const field of value instanceof Vector ? fieldsToWrite([index, index]) : [index]) hold(field, held);
      });
      if (value instanceof Vector) hold(VectorField.Length, value.items.length);
      // Even those that start empty: a later write to one must outlive the last reference to the literal.
      for (const address of fields) this.memory.pin(address);
    }
    for (const [address, values] of contents) {
      address.value = lattice.join(address.value, this.joinByHalves(values, 0, values.length));
    }
    return abstract(root);
  }

  /** Adding one symbol at a time would copy and intern the growing set for each. */
  private joinByHalves(values: readonly AbstractValue[], start: number, end: number): AbstractValue {
    if (end - start === 1) return values[start];
    const middle = (start + end) >> 1;
    return this.lattice.join(this.joinByHalves(values, start, middle), this.joinByHalves(values, middle, end));
  }

  /** The location of the object that stands for a part of a literal, if the analysis has met that literal. */
  locationOfLiteral(value: Compound): number | undefined {
    return this.quoted.get(value)?.object.location;
  }
}
