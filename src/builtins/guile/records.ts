/** Functional update of records of any type, for SRFI 9's `set-field`. */
import { Kind } from "../../data/kinds.js";
import { Instance } from "../../data/values.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { anExactInteger, anything, ofKinds } from "../../domain/types.js";
import { checkIndex } from "../support/checks.js";

const aRecord = ofKinds<Instance>("a record", Kind.Record);

export function recordPrimitives(): Primitive[] {
  return [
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
