import { describe, expect, test } from "vitest";
import { listOf, Pair } from "../../../src/data/values.js";
import { InputError } from "../../../src/ir/source.js";
import { readValue } from "../../../src/languages/scheme/reader/index.js";
import { all, expanded, load, refusal, SERVICES, show } from "./support.js";

const linked = (unit) => unit.library.map(({ variable }) => variable.name);
const warnings = (text) => load(text).remarks.map(({ message }) => message);

describe("habits", () => {
  test.each([
    [
      "(define old car) (define (car x) (old x)) 1",
      "(define car #car) (define old car) (define car (lambda (x) (old x))) 1",
    ],
    ["(define (f) (car 1)) (define (car x) x) (f)", "(define f (lambda () (car 1))) (define car (lambda (x) x)) (f)"],
    ["(car 1) (lambda () (set! car cdr))", "(define car #car) (car 1) (lambda () (set! car #cdr))"],
    ["(set! fresh 1) fresh", "(define fresh 1) fresh"],
    ["(lambda () (set! fresh 1))", "(lambda () (block ?fresh (set! fresh 1)))"],
    [
      "(define cons 1) (define if 2) (cond (if `(,cons)))",
      "(define cons 1) (define if 2) (if if (#cons cons '()) #<void>)",
    ],
    ["(when 1 2) (define when 3) (when 1 2)", "(if 1 2 #<void>) (define when 3) (when 1 2)"],
    ["(lambda () (time 1)) (define time 2) 3", "(lambda () (time 1)) (define time 2) 3"],
    ["(if 1 (define x 2)) x", "(define x #<void>) (if 1 (set! x 2) #<void>) x"],
    ["(when 1 (define x 2) x) x", "(if 1 (block (define x 2) x) #<void>) ?x"],
  ])("%s", (text, core) => expect(expanded(text)).toBe(core));

  test("each use sees the macro of its time", () => {
    const version = (n) => `(define-syntax m (syntax-rules () ((_) ${n}))) (lambda () (m))`;
    expect(expanded(version(1) + version(2))).toBe("(lambda () 1) (lambda () 2)");
  });

  test("a name defined twice is one variable", () => {
    expect(expanded("(define a 1) (define b 1) (define a 2) a")).toBe("(define a 1) (define b 1) (define a 2) a");
  });
});

describe("unknown names", () => {
  test("a warning offers a near name", () => {
    expect(warnings("(lenght 1) (lambda (total) totl) zzzzzz")).toEqual([
      "lenght is not defined; did you mean length?",
      "totl is not defined; did you mean total?",
      "zzzzzz is not defined",
    ]);
  });

  test("none is given where an unknown library explains the name", () => {
    expect(warnings("(import (no such)) (f)")).toEqual([]);
    expect(warnings("(import (only (no such) car)) car zzzzzz")).toEqual(["zzzzzz is not defined"]);
  });

  test("loading a computed path is unknown code", () => {
    expect(load("(load (car 1))").unknownCode.name).toBe("%unknown-code");
  });

  test("a set! that adds to a variable of another file does not define it", () => {
    expect(expanded("(set! all (cons 1 all))")).toBe("(block ?all (set! all (#cons 1 ?all)))");
  });

  test("an unknown macro may use the variables that it mentions", () => {
    const accessor = (name, value) => `(lambda () ${name} (${value}) (set! ${name} ${value}))`;
    expect(expanded("(lambda (a b) (with-it () (a . 1)))")).toBe(`(lambda (a b) (?with-it ${accessor("a", "value")}))`);
    expect(expanded("(lambda (a b) (case-of a ((1 2) b)))")).toBe(
      `(lambda (a b) (?case-of ${accessor("a", "value")} ${accessor("b", "value2")}))`,
    );
  });

  test("hints", () => {
    expect(load("(define (f) 1) (F)").hints).toEqual([expect.stringContaining("--fold-case")]);
    expect(load("(define (f) 1) (F)", { foldCase: true }).hints).toEqual([]);
    expect(load("(car ’(1))").hints).toEqual([expect.stringContaining("curly quotation marks")]);
    expect(load("#lang r5rs\n(define (f) 1) (F)").hints).toEqual([]);
    expect(load("(define (f) 1)")).toMatchObject({ onlyDefines: true, hints: [expect.stringContaining("--open")] });
    expect(load("(define (f) 1)", { open: true })).toMatchObject({ onlyDefines: false, exposed: [{ name: "f" }] });
  });
});

