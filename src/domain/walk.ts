/** Forcing data below its top, which the lazy machine does one thunk at a time. */
import { Kind } from "../data/kinds.js";
import { type Compound, isCompound, Opaque, Pair, type Value, Vector } from "../data/values.js";

/** How much of a list must have values: its pairs, those and its items, or all that it leads to. */
export type Reach = "spine" | "items" | "all";

/** How far a run has come with one value. An analysis takes all of the value's thunks at once, and needs none. */
export class Walk {
  /** The fields that are left, the next one last. */
  private objects: Compound[] = [];
  private indices: number[] = [];
  private seen: WeakSet<Compound> | undefined = undefined;
  private forcing = false;

  /** The next thunk to force, if there is one. The one before has its value now, which takes its place. */
  next(root: Value, reach: Reach, settled: (thunk: Opaque) => Value): Opaque | undefined {
    const { objects, indices } = this;
    if (this.seen === undefined) this.visit(root, reach);
    while (objects.length > 0) {
      const object = objects[objects.length - 1];
      const index = indices[indices.length - 1];
      let value = fieldOf(object, index);
      if (value instanceof Opaque && value.kind === Kind.Thunk) {
        this.forcing = !this.forcing;
        if (this.forcing) return value;
        value = settled(value);
        setField(object, index, value);
      }
      this.forcing = false;
      objects.pop();
      indices.pop();
      if (reach === "all" || index === 1) this.visit(value, reach);
    }
    return undefined;
  }

  private visit(value: Value, reach: Reach): void {
    this.seen ??= new WeakSet();
    if (!isCompound(value) || (reach !== "all" && !(value instanceof Pair)) || this.seen.has(value)) return;
    this.seen.add(value);
    const count = value instanceof Pair ? 2 : slotsOf(value).length;
    for (let index = count - 1; index >= (reach === "spine" ? 1 : 0); index--) {
      this.objects.push(value);
      this.indices.push(index);
    }
  }
}

function slotsOf(object: Exclude<Compound, Pair>): Value[] {
  return object instanceof Vector ? object.items : object.fields;
}

function fieldOf(object: Compound, index: number): Value {
  return object instanceof Pair ? (index === 0 ? object.car : object.cdr) : slotsOf(object)[index];
}

function setField(object: Compound, index: number, value: Value): void {
  if (!(object instanceof Pair)) slotsOf(object)[index] = value;
  else if (index === 0) object.car = value;
  else object.cdr = value;
}
