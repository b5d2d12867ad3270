import fc from "fast-check";
import { expect } from "vitest";
import { run } from "../../src/index.js";
import type { Outcome } from "./oracles.js";
import { sampling } from "./soundness.js";

type Oracle = (texts: readonly string[]) => Outcome[];

const BATCH = 200;

/** Undefined if the program takes so long that it is better left out. */
function outcomeOf(text: string): Outcome | undefined {
  const { outcome, output } = run(text, { maxSteps: 2_000_000 });
  return outcome === "cut-off" ? undefined : { output, failed: outcome === "failed" };
}

/** Holds `run` to an oracle on random programs. An oracle is slow to start, so it is asked in batches. */
export function expectAgreement(programs: fc.Arbitrary<string>, oracle: Oracle, quickRuns: number): void {
  const { seed, numRuns } = sampling(quickRuns);
  let compared = 0;
  for (let done = 0; done < numRuns; done += BATCH) {
    const batch = { seed: seed + done, numRuns: Math.min(BATCH, numRuns - done) };
    const runs = fc
      .sample(programs, batch)
      .map((text, index) => ({ text, index, outcome: outcomeOf(text) }))
      .filter(({ outcome }) => outcome !== undefined);
    const expected = oracle(runs.map(({ text }) => text));
    for (const [position, { text, index, outcome }] of runs.entries()) {
      if (same(outcome, expected[position])) continue;
      const smallest = shrink(programs, oracle, batch.seed, index) ?? text;
      expect(outcomeOf(smallest), smallest).toEqual(oracle([smallest])[0]);
      expect(outcome, text).toEqual(expected[position]);
    }
    compared += runs.length;
  }
  expect(compared / numRuns).toBeGreaterThan(0.95);
}

function same(ours: Outcome | undefined, theirs: Outcome): boolean {
  return ours === undefined || (ours.output === theirs.output && ours.failed === theirs.failed);
}

function shrink(programs: fc.Arbitrary<string>, oracle: Oracle, seed: number, index: number): string | undefined {
  const property = fc.property(programs, (text) => same(outcomeOf(text), oracle([text])[0]));
  return fc.check(property, { seed, path: String(index), numRuns: 1, interruptAfterTimeLimit: 60_000 })
    .counterexample?.[0];
}
