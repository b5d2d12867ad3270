/** Narrowing by what lies in an object's fields: of all the pairs that a value may be, those whose car may be `neg`. */

import type { FieldFilter, Filter } from "../../data/filter.js";
import { COMPOUND, Kind } from "../../data/kinds.js";
import type { Memory } from "../../engine/memory.js";
import type { Lattice } from "./lattice.js";
import type { Objects } from "./objects.js";
import type { AbstractObject, AbstractValue } from "./value.js";
import { VectorField } from "./vectors.js";

interface Store {
  readonly lattice: Lattice;
  readonly objects: Objects;
  readonly memory: Memory<AbstractValue>;
}

export function narrow(store: Store, value: AbstractValue, filter: Filter): AbstractValue {
  let part = store.lattice.narrow(value, filter);
  if (filter.fields === undefined) return part;
  for (const field of filter.fields) if (part.kinds & field.kind) part = byField(store, part, field);
  return part;
}

/** A field holds all that it has ever held, so an object whose field cannot pass is not the one that was tested. */
function byField(store: Store, value: AbstractValue, { kind, index, filter }: FieldFilter): AbstractValue {
  const { lattice, objects, memory } = store;
  const contents = (object: AbstractObject): AbstractValue =>
    kind === Kind.Vector ? objects.itemAt(object, index) : memory.read(object.fields[index]);
  const objectsAlone = lattice.only(value, kind);
  const all = objects.read(objectsAlone, kind, kind === Kind.Vector ? VectorField.Items : index);
  const passing = narrow(store, all, filter);
  if (passing === all && kind !== Kind.Vector && (all.kinds & Kind.Unknown) === 0) return value;
  const passingObjects = lattice.only(passing, COMPOUND);
  return lattice.keepObjects(value, kind, (object) => {
    const held = lattice.narrow(contents(object), filter);
    if (filter.fields === undefined || held.kinds & ~COMPOUND) return held.kinds !== 0;
    return (all.kinds & Kind.Unknown) !== 0
      ? narrow(store, held, filter).kinds !== 0
      : lattice.overlap(held, passingObjects);
  });
}
