import { expect, test } from "vitest";
import { analyse } from "../../src/index.js";
import { newFindings, surplus } from "./shown.js";
import { withSlip } from "./slips.js";

function shown(original: string, from: string, text: string): string[] {
  const start = original.indexOf(from);
  const slip = { start, end: start + from.length, text };
  const [before, after] = [original, withSlip(original, slip)].map((each) => analyse(each).findings);
  return newFindings(original, slip, before, after).map(({ rule, at }) => `${rule} ${at.line}:${at.column}`);
}

test("a finding that has only moved is not new", () => {
  const original = '(list "😀" (nowhere)\n1 (elsewhere)) (define (spare) 0)\n';
  expect(shown(original, '"😀"', "\n\n")).toEqual([]);
  expect(shown(original, "(nowhere)\n1", "1\n(nowhere)")).toEqual([]);
  expect(shown(original, "1", "(car 1)")).toEqual(["wrong-type 2:1"]);
});

test("each of the original's remarks cancels one of the mutant's", () => {
  expect(surplus(["a", "b"], ["a", "c", "a"], String)).toEqual(["c", "a"]);
});
