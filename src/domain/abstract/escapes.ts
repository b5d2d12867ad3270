/** What becomes of the values that reach unknown code. */

import { type IdSet, membersOfWord, sizeOfUnion } from "../../data/id-sets.js";
import { COMPOUND, Kind } from "../../data/kinds.js";
import type { Opaque } from "../../data/values.js";
import { type Address, type Memory, type Namer, Role, type Tracer } from "../../engine/memory.js";
import type { Overflow } from "../../engine/spilling.js";
import { type Lattice, OBJECT_KINDS } from "./lattice.js";
import { type AbstractObject, type AbstractValue, type ObjectKind, objectSet } from "./value.js";
import { isExposed } from "./vectors.js";

type V = AbstractValue;

export interface Escapes {
  /** The most objects that one value can hold before any must escape. */
  readonly room: number;
  add(value: V): void;
  /** A join, in which what there is no room for may escape. */
  join(left: V, right: V): V;
  /** Lets unknown code read, and perhaps overwrite, the data that it holds. Gives what it has yet to call. */
  expose(overwrites: boolean): V;
  /** Tells of the addresses at which they wait. */
  trace(tracer: Pick<Tracer<V>, "address">): void;
}

/** Visits each field of the objects that a value leads to. `follow` gives what the field leads on to. */
export function traverse(
  lattice: Lattice,
  root: V,
  kinds: readonly ObjectKind[],
  follow: (field: Address<V>, index: number, object: AbstractObject) => V,
): V {
  const visited = new Set<AbstractObject>();
  let reached = root;
  for (let before = lattice.bottom; before !== reached; ) {
    before = reached;
    for (const object of kinds.flatMap((kind) => lattice.objectsOf(before, kind))) {
      if (visited.has(object)) continue;
      visited.add(object);
      for (const [index, field] of object.fields.entries())
        reached = lattice.join(reached, follow(field, index, object));
    }
  }
  return reached;
}

/** They wait at one address of the store, so a state with a store of its own knows what has escaped by then. */
export class StoredEscapes implements Escapes {
  readonly room = Number.POSITIVE_INFINITY;
  private readonly address: Address<V>;

  constructor(
    private readonly lattice: Lattice,
    namer: Namer<V>,
    private readonly memory: Memory<V>,
  ) {
    this.address = namer.address(namer.name(Role.Escaped, 0, 0, 0, 0));
    memory.pin(this.address);
  }

  add(value: V): void {
    this.memory.join(this.address, value);
  }

  join(left: V, right: V): V {
    return this.lattice.join(left, right);
  }

  expose(overwrites: boolean): V {
    const { lattice, memory } = this;
    const unknown = lattice.of(Kind.Unknown);
    const held = traverse(
      lattice,
      lattice.join(memory.read(this.address), unknown),
      OBJECT_KINDS,
      (field, index, object) => {
        if (!isExposed(object, index)) return lattice.bottom;
        if (overwrites) memory.join(field, unknown);
        return memory.read(field);
      },
    );
    memory.join(this.address, held);
    return held;
  }

  trace(tracer: Pick<Tracer<V>, "address">): void {
    tracer.address(this.address);
  }
}

/** The most procedures, objects and symbols that one address of a project's analysis holds. */
export const MAX_MEMBERS = 48;

const COUNTED = COMPOUND | Kind.Procedure | Kind.Symbol;

/** What unknown code does at once with what it gets. */
export interface Outsider {
  open(field: Address<V>): void;
  call(procedure: Opaque): void;
}

/** Each object and procedure is dealt with once, as it escapes. That suits one store, in which order does not count. */
export class EagerEscapes implements Escapes, Overflow<V> {
  readonly room = MAX_MEMBERS;
  outsider: Outsider | undefined;
  private readonly unknown: V;
  /** For each kind, a bit for each member that has escaped. */
  private readonly seen = new Map<Kind, number[]>([...OBJECT_KINDS, Kind.Procedure].map((kind) => [kind, []]));
  private readonly unopened: Address<V>[] = [];
  private isOpening = false;

  constructor(private readonly lattice: Lattice) {
    this.unknown = lattice.of(Kind.Unknown);
  }

  add(value: V): void {
    const { lattice, outsider, unopened } = this;
    for (const member of this.newIn(value.procedures, Kind.Procedure)) outsider?.call(lattice.procedure(member));
    for (const kind of OBJECT_KINDS) {
      for (const member of this.newIn(objectSet(value, kind), kind)) {
        const object = lattice.objects(kind)[member];
        for (const [index, field] of object.fields.entries()) if (isExposed(object, index)) unopened.push(field);
      }
    }
    if (this.isOpening) return;
    this.isOpening = true;
    for (let field = unopened.pop(); field !== undefined; field = unopened.pop()) outsider?.open(field);
    this.isOpening = false;
  }

  join(left: V, right: V): V {
    const { lattice } = this;
    return lattice.join(left, this.fits(left, right) ? right : this.take(right));
  }

  expose(): V {
    return this.unknown;
  }

  trace(): void {}

  /** It makes no set, since each that is made is kept for good. */
  fits(a: V, b: V): boolean {
    if (a === b || a.kinds === 0 || (b.kinds & COUNTED) === 0) return true;
    const objects =
      sizeOfUnion(a.pairs, b.pairs) + sizeOfUnion(a.vectors, b.vectors) + sizeOfUnion(a.records, b.records);
    return objects + sizeOfUnion(a.procedures, b.procedures) + sizeOfUnion(a.symbols, b.symbols) <= MAX_MEMBERS;
  }

  take(value: V): V {
    this.add(value);
    return this.unknown;
  }

  private newIn({ words }: IdSet, kind: Kind): readonly number[] {
    if (words.length === 0) return words;
    const seen = this.seen.get(kind) ?? [];
    const members: number[] = [];
    for (let index = 0; index < words.length; index += 2) {
      const word = words[index];
      while (seen.length <= word) seen.push(0);
      membersOfWord(word, words[index + 1] & ~seen[word], members);
      seen[word] |= words[index + 1];
    }
    return members;
  }
}
