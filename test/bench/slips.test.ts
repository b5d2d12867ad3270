import { expect, test } from "vitest";
import { SLIP_KINDS, type SlipKind, slipsIn, withSlip } from "./slips.js";

const mutants = (text: string, kind: SlipKind, seed = "1"): string[] =>
  slipsIn(text, kind, seed).map((slip) => withSlip(text, slip));

test.each<[SlipKind, string, string[]]>([
  ["dropped-argument", "(f 1 '(2))", ["(f 1 )", "(f  '(2))"]],
  ["added-argument", "(if (f) 1)", ["(if (f 0) 1)"]],
  ["swapped-arguments", "(f 'a\n(g) (g))", ["(f (g)\n'a (g))"]],
  ["wrong-variable", "(define (f a . b) (g a c))", ["(define (f a . b) (g b c))"]],
  ["wrong-variable", "(let ((a 1) (b a)) b)", ["(let ((a 1) (b a)) a)"]],
  ["wrong-variable", "(let* ((a 1) (b 2) (c a)) 0)", ["(let* ((a 1) (b 2) (c b)) 0)"]],
  ["wrong-variable", "(do ((i j j) (j 0)) (#t))", ["(do ((i j i) (j 0)) (#t))"]],
  ["wrong-variable", "(lambda (a) (define (b) 0) a)", ["(lambda (a) (define (b) 0) b)"]],
  ["surplus-brackets", "(lambda (a) (f a))", ["(lambda (a) ((f a)))", "(lambda (a) (f (a)))"]],
  ["car-for-cdr", "(cond ((cdr a) => cdr))", ["(cond ((car a) => cdr))"]],
  ["cons-for-list", "(list (list 1) 2)", ["(cons (list 1) 2)"]],
  ["cons-for-list", "(cons 1 2)", ["(list 1 2)"]],
  ["dropped-else", "(if a (if b 1) 2)", ["(if a (if b 1) )"]],
  ["dropped-else", "(cond (a 1) (else 2))", ["(cond (a 1) )"]],
  ["dropped-quote", "(case 'a ((b) '('c)))", ["(case a ((b) '('c)))", "(case 'a ((b) ('c)))"]],
])("%s in %s", (kind, text, expected) => {
  expect(mutants(text, kind).sort()).toEqual(expected.sort());
});

test("data, comments and the operands of macros are left as they are", () => {
  const text = `(import (scheme base)) (define-syntax m (syntax-rules () ((_ a) (cdr a))))
    (m (cdr 'a)) \`(list 1 2) "(cdr a)" #;(cdr a) #((cdr a)) ; (cdr a)`;
  expect(SLIP_KINDS.flatMap((kind) => mutants(text, kind))).toEqual([]);
});

test("the seed decides the order", () => {
  const order = (seed: string) => mutants("(f 1 2 3 4 5 6 7 8)", "dropped-argument", seed);
  expect(order("1")).toEqual(order("1"));
  expect(order("2")).not.toEqual(order("1"));
});
