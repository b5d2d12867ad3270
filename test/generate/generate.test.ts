/** A generator whose programs fail at once would test little, so what they do is measured. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { analyse, run } from "../../src/index.js";
import { corePrograms, lazyPrograms, minimalPrograms, purePrograms, schemePrograms } from "./index.js";

test.each([
  ["Scheme", schemePrograms(), "scheme", 0.75, 500],
  ["Scheme with exceptions", schemePrograms({ exceptions: true }), "scheme", 0.7, 500],
  ["Scheme with permissions", schemePrograms({ permissions: true }), "scheme", 0.6, 500],
  ["pure Scheme", purePrograms(), "scheme", 1, 200],
  ["minimal Scheme", minimalPrograms(), "scheme", 0.9, 30],
  ["lazy Scheme", lazyPrograms(), "lazy", 0.8, 200],
  ["Core", corePrograms(), "core", 0.8, 200],
] as const)("most programs in %s run for a good while, and finish", (_name, programs, language, share, medianSteps) => {
  const runs = fc.sample(programs, { seed: 1, numRuns: 40 }).map((text) => run(text, { language, maxSteps: 1e6 }));
  const steps = runs.map(({ stats }) => stats.steps).sort((a, b) => a - b);
  expect(runs.filter(({ outcome }) => outcome === "finished").length / runs.length).toBeGreaterThanOrEqual(share);
  expect(steps[steps.length / 2]).toBeGreaterThanOrEqual(medianSteps);
});

test("flows merge, so that an analysis has something to get wrong", () => {
  const merging = fc
    .sample(schemePrograms(), { seed: 1, numRuns: 30 })
    .filter((text) => analyse(text, {}).calls.some(({ targets }) => targets.procedures.length > 1));
  expect(merging.length).toBeGreaterThanOrEqual(20);
});

test("a program shrinks to a few lines, with every name bound all the way", () => {
  const unbound: string[] = [];
  const property = fc.property(schemePrograms({ size: 3 }), (text) => {
    if (!text.includes("(dynamic-wind")) return true;
    const { findings } = analyse(text, {});
    unbound.push(...findings.filter(({ rule }) => rule === "unbound-variable").map(({ message }) => message));
    return false;
  });
  const [text] = fc.check(property, { seed: 1 }).counterexample ?? [""];
  expect(unbound).toEqual([]);
  expect(text).toContain("(dynamic-wind");
  expect(text.length).toBeLessThan(900);
});
