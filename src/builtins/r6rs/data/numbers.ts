/** The numeric procedures of (rnrs base) and (rnrs arithmetic flonums) that the common shelf lacks or has otherwise. */
import { Kind } from "../../../data/kinds.js";
import { isZero } from "../../../data/numbers/compare.js";
import {
  denominatorOf,
  imaginaryPart,
  numeratorOf,
  realPart,
  toFloat,
  toRational,
} from "../../../data/numbers/exactness.js";
import { Float, type SchemeNumber, Text } from "../../../data/values.js";
import { Primitive, primitive, type Type } from "../../../domain/primitive.js";
import { aNumber, anExactInteger, aReal } from "../../../domain/types.js";
import { Failed } from "../../../runtime/failure.js";
import { NUMBER_TO_STRING } from "../../numbers/conversion.js";
import { slash } from "../../numbers/division.js";
import { unary } from "../../numbers/kinds.js";
import { typeTest } from "../../numbers/predicates.js";
import { EXPT, LOG } from "../../numbers/transcendental.js";
import { aFloat, anInteger, aRational } from "../../numbers/types.js";
import { refuse } from "../../support/checks.js";
import { textOf } from "../../text/strings.js";
import { euclideanDivisions } from "./division.js";
import { failAs, orFails } from "./failures.js";
import { spellFloat } from "./notation.js";

/** A test for the numbers that have no imaginary part to speak of, and a real part of this type. */
function valued(name: string, type: Type): Primitive {
  return typeTest(name, {
    description: type.description,
    kinds: type.kinds | Kind.Complex,
    doubtful: (type.doubtful ?? 0) | Kind.Complex,
    accepts: (value): value is SchemeNumber =>
      aNumber.accepts(value) && isZero(imaginaryPart(value)) && type.accepts(realPart(value)),
  });
}

/** Zeros, infinities and NaNs are their own numerators. */
function numerator(float: Float): Float {
  return float.value === 0 || !aRational.accepts(float) ? float : new Float(Number(numeratorOf(toRational(float))));
}

function denominator(float: Float): Float {
  if (Number.isFinite(float.value)) return new Float(Number(denominatorOf(toRational(float))));
  return Number.isNaN(float.value) ? float : new Float(1);
}

export function numberPrimitives(): Primitive[] {
  return [
    slash("succeeds"),
    new Primitive("log", {
      ...LOG.declaration,
      run: (args, runtime) => (args[0] === 0 ? refuse("an exact zero has no logarithm") : LOG.run(args, runtime)),
      partial: true,
    }),
    new Primitive("expt", {
      ...EXPT.declaration,
      run(args, runtime) {
        try {
          return EXPT.run(args, runtime);
        } catch (thrown) {
          if (thrown instanceof Failed) failAs("restriction", thrown.failure.detail ?? "", [], runtime);
          throw thrown;
        }
      },
      gives: orFails(EXPT.declaration.gives, "restriction"),
    }),
    new Primitive("number->string", {
      ...NUMBER_TO_STRING.declaration,
      run(args, runtime) {
        const [value, radix = 10] = args;
        const spelled = value instanceof Float && radix === 10 ? spellFloat(value.value) : undefined;
        if (spelled !== undefined) return Text.of(spelled);
        const text = NUMBER_TO_STRING.run(args, runtime);
        // Chez's digits past 9 are capitals.
        return radix !== 10 && anExactInteger.accepts(value ?? false) ? textOf(`${text}`.toUpperCase(), runtime) : text;
      },
    }),
    valued("real-valued?", aReal),
    valued("rational-valued?", aRational),
    valued("integer-valued?", anInteger),
    unary("flnumerator", aFloat, numerator),
    unary("fldenominator", aFloat, denominator),
    ...euclideanDivisions().map(([name, operation]) =>
      primitive(`fl${name}`, {
        takes: [aFloat, aFloat],
        run: ([dividend, divisor]) => toFloat(operation(dividend, divisor)),
        gives: Kind.Float,
      }),
    ),
  ];
}
