import type { Primitive } from "../../domain/primitive.js";
import { ARITHMETIC } from "./arithmetic.js";
import { BITWISE } from "./bitwise.js";
import { COMPARISONS } from "./comparison.js";
import { COMPLEX_NUMBERS } from "./complex.js";
import { CONVERSIONS } from "./conversion.js";
import { DIVISIONS } from "./division.js";
import { PREDICATES } from "./predicates.js";
import { RANDOM } from "./random.js";
import { FIXNUM_OPERATIONS, FLONUM_OPERATIONS } from "./specialised.js";
import { TRANSCENDENTALS } from "./transcendental.js";

export const NUMBER_PRIMITIVES: readonly Primitive[] = [
  ...ARITHMETIC,
  ...DIVISIONS,
  ...COMPARISONS,
  ...PREDICATES,
  ...CONVERSIONS,
  ...COMPLEX_NUMBERS,
  ...TRANSCENDENTALS,
  ...BITWISE,
  ...FLONUM_OPERATIONS,
  ...FIXNUM_OPERATIONS,
  RANDOM,
];
