import { describe, expect, test } from "vitest";
import { write } from "../../src/data/printer/index.js";
import { Source } from "../../src/ir/source.js";
import { readSource, readValue, toValue } from "../../src/languages/scheme/reader/index.js";

const read = (text, switches = {}) => readSource(new Source("t.scm", text), { switches });
const echo = (text, switches?) =>
  read(text, switches)
    .data.map((datum) => write(toValue(datum)).replace(/\|(#[^|\s]+)\|/g, "$1"))
    .join(" ");

describe("what needs no switch", () => {
  test.each([
    ["#{a b}# #{}# #{a\\x41;)\\}#}# #:#{a b}#", "|a b| || |aA)}#| |#:a b|"],
    ["#nil #\\lf #\\ff #\\U+41 #\\nel", "#nil #\\newline #\\xc #\\A #\\x85"],
    ["a #! b\n(c !# d", "a d"],
    ["#{g0 bcsfg5eq4e9b3h9o-a} #3%car", "bcsfg5eq4e9b3h9o-a ($primitive 3 car)"],
    ["#3(a b) #2() #0()", "#(a b b) #(0 0) #()"],
    ["a\\x41;b \\x31; 1.5|53", "aAb |1| 1.5"],
    [`#"a\\n" #\${01ff} #2vu8(1 2)`, "#u8(97 10) #u8(1 255) #u8(1 2)"],
    ['(f #<<EOF\na "b"\n\n EOF\nEOF\n)', '(f "a \\"b\\"\\n\\n EOF")'],
    ["#<<E\nE\n1", '"" 1'],
    ["#<#E\na #x ## #{(f y)}s #(g)\nE\n", '(#%interpolate "a " x " #" " " (f y) "s " (g))'],
    ["#$x #+a b", "(location x) (cond-expand (a b) (else))"],
    ["##car ##sys#slot a#b #%app #!aux", "##car ##sys#slot a#b #%app #!aux"],
    ['#ci(A #csB) C #p"a/b"', '(a B) C "a/b"'],
    ["#f(a) #t(b) #b1(c)", "#f (a) #t (b) 1 (c)"],
  ])("%j", (text, expected) => expect(echo(text)).toBe(expected));

  test.each([
    ["#!/usr/bin/env csi\na\n;; the end !#\nb", "a b"],
    ['#!/bin/sh\n#| exec csi |#\n"a !# b"', '"a !# b"'],
    ['#!/bin/sh\nexec guile -s "$0" "$@" # -*- scheme -*- !#(a)', "(a)"],
    ["#!/bin/sh\nexec $SCHEME $0 (\n!#\na", "a"],
    ["#!/usr/bin/guile -s\n;;; (\n;!#\na", "a"],
  ])("a shebang ends where its interpreter says: %j", (text, expected) => expect(echo(text)).toBe(expected));
});

describe("switches", () => {
  test.each([
    ["suffixKeywords", "a: : |b:| :c", "a: : b: :c", "#:a : b: :c"],
    ["foldCase", "A |B|", "A B", "a B"],
    ["prefixKeywords", ":a : b:", ":a : b:", "#:a : b:"],
    ["braces", "({a b})", "({a b})", "((a b))"],
    ["quotesDelimit", "a,b", "a,b", "a (unquote b)"],
    ["plainBars", "|a b|", "|a b|", "|\\|a| |b\\||"],
    ["backslashQuotes", "|\\t|", "|\\t|", "|\\\\t|"],
    ["shortEscapes", '"\\x41;\\\n b"', '"Ab"', '"A; b"'],
    ["primitivePrefix", "#%car", "#%car", "($primitive car)"],
    ["rankedArrays", "#2((a) (b))", "#((a) (b))", '(#%array "2" (quote ((a) (b))))'],
    ["gexps", "#$a", "(location a)", "(ungexp a)"],
  ])("%s", (name, text, without, withIt) => {
    expect([echo(text), echo(text, { [name]: true })]).toEqual([without, withIt]);
  });

  test("infix dots move the operator to the front", () => {
    expect(echo("(a b . -> . c) (a . (f) . b)", { infixDots: true })).toBe("(-> a b c) ((f) a b)");
    for (const text of ["(a . f . )", "(a . f . b . c)"]) expect(() => read(text, { infixDots: true })).toThrow("dot");
    expect(() => read("(a . f . b)")).toThrow("dot");
  });
});

describe("data that have no value", () => {
  test.each([
    ['#rx"a" #px#"a"', '(#%regexp "a") (#%pregexp #u8(97))'],
    ["#&a #hasheq((a . 1)) #s(p 1)", "(#%box (quote a)) (#%hasheq (quote ((a . 1)))) (#%prefab (quote (p 1)))"],
    ["#f64(1) #*10 #!bwp", '(#%array "f64" (quote (1))) (#%literal "#*10") (#%literal "#!bwp")'],
    ["#>int x;<#", '(#%foreign-text "int x;")'],
    ["#99999999(0)", '(#%literal "#99999999(")'],
    ["#9(#2(0))", '(#%literal "#9(")'],
  ])("%j is a call", (text, expected) => expect(echo(text)).toBe(expected));

  test.each([
    ['\'(a #rx"b")', '(quasiquote (a (unquote (#%regexp "b"))))'],
    ['\'(a . #rx"b")', '(quasiquote (a unquote (#%regexp "b")))'],
    ['`(#rx"a" ,(f #rx"b"))', '(quasiquote ((unquote (#%regexp "a")) (unquote (f (#%regexp "b")))))'],
    ['#(#rx"a")', '(quasiquote #((unquote (#%regexp "a"))))'],
    ['#&#rx"a"', '(#%box (quasiquote (unquote (#%regexp "a"))))'],
    ['\'(,a #rx"b")', '(quote ((unquote a) (#%regexp "b")))'],
  ])("%j makes the call within a quotation", (text, expected) => expect(echo(text)).toBe(expected));

  test("are refused by read", () => {
    expect(() => readValue('#rx"a"', 0)).toThrow("#rx has no value");
  });
});

describe("@-expressions", () => {
  test.each([
    ["@f{a @b c} @f[1 ; c\n 2] @(g) @{a}", '(f "a " b " c") (f 1 2) (g) ("a")'],
    ["@f[x]{a {b} @g{c}@|d|e @(h 1).}", '(f x "a {b} " (g "c") d "e " (h 1) ".")'],
    ["@f{\n  a\n    b\n\n  c\n}", '(f "a" "\\n" "  " "b" "\\n" "\\n" "c")'],
    ["@f|{a } @b |@c}|", '(f "a } @b " c)'],
    ['@f{a@;{no}b@"@"} @; no\n `(,@x)', '(f "ab@") (quasiquote ((unquote-splicing x)))'],
  ])("%j", (text, expected) => expect(echo(`#lang at-exp racket\n${text}`)).toBe(expected));

  test.each(["@f{a", "@f[a", "@ f", "@|f", "@f{".repeat(10_000)])("%.9s is not read", (text) => {
    expect(echo(`#lang at-exp racket\n${text}`)).toContain("#%unread");
  });
});

describe("headers", () => {
  test.each([
    ["#lang racket/base\n1", "racket/base", "racket/base"],
    ['#lang s-exp "lang.scm"\n1', "s-exp", '"lang.scm"'],
    ["#lang planet neil/sicp\n1", "sicp", "sicp"],
    ["#lang planet a/b\n1", "planet", "(planet a/b)"],
    ["#!racket\n1", "racket", "racket"],
    ["#lang mine\n1", "mine", "mine"],
    [';;\n#reader(lib "htdp-beginner-reader.ss" "lang")((modname a))\n1', "lang/htdp-beginner", "lang/htdp-beginner"],
  ])("%j", (text, name, path) => {
    const { lang, data } = read(text);
    expect([lang.name, write(toValue(lang.datum)), data.map(toValue)]).toEqual([name, path, [1]]);
  });

  test.each(["#lang scribble/manual\n@title{a}", "#lang mine\na ) b", '#reader(lib"read.ss""wxme")WXME0108 ## ('])(
    "%j is another notation, which is no fault",
    (text) => expect(echo(text)).toMatch(/^\(#%unread "absint does not read the notation of [^"]+"\)$/),
  );
});
