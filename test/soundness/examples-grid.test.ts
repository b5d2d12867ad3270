/** Every example, under a sample of all the combinations of settings. ABSINT_RUNS=54 or more takes them all. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { type CheckOptions, check } from "../../src/index.js";
import { programsIn } from "../support/program.js";
import { sampling, stateLimit } from "../support/soundness.js";

const GRID: CheckOptions[] = (["kcfa", "mcfa", "cpa"] as const).flatMap((analysis) =>
  [0, 1, 2].flatMap((k) =>
    (["pushdown", "finite"] as const).flatMap((stack) =>
      [{}, { store: "per-state" } as const, { gc: true }].map((store) => ({ analysis, k, stack, ...store })),
    ),
  ),
);

test.each(programsIn("examples").map((program, index) => ({ ...program, index })))(
  "$file passes check across the grid",
  ({ file, text, index }) => {
    const { seed, numRuns } = sampling(3);
    const length = Math.min(numRuns, GRID.length);
    const chosen = fc.subarray(GRID, { minLength: length, maxLength: length });
    for (const options of fc.sample(chosen, { seed: seed + index, numRuns: 1 })[0]) {
      const global = options.store === undefined && !options.gc;
      const report = check(text, { ...options, file, maxSteps: 5000, ...(global ? {} : stateLimit(3000)) });
      expect(report.violations, JSON.stringify(options)).toEqual([]);
      // A store in each state is too much for a lazy program of any size.
      if (global || !file.includes("lazy")) expect(report.sound, JSON.stringify(options)).toBe(true);
    }
  },
);
