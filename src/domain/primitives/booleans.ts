import { Kind } from "../../data/kinds.js";
import type { Primitive } from "../primitive.js";
import { aBoolean, ofKinds } from "../types.js";
import { comparison, predicate } from "./families.js";

export const BOOLEAN_PRIMITIVES: readonly Primitive[] = [
  predicate("not", ofKinds("#f", Kind.False)),
  comparison("boolean=?", aBoolean, (left, right) => left === right),
];
