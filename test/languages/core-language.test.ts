import { describe, expect, test } from "vitest";
import { write } from "../../src/data/printer/index.js";
import { walk } from "../../src/ir/core.js";
import { InputError, Source } from "../../src/ir/source.js";
import { loadCore } from "../../src/languages/core/index.js";

const load = (text, { open = false, loaded = [] } = {}) =>
  loadCore({ main: new Source("t.core", text), loaded: loaded.map((each) => new Source("l.core", each)) }, open);

const names = (variables) => variables.map(({ name }) => name).join(" ");
const all = (expressions) => expressions.map(show).join(" ");

/** An expression in Scheme's notation. The prelude's variables are marked with a %. */
function show(e) {
  switch (e.kind) {
    case "literal":
      return write(e.value);
    case "reference":
      return `${e.variable.origin === "library" && e.variable.global ? "%" : ""}${e.variable.name}`;
    case "unknown":
      return e.variable.name;
    case "lambda":
      return `(lambda (${names(e.clauses[0].parameters)}) ${show(e.clauses[0].body)})`;
    case "call":
      return `(${all([e.operator, ...e.operands])})`;
    case "if":
      return `(if ${all([e.test, e.consequent, e.alternative])})`;
    case "let":
      return `(let (${names(e.variables)}) (${all(e.values)}) ${show(e.body)})`;
    case "block":
      return `(block ${all(e.steps)})`;
    case "define":
      return `(define ${e.variable.name} ${show(e.value)})`;
    case "case":
      return `(case ${show(e.subject)} ${e.alternatives.map((a) => `[${a.tag} (${names(a.variables)}) ${show(a.body)}]`).join(" ")})`;
    default:
      return e.name;
  }
}

const mainOf = (program) => program.body.steps.find((step) => step.variable?.name === "main").value;

function nodesOf(...roots) {
  const nodes = [];
  for (const root of roots) walk(root, (node) => nodes.push(node));
  return nodes;
}

describe("lowering", () => {
  test.each([
    ["f a b", "(f a b)"],
    ["(f a) b", "((f a) b)"],
    ["a + f b * c + d", "(+ a (+ (* (f b) c) d))"],
    ["a + b - c", "(+ a (- b c))"],
    ["a * b / c - d", "(- (* a (%divide b c)) d)"],
    ["a <= b", "(if (<= a b) Pack{2,0} Pack{1,0})"],
    ["a /= b", "(if (= a b) Pack{1,0} Pack{2,0})"],
    ["a && b | c", "(case (case a [2 () b] [1 () Pack{1,0}]) [2 () Pack{2,0}] [1 () c])"],
    ["123456789012345678901234567890", "123456789012345678901234567890"],
    ["\\x y . \\z -> x", "(lambda (x y) (lambda (z) x))"],
    ["1 + let x = 1; y = 2 in x + y", "(+ 1 (let (x y) (1 2) (+ x y)))"],
    ["letrec xs = cons 1 xs in xs", "(block (define xs (Pack{2,2} 1 xs)) xs)"],
    ["case a of <1> -> case b of <2> x y -> x; <3> -> c; f = 1", "(case a [1 () (case b [2 (x y) x] [3 () c])])"],
    ["if a b c", "(case a [2 () b] [1 () c])"],
    ["if a b c d", "((case a [2 () b] [1 () c]) d)"],
    ["if a b", "(%if a b)"],
    ["if a b c; if x y z = x", "(if a b c)"],
    ["\\if . if a b c", "(lambda (if) (if a b c))"],
    ["seq (negate a) abort", "(block (- a) (%abort))"],
    ["Cons True Nil", "(Pack{4,2} Pack{2,0} Pack{3,0})"],
    ["Cons 1; Cons = Pack{2,2}", "(Pack{2,2} 1)"],
    ["été x' __proto__ -- a comment", "(été x' __proto__)"],
  ])("%s", (text, expected) => {
    expect(show(mainOf(load(`main = ${text}`)))).toBe(expected);
  });

  test("the body defines the globals and ends in main", () => {
    const program = load("#!/usr/bin/env absint\r\n\f\u00a0main = f 1;\rf x = x;");
    expect(show(program.body)).toBe("(block (define main (f 1)) (define f (lambda (x) x)) main)");
    expect([names(program.globals), names(program.exposed)]).toEqual(["main f", ""]);
  });

  test("an open program needs no main, and exposes all that it defines", () => {
    const program = load("f x = x; g = h", { open: true });
    expect([show(program.body.steps.at(-1)), names(program.exposed)]).toEqual(["#<void>", "f g"]);
  });

  test("let's values are outside its scope, and letrec's inside", () => {
    const kinds = (keyword) => nodesOf(mainOf(load(`main = ${keyword} x = x in 1`))).map(({ kind }) => kind);
    expect(kinds("let")).toContain("unknown");
    expect(kinds("letrec")).not.toContain("unknown");
  });

  test("spans start at the first token, and leave out enclosing brackets", () => {
    const text = "f x = ((g x) 1) * (x + 2); main = f";
    const shown = nodesOf(load(text).body)
      .filter(({ kind }) => kind === "call" || kind === "lambda")
      .map(({ origin, span }) => `${origin}: ${text.slice(span.start, span.end)}`);
    expect(shown).toEqual([
      "user: f x = ((g x) 1) * (x + 2)",
      "derived: ((g x) 1) * (x + 2)",
      "user: (g x) 1",
      "user: g x",
      "derived: x + 2",
    ]);
  });

  test("labels are unique, and a constructor has one type", () => {
    const program = load("main = twice not (cons (1 < 2) (Pack{2,2} abort abort))");
    const nodes = nodesOf(program.body, ...program.library);
    expect(new Set(nodes.map(({ id }) => id)).size).toBe(nodes.length);
    const [first, second] = nodes.filter(({ kind }) => kind === "record-operation");
    expect(first.type).toBe(second.type);
    expect(first.type).toMatchObject({ tag: 2, name: "Pack{2,2}" });
  });

  test("an unbound name gets a warning with a near name", () => {
    const program = load("length xs = 0; main = lenght zzz");
    const warnings = program.remarks.map(({ message }) => message);
    expect(warnings).toEqual([expect.stringMatching(/lenght.*did you mean length/), expect.not.stringMatching(/mean/)]);
    expect(names(program.globals)).toBe("length main lenght zzz");
  });
});

