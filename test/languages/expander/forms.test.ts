import { describe, expect, test } from "vitest";
import { all, expanded, load, refusal, textOf } from "./support.js";

describe("native forms", () => {
  test.each([
    ["'(a . #(1))", "'(a . #(1))"],
    ["(λ (a . b) a)", "(lambda (a . b) a)"],
    ["(case-lambda ((a) a) (r r))", "(lambda (a) a (. r) r)"],
    ["(define ((f a) b) a) f", "(define f (lambda (a) (lambda (b) a))) f"],
    ["(define x)", "(define x #<void>) #<void>"],
    ["(if 1 2)", "(if 1 2 #<void>)"],
    ["(unless 1 2 3)", "(if 1 #<void> (block 2 3))"],
    ["(let ((x 1)) (let ((x x)) x))", "(let (x 1) (let (x2 x) x2))"],
    ["(let* ((x 1) (x x)) x)", "(let (x 1) (let (x2 x) x2))"],
    ["(letrec ((f (lambda () f))) f)", "(block (define f (lambda () f)) f)"],
    ["(let car ((x car)) (car x))", "(block (define car (lambda (x) (car x))) (car #car))"],
    ["(do ((i 0 1) (j 2)) (3 j) 4)", "(block (define do (lambda (i j) (if 3 j (block 4 (do 1 j))))) (do 0 2))"],
    ["(and) (or) (and 1 2)", "#t #f (if 1 2 #f)"],
    ["(or 1 2)", "(let (test 1) (if test test 2))"],
    ["(lambda (a) (or a 2))", "(lambda (a) (if a a 2))"],
    ["(cond (1 => car) (2 3) (else 4))", "(let (test 1) (if test (#car test) (if 2 3 4)))"],
    ["(let ((=> 1)) (cond (2 => 3)))", "(let (=> 1) (if 2 (block => 3) #<void>))"],
    ["(lambda (k) (case k ((a b) 1) (else 2)))", "(lambda (k) (block k (if (if (#eqv? k 'a) #t (#eqv? k 'b)) 1 2)))"],
    ["(case 1 (else => car))", "(let (key 1) (#car key))"],
    ["(lambda () 1 (define a 2) a)", "(lambda () (block 1 (define a 2) a))"],
    ["`(a (b) ,1 c (d))", "(#cons 'a (#cons '(b) (#cons 1 '(c (d)))))"],
    ["`(a . ,1) `(a ,@2)", "(#cons 'a 1) (#cons 'a 2)"],
    ["`(a `(b ,c))", expanded("'(a `(b ,c))")],
    ["``,,1", "(#cons 'quasiquote (#cons (#cons 'unquote (#cons 1 '())) '()))"],
    ["`#(,1)", "(#list->vector (#cons 1 '()))"],
    ["(cond-expand ((and r7rs (not chibi) (library (scheme base))) 1) (else 2))", "1"],
    ["(cond-expand ((or chibi (library (no such))) 1) (else 2))", "2"],
    ["(define __proto__ 1) (constructor __proto__)", "(define __proto__ 1) (?constructor __proto__)"],
    [
      "(define-record-type p (p y) p? (x px set-px!) (y py)) p",
      "(define p (construct p 1)) (define p? (test p)) (define px (get p 0)) (define set-px! (set p 0)) (define py (get p 1)) p",
    ],
  ])("%s", (text, core) => expect(expanded(text)).toBe(core));

  test("a lambda is named after its variable", () => {
    const { body } = load("(define f (lambda () 1)) (let ((g (lambda () 2))) (named-lambda (h) (lambda () 3)))");
    expect(all(body, "lambda").map(({ name }) => name)).toEqual(["f", "g", "h", null]);
  });

  test.each([
    ["(if)", "1:1 malformed if"],
    ["(let ((x)) x)", "1:7 expected a binding"],
    ["(lambda (a a) 1)", "1:12 a is bound twice"],
    ["(lambda (a 1) 1)", "1:12 expected the name of a parameter"],
    ["(car ())", "1:6 () is not an expression"],
    ["(car . 1)", "1:1 a call cannot have a dot"],
    ["(car if)", "1:6 if is syntax"],
    ["(set! if 1)", "1:7 if is syntax"],
    ["(car (define x 1))", "1:6 define cannot stand where an expression is needed"],
    ["(cond (else 1) (2 3))", "1:7 else must be the last clause"],
    [",x", "1:1 unquote is out of place"],
    ["`,@x", "1:2 ,@ can only stand among"],
    ["(define-record-type t (make b) t? (a a))", "1:29 b is not a field"],
    ["#0=(car . #0#)", "1:1 circular"],
  ])("refuses %s", (text, message) => expect(refusal(text)).toContain(message));
});

describe("origins and spans", () => {
  const described = (text, kind) => all(load(text).body, kind).map((node) => `${node.origin} ${textOf(node)}`);

  test("a named let's procedure is the user's, and its first call is not", () => {
    const text = "(let go ((i 0)) (go i))";
    expect(described(text, "lambda")).toEqual([`user ${text}`]);
    expect(described(text, "call")).toEqual(["user (go i)", `derived ${text}`]);
  });

  test("a clause's body spans its forms, and the call of => is a macro's", () => {
    expect(described("(cond (1 2 3))", "block")).toContain("user 2 3");
    expect(described("(cond (1 => car))", "call")).toEqual(["macro (1 => car)"]);
  });

  test("what macros add stands at the outermost use, and operands stay the user's", () => {
    const macros = `(define-syntax inner (syntax-rules () ((_ e) (car e))))
      (define-syntax outer (syntax-rules () ((_ e) (inner e))))`;
    expect(described(`${macros} (outer (cdr 1))`, "call")).toEqual(["macro (outer (cdr 1))", "user (cdr 1)"]);
  });

  test("the library's macros give derived code", () => {
    expect(described("(delay (car 1))", "lambda")).toEqual(["derived (delay (car 1))"]);
  });

  test("a test of permissions is marked, at the user's form", () => {
    const { body } = load("(import (absint security)) (test (read) 1 2)");
    expect(all(body, "if").map((node) => [node.inspects, textOf(node)])).toEqual([[true, "(test (read) 1 2)"]]);
    expect(expanded("(fail)")).toBe("(?fail)");
  });
});
