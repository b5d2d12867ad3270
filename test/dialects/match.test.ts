import { describe, expect, test } from "vitest";
import { analyse, run } from "../../src/index.js";
import { expectSound } from "../support/soundness.js";

const POINT = "(define-record-type point (make-point x y) point? (x point-x) (y point-y))";
const program = (text) => `(import (scheme base) (scheme read) (chibi match)) ${POINT} ${text}`;
const findings = (text) =>
  analyse(program(text)).findings.filter(({ rule }) => rule !== "dead-procedure" && rule !== "unused-import");

describe("patterns", () => {
  test.each([
    ["(match '(1 2 3 4) ((a b ___ c) (list a b c)))", "(1 (2 3) 4)"],
    ["(match '(1 2 . 3) ((a ... . r) (list a r)))", "((1 2) 3)"],
    ["(match '(1 2 . 3) ((a ...) a) (_ 'improper))", "improper"],
    ["(match '(1) ((a b ..1) b) ((a **1) a))", "(1)"],
    ["(match '(1 2 3) ((a =.. 2) 'two) ((a *.. 1 2 b) (list a b)))", "((1 2) 3)"],
    ["(match '(1 1 2) ((a a ...) 'same) (_ 'different))", "different"],
    ["(match '((1 2) (1 2)) (((a ...) (a ...)) a))", "(1 2)"],
    ["(match '(a 1 2) (`(a ,@rest) rest))", "(1 2)"],
    ["(match '(a ...) (`(a ...) 'literal))", "literal"],
    ["(match '#(a 1) (`#(a ,n) n))", "1"],
    ["(match 1 ((not 2 1) 'neither) ((or) 'none) ((and) 'any))", "any"],
    ["(match '(x (y z)) ((_ *** 'q) 'found) (_ 'absent))", "absent"],
    ["(match (make-point 1 2) ((@ point (y a) (x b)) (list a b)))", "(2 1)"],
    ["(match (make-point 1 2) ((struct point a) a))", "1"],
    ["(let ((p (make-point 1 2))) (match p (($ point _ (set! s)) (s 5) (point-y p))))", "5"],
    ["(match '(1 2) ((object rest) (+ object rest)))", "3"],
    ["(let ((x (list 1))) (match x ((a) (=> next) (set! x 5) (next)) ((b) b)))", "1"],
    ["(let ((x (list 1))) (set-cdr! x x) (match x ((a ... b) 'list) (_ 'circular)))", "circular"],
    ["(match-letrec (((f g) (list (lambda () (g)) (lambda () h))) (h 1)) (f))", "1"],
    ["(let ((if list) (car 0)) (match '(1) ((a) (if a car))))", "(1 0)"],
    ["(let loop ((n 50000)) (match n (0 'done) (n (loop (- n 1)))))", "done"],
  ])("%s", (text, expected) => {
    expect(run(program(text)).value).toBe(expected);
    if (!text.includes("50000")) expectSound(program(text));
  });

  test("R6RS's records match with their parents' fields first", () => {
    const text = `(use-modules (rnrs) (ice-9 match))
      (define-record-type shape (fields name))
      (define-record-type circle (parent shape) (fields radius))
      (map (match-lambda (($ circle name 0) name) (($ shape name) (list name))) (list (make-circle 'a 0) (make-circle 'b 1)))`;
    expect(run(text).value).toBe("(a (b))");
  });

  test("a record type that is made at run time has unknown fields", () => {
    expect(findings("(let ((type (read))) (match (make-point 1 2) (($ type a) (car a)) (_ 0)))")).toEqual([]);
  });

  test("a value that no pattern matches fails the run", () => {
    expect(run(program("(match '(1) (() 0))")).failure.message).toContain("no pattern matches (1)");
  });

  test.each([
    ["(match 1 ((... a) a))", "must follow a pattern"],
    ["(match 1 (($ point a b c) a))", "fewer fields"],
    ["(match 1 ((@ point (z a)) a))", "z is not a field"],
    ["(match 1 ((set! s) s))", "must stand for a field"],
    [`(match 1 ((${"_ ".repeat(5000)}) 1))`, "nested too deeply"],
  ])("%.40s is refused", (text, message) => expect(() => run(program(text))).toThrow(message));
});

describe("an analysis", () => {
  test("finds nothing in the code of a match", () => {
    const text = `(match (read)
                    (() 0) ((a b ... c) a) (#(a b) a) (#(a ...) a) (($ point x) x) (((k . v) ..1) (car k))
                    ((or (a) (_ a)) a) ((p *** 'x) p) ((? string? s) (string-length s)))`;
    expect(findings(text)).toEqual([]);
  });

  test("knows what the earlier clauses have ruled out", () => {
    expect(findings('(let ((x (if (read) "a" #f))) (match x (#f 0) (_ (string-length x))))')).toEqual([]);
  });

  test("follows values into the user's variables", () => {
    const found = findings("(match (list (make-point 1 2))\n((($ point x y))\n(car y)))");
    expect(found).toMatchObject([{ rule: "wrong-type", severity: "error", at: { line: 3, column: 1 } }]);
  });

  test("has work in proportion to the patterns", () => {
    const states = (count) =>
      analyse(program(`(match (read) ((${"(or (1 _) (_ 2)) ".repeat(count)}) 1) (_ 2))`)).stats.states;
    expect(states(40)).toBeLessThan(2.5 * states(20));
  });
});
