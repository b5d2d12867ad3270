import { expect, test } from "vitest";
import { explainText } from "../../src/tasks/explain.js";
import { told } from "./support.js";

const TEXT = `(define (make size) (lambda (x) (+ x size)))
(define count "😀") (set! count 0)
(define (dead y) (y count))
(for-each (lambda (f) (f 2)) (list (make 1) abs))
(define (head p) (if (pair? p) (car p) 0)) (head '(1)) (head #f)
(frob (lambda (u) u))`;

/** Explains the place that `|` marks in a piece of the text. */
function at(marked: string, text = TEXT, file = "a.scm") {
  const [before] = marked.split("|");
  const lines = (text.slice(0, text.indexOf(marked.replace("|", ""))) + before).split("\n");
  return explainText(text, { file, line: lines.length, column: [...lines[lines.length - 1]].length + 1 }, {})
    .explanation;
}

const words = (values: { value: string }[] = []) => values.map(({ value }) => value);

test.each(["make |size", "make siz|e", "x si|ze"])("any position in a binding or a use will do: %s", (marked) => {
  const { subject, values } = at(marked);
  expect([subject, words(values)]).toEqual(["the variable size", ["1"]]);
  expect(told(TEXT, values[0].route)).toEqual(["1: made here", "(make: passed to make as size"]);
});

test("the name in an assignment is its variable", () => {
  expect(at("set! |count")).toMatchObject({ at: { line: 2, column: 26 }, values: [{ value: '"😀"' }, { value: "0" }] });
});

test("a use has only what the tests before it allow", () => {
  expect(words(at("(head |p)").values)).toEqual(["#f", "a pair"]);
  expect(words(at("(car |p)").values)).toEqual(["a pair"]);
});

test("a call has targets and results", () => {
  const { subject, targets, values } = at("|(f 2)");
  expect([subject, words(targets).sort(), words(values)]).toEqual([
    "the call",
    ["a procedure", "the procedure abs"],
    ["an integer"],
  ]);
  expect(told(TEXT, at("|(make 1)").values[0].route)).toEqual(["(lambda: made here", "(make: returned from make"]);
});

test("unknown code is an origin", () => {
  expect(told(TEXT, at("(u) |u").values[0].route)).toEqual(["u: passed by unknown code"]);
  expect(told(TEXT, at("|(frob").values[0].route)).toEqual(["(frob: returned from unknown code"]);
});

test.each(["dead |y", "|(y count)", "(y |count)"])("%s is never reached", (marked) => {
  expect(at(marked)).toMatchObject({ complete: true, reached: false, values: [] });
});

test("a place with no variable or call is refused, with its position", () => {
  for (const marked of ["(|define (make", "(|lambda (f)"])
    expect(() => at(marked)).toThrow(expect.objectContaining({ at: expect.objectContaining({ file: "a.scm" }) }));
  expect(() => explainText(TEXT, { file: "a.scm", line: 7, column: 1 }, {})).toThrow("no line 7");
  expect(() => explainText(TEXT, { file: "a.scm", line: 6, column: 99 }, {})).toThrow("no column 99");
});

test("in Core, a value may be a partial call, or never be needed", () => {
  const text = "pick x y = x; main = let first = pick (1 + 2) in first (3 + 4)";
  expect(told(text, at("= |x", text, "a.core").values[0].route)).toEqual(["1: made here", "pick: passed to pick as x"]);
  expect(words(at("= pick| (", text, "a.core").values)).toEqual(["the procedure pick"]);
  expect(at("x |y", text, "a.core")).toMatchObject({ reached: true, values: [] });
});
