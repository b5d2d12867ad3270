import { test } from "vitest";
import { schemePrograms } from "../generate/index.js";
import { expectAgreement } from "../support/agreement.js";
import { guileOutcomes } from "../support/oracles.js";

test.each([
  ["mutation and continuations", schemePrograms()],
  ["exceptions", schemePrograms({ exceptions: true })],
])("run prints what Guile prints for generated programs with %s", (_name, programs) => {
  expectAgreement(programs, guileOutcomes, 400);
});
