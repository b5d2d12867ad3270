import { Kind } from "../data/kinds.js";
import { Instance, type Value, VOID } from "../data/values.js";
import type { RecordOperation } from "../ir/core.js";
import { type Primitive, primitive } from "./primitive.js";
import { anything, ofRecord } from "./types.js";

/** A procedure that a record type brings is a primitive like any other. */
export function recordPrimitive({ name, type, role, fields }: RecordOperation): Primitive {
  const aRecord = ofRecord(type);
  const [field] = fields;
  const sources = type.fields.map((_, index) => fields.indexOf(index));
  const arrange = <T>(args: readonly T[], unset: T): T[] =>
    sources.map((source) => (source < 0 ? unset : args[source]));
  switch (role) {
    case "construct":
      return primitive(name, {
        takes: fields.map(() => anything),
        run: (args) => new Instance(type, arrange<Value>(args, false)),
        gives: (args, heap) => heap.record(type, arrange(args, heap.of(Kind.False))),
        constructs: true,
      });
    case "test":
      return primitive(name, {
        takes: [anything],
        run: ([value]) => aRecord.accepts(value),
        gives: ([value], heap) => heap.isRecord(value, type),
        tests: aRecord,
      });
    case "get":
      return primitive(name, {
        takes: [aRecord],
        run: ([record]) => record.fields[field],
        gives: ([record], heap) => heap.field(record, field),
        selects: [{ kind: Kind.Record, index: field }],
      });
    case "set":
      return primitive(name, {
        takes: [aRecord, anything],
        run: ([record, value]) => {
          record.fields[field] = value;
          return VOID;
        },
        gives: ([record, value], heap) => {
          heap.setField(record, field, value);
          return heap.of(Kind.Void);
        },
        mutates: "anywhere",
      });
  }
}
