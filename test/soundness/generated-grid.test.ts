/** Every choice of parameters is an analysis, and must be sound. Programs are small: per-state stores are costly. */
import fc from "fast-check";
import { describe, test } from "vitest";
import { KRIVINE_SWITCHES } from "../../src/machines/krivine/switches.js";
import { corePrograms, lazyPrograms, schemePrograms } from "../generate/index.js";
import { expectAllSound, stateLimit } from "../support/soundness.js";

const LANGUAGES = [
  ["scheme", fc.oneof(schemePrograms({ size: 1 }), schemePrograms({ size: 1, exceptions: true, permissions: true }))],
  ["lazy", lazyPrograms({ size: 1 })],
  ["core", corePrograms({ size: 1 })],
] as const;

const STORES = [
  ["a global store", { store: "global" }, 0.05],
  ["per-state stores", { store: "per-state" }, 0.35],
  ["garbage collection", { gc: true }, 0.25],
] as const;

const others = fc.record({
  analysis: fc.constantFrom("kcfa", "mcfa", "cpa"),
  k: fc.nat(2),
  stack: fc.constantFrom("pushdown", "finite"),
  krivine: fc.subarray([...KRIVINE_SWITCHES]),
});

describe.each(LANGUAGES)("generated %s programs pass check under any policy, depth and stack", (language, programs) => {
  test.each(STORES)("with %s", (_name, store, incomplete) => {
    const options = others.map((chosen) => ({ ...chosen, ...store, language, ...stateLimit(3000) }));
    expectAllSound(programs, options, { runs: 12, incomplete });
  });
});
