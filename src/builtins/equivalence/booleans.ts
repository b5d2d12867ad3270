import { Kind } from "../../data/kinds.js";
import type { Primitive } from "../../domain/primitive.js";
import { aBoolean, ofKinds } from "../../domain/types.js";
import { comparison, predicate } from "../support/families.js";

export const BOOLEAN_PRIMITIVES: readonly Primitive[] = [
  predicate("not", ofKinds("#f", Kind.False)),
  comparison("boolean=?", aBoolean, (left, right) => left === right),
];
