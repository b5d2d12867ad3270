/**
 * The abstraction map, on values. Addresses, times and states need none: a checked run allocates with the analysis's own
 * names, so each already has the name of its abstract counterpart.
 */

import { equal } from "../data/equality.js";
import { Kind } from "../data/kinds.js";
import { obtain } from "../data/tables.js";
import { type Compound, fieldsOf, Instance, isCompound, kindOf, Opaque, Pair, type Value } from "../data/values.js";
import { OBJECT_KINDS } from "../domain/abstract/lattice.js";
import { holds } from "../domain/abstract/ranges.js";
import { type AbstractObject, type AbstractValue, boundsOf, measureOf } from "../domain/abstract/value.js";
import type { Fixpoint } from "../facts/fixpoint.js";

export class Abstraction {
  /** Where each pair, vector and record was allocated. An entry dies with its object. */
  private readonly locations = new WeakMap<Compound, number>();
  private readonly objectsAt = new Map<number, AbstractObject[]>();
  private readonly locationsIn = new Map<AbstractValue, Set<number>>();

  constructor(private readonly fixpoint: Fixpoint) {
    for (const object of OBJECT_KINDS.flatMap((kind) => fixpoint.domain.lattice.objects(kind))) {
      obtain(this.objectsAt, object.location, () => []).push(object);
    }
  }

  /** Whether α(value) ⊑ abstract. */
  covers(abstract: AbstractValue, value: Value): boolean {
    const { lattice } = this.fixpoint.domain;
    const kind = kindOf(value);
    if (abstract.whole & Kind.Unknown) return true;
    if (abstract.whole & kind) {
      const measure = measureOf(value);
      return measure === undefined || holds(boundsOf(abstract, kind), measure);
    }
    if ((abstract.kinds & kind) === 0) return false;
    if (typeof value === "string" || value instanceof Opaque)
      return lattice.includes(abstract, lattice.constant(value));
    if (!isCompound(value)) return abstract.constants.some((constant) => equal(constant.value, value));
    const part = lattice.only(abstract, kind);
    const objects = (): AbstractObject[] => OBJECT_KINDS.flatMap((each) => lattice.objectsOf(part, each));
    return obtain(this.locationsIn, part, () => new Set(objects().map(({ location }) => location))).has(
      this.locationOf(value) ?? 0,
    );
  }

  /** Gives the objects within a value that are new, which are thus of this location. */
  adopt(value: Value, location: () => number): Compound[] {
    const fresh: Compound[] = [];
    const meet = (part: Value): void => {
      if (!isCompound(part) || this.locationOf(part) !== undefined) return;
      this.locations.set(part, location());
      fresh.push(part);
    };
    meet(value);
    for (const object of fresh) for (const field of fieldsOf(object)) meet(field);
    return fresh;
  }

  /** What the analysis has in some fields of an object's abstract counterpart. */
  held(value: Compound, fields: readonly number[]): AbstractValue {
    const { domain, space } = this.fixpoint;
    const kind = value instanceof Pair ? Kind.Pair : value.kind;
    const type = value instanceof Instance ? value.type : null;
    let held = domain.bottom;
    for (const object of this.objectsAt.get(this.locationOf(value) ?? 0) ?? []) {
      if (object.kind !== kind || object.type !== type) continue;
      for (const field of fields) held = domain.lattice.join(held, space.everHeld(object.fields[field]));
    }
    return held;
  }

  private locationOf(value: Compound): number | undefined {
    return this.locations.get(value) ?? this.fixpoint.domain.objects.locationOfLiteral(value);
  }
}
