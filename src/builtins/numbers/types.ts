/** The types of numeric arguments, beyond those that other primitives share. */
import { Kind, REAL } from "../../data/kinds.js";
import { isExactInteger } from "../../data/numbers/integers.js";
import { Float, type Integer, Ratio, type Real } from "../../data/values.js";
import type { Type } from "../../domain/primitive.js";
import { ofKinds } from "../../domain/types.js";

export const aFloat = ofKinds<Float>("a float", Kind.Float);

export const anInteger: Type<Integer | Float> = {
  description: "an integer",
  kinds: Kind.Integer | Kind.Float,
  doubtful: Kind.Float,
  accepts: (value): value is Integer | Float =>
    isExactInteger(value) || (value instanceof Float && Number.isInteger(value.value)),
};

export const aRational: Type<Real> = {
  description: "a rational number",
  kinds: REAL,
  doubtful: Kind.Float,
  accepts: (value): value is Real =>
    isExactInteger(value) || value instanceof Ratio || (value instanceof Float && Number.isFinite(value.value)),
};
