import { describe, expect, test } from "vitest";
import { analyse, check, run } from "../../src/index.js";

const L = ["late-thunks", "direct-lambdas"] as const;

describe.each([
  { name: "L", krivine: L, updates: 3, table: [131, 70, 264, 137] },
  { name: "C", krivine: [...L, "collapse-markers"], updates: 2, table: [131, 5, 264, 5] },
  { name: "S", krivine: [...L, "share-variables"], updates: 1, table: [76, 79, 153, 156] },
  { name: "CS", krivine: [...L, "share-variables", "collapse-markers"], updates: 1, table: [76, 4, 153, 4] },
] as const)("Friedman's machine $name", ({ krivine, updates, table }) => {
  const statsOf = (term: string, maxSteps?: number) =>
    run(`main = ${term}`, { language: "core", krivine, maxSteps }).stats;

  test("makes his number of updates", () => {
    expect(statsOf(String.raw`(\z . (\y . z (y z)) z) (\x . x)`).updates).toBe(updates);
  });

  test("has his updates and stack depths after 1,000 and 2,000 steps", () => {
    const Y = String.raw`(\f . (\x . f (x x)) (\x . f (x x)))`;
    const stats = [1000, 2000].map((steps) => statsOf(String.raw`(${Y} (\z . \y . (\x . x) (z y))) (\x . x)`, steps));
    expect(stats.flatMap(({ updates, maxStack }) => [updates, maxStack])).toEqual(table);
  });
});

test("late thunks are not made for an operator that fails", () => {
  const thunks = (krivine: "late-thunks"[]) => run("main = abort (1 + 2)", { language: "core", krivine }).stats.thunks;
  expect([thunks([]), thunks(["late-thunks"])]).toEqual([1, 0]);
});

test("the statistics leave out the cell of main, also where it needs one", () => {
  expect(run("main = K 1 (I main)", { language: "core" }).stats).toMatchObject({ thunks: 1, updates: 0 });
});

test.each([[[]], [["collapse-markers"]]] as const)("a value that needs itself is a black hole under %j", (krivine) => {
  const text = "main = letrec a = b;\n b = a + 1 in a";
  expect(run(text, { language: "core", krivine }).failure?.message).toMatch(/a is needed to compute itself/);
  const { findings } = analyse(text, { language: "core", krivine });
  expect(findings).toMatchObject([{ rule: "uninitialised-variable", severity: "error", at: { line: 2, column: 6 } }]);
});

test("a recursion that merely never ends is no black hole", () => {
  expect(analyse("f n = letrec y = f n in y + n; main = f 0", { language: "core" }).findings).toEqual([]);
});

test.each([
  ["main = cons 1 (cons (1 + 1) nil)", "Pack{2,2} 1 (Pack{2,2} 2 Pack{1,0})"],
  ["main = twice (Pack{2,2} 0) nil", "Pack{2,2} 0 (Pack{2,2} 0 Pack{1,0})"],
  ["main = S K K 3", "3"],
  ["add a b = a + b; main = let inc = add 1 in inc (inc 1)", "3"],
])("%s prints its result in full", (text, printed) => {
  expect(run(text, { language: "core" }).output).toBe(`${printed}\n`);
  expect(check(text, { language: "core" })).toMatchObject({ sound: true, run: "finished" });
});

test.each([
  ["f x = x + 1; main = f 1 2", "not-a-procedure"],
  ["main = case cons 1 nil of <2> x -> x", "wrong-arity"],
  ["main = if 1 2 3", "missing-case"],
])("%s is an error", (text, rule) => {
  expect(analyse(text, { language: "core" }).findings).toContainEqual(
    expect.objectContaining({ rule, severity: "error" }),
  );
  expect(check(text, { language: "core" })).toMatchObject({ sound: true, run: "failed" });
});

test.each([
  ["main = if 1 2 3", "the test is 1, not True or False"],
  ["main = cons 1 2 & True", "the test is Pack{2,2} 1 2, not True or False"],
])("%s is not told as a case", (text, message) => {
  expect(run(text, { language: "core" }).failure?.message).toBe(message);
});

test("code that is too deep to compile is refused at its place", () => {
  const refusal = expect.objectContaining({ at: expect.objectContaining({ line: 2 }) });
  expect(() => run("one = 1;\nmain = I Pack{1,10000}", { language: "core" })).toThrow(refusal);
});

test("a chain of 200,000 thunks is forced, and a long list printed, without the host's stack", () => {
  const text = "sum n a = if (n == 0) a (sum (n - 1) (a + n)); main = sum 200000 0";
  expect(run(text, { language: "core" }).output).toBe("20000100000\n");
  const list = "(define (from n) (cons n (from (+ n 1)))) (length (!! (take 100000 (from 0))))";
  expect(run(list, { language: "lazy" }).value).toBe("100000");
});

test("an endless result is left alone unless it is to be printed", () => {
  const text = "(define (from n) (cons n (from (+ n 1)))) (from 0)";
  const outcomes = [false, true].map((print) => run(text, { language: "lazy", print, maxSteps: 1000 }).outcome);
  expect(outcomes).toEqual(["finished", "cut-off"]);
});

test("lazy Scheme refuses a second definition, which would be an assignment", () => {
  expect(() => run("(define x 1)\n(define x 2)", { language: "lazy" })).toThrow(/a second definition of x/);
});

test("an incomplete analysis gives no verdict", () => {
  const stop = () => {
    for (const until = performance.now() + 300; performance.now() < until; );
  };
  const text = "f x y = x; main = f (1 + 1) (2 + 2)";
  const { complete, procedures, thunks } = analyse(text, { language: "core", timeout: 0.25, onProgress: stop });
  expect(complete).toBe(false);
  expect(procedures.map(({ reached }) => reached)).toEqual([true]);
  expect(procedures.flatMap(({ parameters }) => parameters).filter(({ demand }) => demand !== "lazy")).toEqual([]);
  expect(procedures.filter(({ oneShot }) => oneShot)).toEqual([]);
  expect((thunks ?? []).filter(({ entries }) => entries !== "many")).toEqual([]);
});

test("check tells how much of a run each verdict accounts for", () => {
  const text = "double x = x + x; next y = y + 1; drop z = 0; main = double (2 * 3) + next (4 * 5) + drop (6 * 7)";
  const [never, once] = check(text, { language: "core" }).verdicts ?? [];
  expect(never).toEqual({ verdict: "never", proved: 0.3333, covered: 0.3333, actual: 0.3333 });
  expect(once).toEqual({ verdict: "once", proved: 0.6667, covered: 0.6667, actual: 0.6667 });
});
