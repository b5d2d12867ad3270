import { describe, expect, it } from "vitest";
import { InputError } from "../../src/ir/source.js";
import { DEFAULT_PICTURE, graphDot } from "../../src/output/graph/index.js";
import { edgesOf, labelsOf } from "./samples.js";

const PROGRAM = `(define (apply-to f x) (f x))
(define (double n) (* 2 n))
(define (square n) (* n n))
(define (unused) (double 1))
(define (spare) 0)
(apply-to double (car (map square '(1 2))))
`;

const LOOPS = `(define (grid n)
  (let rows ((i 0))
    (let columns ((j 0)) (when (< j n) (cell i j) (columns (+ j 1))))
    (when (< i n) (rows (+ i 1)))))
(define (cell i j) (display (* i j)))
(grid 3)
`;

describe("graphDot of states", () => {
  it.each([{}, { k: 1 }, { analysis: "mcfa", k: 1 }, { gc: true }, { stack: "finite" }, { concrete: true }] as const)(
    "gives the same complete graph twice under %o",
    (options) => {
      const { dot, complete } = graphDot(PROGRAM, options);
      expect(complete).toBe(true);
      expect(labelsOf(dot).some((label) => label.startsWith("(f x)\\nat 1:24"))).toBe(true);
      expect(graphDot(PROGRAM, options).dot).toBe(dot);
    },
  );

  it("shows the lazy machine's forces and updates", () => {
    const { dot } = graphDot("main = let x = 1 + 2 in x * x", { language: "core" });
    expect(dot).toMatch(/n\d+ -> n\d+ \[label=" force /);
    expect(dot).toMatch(/n\d+ -> n\d+ \[label=" update /);
  });

  it.each([false, true])("names the thunk that a lazy call passes, with concrete %s", (concrete) => {
    const { dot } = graphDot("double x = x + x;\nmain = double (2 * 3)", { language: "core", concrete });
    expect(edgesOf(dot)).toContainEqual({
      ends: "apply double (2 * 3) -> force x",
      attributes: '[label=" call \\n x = thunk 2:16 "];',
    });
  });

  it("shows each call of a form as a state of its own, and what flows along each edge", () => {
    const { dot } = graphDot("(define (id x) x)\n(define n (id (if (read) 1 2)))\n(id n)", { concrete: true });
    expect(edgesOf(dot).map(({ ends, attributes }) => `${ends}: ${attributes.match(/label="(.*?)"/)?.[1]}`)).toEqual(
      expect.arrayContaining([
        "(if (read) ...) -> 1:  then ",
        "(id (if (read) 1 2)) -> x:  call \\n x = 1 ",
        "(define n (id (if (read) 1 2))) -> (id n):  bind \\n n = 1 ",
        "return from id -> (define n (id (if (read) 1 2))):  return \\n 1 ",
      ]),
    );
    expect(labelsOf(dot)).toContain("return from id\\nat 1:1\\nresult: 1");
  });

  it("hides the library's private names, and by default a picture folds its inside and the definitions", () => {
    expect(graphDot(PROGRAM).dot).not.toContain("%");
    const labels = labelsOf(graphDot(PROGRAM, DEFAULT_PICTURE).dot);
    expect(labels[0]).toMatch(/^define 5 procedures\\napply-to, double/);
    expect(labels.filter((label) => label.startsWith("inside map"))).toEqual([expect.stringContaining("at 6:23")]);
    expect(graphDot(PROGRAM, { ...DEFAULT_PICTURE, focus: "map" }).dot).not.toContain("inside map");
  });

  it("keeps a folded trace in one line, though it enters the library again", () => {
    const { dot } = graphDot(PROGRAM, { ...DEFAULT_PICTURE, concrete: true });
    expect(labelsOf(dot).filter((label) => label.startsWith("inside map"))).toHaveLength(3);
    expect(edgesOf(dot)).toHaveLength(labelsOf(dot).length - 1);
  });

  it("folds inner procedures into the one around them before it gives up any name", () => {
    const labels = labelsOf(graphDot(LOOPS, { maxNodes: 3 }).dot).map((label) => label.replace(/\\n\d+ states.*/, ""));
    expect(labels).toEqual(["top level", "grid\\nand 2 inside it", "cell"]);
  });

  it("says that a run was cut off", () => {
    const { dot, complete } = graphDot("(define (loop) (loop)) (loop)", { concrete: true, maxSteps: 20 });
    expect(complete).toBe(false);
    expect(dot).toContain("INCOMPLETE");
  });

  it.each([{ maxNodes: 0 }, { maxNodes: 2.5 }, { kind: "calls", concrete: true }, { kind: "tree" }, { focus: "nil" }])(
    "refuses %o",
    (options) => expect(() => graphDot(PROGRAM, options)).toThrow(InputError),
  );
});

it("a project's call graph folds its largest files first, and keeps the calls between files", () => {
  const sources = [
    { file: "a.scm", text: '(load "b.scm") (define (f) (g)) (define (g) (h)) (define (h) (i)) (f)' },
    { file: "b.scm", text: "(define (i) (j)) (define (j) 1)" },
  ];
  const project = { sources, targets: ["a.scm", "b.scm"], tolerant: false };
  const { dot } = graphDot("", { kind: "calls", file: "./", project, maxNodes: 4 });
  expect(labelsOf(dot).sort()).toEqual(["a.scm\\n3 procedures", "i 1:1", "j 1:18", "top level"]);
  expect(edgesOf(dot)).toHaveLength(3);
});

describe("graphDot of calls", () => {
  const calls = (options = {}) => graphDot(PROGRAM, { kind: "calls", ...options }).dot;

  it("marks higher-order calls, callbacks and dead procedures", () => {
    const styles = edgesOf(calls()).map(({ ends, attributes }) => `${ends} ${attributes.match(/style="(\w+)/)?.[1]}`);
    expect(styles.sort()).toEqual([
      "apply-to 1:1 -> double 2:1 bold",
      "top level -> apply-to 1:1 solid",
      "top level -> square 3:1 dashed",
    ]);
    expect(labelsOf(calls())).toContain("unused 4:1\\nnever called");
  });

  it("has an edge into a named let, which it folds into its procedure when room is short", () => {
    const ends = (maxNodes) => edgesOf(graphDot(LOOPS, { kind: "calls", maxNodes }).dot).map(({ ends }) => ends);
    expect(ends(5)).toEqual(expect.arrayContaining(["grid 1:1 -> rows 2:3", "rows 2:3 -> columns 3:5"]));
    expect(ends(3).sort()).toEqual(["grid 1:1 -> cell 5:1", "top level -> grid 1:1"]);
  });

  it("does not say of a procedure that gets the wrong arguments that it is never called", () => {
    expect(labelsOf(graphDot("(define (f x) x) (f)", { kind: "calls" }).dot)).toContain("f 1:1\\nnever entered");
  });

  it("keeps a focused procedure's callers and callees", () => {
    expect(labelsOf(calls({ focus: "apply-to" }))).toEqual(["top level", "apply-to 1:1", "double 2:1"]);
  });

  it("folds the dead procedures first, then the least connected", () => {
    expect(labelsOf(calls({ maxNodes: 5 }))).toContain("2 more procedures\\nnever called");
    expect(labelsOf(calls({ maxNodes: 4 }))).toEqual([
      "top level",
      "apply-to 1:1",
      "2 more procedures\\nnever called",
      "2 more procedures",
    ]);
    for (const maxNodes of [1, 2, 3]) expect(labelsOf(calls({ maxNodes }))).toHaveLength(maxNodes);
  });
});
