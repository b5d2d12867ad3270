import { describe, expect, test } from "vitest";
import { write, writeShared } from "../../src/data/printer/index.js";
import { EOF, itemsOf } from "../../src/data/values.js";
import { InputError, positionOf, Source } from "../../src/ir/source.js";
import { MAX_FILE_CHARACTERS } from "../../src/languages/limits.js";
import { IncompleteDatum, readSource, readValue, toValue } from "../../src/languages/scheme/reader/index.js";

const read = (text, options?) => readSource(new Source("t.scm", text), options);
const values = (text, options?) => read(text, options).data.map(toValue);
const echo = (text, options?) =>
  values(text, options)
    .map((value) => writeShared(value))
    .join(" ");
const textOf = ({ source, start, end }) => source.text.slice(start, end);

function failure(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error;
  }
  throw new Error("the text was accepted");
}

describe("lexical syntax", () => {
  test.each([
    ["(a . b) (a . (b . (c))) (a . ()) [a [b]] #(1 #(2))", "(a . b) (a b c) (a) (a (b)) #(1 #(2))"],
    ["'a `(,b ,@c)", "(quote a) (quasiquote ((unquote b) (unquote-splicing c)))"],
    ["#'a #`(#,b #,@c)", "(syntax a) (quasisyntax ((unsyntax b) (unsyntax-splicing c)))"],
    ["a #| b #| c |# d |# e ; f\n g", "a e g"],
    ["(a #;b c) (#;#;a b c) (a . #;b c) (a . b #;c) '#;a b #;z", "(a c) (c) (a . c) (a . b) (quote b)"],
    ["#t #true #T #f #false #F", "#t #t #t #f #f #f"],
    ["1 -2 +3 1/2 .5 #xff #e1.5 #b-101 1e2 1+2i", "1 -2 3 1/2 0.5 255 3/2 -5 100.0 1+2i"],
    ["1+ -1+ a.b +-> ... + - x' __proto__ λ", "1+ -1+ a.b +-> ... + - x' __proto__ λ"],
    ["|a b| |a\\x41;\\|| || a|B c|d |12| |.|", "|a b| |aA\\|| || |aB cd| |12| |.|"],
    ["#\\a #\\A #\\( #\\; #\\x #\\x41 #\\λ #\\😀 #\\ ", "#\\a #\\A #\\( #\\; #\\x #\\A #\\λ #\\😀 #\\space"],
    ["#\\NewLine #\\SPACE #\\nul #\\rubout #\\101", "#\\newline #\\space #\\null #\\delete #\\A"],
    ['"a\\n\\t\\"\\\\\\x3bb;\\q" "a\\  \n   b" "a\nb"', '"a\\n\\t\\"\\\\λq" "ab" "a\\nb"'],
    ['"\\x1b[0m" "\\033[0m" "\\u03bb"', '"\\x1b;[0m" "\\x1b;[0m" "λ"'],
    ["#u8() #u8(0 #xff)", "#u8() #u8(0 255)"],
    ["Ab #!fold-case Ab |Ab| #\\A #!no-fold-case Ab", "Ab ab Ab #\\A Ab"],
    ["#!default #!optional #:key", "#!default #!optional #:key"],
    ["a\fb\u00a0c\u2003d\u3000e\r\nf\rg\ufeffh", "a b c d e f g h"],
    ["#!/usr/bin/env absint run\na", "a"],
    ["#! /usr/bin/guile \\\n-e main -s\n!#\na", "a"],
    ["#0=(a . #0#) (#1=(x) #1#) #2=#(#2# #3=(#2# . #3#))", "#0=(a . #0#) (#0=(x) #0#) #0=#(#0# #1=(#0# . #1#))"],
    ["#0=(#1=#0# #1#) (#0=() #0#)", "#0=(#0# #0#) (() ())"],
  ])("%j", (text, expected) => {
    expect(echo(text)).toBe(expected);
    const streamed = [];
    for (let next = readValue(text, 0); next; next = readValue(text, next.end, next)) streamed.push(next.value);
    expect(streamed.map((value) => writeShared(value)).join(" ")).toBe(expected);
  });

  test("folds case on request, but not in strings", () => {
    expect(echo('(Define X "Y")', { foldCase: true })).toBe('(define x "Y")');
  });

  test("#!eof is the end-of-file object", () => {
    expect(values("#!eof")).toEqual([EOF]);
  });

  test("strings are constants in source, and fresh from read", () => {
    expect(values('"a"')[0].mutable).toBe(false);
    expect(readValue('"a"', 0).value.mutable).toBe(true);
  });
});

