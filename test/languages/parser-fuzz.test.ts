import fc from "fast-check";
import { expect, test } from "vitest";
import { write } from "../../src/data/printer/index.js";
import { InputError, Source } from "../../src/ir/source.js";
import { loadCore } from "../../src/languages/core/index.js";
import { decode } from "../../src/languages/decode.js";
import { readSource, readValue, toValue } from "../../src/languages/scheme/reader/index.js";

const SCHEME = `#!/bin/sh
#lang r7rs
(define (walk tree . rest) #| a #| nested |# comment |#
  (let loop ([n #x1F] [acc '#0=(1/2 -3.5e2 . #0#)]) ; note
    \`(,n ,@acc #(#\\a #\\space "s\\x41;\\n" |b c|) #;skipped #u8(1 2) #t)))`;

const CORE = `-- lists
from n = Pack{2,2} n (from (n + 1));
take n xs = if (n <= 0 | n ~= n) nil (case xs of <1> -> nil; <2> y ys -> cons y (take (n - 1) ys));
main = letrec f = \\x y . let z = x * y / 2 in seq z z in take (f 2 3) (from 1)`;

const PIECES = [
  ..."()[]{}\"|;'`,.\\#<>=-\n\0😀\ud800",
  "#;",
  "#|",
  "#!",
  "#0=",
  "#0#",
  "#\\",
  " . ",
  " in ",
  " of ",
  "let ",
];

/** The program after a few edits, each of which replaces a stretch by a piece of syntax or by another stretch. */
function mutants(program) {
  const place = fc.nat(program.length);
  const stretch = fc.tuple(place, fc.nat(20)).map(([start, length]) => program.slice(start, start + length));
  const edit = fc.tuple(place, fc.nat(6), fc.oneof(fc.constantFrom("", ...PIECES), stretch));
  return fc
    .array(edit, { minLength: 1, maxLength: 4 })
    .map((edits) => edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), program));
}

/** Feeds inputs to a parser, which must accept some, refuse some, and throw nothing but an InputError. */
function fuzz(inputs, parse, { located = true } = {}) {
  const outcomes = new Set();
  const property = fc.property(inputs, (input) => {
    try {
      parse(input);
      outcomes.add("accepted");
    } catch (error) {
      if (!(error instanceof InputError) || (located && error.at === undefined)) throw error;
      outcomes.add("refused");
    }
  });
  fc.assert(property, { seed: 6, numRuns: 3000 });
  expect(outcomes).toEqual(new Set(["accepted", "refused"]));
}

test("the Scheme reader survives mutated programs", () => {
  fuzz(mutants(SCHEME), (text) => readSource(new Source("t.scm", text)).data.map((datum) => write(toValue(datum))));
});

test("read survives mutated programs", () => {
  fuzz(mutants(SCHEME), (text) => readValue(text, 0), { located: false });
});

test("the Core parser survives mutated programs", () => {
  fuzz(mutants(CORE), (text) => loadCore({ main: new Source("t.core", text), loaded: [] }, false));
});

test("the decoder survives any bytes after any mark", () => {
  const mark = fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xff, 0xfe, 0, 0], [0, 0, 0xfe, 0xff]);
  const file = fc.tuple(mark, fc.uint8Array({ maxLength: 40 })).map(([head, rest]) => Uint8Array.of(...head, ...rest));
  fuzz(file, (bytes) => decode(bytes, "t.scm"));
});
