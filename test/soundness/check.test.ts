/** How `check` treats the run. That it can fail is in faults.test.ts. */
import { expect, test } from "vitest";
import { type Analysis, check } from "../../src/index.js";
import { programsIn } from "../support/program.js";
import { expectSound } from "../support/soundness.js";

test("a failing run is checked up to its failure, which is named", () => {
  expect(check("(define (f x) (car x))\n(f '(1))\n(f 2)")).toMatchObject({
    sound: true,
    run: "failed",
    failure: { at: { line: 1, column: 15 }, message: expect.stringContaining("car") },
  });
});

test("an endless run is checked up to the step limit", () => {
  expect(check("(let loop ((n 0)) (loop (+ n 1)))", { maxSteps: 500 })).toMatchObject({
    sound: true,
    run: "cut-off",
    steps: 500,
  });
});

test("the result says if eval ended the simulation", () => {
  expect(check("(eval '(define x 1))")).toMatchObject({ sound: true, usedEval: true });
  expect(check("(if (eof-object? (read)) 0 (eval 1))")).not.toHaveProperty("usedEval");
});

test("an analysis that does not complete is no pass", () => {
  const endless: Analysis = () => ({ start: [0], tick: (_, [n]) => [Number(n) + 1], alloc: (_, time) => time });
  expect(check("(let loop () (loop))", { analysis: endless, timeout: 0.2 })).toMatchObject({
    complete: false,
    sound: false,
  });
});

test("the run sees its own changes to files, and the host sees none", () => {
  const touched: string[] = [];
  const host = {
    fileExists: (path: string) => path === "old",
    readFile: () => Buffer.from("1"),
    write: () => touched.push("output"),
    writeFile: (path: string) => touched.push(path),
    deleteFile: (path: string) => touched.push(path),
  };
  const text = `(define (contents) (call-with-input-file "old" read))
    (display "noise")
    (assert (eqv? (contents) 1))
    (call-with-output-file "old" (lambda (port) (write 2 port)))
    (assert (eqv? (contents) 2))
    (delete-file "old")
    (assert (not (file-exists? "old")))`;
  expect(check(text, { host })).toMatchObject({ sound: true, run: "finished" });
  expect(touched).toEqual([]);
});

test("precision counts the edges that the run took against those predicted", () => {
  const text = "(define (id x) x)\n(define f (id -))\n(define g (id +))\n(f 1)";
  expect(check(text)).toMatchObject({
    callEdges: { observed: 3, predicted: 4 },
    gaps: [{ at: { line: 4 }, observed: 1, predicted: 2 }],
  });
  expect(check(text, { k: 1 })).toMatchObject({ callEdges: { observed: 3, predicted: 3 }, gaps: [] });
});

/** Any way to name addresses is sound. One that answers differently each time is held to its first answers. */
test.each<[string, Analysis]>([
  ["forgets time in its addresses", () => ({ start: [], tick: (call) => [call.id], alloc: () => [] })],
  [
    "treats sites unequally",
    () => ({
      start: ["top"],
      tick: (call, time, callee, kinds) => (call.id % 2 ? time : [callee.id % 3, ...kinds]),
      alloc: (site, time) => time.slice(site.id % 3),
      splitArguments: 1,
      flatClosures: true,
    }),
  ],
  [
    "is not pure",
    () => {
      let count = 0;
      return { start: [], tick: () => [count++ % 3], alloc: () => [count++ % 2] };
    },
  ],
])("a user's policy that %s passes on the examples", (_name, analysis) => {
  for (const { file, text } of programsIn("examples")) expectSound(text, { file, analysis, maxSteps: 5000 });
});
