import { describe, expect, test } from "vitest";
import { lintProject } from "../../src/tasks/lint.js";
import { projectWith } from "../project/support.js";
import { findings } from "./support.js";

/** The code that each finding of a rule points at. */
function flagged(rule, text, dialect?) {
  return findings(text, { dialect })
    .filter((finding) => finding.rule === rule)
    .map(({ at, end }) => text.split("\n")[at.line - 1].slice(at.column - 1, end.column - 1));
}

/** In each program the findings are the parts between « and », and no others. */
function marked(rule, programs, dialect?) {
  test.each(programs)("%s", (program) => {
    const expected = Array.from(program.matchAll(/«(.*?)»/g), ([, code]) => code);
    expect(flagged(rule, program.replace(/[«»]/g, ""), dialect)).toEqual(expected);
  });
}

const DROP = "(define-syntax drop (syntax-rules () ((_ e) #t)))";

describe("constant-test", () => {
  marked("constant-test", [
    "(define (ok?) #t) (define (unreached) (list (if «ok?» 1 2) (when «ok?» 1) (cond ((ok?) 1) («ok?» 2))))",
    "(define (ok?) #t) (list (and «ok?» 1) (or «ok?» 1) (not «ok?») (and 1 ok?) (or #f ok?))",
    "(define (ok?) #t) (if (or (read) «ok?») 1 2) (do () ((not «ok?»)))",
    "(define (size l) (cond («null?» 0) ((null? (cdr l)) 1)))",
    "(define verbose? (make-parameter #f)) (when «verbose?» (display 1))",
    "(define (above n) (lambda (x) (> x n))) (if «(above 1)» 1 2)",
    "(define (keep ok? l) (cond ((null? l) l) («ok?» (keep ok? (cdr l))) (else l))) (keep odd? '(1))",
    "(define (finder exact?) (or (and exact? assq) assoc)) (finder (read))",
    "(define (f g x) (and g (g x))) (f car '(1))",
    '(define (f g) (unless g (error "none")) (g 1)) (f -)',
    "(define (f #!optional g) ((or g -) 1)) (f +)",
    "(define (hook) 1) (if hook (hook))",
    "(define (hook) 1) (define (off!) (set! hook #f)) (if hook 1 2)",
    "(define (f g) (if g 1 2)) (f car) (f (elsewhere))",
    '(define-syntax sure (syntax-rules () ((_ e) (if e 1 (error "no"))))) (sure car)',
    "(define-syntax both (syntax-rules () ((_ x e) (list (let ((x car)) e) (let ((x #f)) e))))) (both f (if f 1 2))",
    "(cond-expand (no-such-system (define fast #f)) (else (define (fast) 1))) (if fast 1 2)",
  ]);
});

describe("bad-case-datum", () => {
  marked("bad-case-datum", [
    `(define (f x) (case x ((«"a"» "b") 1) ((«(1 2)») 2) ((«#(1)») 3) ((«'a») 4) ((«#u8(1)») 5) ((() 1.5 #\\a) 6)))`,
    "(case (read) ((a b 1) 1) ((c «a») 2) ((1.0 #\\a |1|) 3) ((d «d») 4))",
    "(case (read) («'a» 1) ('b 2) ('«a» 3))",
    "(case (read) ((quote quasiquote) 1) (else 2))",
    "(define-syntax m (syntax-rules () ((_ x d) (case x ((d) 1) ((d) 2))))) (m 1 a)",
    `${DROP} (drop (case 1 (("a") 1)))`,
  ]);
  describe.each(["chez", "racket"])("in %s", (dialect) =>
    marked("bad-case-datum", [`(case (read) (("a" (1 2)) 1))`, "(case (read) ((a) 1) ((«a») 2))"], dialect),
  );
});

describe("identity-comparison", () => {
  marked("identity-comparison", [
    `(define (unreached x) (list «(eq? x "a")» «(eq? 1.5 x)» «(memq x '(a "b"))» «(assq x '(("a" . 1)))» «(assq "k" x)»))`,
    "(define (unreached x y) «(eq? (symbol->string x) y)»)",
    `(define (same? a b) «(eq? a b)») (same? (string #\\a) "a")`,
    `(define a (string #\\a)) (define b (string #\\a)) «(eq? a b)»`,
    `(define (f x) (list (eq? x 1) (eqv? x 1.5) (member x '("a")) (assq x '((a . "b"))))) (f 'a)`,
    `(define (same? a b) (eq? a b)) (same? "a" "a") (same? (elsewhere) 'b)`,
    `(define none "none") (define (f x) (eq? x none)) (f none) (f 1)`,
    `(eq? "a" "a")`,
    `(define (is-copied? s) (not (eq? (string-append s) s))) (is-copied? "a")`,
  ]);
});

