import fc from "fast-check";
import { test } from "vitest";
import { schemePrograms } from "../generate/index.js";
import { expectAllSound } from "../support/soundness.js";

const programs = fc.oneof(
  schemePrograms({ size: 4 }),
  schemePrograms({ size: 3, exceptions: true }),
  schemePrograms({ size: 3, exceptions: true, permissions: true }),
);

test.each([0, 1, 2])("the analysis covers the runs of generated programs at k = %i", (k) => {
  expectAllSound(programs, fc.constant({ k }), { runs: 40, incomplete: k === 0 ? 0 : 0.05 });
});
