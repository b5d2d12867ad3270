/** The types that primitives declare for their arguments. */
import { ANY, BOOLEAN, Kind, type Kinds, LIST, NUMBER, REAL } from "../data/kinds.js";
import {
  type Bytevector,
  type Char,
  Instance,
  type Integer,
  isSubtype,
  kindOf,
  type Opaque,
  type Pair,
  type Real,
  type RecordType,
  type SchemeNumber,
  type Text,
  type Value,
  type Vector,
} from "../data/values.js";
import type { Type } from "./primitive.js";

/** The type of all values of some kinds. */
export function ofKinds<T extends Value>(description: string, kinds: Kinds): Type<T> {
  return { description, kinds, accepts: (value): value is T => (kindOf(value) & kinds) !== 0 };
}

export function ofRecord(record: RecordType): Type<Instance> {
  return {
    description: `a record of type ${record.name}`,
    kinds: Kind.Record,
    record,
    accepts: (value): value is Instance => value instanceof Instance && isSubtype(value.type, record),
  };
}

export const anything = ofKinds<Value>("anything", ANY);
export const aBoolean = ofKinds<boolean>("a boolean", BOOLEAN);
export const aNumber = ofKinds<SchemeNumber>("a number", NUMBER);
export const aReal = ofKinds<Real>("a real number", REAL);
export const anExactInteger = ofKinds<Integer>("an exact integer", Kind.Integer);
export const aChar = ofKinds<Char>("a character", Kind.Char);
export const aString = ofKinds<Text>("a string", Kind.String);
export const aSymbol = ofKinds<string>("a symbol", Kind.Symbol);
export const aBytevector = ofKinds<Bytevector>("a bytevector", Kind.Bytevector);
export const aPair = ofKinds<Pair>("a pair", Kind.Pair);
/** Only the first pair is looked at. A primitive that walks the list checks the rest. */
export const aList = ofKinds<Pair | null>("a list", LIST);
export const aVector = ofKinds<Vector>("a vector", Kind.Vector);
export const aProcedure = ofKinds<Opaque>("a procedure", Kind.Procedure);
