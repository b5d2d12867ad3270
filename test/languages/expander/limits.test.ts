import { describe, expect, test } from "vitest";
import { analyse, check } from "../../../src/index.js";
import { MAX_CODE_DEPTH } from "../../../src/languages/limits.js";
import { loadProgram } from "../../../src/languages/program.js";
import { refusal, SERVICES } from "./support.js";

const many = (count, item) => Array.from({ length: count }, (_, index) => item(index)).join(" ");
const nest = (depth, open, close) => `${open.repeat(depth)}1${close.repeat(depth)}`;
const macro = (rules, use) => `(define-syntax m (syntax-rules () ${rules})) ${use}`;

describe("limits", { timeout: 60_000 }, () => {
  test.each([
    ["cond", `(cond ${many(5000, (n) => `(${n} ${n})`)})`],
    ["case", `(case 1 ((${many(5000, (n) => n)}) 1) ${many(5000, (n) => `((${n}) 1)`)})`],
    ["let*", `(let* (${many(5000, (n) => `(x${n} car)`)}) x0)`],
    ["and and or", `(and ${many(5000, (n) => n)}) (or ${many(5000, (n) => n)})`],
    ["a chain of if", nest(5000, "(if 1 2 ", ")")],
    ["a chain of let", nest(5000, "(let ((x 1)) ", ")")],
    ["a body", `(lambda () ${many(50_000, (n) => `(define x${n} 1)`)} 1)`],
    ["operands", `(list ${many(200_000, (n) => n)})`],
    ["quasiquote", `\`(${many(5000, (n) => `,${n}`)})`],
    ["quoted data", `'${nest(100_000, "(", ")")}`],
    ["a recursive macro", macro("((_) 0) ((_ a b ...) (if a 1 (m b ...)))", `(m ${many(3000, (n) => n)})`)],
  ])("%s can be long", (_, text) => expect(refusal(text)).toBe("accepted"));

  test.each([
    ["calls", nest(1600, "(car ", ")"), "nested too deeply"],
    ["bodies", nest(1600, "(let () 1 ", ")"), "nested too deeply"],
    ["definitions", nest(20_000, "(define (f) ", ")"), "nested too deeply"],
    ["a pattern", macro(`((_ ${nest(20_000, "(", ")")}) 1)`, ""), "nested too deeply"],
    ["a macro that loops", macro("((_) (m))", "(unknown (m))"), "does not end"],
    ["a macro that nests", macro("((_) (car (m)))", "(m)"), "nested too deeply"],
    ["a macro that chains", macro("((_) (if 1 2 (m)))", "(m)"), "nested too deeply"],
    ["a macro that splices scopes", macro("((_) (let-syntax () (m)))", "(m)"), "nested too deeply"],
    ["a macro that doubles", macro("((_ x ...) (m x ... x ...))", "(m 1)"), "too long"],
    ["shared data", macro("((_ () x) 'x) ((_ (a . b) x) (m b (x x)))", `(m (${many(60, (n) => n)}) 1)`), "too large"],
  ])("%s: refused at a place", (_, text, message) => expect(refusal(text)).toMatch(new RegExp(`^1:\\d+ .*${message}`)));

  describe.each([
    ["scheme", 0],
    ["lazy", 1],
  ])("the deepest code that %s accepts is analysed and run", (language, extra) => {
    test.each([
      ["calls", "(f ", ")", 1],
      ["tests", "(if ", " 1 #f)", 1],
      ["bindings", "(let ((x ", ")) x)", 1],
      ["lambdas", "(lambda (x) ", ")", 2],
    ])("%s", (_, open, close, levels) => {
      const depth = Math.floor(MAX_CODE_DEPTH / (levels + extra));
      const program = (depth) => `(define (f x) x) ${nest(depth, open, close)}`;
      expect(refusal(program(depth + 1), { language })).toContain("nested too deeply");
      expect(check(program(depth - 2), { language })).toMatchObject({ sound: true, run: "finished" });
    });
  });

  test("a long quoted list of distinct symbols is analysed", () => {
    expect(analyse(`(symbol? (car '(${many(50_000, (n) => `s${n}`)})))`).result.constants).toEqual(["#t"]);
  });

  test("imports without end are refused", () => {
    const readFile = (path) => {
      const number = Number.parseInt(path.slice(2), 10);
      return `(define-library (l ${number}) (import (l ${number + 1})))`;
    };
    expect(refusal("(import (l 0))", { readFile })).toContain("libraries import libraries too deeply");
  });

  test("the budget is checked during long work", () => {
    const checkBudget = () => {
      throw new Error("out of time");
    };
    expect(() => loadProgram(macro("((_) (m))", "(m)"), {}, { ...SERVICES, checkBudget })).toThrow("out of time");
  });
});
