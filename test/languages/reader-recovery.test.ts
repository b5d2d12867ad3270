import { describe, expect, test } from "vitest";
import { write } from "../../src/data/printer/index.js";
import { positionOf, Source } from "../../src/ir/source.js";
import { namesIn, readSource, toValue } from "../../src/languages/scheme/reader/index.js";

const read = (text) => readSource(new Source("t.scm", text), { tolerant: true });

/** What was read, with ? for a lost part; and for each fault, its line and the text given up. */
function outcome(lines) {
  const text = lines.join("\n");
  const { data, unread } = read(text);
  const kept = data.map((datum) => write(toValue(datum))).join(" ");
  const lost = unread.map(({ span, at }) => `${positionOf(at).line}: ${text.slice(span.start, span.end)}`);
  return [kept.replace(/\(\|?#%unread\|? "[^"]*"\)/g, "?"), ...lost];
}

describe("at top level", () => {
  test.each([
    ["a bad token", ["(a) (b #<c>) (d)"], ["(a) (d)", "1: (b #<c>)"]],
    ["a bad atom", ["a #\\bogus b"], ["a b", "1: #\\bogus"]],
    ["a bad escape", ['(a "\\x110000; )") b'], ["b", '1: (a "\\x110000; )")']],
    ["a missing bracket", ["(a)", "(b", "  (c", "  (d))", "(e)"], ["(a) (e)", "3: (b\n  (c\n  (d))"]],
    ["two of them", ["(a", "(b)", "(c", "(d)"], ["(b) (d)", "1: (a", "3: (c"]],
    ["a bracket of the wrong shape", ["(a [b)", "  c)", "(d)"], ["(d)", "1: (a [b)\n  c)"]],
    ["a surplus bracket", ["(a)", "(b", "  (c))", "   (d))", "(e)"], ["(a) (e)", "3: (b\n  (c))\n   (d))"]],
    ["one on a line of its own", ["(a)", ")", "(b)"], ["(a) (b)", "2: )"]],
    ["an open string", ["(a", '  "b)', "(c)", '(d "e")'], ['(c) (d "e")', '2: (a\n  "b)']],
    ["an open comment", ["(a)", "#| b"], ["(a)", "2: #| b"]],
  ])("%s", (_, lines, expected) => expect(outcome(lines)).toEqual(expected));
});

describe.each([
  ["indented", "  "],
  ["not indented", ""],
])("in a module that is %s", (_, margin) => {
  const library = (...body) => ["(library (l) (export) (import)", ...body.map((line) => margin + line), ")"];
  const whole = (parts) => `(library (l) (export) (import) ${parts})`;

  test.each([
    ["a bad token", ["(a)", "(b #<c>)", "(d)"], "3: (b #<c>)"],
    ["a missing bracket", ["(a)", "(b (c)", "(d)"], "3: (b (c)"],
    ["a surplus bracket", ["(a)", "(b (c)))", "(d)"], "3: (b (c)))"],
    ["an open string", ["(a)", '(b "c)', "(d)"], '3: (b "c)'],
  ])("%s loses one part", (_, body, lost) => {
    expect(outcome(library(...body))).toEqual([whole("(a) ? (d)"), lost]);
  });

  test("a bracket that closes the last part too early loses that part", () => {
    const lost = ["(b (c))", "   (d))"];
    expect(outcome(library("(a)", ...lost))).toEqual([whole("(a) ?"), `3: ${lost.join(`\n${margin}`)}\n)`]);
  });

  test("a missing bracket in the header loses all of it", () => {
    const lines = ["(library (l) (export a", "  (import)", `${margin}(a)`, ")"];
    expect(outcome(lines)[0]).toBe("");
  });

  test("the next module is not lost", () => {
    expect(outcome([...library("(a", "(b)"), ...library("(c)")])).toEqual([
      `${whole("? (b)")} ${whole("(c)")}`,
      "2: (a",
    ]);
  });
});

test("a fault in the begin of a define-library loses one definition", () => {
  const lines = (middle) => ["(define-library (l)", "  (begin", "    (a)", `    ${middle}`, "    (d)))", "(e)"];
  for (const middle of ["(b (c)", "(b #<c>)", "(b (c)))"]) {
    expect(outcome(lines(middle))).toEqual(["(define-library (l) (begin (a) ? (d))) (e)", `4: ${middle}`]);
  }
});

test("a fault in a module's header loses the module", () => {
  expect(outcome(["(library (l #<m>) (export) (import)", "  (a))", "(b)"])[0]).toBe("(b)");
});

test("a file of faults is given up in the end, and none of it is passed over", () => {
  const text = "(a\n".repeat(500);
  const { data, unread } = read(text);
  expect([data, unread.length, unread.at(-1).span.end]).toEqual([[], 51, text.length - 1]);
});

test("whatever is done to a text, each name in it is read or listed as unread", () => {
  const text =
    '(library (a) (export b)\n  (import (c))\n  (define (d e)\n    (f [g] "s"))\n  (begin (h)\n    (i)))\n(j k)\n';
  for (let at = 0; at < text.length; at++) {
    for (const put of ["", "(", ")", "]", '"', "#<", " . "]) {
      const changed = text.slice(0, at) + put + text.slice(put === "" ? at + 1 : at);
      const { data, unread } = read(changed);
      const spans = [...data, ...unread].map(({ span }) => span);
      const missed = [...changed.matchAll(/\w/g)].filter(
        ({ index }) => !spans.some((s) => s.start <= index && index < s.end),
      );
      expect(missed, changed).toEqual([]);
    }
  }
});

test("names in unreadable text", () => {
  const source = new Source("t.scm", '(define (f x) `(,@g 12 #t #\\a "h |i j|');
  const names = namesIn({ source, start: 0, end: source.text.length });
  expect(names).toEqual(expect.arrayContaining(["define", "f", "x", "g", "h", "i j"]));
  expect(names).not.toEqual(expect.arrayContaining([expect.stringMatching(/^(12|#t)$/)]));
});
