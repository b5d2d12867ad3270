import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../../src/ir/source.js";
import { mutantsOf } from "../mutants.js";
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
  "(define* (f a #:optional (b a) c #:rest d) b) (define-structure s x) (use-modules ((srfi srfi-1) #:select (fold)))",
  "(define-macro (m a) a) (defmacro n (a . b) a) (define ((k a) b) (named-lambda (g c) (syntax-error a b)))",
];

test("a mutated program is refused at a place, or expands to a well-formed tree", { timeout: 120_000 }, () => {
  let accepted = 0;
  const holds = (text, language) => {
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
  fc.assert(fc.property(mutantsOf(PROGRAMS, 5), language, holds), { seed: 2012, numRuns: 3000 });
  expect(accepted).toBeGreaterThan(300);
});
