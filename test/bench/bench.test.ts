/** A benchmark that miscounts would mislead, so its arithmetic and its inputs are tested. Nothing here is timed. */
import { expect, test } from "vitest";
import { analyse, run } from "../../src/index.js";
import { renamed, worstCase } from "./inputs.js";
import { median, time } from "./process.js";
import { geometricMean, ratio, sum } from "./table.js";

test("a missing figure is missing from every total", () => {
  expect([median([3, 1, 2]), median([4, 1, 2, 3]), sum([1, 2]), ratio(3, 2)]).toEqual([2, 2.5, 3, "1.5×"]);
  expect(geometricMean([1, 2, 4])).toBeCloseTo(2);
  expect([sum([1, undefined]), geometricMean([1, undefined]), ratio(1, undefined)]).toEqual([
    undefined,
    undefined,
    "–",
  ]);
});

test("a process is stopped at the text that ends its measured part, or at its limit", async () => {
  const argv = [process.execPath, "-e", "console.log('ready'); setInterval(() => {}, 1000)"];
  expect(await time({ argv, until: "ready" }, 120)).toMatchObject({ exitCode: 0, output: "ready\n" });
  expect((await time({ argv }, 0.05)).exitCode).toBeUndefined();
});

test("renamed copies share no definition", () => {
  const text = '(define (f x) (display "f") x)\n(define n (f 1))\n';
  expect(renamed(text, "/2")).toBe('(define (f/2 x) (display "f") x)\n(define n/2 (f/2 1))\n');
  expect(run(`${renamed(text, "/1") + renamed(text, "/2")}(+ n/1 n/2)`, {}).value).toBe("2");
});

test("on the worst case, k-CFA's states grow exponentially and m-CFA's do not", () => {
  const states = (analysis, depth) => analyse(worstCase(depth), { analysis, k: 1 }).stats.states;
  expect(states("kcfa", 10) / states("kcfa", 5)).toBeGreaterThan(16);
  expect(states("mcfa", 10) / states("mcfa", 5)).toBeLessThan(4);
});