describe("the built-in library", () => {
  test("only what is named gets linked", () => {
    expect(load("(car 1)")).toMatchObject({ library: [], raiseFailure: null, unknownCode: null });
    expect(linked(load("(define (map) 1) (map)"))).toEqual([]);
    expect(linked(load("for-each"))).toContain("for-each");
    expect(linked(load("1").withUnknownCode())).toContain("%unknown-code");
  });

  test("an alias is the same variable, and private names are hidden", () => {
    expect(expanded("call/cc call-with-current-continuation %apply")).toMatch(/^(\$\S+) \1 \?%apply$/);
  });

  test.each(["(guard (e (#t 1)) 2)", "with-exception-handler", "eval"])("%s can handle failures", (text) => {
    expect(load(text).raiseFailure.name).toBe("%raise-failure");
  });

  test("every procedure expands, as the library's, and names nothing unknown", () => {
    const names = Object.keys(SERVICES.catalogue.shelf("common").forms).filter(
      (name) => refusal(name) === "accepted" && name[0] !== "%",
    );
    const nodes = load(names.join(" ")).library.flatMap((definition) => all(definition));
    expect(names.length).toBeGreaterThan(100);
    expect(nodes.filter(({ kind, origin }) => kind === "unknown" || origin !== "library")).toEqual([]);
    expect(new Set(nodes.map(({ id }) => id)).size).toBe(nodes.length);
  });
});

describe("eval", () => {
  const evaluate = (program, text) => program.expand(readValue(text, 0).value, program.body.span);

  test("it sees the program's globals and macros, and links each definition once", () => {
    const program = load("(define x 1) (define-syntax m (syntax-rules () ((_) x)))");
    expect(evaluate(program, "(m)").body.steps).toMatchObject([{ variable: program.globals[0] }]);
    expect(linked(evaluate(program, "map"))).toContain("map");
    expect(linked(evaluate(program, "map"))).toEqual([]);
  });

  test("it defines the variable of an unknown name", () => {
    const program = load("(later)");
    expect(evaluate(program, "(define later 1)").body.steps[0].variable).toBe(program.globals[0]);
  });

  test("it recovers from bad syntax, and quotes but does not run a cycle", () => {
    const program = load("1");
    const cycle = new Pair("car", null);
    cycle.cdr = cycle;
    expect(() => program.expand(cycle, program.body.span)).toThrow(InputError);
    expect(program.expand(listOf(["quote", cycle]), program.body.span).body.steps[0].value).toBe(cycle);
    expect(show(evaluate(program, "(if 1 2 3)").body)).toBe("(if 1 2 3)");
  });
});

describe("languages", () => {
  test("a header, an ending or an option chooses", () => {
    expect(load("#lang lazy\n(require racket/list) (! 1)")).toMatchObject({ language: "lazy", unknownCode: null });
    expect(load("#lang planet neil/sicp\nnil")).toMatchObject({ language: "scheme", unknownCode: null });
    expect(load("#lang sicp\nnil")).toMatchObject({ language: "scheme", unknownCode: null });
    expect(load("main = 1", { file: "a.core" }).language).toBe("core");
    expect(load("1", { language: "lazy" }).language).toBe("lazy");
  });

  test.each([
    ["(define x 1) (set! x 2)", "1:14 set!"],
    ["(call/cc car)", "1:2 call/cc"],
    ["(f (vector-set! 1 2 3))", "1:5 vector-set!"],
    ["(guard (e) 1)", "1:2 guard"],
    ["(handle-exceptions e 1 2)", "1:2 handle-exceptions"],
    ["(parameterize ((current-output-port 1)) 2)", "1:2 parameterize"],
    ["(with-output-to-string newline)", "1:2 with-output-to-string"],
    ["(define x 1) (define x 2)", "1:22 a second definition of x"],
  ])("lazy Scheme refuses %s", (text, start) => {
    expect(refusal(text, { language: "lazy" })).toContain(`${start} is not available in lazy Scheme`);
  });

  test("a language that passes lazy on is lazy, and a strict module's effects are opaque", () => {
    const files = {
      "lang.rkt": "#lang lazy\n(provide (all-from-out lazy))",
      "strict.rkt": "#lang racket/base\n(provide f) (define n 0) (define (f) (set! n 1))",
    };
    const program = load('#lang s-exp "lang.rkt"\n(require "strict.rkt") f', { file: "main.rkt", files });
    expect(program).toMatchObject({ language: "lazy", opaque: [{ reason: expect.stringContaining("set!") }] });
  });

  test("a lazy program may define such names itself", () => {
    expect(refusal("(define (f) (eval 1)) (define (eval x) x)", { language: "lazy" })).toBe("accepted");
  });
});