describe("located data", () => {
  test("know their text, and count columns in code points", () => {
    const [list] = read('\n("😀" \'x #(1) . y)').data;
    expect(list.items.map((item) => textOf(item.span))).toEqual(['"😀"', "'x", "#(1)"]);
    expect(positionOf(list.tail.span)).toEqual({ file: "t.scm", line: 2, column: 16 });
  });

  test("never have a list as a tail", () => {
    expect(read("(a . (b . 'c))").data[0]).toMatchObject({ items: { length: 4 }, tail: null });
  });

  test("come with the language and the comments meant for absint", () => {
    const { lang, data, comments } = read("; title\n#lang lazy\na ; absint: ignore x\n#| absint: y |#");
    expect([lang.name, textOf(lang.span), data.length]).toEqual(["lazy", "#lang lazy", 1]);
    expect(comments.map(textOf)).toEqual(["; absint: ignore x", "#| absint: y |#"]);
  });
});

describe("bad text", () => {
  test.each([
    ["(a)\n  (b (c)", "2:3", "( is never closed"],
    ["(define (f x)\n  (g x)\n(define (h y)\n  (k y", "1:1", "before line 3"],
    ['(a "b\nc)', "1:4", "string is never closed"],
    ["a #| b #| c |#", "1:3", "comment is never closed"],
    ["a |b", "1:3", "never closed"],
    ["(a))", "1:4", "no opening bracket"],
    ["(a]", "1:3", "expected )"],
    ["(a . b c)", "1:4", "only one datum"],
    ["(a . )", "1:4", "must follow the dot"],
    ["( . a)", "1:3", "dot"],
    ["#(a . b)", "1:5", "dot"],
    ["(a ')", "1:4", "must follow '"],
    ["a #;", "1:3", "must follow #;"],
    ["#\\bogus", "1:1", "not the name of a character"],
    ["#\\xd800", "1:1", "not the name of a character"],
    ['"\\x110000;"', "1:2", "Unicode"],
    ["#u8(1 256)", "1:7", "0 to 255"],
    ["#xzz", "1:1", "not a valid number"],
    ["#<procedure>", "1:1", "not Scheme syntax"],
    ["#0=a #0#", "1:6", "has no label"],
    ["#0=#0#", "1:4", "nothing but itself"],
    ["a\n#lang lazy", "2:1", "must come first"],
  ])("%j is refused at %s", (text, place, message) => {
    const error = failure(() => read(text));
    expect(`${error.at.line}:${error.at.column}`).toBe(place);
    expect(error.message).toContain(message);
  });
});

describe("readValue", () => {
  test("stops just after the datum, and gives nothing at the end", () => {
    expect(readValue("x (a b) c", 1).end).toBe(7);
    expect(readValue("a ; b\n #;c ", 1)).toBeUndefined();
  });

  test("finds every proper prefix of a datum incomplete", () => {
    const text = `(a .b "c\\x41;\\\n d" #\\space #true #u8(#x1 +2) #| e |# #;f '|g h| #0=#(#0#) #!default . ...)`;
    for (let end = 1; end < text.length; end++) {
      expect(failure(() => readValue(text.slice(0, end), 0))).toBeInstanceOf(IncompleteDatum);
    }
  });

  test.each([")", "(a]", "(#\\bogus ", "(a . b c "])("finds %j malformed", (text) => {
    expect(failure(() => readValue(text, 0))).not.toBeInstanceOf(IncompleteDatum);
  });
});

describe("large data", () => {
  const size = 100_000;

  test.each([
    ["lists", `${"(".repeat(size)}${")".repeat(size)}`],
    ["vectors", `${"#(".repeat(size)}${")".repeat(size)}`],
  ])("reads and writes deeply nested %s", (_, text) => {
    expect(write(values(text)[0])).toBe(text);
    expect(write(readValue(text, 0).value)).toBe(text);
  });

  test("reads a long chain of dotted pairs", () => {
    expect(itemsOf(values(`${"(a . ".repeat(size - 1)}(a)${")".repeat(size - 1)}`)[0])).toHaveLength(size);
  });

  test("stops when the budget does", () => {
    const checkBudget = () => {
      throw new Error("spent");
    };
    expect(() => read("a ".repeat(size), { checkBudget })).toThrow("spent");
  });

  test("refuses a file above the size limit", () => {
    expect(failure(() => read(" ".repeat(MAX_FILE_CHARACTERS + 1))).message).toContain("limit");
  });

  test("refuses nesting without end", () => {
    expect(failure(() => read("(".repeat(3_000_000))).message).toContain("limit");
  });
});
