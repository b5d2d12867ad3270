import { describe, expect, test } from "vitest";
import { explain } from "../../src/facts/explanation.js";
import { analyseText } from "../../src/tasks/analyse.js";
import { programsIn } from "../support/program.js";
import { findings, told } from "./support.js";

const ROUTES: [string, string[]][] = [
  [
    "(define (id x) x) (define y (id 5)) (car y)",
    ["5: made here", "(id: passed to id as x", "(id: returned from id", "y: bound to y", "(car: given to car"],
  ],
  [
    "(define (call p) ((cdr p))) (call (cons car 7))",
    ["7: made here", "(cons: stored in a pair", "(cdr: taken from a pair", "((cdr: called here"],
  ],
  ["(define (f n) (lambda () (- n))) ((f 'a))", ["'a: made here", "(f: passed to f as n", "(-: given to -"]],
  [
    "(for-each (lambda (f) (f)) (reverse (list 1)))",
    [
      "1: made here",
      "(list: stored in a pair",
      "(reverse: stored in a pair",
      "(for-each: passed as f by for-each",
      "(f: called here",
    ],
  ],
  [
    "(car (call/cc (lambda (k) (k 1))))",
    ["1: made here", "(k: passed to k", "(call/cc: returned from call/cc", "(car: given to car"],
  ],
  [
    "(guard (e (#t (car e))) (raise 1))",
    ["1: made here", "(raise: passed to raise", "(guard: passed as e by guard", "(car: given to car"],
  ],
  ["(define (f . xs) (xs)) (f 1)", ["(f: made here, as the list of arguments xs", "(xs: called here"]],
  [
    "(define (f a b) (car b)) (apply f '(1 2))",
    ["': made here, inside a constant", "(apply: passed to f as b by apply", "(car: given to car"],
  ],
  ["(define (f n) (car (+ n 1))) (f 1)", ["(+: made here by +", "(car: given to car"]],
];

describe.each([{}, { k: 1 }, { analysis: "mcfa", k: 1 }, { gc: true }, { stack: "finite" }] as const)(
  "%o",
  (options) => {
    test.each(ROUTES)("%s", (text, route) => {
      expect(told(text, findings(text, options)[0].route)).toEqual(route);
    });
  },
);

test("a dead branch shows where its variable's value comes from", () => {
  const text = "(define (step old?) (if old? 1 2)) (step #f)";
  const [{ message, route }] = findings(text);
  expect(message).toBe("this branch is never taken: its test is always false; #f is made at a.scm:1:42");
  expect(told(text, route)).toEqual(["#f: made here", "(step: passed to step as old?", "old?: tested here"]);
});

test("the shorter of two routes is given", () => {
  const text = "(define (id x) x) (define (f y) (car y)) (if (read) (f (id (id 1))) (f 1))";
  expect(findings(text)[0].route).toHaveLength(3);
});

test("a route keeps to the offending value, and a note has one only on request", () => {
  const text = "(define x '(1)) (define (id y) y) (set! x (id 2)) (car x)";
  expect(findings(text)[0].route).toBeUndefined();
  expect(told(text, findings(text, { routes: true })[0].route)).toEqual([
    "2: made here",
    "(id: passed to id as y",
    "(id: returned from id",
    "(set!: assigned to x",
    "(car: given to car",
  ]);
});

test("a value is traced through a vector that is built again from its own items", () => {
  const text =
    "(define (grow v x) (vector x (vector-ref v 0))) (define (f v) (if (read) (f (grow v 1))) ((vector-ref v 0))) (f (grow (vector car) 1))";
  const [note] = findings(text, { routes: true });
  expect(note.route?.[0].phrase).toBe("made here");
});

test("a route may be longer than the host's stack is deep", () => {
  const chain = Array.from({ length: 8000 }, (_, index) => `(define x${index + 1} x${index})`);
  expect(findings(`(define x0 1)\n${chain.join("\n")}\n(car x8000)`)[0].route).toHaveLength(8003);
});

test.each(programsIn("examples"))("every value of every variable in $file has an origin", ({ file, text }) => {
  const { facts } = analyseText(text, { file });
  if (facts === undefined) throw new Error("the program was not read");
  const lost = facts.inventory.variables.flatMap((copies) =>
    explain(facts, { span: copies[0].span, copies })
      .values.filter(({ route }) => !/^(made|defined|named) here|unknown code|not defined/.test(route[0]?.phrase))
      .map(({ value }) => `${copies[0].name}: ${value}`),
  );
  expect(lost).toEqual([]);
});

test.each([
  ["add a b = a + b; main = add 1 nil", ["nil: made here", "add: passed to add as b", "a: given to +"]],
  ["f x = x; main = f 1 2", ["1: made here", "f: passed to f as x", "f: returned from f", "f: called here"]],
  [
    "add a b = a + b; main = let inc = add 1 in inc + 2",
    ["add: made here, by a call with arguments still to come", "inc: bound to inc", "inc: given to +"],
  ],
  [
    "main = case Pack{1,2} 1 2 of <1> a b -> b a",
    ["2: made here", "Pack{1,2}: stored in Pack{1,2}", "b: bound to b", "b: called here"],
  ],
])("in Core: %s", (text, route) => {
  const [error] = findings(text, { language: "core" }).filter(({ severity }) => severity === "error");
  expect(told(text, error.route)).toEqual(route);
});

test.each([{}, { krivine: [] }, { krivine: ["late-thunks", "collapse-markers"] }] as const)(
  "thunks add no steps, with %o",
  (options) => {
    for (const [text, route] of ROUTES.slice(0, 3)) {
      const [error] = findings(text, { language: "lazy", ...options }).filter(({ severity }) => severity === "error");
      expect(told(text, error.route)).toEqual(route);
    }
  },
);
