/** The rules that read the program's text, and ask little or nothing of its flows. */

import type { Facts } from "../facts.js";
import { constantTests } from "./constant-test.js";
import { discardedValues } from "./discarded-value.js";
import { formatArguments } from "./format-arguments.js";
import { identityComparisons } from "./identity-comparison.js";
import { changedConstants } from "./immutable-literal.js";
import { lengthsAsIndices } from "./length-as-index.js";
import type { Lint } from "./lint.js";
import { Survey } from "./survey.js";
import { unusedVariables } from "./unused-variable.js";

const DETECTORS = [
  formatArguments,
  changedConstants,
  constantTests,
  identityComparisons,
  discardedValues,
  unusedVariables,
  lengthsAsIndices,
];

export function lintsOf(facts: Facts): Lint[] {
  if (facts.fixpoint.program.language === "core") return [];
  const survey = new Survey(facts);
  return DETECTORS.flatMap((detect) => detect(survey));
}
