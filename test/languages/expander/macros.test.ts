import { describe, expect, test } from "vitest";
import { expanded, refusal } from "./support.js";

const macro = (rules, literals = "()") => `(define-syntax m (syntax-rules ${literals} ${rules}))`;

describe("patterns and templates", () => {
  test.each([
    ["((_ a _ b) '(b a))", "(m 1 2 3)", "'(3 1)"],
    ["((_ a ... b c) '(c b a ...))", "(m 1 2 3 4)", "'(4 3 1 2)"],
    ["((_ (a ... . b)) '(b a ...))", "(m (1 2 . 3)) (m (1))", "'(3 1 2) '(() 1)"],
    ["((_ a . b) '(b . a))", "(m 1 2 3)", "'((2 3) . 1)"],
    ["((_ #(a b ...)) '#(b ... a))", "(m #(1 2 3))", "#(2 3 1)"],
    ["((_ (a ...) ...) '(a ... ...))", "(m (1 2) () (3))", "'(1 2 3)"],
    ["((_ (a b ...) ...) '((a b) ... ...))", "(m (x 1 2) (y 3))", "'((x 1) (x 2) (y 3))"],
    ["((_ (a ...) (b ...)) '((a b ...) ...))", "(m (x y) (1 2))", "'((x 1 2) (y 1 2))"],
    ["((_ a) '(a (... ...) (... (a ...))))", "(m 1)", "'(1 ... (1 ...))"],
    ['((_ "s" 1) 1) ((_ a b) 2)', '(m "s" 1) (m "s" 1.0)', "1 2"],
  ])("%s", (rules, use, core) => expect(expanded(`${macro(rules)} ${use}`)).toBe(core));

  test("an ellipsis can be renamed, or be a literal", () => {
    expect(expanded(`${macro("((_ a :::) '(a ::: ...))", "::: ()")} (m 1 2)`)).toBe("'(1 2 ...)");
    expect(expanded(`${macro("((_ a ...) 'a)", "(...)")} (m 1 ...)`)).toBe("1");
  });

  test.each([
    [`${macro("((_ a) a)")} (m)`, "1:47 no rule of the macro m matches"],
    [macro("((_ a ...) a)"), "a needs an ellipsis"],
    [macro("((_ a) (a ...))"), "follows no pattern variable"],
    [macro("((_ a a) 1)"), "a occurs twice"],
    [macro("((_ a ... b ...) 1)"), "once in a list"],
    [`${macro("((_ (a ...) (b ...)) '((a b) ...))")} (m (1) ())`, "different lengths"],
    [`${macro('((_ a) (syntax-error "not a pair:" a))')}\n(lambda () (m (1 2)))`, "2:12 not a pair: (1 2)"],
    ["(define-syntax m (lambda (x) (syntax-case x ())))\n(m)", "2:1 no clause of the macro m matches"],
    ["(define-syntax m (lambda (x) (car 1)))\n(m)", "2:1 the macro m fails to expand: car expects a pair"],
  ])("refuses %s", (text, message) => expect(refusal(text)).toContain(message));
});

describe("hygiene", () => {
  test("a template's bindings capture nothing of the user's", () => {
    expect(expanded(`${macro("((_ e) (let ((t 1)) e))")} (lambda (t) (m t))`)).toBe("(lambda (t) (let (t2 1) t))");
  });

  test("the user's bindings capture nothing of a template's", () => {
    expect(expanded(`${macro("((_) (if car 1 2))")} (lambda (if car) (m))`)).toBe("(lambda (if car) (if #car 1 2))");
  });

  test("a local macro sees the variables around its definition", () => {
    const text = "(lambda (x) (let-syntax ((m (syntax-rules () ((_) x)))) (lambda (x) (m))))";
    expect(expanded(text)).toBe("(lambda (x) (lambda (x2) x))");
  });

  test("a literal matches by binding", () => {
    const text = `${macro("((_ else) 1) ((_ x) 2)", "(else)")} (m else) (lambda (else) (m else))`;
    expect(expanded(text)).toBe("1 (lambda (else) 2)");
  });

  test("a definition that a template adds is private to that use", () => {
    const text = `${macro("((_ get) (begin (define (get) n) (define n 1)))")} (m a) (m b) n`;
    expect(expanded(text)).toBe("(define a (lambda () n)) (define n 1) (define b (lambda () n2)) (define n2 1) ?n");
  });

  test("macros define macros", () => {
    const rules = "((_ name) (define-syntax name (syntax-rules () ((_ e (... ...)) (begin e (... ...))))))";
    expect(expanded(`${macro(rules)} (m seq) (seq 1 2)`)).toBe("1 2");
  });

  test("only letrec-syntax sees its own macros", () => {
    const rest = "((m (syntax-rules () ((_) 1) ((_ a) (m))))) (m 2))";
    expect(expanded(`(letrec-syntax ${rest}`)).toBe("1");
    expect(expanded(`(let-syntax ${rest}`)).toBe("(?m)");
  });

  test("let-syntax has a scope of its own, unless it ends in a definition", () => {
    expect(expanded("(lambda (x) (let-syntax () (define x 2) 3) x)")).toBe(
      "(lambda (x) (block (block (define x2 2) 3) x))",
    );
    expect(expanded("(lambda (x) (let-syntax () (define x 2)) x)")).toBe("(lambda (x) (block (define x2 2) x2))");
  });

  test("it holds in scopes too deep to search one by one", () => {
    const bindings = Array.from({ length: 300 }, (_, index) => `(v${index} 0)`).join(" ");
    const text = `${macro("((_ e) (let ((t 1)) (car e t)))")} (let* ((t 0) (car 0) ${bindings}) (m t))`;
    expect(expanded(text)).toContain("(let (t2 1) (#car t t2))");
  });
});
