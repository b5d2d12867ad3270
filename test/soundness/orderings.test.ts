/** A finer setting may find fewer flows than a coarser one, but never others. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { type AnalyseOptions, analyse } from "../../src/index.js";
import { corePrograms, lazyPrograms, minimalPrograms, schemePrograms } from "../generate/index.js";
import { factsBeyond } from "../support/flows.js";
import { programsIn } from "../support/program.js";
import { sampling, stateLimit } from "../support/soundness.js";

const ORDERINGS: [name: string, finer: AnalyseOptions, coarser: AnalyseOptions][] = [
  ["pushdown ⊑ finite", { k: 1 }, { k: 1, stack: "finite" }],
  ["k = 1 ⊑ k = 0", { k: 1 }, {}],
  ["k = 2 ⊑ k = 1", { k: 2 }, { k: 1 }],
  ["m-CFA ⊑ 0-CFA", { analysis: "mcfa", k: 1 }, {}],
  ["CPA ⊑ 0-CFA", { analysis: "cpa" }, {}],
  ["per-state ⊑ global", { store: "per-state" }, {}],
  ["collected ⊑ per-state", { gc: true }, { store: "per-state" }],
];

const generated = fc.oneof(
  fc.record({ text: schemePrograms({ size: 1, exceptions: true }), file: fc.constant("a.scm") }),
  fc.record({ text: minimalPrograms({ size: 2 }), file: fc.constant("a.scm") }),
  fc.record({ text: lazyPrograms({ size: 1 }), file: fc.constant("a.scm") }),
  fc.record({ text: corePrograms({ size: 1 }), file: fc.constant("a.core") }),
);

describe.each(ORDERINGS)("%s", (_name, finer, coarser) => {
  /** Gives what the finer one rules out, or undefined if the coarser one gave up. A partial finer one must obey too. */
  function compare({ text, file }: { text: string; file: string }): string[] | undefined {
    const [fine, coarse] = [finer, coarser].map((options) => analyse(text, { ...options, file, ...stateLimit(1500) }));
    if (!coarse.complete) return undefined;
    expect(factsBeyond(fine, coarse), file).toEqual([]);
    return fine.complete ? factsBeyond(coarse, fine) : undefined;
  }

  test("holds on the examples, and on some is strict", () => {
    const gains = programsIn("examples")
      .filter(({ file }) => !file.includes("lazy"))
      .flatMap((program) => compare(program) ?? []);
    expect(gains).not.toEqual([]);
  });

  test("holds on generated programs", () => {
    const parameters = sampling(12);
    let compared = 0;
    const property = fc.property(generated, (program) => {
      if (compare(program) !== undefined) compared++;
    });
    fc.assert(property, parameters);
    expect(compared).toBeGreaterThan(parameters.numRuns / 3);
  });
});
