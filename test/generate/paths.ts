/** Programs that test fields and assigned variables, change them by every means, and then read them again. */
import fc from "fast-check";

const { constantFrom: oneOf, tuple } = fc;

const PRELUDE = `(define-record-type cell (cell item) cell? (item item set-item!))
(define (tag x) (car x))
(define (tagged? x name) (and (pair? x) (eq? (tag x) name)))
(define (second? x) (and (pair? x) (let ((rest (cdr x))) (pair? rest))))
(define (retag! x v) (if (pair? x) (set-car! x v)))
(define (call f) (f))
(define (see x) x)`;

const datum = oneOf(
  ...`'() 1 7 'a #f (list 'a) (list 'a 1) (list 'b (list 'a 2) 3) (cons 'b 2) (vector 'a 1) (vector 'b (list 1)) (cell 'a) (cell (list 1))`.match(
    /'\(\)|\((?:[^()]|\([^()]*\))*\)|\S+/g,
  ),
);
const name = oneOf("x", "y", "g");
const on = (templates: fc.Arbitrary<string>) =>
  tuple(templates, name, datum).map(([text, x, v]) => text.replaceAll("_", x).replaceAll("$", v));

const change = on(
  oneOf(
    "(if (pair? _) (set-car! _ $))",
    "(if (pair? _) (set-cdr! _ $))",
    "(retag! _ $)",
    "(call (lambda () (retag! _ $)))",
    "(if (second? _) (set-cdr! (cdr _) $))",
    "(if (vector? _) (vector-set! _ 0 $))",
    "(if (vector? _) (vector-fill! _ $))",
    "(if (cell? _) (set-item! _ $))",
    "(if (list? _) (reverse! _))",
    "(for-each retag! (list _) (list $))",
    "(set! y $)",
    "(set! y _)",
    "(set! g (cons $ _))",
    "(reset! $)",
    "(call (lambda () (set! y $)))",
    "(see _)",
  ),
);

const simpleTest = on(
  oneOf(
    "(pair? _)",
    "(null? _)",
    "(second? _)",
    "(tagged? _ 'a)",
    "(tagged? _ 'b)",
    "(and (pair? _) (null? (cdr _)))",
    "(and (pair? _) (memq (car _) '(a c)))",
    "(and (second? _) (tagged? (cadr _) 'a))",
    "(and (list? _) (= (length _) 2))",
    "(and (list? _) (< 1 (length _)))",
    "(and (list? _) (let ((n (length _))) (retag! _ $) (eqv? n 1)))",
    "(and (vector? _) (eq? (vector-ref _ 0) 'a))",
    "(and (cell? _) (pair? (item _)))",
    "(and (cell? _) (item _))",
    "(and (number? _) (< _ 5))",
  ),
);

const read = on(
  oneOf(
    "(see _)",
    "(if (pair? _) (see (car _)))",
    "(if (pair? _) (see (cdr _)))",
    "(if (second? _) (see (list (cadr _) (cddr _))))",
    "(if (vector? _) (see (vector-ref _ 0)))",
    "(if (cell? _) (see (item _)))",
  ),
);

const { statement } = fc.letrec<{ test: string; statement: string }>((tie) => ({
  test: fc.oneof(
    { maxDepth: 2 },
    simpleTest,
    tuple(oneOf("and", "or"), tie("test"), tie("test")).map((parts) => `(${parts.join(" ")})`),
    tie("test").map((inner) => `(not ${inner})`),
    tuple(tie("test"), change, tie("test")).map(([a, between, b]) => `(and ${a} (begin ${between} ${b}))`),
  ),
  statement: fc.oneof(
    { maxDepth: 3 },
    read,
    tuple(tie("test"), tie("statement"), tie("statement")).map((parts) => `(if ${parts.join(" ")})`),
    tuple(tie("test"), change, read).map(([test, ...body]) => `(when ${test} ${body.join(" ")})`),
    tuple(tie("statement"), change, tie("statement")).map((parts) => `(begin ${parts.join(" ")})`),
    tuple(change, tie("statement")).map(([first, body]) => `(let ((later (lambda () ${body}))) ${first} (later))`),
    tuple(tie("test"), change, read, read).map(
      ([test, first, a, b]) => `(let ((t ${test})) ${first} (if t ${a} ${b}))`,
    ),
    tuple(tie("test"), read).map((parts) => `(or ${parts.join(" ")})`),
    tuple(name, change, read, read).map(
      ([x, first, a, b]) => `(if (pair? ${x}) (let ((t (car ${x}))) ${first} (case t ((a) ${a}) (else ${b}))))`,
    ),
  ),
}));

export const pathPrograms: fc.Arbitrary<string> = tuple(
  fc.array(statement, { minLength: 1, maxLength: 3 }),
  fc.array(tuple(datum, datum, datum), { minLength: 3, maxLength: 8 }),
).map(([body, calls]) =>
  [
    PRELUDE,
    "(define g 0)\n(define (reset! v) (set! g v))",
    `(define (f x y)\n  ${body.join("\n  ")})`,
    ...calls.map(([x, y, g], index) => `(reset! ${g}) ${index % 3 === 2 ? "(f g g)" : `(f ${x} ${y})`}`),
  ].join("\n"),
);