describe("immutable-literal", () => {
  marked("immutable-literal", [
    `(define (unreached) «(set-car! '(1) 2)» «(vector-fill! #(1) 0)» «(string-set! "a" 0 #\\b)» «(bytevector-u8-set! #u8(1) 0 2)»)`,
    "(define (new) '(a b)) «(set-cdr! (cdr (new)) 1)»",
    `(define (new) "ab") «(string-fill! (new) #\\c)»`,
    "(define (clear! p) (set-car! p 0)) (clear! (list 1)) «(clear! '(1))»",
    "(define (clear! p) (set! p (list-copy p)) (set-car! p 0)) (clear! '(1))",
    `(set-car! (list '(1)) '(2)) (vector-copy! (vector 1) 0 #(2)) (string-set! (string-copy "a") 0 #\\b) (append! '() '(1))`,
    "(define (force! p) (if (procedure? (cdr p)) (set-cdr! p ((cdr p))))) (force! '(1)) (force! (cons 1 list))",
    "(set-car! (if (read) '(1) (elsewhere)) 2)",
    "(define-syntax counter (syntax-rules () ((_) '(0)))) (set-car! (counter) 1)",
  ]);
});

describe("discarded-value", () => {
  marked("discarded-value", [
    "(define (f x) «(+ x 1)» (if x «(cons x x)» (display x)) (cond ((read) 1) (else «(reverse x)»)) x)",
    "(define (f l) «(filter odd? l)» «(map (lambda (x) (* x x)) l)» «(assoc 1 l)» «(sort l <)» l)",
    "(define (f n) (do ((i 0 (+ i 1))) ((= i n)) «(* n i)»))",
    "(define-record-type point (point x) point? (x x x!)) (define (f p) «(x p)» (x! p 1) p)",
    "(define (f l g) (map display l) (map g l) (map (lambda (x) (set! g x)) l) (read-char) (random 2) (sort! l <) l)",
    '(define (f x) (or (pair? x) (error "no")) (assert x) (void) (values) (list) x)',
    "(define (square x) (* x x)) (define (f) (square 2) 1)",
    "(+ 1 2) (begin (car '(1)) 2) 3",
    "(define (f) (car 5) 1) (guard (e (#t 1)) (f))",
    "(define-syntax touch (syntax-rules () ((_ e) (begin e #t)))) (define (f x) (touch (car x)) x)",
    "(define-syntax twice (syntax-rules () ((_ e) (begin e e)))) (define (f x) (twice (car x)))",
  ]);
  marked("discarded-value", ['(define (f s) (setlocale LC_ALL "") (gc) «(string-capitalize s)» s)'], "guile");
});

describe("unused-variable", () => {
  marked("unused-variable", [
    "(define (f x) (define «a» (car x)) (let ((«b» 1) (c 2)) (let* ((«d» c)) (letrec ((«e» 1)) x)))) ; b",
    "(let «loop» ((i 0)) 1) (let loop ((i 0)) (loop 1))",
    "(let ((«x» 1)) (set! x 2) (let ((x 3)) x))",
    '(define (twice n) (* 2 n)) (let ((«x» (twice 1))) "x")',
    "(let ((_ 1) (_x 2) (ignored 3) (unused-1 4) (dummy 5)) 0)",
    "(let* ((header (read)) (result (elsewhere))) 0)",
    "(let-values (((a b) (values 1 2))) (receive (c) 1 (match '(1 2) ((d e) (do ((i 0)) (#t 1))))))",
    `${DROP} (let ((x 1)) (drop (> x 0)))`,
    "(let ((x 1)) (cond-expand (no-such-system x) (else 0)))",
    "(let ((x 1)) (unknown-macro (1 2) x))",
    "(define-syntax m (syntax-rules () ((_ v e) (let ((v 1) (own 2)) e)))) (m x 0)",
    "(define-macro (it+1) '(+ it 1)) (let ((it 1)) (it+1))",
    "(define-syntax m (lambda (form) (let ((x 1)) #`(+ #,x 1))))",
  ]);
});

test("lint has the flows that the rules need, and a caller outside the project may pass anything", async () => {
  const files = {
    "lib.sld": `(define-library (lib) (import (scheme base)) (export open)
  (begin (define (open a b) (eq? a b))
         (define (closed a b) (eq? a b))
         (open (string #\\a) "a") (closed (string #\\a) "a")))`,
  };
  const { report } = lintProject(await projectWith(files).open(), {});
  expect(report.findings.map(({ rule, at }) => `${rule} ${at.line}`)).toEqual(["identity-comparison 3"]);
});
