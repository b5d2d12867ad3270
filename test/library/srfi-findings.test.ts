import { describe, expect, test } from "vitest";
import { primitivesOn } from "../../src/builtins/primitives.js";
import { SRFI_SHELVES } from "../../src/builtins/srfi/index.js";
import { checkPrimitive } from "../domain/coverage.js";
import { findingsOf } from "./srfi.js";

test.each([
  [[13, 14], '(map string-length (string-tokenize (string-trim-both " a b ") char-set:letter))'],
  [[27], "(+ (random-integer 6) (random-real))"],
  [
    [35],
    `(define-condition-type &bad &error bad? (line line) (text text))
     (guard (c (#t (+ (line c) (string-length (text c))))) (raise (condition (&bad (line 1) (text "x")))))`,
  ],
  [[41], '(+ 1 (stream-car (stream-cdr (stream-map string-length (stream "a" "b")))))'],
  [[42], '(+ (max-ec (: i 3) (* i i)) (sum-ec (: c "ab") (char->integer c)) (sum-ec (:list x \'(1 2)) x))'],
  [[43], '(vector-map (lambda (i s) (string-ref s i)) (vector-unfold (lambda (i) "ab") 2))'],
  [
    [64],
    `(test-begin "t") (test-equal "one" 1 (+ 0 1)) (test-error (car 5))
     (zero? (test-runner-fail-count (test-runner-current)))`,
  ],
  [[128, 125], "(+ 1 (hash-table-ref/default (hash-table (make-default-comparator) 'a 1) 'a 0))"],
  [[158], '(apply + (generator->list (gmap string-length (gcons* "a" (generator "bc")))))'],
  [[158], "(generator-fold + 0 (gmerge < (generator 1) (make-coroutine-generator (lambda (yield) (yield 2)))))"],
  [[162], '(<? (make-pair-comparator string-comparator real-comparator) \'("a" . 1) \'("b" . 2))'],
  [[162], "(<? (make-list-comparator real-comparator list? null? car cdr) '(1) '(1 2))"],
])("a right use of SRFI %j has no finding", (numbers, body) => {
  expect(findingsOf(numbers, body)).toEqual([]);
});

test.each([
  [[13], "(string-pad 5 2)", "wrong-type"],
  [[13], '(string-index "a")', "wrong-arity"],
  [[14], '(char-set-contains? "abc" #\\a)', "wrong-type"],
  [[41], "(stream-car '(1))", "wrong-type"],
  [[42], '(list-ec (:range i "3") i)', "wrong-type"],
  [[133], "(vector-fold + 0 '(1))", "wrong-type"],
  [[151], "(bit-field 1.5 0 1)", "wrong-type"],
])("a wrong use of SRFI %j is an error", (numbers, body, rule) => {
  expect(findingsOf(numbers, body)).toEqual([`error ${rule}`]);
});

describe("the abstract meaning covers the concrete one", () => {
  const primitives = Object.keys(SRFI_SHELVES).flatMap((shelf) => [...primitivesOn(shelf).values()]);
  test.each(primitives.map((primitive) => [primitive.name, primitive]))("%s", (_, primitive) => {
    const runs = primitive.most === 0 ? 1 : 20;
    expect(checkPrimitive(primitive, { runs, seed: 1 }) > 0).toBe(primitive.declaration.ends === undefined);
  });
});
