import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../../src/syntax/source.js";
import { all, load } from "./support.js";

const PROGRAMS = [
  "(define (f a . r) (define b (let* ((c a) (d c)) d)) (let go ((i 0)) (cond ((car i) => go) (i) (else (set! b i)))))",
  "(do ((i 0 (+ i 1)) (j 1)) ((= i 2) j) (case i ((1 2) 'a) (else => car)) (when i (unless j `(1 ,i ,@j #(,i) . ,j))))",
  "(define-syntax m (syntax-rules (in) ((_ (a b ...) ... in . c) '((a b) ... ... (... ...) . c)))) (m (1 2) (3) in 4)",
  "(let-syntax ((m (syntax-rules ::: () ((_ #(a :::)) (and a :::))))) (letrec-syntax ((n m)) (or (n #(1 2)) 3)))",
  "(define-record-type t (make a) t? (a get put!) b) (define-values (x . y) (values 1 2)) (if x (define z (make 1)))",
  "(define-library (l) (export (rename a b)) (cond-expand ((not x) (begin (define a 1))))) (import (prefix (only (l) b) p))",
  '(import (rename (scheme base) (if iff)) (absint security)) (frame (p) (test (p) (iff 1 2) (fail))) (include "a.scm")',
  "(guard (e ((car e) 1)) (parameterize ((p 1)) (letrec ((f (case-lambda ((a) f) (r (delay r))))) (set! car f))))",
  "(define-macro (m a) a) (defmacro n (a . b) a) (define ((k a) b) (named-lambda (g c) (syntax-error a b)))",
];

const tokensOf = (text) => text.match(/#?\(|\)|,@|['`,]|[^\s()'`,]+/g);
const VOCABULARY = [...new Set(PROGRAMS.flatMap(tokensOf)), "()", "#f"].filter((token) => !/^#?[()]$/.test(token));

/** Just past the datum that starts at an index. */
function endOf(tokens, start) {
  let at = start;
  for (let depth = 0; at < tokens.length && (at === start || depth > 0); at++) {
    if (tokens[at].endsWith("(")) depth++;
    else if (tokens[at] === ")") depth--;
  }
  return at;
}

/** Edits keep brackets balanced, so that most mutants get past the reader. */
function mutate(tokens, [kind, place, other, word]) {
  const [start, from] = [place % tokens.length, other % tokens.length];
  if (tokens.length < 2 || tokens[start] === ")" || tokens[from] === ")") return tokens;
  const datum = tokens.slice(start, endOf(tokens, start));
  const edits = [
    [],
    [word],
    [word, ...datum],
    ["(", ...datum, ")"],
    [...datum, ...datum],
    tokens.slice(from, endOf(tokens, from)),
  ];
  return tokens.toSpliced(start, datum.length, ...edits[kind]);
}

test("a mutated program is refused at a place, or expands to a well-formed tree", { timeout: 120_000 }, () => {
  const place = fc.noBias(fc.nat(10_000));
  const edit = fc.tuple(fc.nat(5), place, place, fc.constantFrom(...VOCABULARY));
  const edits = fc.array(edit, { minLength: 1, maxLength: 5 });
  let accepted = 0;
  const holds = (original, changes, language) => {
    const text = changes.reduce(mutate, tokensOf(original)).join(" ");
    try {
      const program = load(text, { language, files: { "a.scm": "(define a 1)" } });
      const nodes = [program.body, ...program.library].flatMap((root) => all(root));
      expect(new Set(nodes.map(({ id }) => id)).size, text).toBe(nodes.length);
      const defined = new Set([...program.globals, ...program.library.map(({ variable }) => variable)]);
      expect(
        nodes.filter(({ variable }) => variable?.global && !defined.has(variable)),
        text,
      ).toEqual([]);
      accepted++;
    } catch (error) {
      if (!(error instanceof InputError) || error.at === undefined) throw new Error(text, { cause: error });
    }
  };
  const language = fc.constantFrom("scheme", "scheme", "lazy");
  fc.assert(fc.property(fc.constantFrom(...PROGRAMS), edits, language, holds), { seed: 2012, numRuns: 6000 });
  expect(accepted).toBeGreaterThan(600);
});
