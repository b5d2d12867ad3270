/** A program may change its constants. Each run has copies of its own, so that no later run or analysis sees that. */
import { Bytevector, type Compound, Instance, isCompound, Pair, Text, type Value, Vector } from "../../data/values.js";

export class Constants {
  private readonly copies = new Map<Value, Value>();
  private readonly made = new Set<Value>();

  copyOf(root: Value): Value {
    if (typeof root !== "object" || root === null) return root;
    const known = this.copies.get(root);
    if (known !== undefined) return known;
    const shallow: Compound[] = [];
    const copy = (value: Value): Value => {
      let own = this.copies.get(value);
      if (own !== undefined) return own;
      own = topOf(value);
      if (own === value) return value;
      this.copies.set(value, own);
      this.made.add(own);
      if (isCompound(own)) shallow.push(own);
      return own;
    };
    const result = copy(root);
    for (const object of shallow) {
      if (object instanceof Pair) [object.car, object.cdr] = [copy(object.car), copy(object.cdr)];
      else {
        const fields = object instanceof Vector ? object.items : object.fields;
        for (const [index, field] of fields.entries()) fields[index] = copy(field);
      }
    }
    return result;
  }

  has(value: Value): boolean {
    return this.made.has(value);
  }
}

/** A new object with the same fields, or the value itself if it cannot change. */
function topOf(value: Value): Value {
  if (value instanceof Pair) return new Pair(value.car, value.cdr);
  if (value instanceof Vector) return new Vector([...value.items]);
  if (value instanceof Instance) return new Instance(value.type, [...value.fields]);
  if (value instanceof Bytevector) return new Bytevector(value.bytes.slice());
  return value instanceof Text && value.mutable ? new Text([...value.codes]) : value;
}
