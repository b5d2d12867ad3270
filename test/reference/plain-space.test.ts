/** Speed may cost no fact: the tuned solver must reach the fixpoint that the plainest one does. */
import fc from "fast-check";
import { expect, test } from "vitest";
import type { AnalyseOptions } from "../../src/options.js";
import { analyseText } from "../../src/tasks/analyse.js";
import { KERNEL, type Kernel } from "../../src/tasks/solve.js";
import { corePrograms, lazyPrograms, schemePrograms } from "../generate/index.js";
import { programsIn } from "../support/program.js";
import { sampling } from "../support/soundness.js";
import { PlainSpace } from "./plain-space.js";

const PLAIN: Kernel = { ...KERNEL, space: (lattice) => new PlainSpace(lattice) };

function expectSameReport(text: string, options: AnalyseOptions): void {
  const [tuned, plain] = [KERNEL, PLAIN].map((kernel) => {
    const { stats, findings, ...report } = analyseText(text, { ...options, contexts: true }, kernel).report;
    // Which route a finding shows, and so its wording, depends on the order in which states were found.
    const verdicts = findings.map(({ route, message, ...finding }) => finding);
    return { ...report, states: stats.states, findings: verdicts };
  });
  expect(tuned.complete).toBe(true);
  expect(tuned).toEqual(plain);
}

test.each(programsIn("examples", "test/programs"))(
  "the plain solver gives the same report on $file",
  ({ file, text }) => {
    for (const k of [0, 1]) expectSameReport(text, { file, k });
  },
);

const options = fc.record({
  analysis: fc.constantFrom("kcfa", "mcfa", "cpa"),
  k: fc.nat(1),
  stack: fc.constantFrom("pushdown", "finite"),
});

test.each([
  ["scheme", schemePrograms({ size: 2, exceptions: true, permissions: true })],
  ["lazy", lazyPrograms({ size: 2 })],
  ["core", corePrograms({ size: 3 })],
] as const)("and on generated %s programs", (language, programs) => {
  const property = fc.property(programs, options, (text, options) => expectSameReport(text, { ...options, language }));
  fc.assert(property, sampling(10));
});
