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
      run: ([value]) => value instanceof Instance && (!value.type.builtin || value.type.name === "<record>"),
      gives: ([value], heap) => heap.boolean(mayBe(value, Kind.Record), true),
    }),
    // A getter, called on this, tells which field it reads.
    primitive("%field-indices", {
      takes: [aRecord],
      run: ([{ type, fields }]) => new Instance(type, [...fields.keys()]),
      gives: Kind.Unknown,
      unknown: true,
    }),
    // The record's type is not known here, so an analysis hands all to unknown code, and gets an unknown value.
    primitive("%record-with", {
      takes: [aRecord, anExactInteger, anything],
      run: ([{ type, fields }, index, value]) =>
        new Instance(type, fields.with(checkIndex(index, fields.length), value)),
      gives([record, , value], heap) {
        heap.escape(record);
        heap.escape(value);
        return heap.of(Kind.Unknown);
      },
      partial: true,
      unknown: true,
    }),
  ];
}
