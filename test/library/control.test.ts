import { describe, expect, test } from "vitest";
import { run } from "../../src/index.js";
import { evaluates, fails } from "./evaluate.js";

describe("continuations", () => {
  evaluates([
    ["(+ 1 (call/cc (lambda (k) (+ 10 (k 1)))))", "2"],
    ["(call-with-values (lambda () (call/cc (lambda (k) (k 1 2 3 4)))) list)", "(1 2 3 4)"],
    ["(let/cc k (k 'out) 'in)", "out"],
    [
      `(define (wind in out thunk) (dynamic-wind (lambda () (display in)) thunk (lambda () (display out))))
       (define inside #f)
       (with-output-to-string (lambda () (wind "(" ")" (lambda ()
       (when (wind "[" "]" (lambda () (wind "<" ">" (lambda () (let/cc k (set! inside k) #t)))))
       (wind "{" "}" (lambda () (inside #f))))))))`,
      '"([<>]{}[<>])"',
    ],
    ["(eval '(* 6 7) (scheme-report-environment 5))", "42"],
  ]);
});

describe("multiple values", () => {
  evaluates([
    [
      "(map (lambda (all) (call-with-values (lambda () (apply values all)) list)) '(() (1) (1 2) (1 2 3)))",
      "(() (1) (1 2) (1 2 3))",
    ],
    ["(let ((a 1) (b 2)) (let-values (((a b) (values b a)) (all (values a b))) (list a b all)))", "(2 1 (1 2))"],
    ["(let*-values (((a b) (values 1 2)) ((a . more) (values b a))) (list a more))", "(2 (1))"],
    ["(define-values (a b . c) (values 1 2 3)) (define-values d (values)) (list a b c d)", "(1 2 (3) ())"],
    ["(let () (define-values (q r) (floor/ -7 2)) (define-values () (values)) (list q r))", "(-4 1)"],
    ["(receive all (exact-integer-sqrt 17) all)", "(4 1)"],
  ]);
  fails([["(receive (a) (values 1 2) a)", /argument/]]);
});

describe("promises", () => {
  evaluates([
    ["(define n 0) (define p (delay (begin (set! n (+ n 1)) n))) (force p) (force p)", "1"],
    ["(define n 0) (define p (delay (begin (set! n (+ n 1)) (if (> n 2) n (+ 10 (force p)))))) (force p)", "3"],
    ["(define (down n) (if (= n 0) (delay 'done) (delay-force (down (- n 1))))) (force (down 10000))", "done"],
    [
      `(define n 0) (define inner (delay (begin (set! n (+ n 1)) n)))
       (list (force (delay-force inner)) (force (delay-force inner)) (force inner))`,
      "(1 1 1)",
    ],
    ["(list (force 1) (force (make-promise (make-promise 2))) (promise? (force (delay (delay 3)))))", "(1 2 #t)"],
    ["(define from1 (cons-stream 1 (stream-map inc from1))) (stream->list (stream-filter odd? from1) 3)", "(1 3 5)"],
    ["(define s (list->stream '(1 2 3))) (stream->list (stream-head (stream-map + s s s) 2))", "(3 6)"],
  ]);
});

describe("dynamic binding", () => {
  evaluates([
    ["(define p (make-parameter 1 -)) (list (p) (parameterize ((p 2)) (p)) (p))", "(-1 -2 -1)"],
    [
      "(define p (make-parameter 1)) (define q (make-parameter 2)) (parameterize ((p (q)) (q (p))) (list (p) (q)))",
      "(2 1)",
    ],
    ["(define p (make-parameter 0)) (let/cc k (parameterize ((p 1) (p 2)) (k #f))) (p)", "0"],
    ["(define x 1) (define (get) x) (list (fluid-let ((x 2)) (get)) x)", "(2 1)"],
    ["(call-with-output-string (lambda (port) (parameterize ((current-output-port port)) (display 1))))", '"1"'],
  ]);
});

describe("exceptions", () => {
  evaluates([
    ["(with-exception-handler (lambda (n) (* n 2)) (lambda () (+ 1 (raise-continuable 20))))", "41"],
    ["(guard (e ((assq 'a e) => cdr)) (raise '((a . 1))))", "1"],
    ["(guard (e (else (list 'outer e))) (guard (e ((string? e) 'inner)) (raise 1)))", "(outer 1)"],
    ["(with-exception-handler add1 (lambda () (guard (e (#f 'never)) (* 2 (raise-continuable 1)))))", "4"],
    [
      `(with-output-to-string (lambda () (guard (e (#t (display "caught"))) (guard (e ((begin (display "?") #f)))
       (dynamic-wind (lambda () (display "<")) (lambda () (raise 1)) (lambda () (display ">")))))))`,
      '"<>?<>caught"',
    ],
    [
      `(guard (e (#t (cons (error-object-message e) (error-object-irritants e)))) (error 'who "bad" 1 2))`,
      '("bad" 1 2)',
    ],
    ["(guard (e ((error-object? e) 'caught)) (car 5))", "caught"],
    ['(guard (e (#t (list (file-error? e) (read-error? e)))) (open-input-file "missing"))', "(#t #f)"],
    ['(guard (e (#t (read-error? e))) (read (open-input-string "(1")))', "#t"],
    [
      `(guard (e (#t e)) (let/cc k
       (dynamic-wind void (lambda () (guard (e (#t 'inner)) (k 'left))) (lambda () (raise 'after)))))`,
      "after",
    ],
  ]);
  fails([
    ["(raise 'oops)", /^uncaught exception: oops$/],
    [`(error 'area "no such shape:" 'blob)`, /area: no such shape: blob/],
    ['(error #f "no such shape")', /no such shape/],
    ["(assert (= 1 2))", /assertion failed/],
    ["(assert (= 1 2) 'why)", /^assertion failed: why$/],
    ["(with-exception-handler void (lambda () (raise 1)))", /non-continuable/],
    [`(with-exception-handler void (lambda () (error 'who "bad" 1)))`, /raise: #<error who "bad" \(1\)>$/],
    ['(with-exception-handler void (lambda () (error "bad")))', /raise: #<error "bad">$/],
  ]);

  test.each([
    "(guard (e (#f 0))\n(raise 1))",
    '(guard (e (#f 0)) (guard (e (#f 0))\n(error "bad")))',
    "(guard (e ((guard (x (#t #f)) (cdr 1)) 0))\n(car 5))",
    "(with-exception-handler void (lambda ()\n(car 5)))",
  ])("%j fails where it raised", (text) => {
    expect(run(text).failure?.at).toMatchObject({ line: 2, column: 1 });
  });
});

describe("stack inspection", () => {
  evaluates([
    ["(import (scheme base) (absint security)) (frame (read) (list (test (read) 1 0) (test (write) 1 0)))", "(1 0)"],
    ["(import (scheme base) (absint security)) (frame () (frame (read) (grant (read) (test (read) 1 0))))", "1"],
    ["(define (frame n) (+ n 1)) (frame 1)", "2"],
  ]);
  fails([["(import (absint security)) (frame () (test (read) 1 (fail)))", /permission/]]);
});

test("exit runs the pending after thunks", () => {
  const result = run('(dynamic-wind void (lambda () (exit 7)) (lambda () (display "after")))');
  expect(result).toMatchObject({ outcome: "exited", exitCode: 7, output: "after" });
});

test("a chain of delay-force needs no more stack when it is longer", () => {
  const depth = (length) =>
    run(`(define (down n) (if (= n 0) (delay n) (delay-force (down (- n 1))))) (force (down ${length}))`).stats
      .maxStack;
  expect(depth(5000)).toBe(depth(5));
});
