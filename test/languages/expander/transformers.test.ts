/** The macro systems whose transformers are procedures. */
import { describe, expect, test } from "vitest";
import { run } from "../../../src/index.js";
import { all, load } from "./support.js";

const value = (text) => run(text).value;

describe.each([
  ["syntax-case", "(lambda (form) (syntax-case form () ((_ a b) #'(let ((t a)) (if t t b)))))"],
  [
    "explicit renaming",
    "(er-macro-transformer (lambda (f r c) `(,(r 'let) ((,(r 't) ,(cadr f))) (,(r 'if) ,(r 't) ,(r 't) ,(caddr f)))))",
  ],
  ["implicit renaming", "(ir-macro-transformer (lambda (f i c) `(let ((t ,(cadr f))) (if t t ,(caddr f)))))"],
  [
    "syntactic closures",
    "(sc-macro-transformer (lambda (f e) `(let ((t ,(close-syntax (cadr f) e))) (if t t ,(close-syntax (caddr f) e)))))",
  ],
])("%s", (_, transformer) => {
  test("neither captures nor is captured", () => {
    expect(value(`(define-syntax either ${transformer}) (let ((t 5) (if list)) (either #f t))`)).toBe("5");
  });

  test("keeps one use's names from another's", () => {
    expect(value(`(define-syntax either ${transformer}) (either (either #f #f) (either #f 2))`)).toBe("2");
  });
});

describe("syntax-case", () => {
  test.each([
    [
      "a name made in the user's context",
      `(define-syntax with-it
         (lambda (form)
           (syntax-case form () ((k e body) (with-syntax ((it (datum->syntax #'k 'it))) #'(let ((it e)) body))))))
       (with-it 2 (* it it))`,
      "4",
    ],
    [
      "a fender, and quasisyntax",
      `(define-syntax count
         (lambda (form)
           (syntax-case form ()
             ((_ a) (identifier? #'a) #''name)
             ((_ a ...) #\`(list #,(length #'(a ...)) #,@(reverse #'(a ...)))))))
       (list (count x) (count 1 2))`,
      "(name (2 2 1))",
    ],
    [
      "temporaries",
      `(define-syntax swap-all
         (lambda (form)
           (syntax-case form ()
             ((_ (a b) ...) (with-syntax (((t ...) (generate-temporaries #'(a ...)))) #'(let ((t b) ...) (set! a t) ...))))))
       (let ((x 1) (y 2)) (swap-all (x y) (y x)) (list x y))`,
      "(2 1)",
    ],
    [
      "a helper that the program defines",
      "(define (double n) (* 2 n)) (define-syntax m (lambda (form) (double 21))) (m)",
      "42",
    ],
    [
      "an identifier macro, which can be assigned",
      `(define cell (list 1))
       (define-syntax head (identifier-syntax (_ (car cell)) ((set! _ new) (set-car! cell new))))
       (set! head (+ head 1))
       cell`,
      "(2)",
    ],
    [
      "a syntax parameter",
      `(define-syntax-parameter it (identifier-syntax 'outside))
       (define-syntax peek (syntax-rules () ((_) it)))
       (list (peek) (syntax-parameterize ((it (identifier-syntax 'inside))) (peek)))`,
      "(outside inside)",
    ],
    [
      "a binder from the use site, in a macro of the same body",
      `(define-syntax identity (syntax-rules () ((_ other) (lambda (x) (let ((other 'other)) x)))))
       ((identity x) 'mine)`,
      "mine",
    ],
  ])("%s", (_, text, expected) => expect(value(text)).toBe(expected));
});

test("eval takes code that holds a procedure", () => {
  expect(value("(eval (list (lambda (x) (+ x 1)) 1) (interaction-environment))")).toBe("2");
});

test("an edit to one definition renumbers no other", () => {
  const labels = (first) => {
    const { body } = load(`(define (f x) ${first}) (define (g y) (if y (f y) 2))`);
    return all(body.steps[1]).map(({ id }) => id);
  };
  expect(labels("(list x x (lambda () x))")).toEqual(labels("x"));
});
