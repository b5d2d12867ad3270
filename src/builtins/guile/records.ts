/** Records of any type: their test, and the functional update that `set-field` makes. */
import { Kind } from "../../data/kinds.js";
import { Instance } from "../../data/values.js";
import { mayBe } from "../../domain/abstract/approximations.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { anExactInteger, anything, ofKinds } from "../../domain/types.js";
import { checkIndex } from "../support/checks.js";

const aRecord = ofKinds<Instance>("a record", Kind.Record);

export function recordPrimitives(): Primitive[] {
  return [
    // The library's other records stand for values of types of their own, such as hash tables.
    primitive("record?", {
      takes: [anything],
      run: ([value]) => value instanceof Instance && (!value.type.builtin || value.type.name === "record"),
      gives: ([value], heap) => heap.boolean(mayBe(value, Kind.Record), true),
    }),
    // A getter, called on this, tells which field it reads.
    primitive("%field-indices", {
      takes: [aRecord],
      run: ([{ type, fields }]) => new Instance(type, [...fields.keys()]),
      gives([records], heap) {
        const made = Array.from(heap.recordsByType(records).keys(), (type) =>
          heap.record(
            type,
            type.fields.map((_, index) => heap.constant(index)),
          ),
        );
        return heap.joinAll([heap.only(records, Kind.Unknown), ...made]);
      },
    }),
    primitive("%record-with", {
      takes: [aRecord, anExactInteger, anything],
      run: ([{ type, fields }, index, value]) =>
        new Instance(type, fields.with(checkIndex(index, fields.length), value)),
      gives([records, indices, value], heap) {
        const known = heap.constants(indices);
        const made = Array.from(heap.recordsByType(records), ([type, old]) => {
          const fields = type.fields.map((_, index) => {
            const kept = known?.every((each) => each === index) ? heap.bottom : heap.field(old, index);
            return known?.includes(index) === false ? kept : heap.join(kept, value);
          });
          return heap.record(type, fields);
        });
        if (mayBe(records, 0)) heap.escape(value);
        return heap.joinAll([heap.only(records, Kind.Unknown), ...made]);
      },
      partial: true,
    }),
  ];
}
