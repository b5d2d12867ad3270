/** The property test would pass if every primitive gave everything. These say what must be left out. */
import { expect, test } from "vitest";
import { PRIMITIVES } from "../../src/builtins/primitives.js";
import { Kind } from "../../src/data/kinds.js";
import { write } from "../../src/data/printer/index.js";
import { itemsOf, Pair } from "../../src/data/values.js";
import { readValue } from "../../src/languages/scheme/reader/index.js";
import { examples } from "./calls.js";
import { abstractDomain } from "./coverage.js";

/** Analyses nested calls. `(either a b)` is a join, and a name such as `Symbol` is a whole kind. */
function analyse(text) {
  const domain = abstractDomain();
  const { lattice } = domain;
  const findings = new Set();
  const fail = ({ rule, doubtful, value }) => {
    if (rule !== "other" && !doubtful && value !== domain.unknown) findings.add(`${rule}!`);
  };
  let sites = 0;
  const flow = (form) => {
    if (typeof form === "string") return lattice.of(Kind[form]);
    if (!(form instanceof Pair)) return domain.constant(form);
    const [head, ...operands] = itemsOf(form);
    if (head === "quote") return domain.literal(operands[0], { id: ++sites });
    const args = operands.map(flow);
    if (head === "either") return args.reduce((all, value) => lattice.join(all, value));
    return domain.apply(PRIMITIVES.get(head), args, false, { id: ++sites }, null, { fail });
  };
  const result = flow(readValue(text, 0).value);
  const kinds = Object.keys(Kind).filter((name) => Kind[name] & lattice.vagueKinds(result));
  const scalars = lattice.scalarsOf(result).map((scalar) => write(scalar));
  return [...scalars.sort(), ...kinds, ...findings].join(" ");
}

test.each(examples`
  (eq? 'push 'push) ⇒ #t
  (eq? 'push (either 'pop 'top)) ⇒ #f
  (equal? "a" "a") ⇒ #t
  (equal? "a" (either "b" 1)) ⇒ #f
  (equal? '(1) (either Integer '#(1))) ⇒ #f
  (string=? "a" "b") ⇒ #f
  (char<? #\a (either #\b #\c)) ⇒ #t
  (pair? (either 1 '())) ⇒ #f
  (pair? Unknown) ⇒ #f #t
  (list? '()) ⇒ #t
  (not (either 0 '())) ⇒ #f
  (cadr (list 'a 'b 'c)) ⇒ b
  (cadr '(a)) ⇒ wrong-type!
  (cadr Unknown) ⇒ Unknown
  (list-ref (list 'a 'b 'c) 2) ⇒ c
  (cddr (cons* 'a 'b 'c)) ⇒ c
  (length '()) ⇒ 0
  (length '(a b)) ⇒ 2
  (length (either '(a) (list 1 2 3))) ⇒ 1 3
  (zero? (length (cons 1 Unknown))) ⇒ #f
  (length '(a . b)) ⇒ wrong-type!
  (append '() 'a) ⇒ a
  (append '(a) 'b) ⇒ Pair
  (append 1 '()) ⇒ wrong-type!
  (car (append '(a) '(b))) ⇒ a
  (reverse '(a)) ⇒ Pair
  (memq 'a '(a b)) ⇒ Pair
  (cadr (memq 'b '(a b c))) ⇒ c
  (memq (either 'a 'z) '(a b)) ⇒ #f Pair
  (memq 1.5 '(1.5)) ⇒ #f Pair
  (memq 'z '(a b)) ⇒ #f
  (cdr (assq 'a '((a . 1) (b . 2)))) ⇒ 1
  (cdr (assq (either 'a 'b) '((a . 1) (b . 2) (a . 3) (c . 4)))) ⇒ 1 2
  (cdr (%assoc "b" '(("a" . 1) ("b" . 2)))) ⇒ 2
  (cdr (assq Symbol '((a . 1) (2 . 2)))) ⇒ 1 wrong-type!
  (assq 'a '(a b)) ⇒ wrong-type!
  (car (iota 3)) ⇒ Integer
  (vector-ref (make-vector Integer) 0) ⇒ 0
  (vector-ref (vector 'a 'b 'c) 1) ⇒ b
  (vector-ref '#(a b c) (either 0 2)) ⇒ a c
  (vector-ref (vector 'a 'b) Integer) ⇒ a b
  (vector-length (list->vector '(a b))) ⇒ 2
  (vector-ref (vector 'a) 1) ⇒ index-out-of-range!
  (vector-ref (vector 'a) (either 0 1)) ⇒ a index-out-of-range!
  (vector-ref Unknown -1) ⇒ index-out-of-range!
  (vector-ref (make-vector Integer) 100) ⇒ 0
  (string-ref (make-string 2) 2) ⇒ index-out-of-range!
  (substring "abc" 0 3) ⇒ String
  (substring String 2 1) ⇒ index-out-of-range!
  (bytevector-u8-ref (bytevector 1 2) 2) ⇒ index-out-of-range!
  (list-tail '(a b) 2) ⇒ ()
  (list-ref '(a b) 2) ⇒ index-out-of-range!
  (vector->list (vector)) ⇒ ()
  (list->string '(1)) ⇒ wrong-type!
  (string->symbol "a") ⇒ Symbol
  (%enabled? (%restrict '() 'a 'b) 'a) ⇒ #t
  (%enabled? (either (%restrict '() 'b) (%enable (%restrict '()) 'c)) 'a) ⇒ #f
`)("%s", (program, expected) => expect(analyse(program)).toBe(expected));
