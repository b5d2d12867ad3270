import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "../../src/index.js";
import { KRIVINE_SWITCHES } from "../../src/machines/krivine/switches.js";
import { corePrograms, lazyPrograms, purePrograms } from "../generate/index.js";
import { expectAllSound, sampling } from "../support/soundness.js";

const krivine = fc.subarray([...KRIVINE_SWITCHES]);

test.each([
  ["lazy", lazyPrograms({ size: 3 })],
  ["core", corePrograms({ size: 4 })],
] as const)("flows and by-need verdicts hold on the runs of generated %s programs", (language, programs) => {
  const options = fc.record({ language: fc.constant(language), k: fc.nat(2), krivine });
  expectAllSound(programs, options, { runs: 50, incomplete: 0.05 });
});

test("a pure program has the same value on both machines, under every variant", () => {
  const property = fc.property(purePrograms({ size: 3 }), krivine, (text, krivine) => {
    const strict = run(text, { print: true });
    const lazy = run(text, { print: true, language: "lazy", krivine });
    expect([strict.outcome, lazy.outcome]).toEqual(["finished", "finished"]);
    expect(lazy.output).toBe(strict.output);
  });
  fc.assert(property, sampling(80));
});
