import { describe, expect, it } from "vitest";
import { graphDot } from "../../src/output/graph/index.js";
import { InputError } from "../../src/syntax/source.js";
import { edgesOf, labelsOf } from "./samples.js";

const PROGRAM = `(define (apply-to f x) (f x))
(define (double n) (* 2 n))
(define (square n) (* n n))
(define (unused) (double 1))
(define (spare) 0)
(apply-to double (car (map square '(1 2))))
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