describe("the prelude and loaded files", () => {
  test("only what is named is included, and it keeps to its own definitions", () => {
    const { library } = load("compose = 1; main = twice");
    expect(library.map(show)).toEqual([
      "(define compose (lambda (f g x) (f (g x))))",
      "(define twice (lambda (f) (%compose f f)))",
    ]);
    expect(new Set(nodesOf(...library).map(({ origin }) => origin))).toEqual(new Set(["library"]));
  });

  test("special forms are values too", () => {
    expect(load("main = f seq negate").library.map(({ value }) => show(value))).toEqual([
      "(lambda (first second) (block first second))",
      "(lambda (n) (- n))",
    ]);
  });

  test("a later file replaces an earlier file's definitions", () => {
    const program = load("a = 3; main = K", { loaded: ["a = 1; b = 1; K = a", "b = 2"] });
    expect(show(program.body)).toBe("(block (define K a) (define b 2) (define a 3) (define main K) main)");
  });
});

describe("bad programs", () => {
  test.each([
    ["main = a - b - c", "1:14", "needs brackets"],
    ["main = a / b * c", "1:14", "(a / b) * c"],
    ["main = a < b + 1 == c", "1:18", "needs brackets"],
    ["main = f \\x . x", "1:10", "needs brackets"],
    ["main = -1", "1:8", "negate"],
    ["main = f (g x;\nh = 1", "1:10", "never closed"],
    ["f x = x\nmain = f 1", "2:6", "; missing"],
    ["main = let x = 1", "1:17", "expected in"],
    ["main = case x of y", "1:18", "an alternative"],
    ["main = case x of <1> -> 1; <1> -> 2", "1:28", "already has"],
    ["main = Pack{1,99999999999}", "1:15", "at most"],
    ["main = 1 \x1b", "1:10", "U+001B"],
    ["f = 1;\nf = 2", "2:1", "f is defined twice"],
    ["main = \\x x . x", "1:11", "x is bound twice"],
    ["f = 1", "1:1", "does not define main"],
    ["", "1:1", "does not define main"],
  ])("%j is refused at %s", (text, place, message) => {
    const [line, column] = place.split(":").map(Number);
    const error = {
      name: "InputError",
      at: { file: "t.core", line, column },
      message: expect.stringContaining(message),
    };
    expect(() => load(text)).toThrow(expect.objectContaining(error));
  });

  test.each([
    ["brackets", "I (", ")"],
    ["operators", "1 + ", ""],
    ["lambdas", "\\x . ", ""],
    ["definitions", "letrec x = ", " in x"],
    ["alternatives", "case 1 of <1> -> ", ""],
  ])("%s nest a thousand deep, and no deeper", (_, before, after) => {
    const nested = (depth) => load(`main = ${before.repeat(depth)}1${after.repeat(depth)}`);
    expect(nodesOf(nested(1000).body).length).toBeGreaterThan(1000);
    expect(() => nested(1001)).toThrow(/limit/);
    expect(() => nested(20_000)).toThrow(InputError);
  });
});
