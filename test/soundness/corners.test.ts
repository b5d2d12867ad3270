/** Small programs aimed at what the generator does not reach. In the files, a blank line ends each. */
import { readFileSync } from "node:fs";
import { describe, test } from "vitest";
import type { CheckOptions } from "../../src/index.js";
import { expectSound } from "../support/soundness.js";

const SETTINGS: CheckOptions[] = [
  {},
  { analysis: "mcfa", k: 1, stack: "finite", krivine: [] },
  { gc: true, krivine: ["late-thunks", "collapse-markers"] },
];

describe.each([
  ["data", "scheme"],
  ["control", "scheme"],
  ["unknown-code", "scheme"],
  ["by-need", "lazy"],
] as const)("%s", (topic, language) => {
  const programs = readFileSync(`test/soundness/corners/${topic}.txt`, "utf8").split("\n\n");
  test.each(programs)("%s", (text) => {
    for (const options of SETTINGS) expectSound(text, { ...options, language, maxSteps: 2000 });
  });
});
