import { Kind, LIST, PORT } from "../../data/kinds.js";
import { itemsOf, type Pair, type Port, type Value } from "../../data/values.js";
import type { Primitive, Type } from "../../domain/primitive.js";
import {
  aBoolean,
  aBytevector,
  aChar,
  aPair,
  aProcedure,
  aString,
  aSymbol,
  aVector,
  ofKinds,
} from "../../domain/types.js";
import { BinaryInput, BinaryOutput, DuplexPort, TextInput, TextOutput } from "../../runtime/ports.js";
import { anInputPort, anOutputPort, aPort } from "../ports/ports.js";
import { predicate } from "../support/families.js";

const aProperList: Type<Pair | null> = {
  description: "a list",
  kinds: LIST,
  doubtful: Kind.Pair,
  accepts: (value): value is Pair | null => itemsOf(value) !== undefined,
};

const halfOf = (value: Value): Value => (value instanceof DuplexPort ? value.input : value);

const aTextualPort: Type<Port> = {
  description: "a textual port",
  kinds: PORT,
  doubtful: PORT,
  accepts: (value): value is Port => halfOf(value) instanceof TextInput || value instanceof TextOutput,
};

const aBinaryPort: Type<Port> = {
  description: "a binary port",
  kinds: PORT,
  doubtful: PORT,
  accepts: (value): value is Port => halfOf(value) instanceof BinaryInput || value instanceof BinaryOutput,
};

export const PREDICATE_PRIMITIVES: readonly Primitive[] = [
  predicate("boolean?", aBoolean),
  predicate("null?", ofKinds("the empty list", Kind.Null)),
  predicate("pair?", aPair),
  predicate("list?", aProperList, { deep: true }),
  predicate("symbol?", aSymbol),
  predicate("char?", aChar),
  predicate("string?", aString),
  predicate("vector?", aVector),
  predicate("bytevector?", aBytevector),
  predicate("procedure?", aProcedure),
  predicate("eof-object?", ofKinds("the end of a file", Kind.Eof)),
  predicate("port?", aPort),
  predicate("input-port?", anInputPort),
  predicate("output-port?", anOutputPort),
  predicate("textual-port?", aTextualPort),
  predicate("binary-port?", aBinaryPort),
];
