/** Every example and regression program is held to its annotations (see support/annotations.ts) and to `check`. */
import { describe, expect, test } from "vitest";
import { analyse, run } from "../src/index.js";
import { optionsOf, settingsOf } from "./support/annotations.js";
import { faultsOf, printsOf } from "./support/expectations.js";
import { programsIn } from "./support/program.js";
import { expectSound } from "./support/soundness.js";

for (const { file, text } of programsIn("examples", "test/programs")) {
  describe(file, () => {
    for (const setting of settingsOf(text, file)) {
      const options = optionsOf(setting, file);

      test(`${setting.name}: is as annotated`, () => {
        const report = analyse(text, options);
        expect(report.complete).toBe(true);
        expect(faultsOf(report, setting.annotations)).toEqual([]);
        const prints = printsOf(setting.annotations);
        if (prints !== undefined) expect(run(text, options).output.trimEnd()).toBe(prints);
      });

      test(`${setting.name}: passes check`, () => {
        expectSound(text, { ...options, maxSteps: 200_000 });
      });
    }
  });
}
