import { describe, expect, test } from "vitest";
import { analyse, check, run } from "../../src/index.js";
import { guileOutput } from "../support/oracles.js";
import { hostOf } from "../support/program.js";
import { expectSound } from "../support/soundness.js";
import { STALIN_NAMES, shortStalinProgram, stalinProgram } from "../support/stalin.js";

describe.each(STALIN_NAMES)("Stalin's %s", (name) => {
  const file = `${name}.scm`;
  const short = shortStalinProgram(name);
  const host = hostOf(short);

  test("is analysed to completion, with no unbound name", () => {
    const { complete, findings } = analyse(stalinProgram(name).text, { file });
    expect(complete).toBe(true);
    expect(findings.filter(({ rule }) => rule === "unbound-variable")).toEqual([]);
  });

  test("prints what Guile prints", () => {
    const { outcome, failure, output } = run(short.text, { file, host });
    expect({ outcome, failure }).toEqual({ outcome: "finished", failure: undefined });
    expect(output).not.toBe("");
    expect(output).toBe(guileOutput(short));
  });

  test("passes check", () => {
    expectSound(short.text, { file, host, maxSteps: 100_000 });
  });

  test("passes check at k = 1, or stops cleanly at its budget", () => {
    const { complete, sound, violations } = check(short.text, { file, host, k: 1, timeout: 5, maxSteps: 20_000 });
    expect({ sound, violations }).toEqual({ sound: complete, violations: [] });
  });
});
