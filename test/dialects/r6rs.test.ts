import { expect, test } from "vitest";
import { analyse, run } from "../../src/index.js";
import { finds, prints } from "./habits.js";

const rnrs = (code: string): string => `(import (rnrs)) ${code}`;
const POINT = "(define-record-type point (fields x (mutable y)))";
const PIXEL = `${POINT} (define-record-type pixel (parent point) (fields colour))`;

prints(undefined, [
  [rnrs(`${PIXEL} (write (point-x (make-pixel 1 2 'red)))`), "1"],
  ["(import (prefix (rnrs) r:)) (r:define-record-type p (r:fields (r:mutable x))) (r:write (p-x (make-p 1)))", "1"],
  [rnrs("(define-record-type list (fields apply)) (write (list-apply (make-list 1)))"), "1"],
  [
    rnrs(`(define (maker) (define-record-type p (nongenerative one) (fields x)) make-p)
          (define-record-type p (nongenerative one) (fields x))
          (write (p-x ((maker) 7)))`),
    "7",
  ],
  [rnrs('(write (guard (c ((error? c) (condition-who c))) (error \'me "no")))'), "me"],
  [rnrs("(write (let () (let-syntax () (define x 1) (write x)) x))"), "11"],
  // A descriptor that a transformer makes is one that the program can use.
  [
    rnrs(`${POINT}
          (define-syntax quoted-type
            (lambda (form)
              #\`'#,(make-record-type-descriptor 'dot (record-type-descriptor point) #f #f #f '#((immutable size)))))
          (define dot (quoted-type))
          (define d ((record-constructor (make-record-constructor-descriptor dot #f #f)) 1 2 3))
          (write (list (point-y d) ((record-accessor dot 0) d)))`),
    "(2 3)",
  ],
]);

prints("generic", [[`${PIXEL} (write (point-y (make-pixel 1 2 3)))`, "2"]]);

finds(undefined, [
  ["(library (a) (export f) (import (rnrs)) (define (f x) (car 5)))", "wrong-type"],
  [rnrs(`${PIXEL} (write (pixel-colour (make-point 1 2)))`), "wrong-type"],
  [rnrs(`${PIXEL} (write (make-pixel 1 2))`), "wrong-arity"],
  [rnrs(`${POINT} (write (car (point-y (make-point '(1) 2))))`), "wrong-type"],
  [
    rnrs("(define-record-type p (fields x y) (protocol (lambda (new) (lambda (x) (new x))))) (make-p 1)"),
    "wrong-arity",
  ],
  [rnrs(`${POINT} (point-x-set! (make-point 1 2) 3)`), "unbound-variable"],
  [rnrs("(write (hashtable-ref '() 'key #f))"), "wrong-type"],
  [rnrs("(write (condition-message 5))"), "wrong-type"],
  [rnrs('(error "no who" \'irritant)'), "wrong-type"],
  [rnrs("(set-car! (list 1) 2)"), "missing-import"],
]);

test("the children of a type with a protocol are told apart", () => {
  const text = rnrs(`
    (define-record-type shape (fields name) (protocol (lambda (new) (lambda () (new 'shape)))))
    (define-record-type disc (parent shape) (fields radius) (protocol (lambda (up) (lambda (r) ((up) r)))))
    (define-record-type word (parent shape) (fields text) (protocol (lambda (up) (lambda (t) ((up) t)))))
    (write (+ (disc-radius (make-disc 1)) (string-length (word-text (make-word "a")))))`);
  expect(analyse(text).findings).toEqual([]);
});

test.each([
  ["(define-record-type p (feilds x))", /expected a clause/],
  ["(define-record-type p (fields x) (fields y))", /has a fields clause already/],
  ["(define-record-type p (fields (mutable x p-x)))", /expected a field/],
  ["(define-record-type p (sealed #t)) (define-record-type q (parent p))", /p is sealed/],
  ["(define-record-type q (parent p))", /the record type p is not defined/],
  ["(define-enumeration colour (red) colours) (colours rde)", /not a symbol of this enumeration/],
])("%s is refused", (code, message) => expect(() => run(rnrs(code))).toThrow(message));

test("an uncaught compound condition shows who, message and irritants", () => {
  const parts =
    "(make-error) (make-who-condition 'fetch) (make-message-condition \"gone\") (make-irritants-condition '(4))";
  expect(run(rnrs(`(raise (condition ${parts}))`)).failure?.message).toContain("fetch: gone 4");
});

test.each(["a/b.sls", "a/b.chezscheme.sls", ".akku/lib/a/b.sls", "srfi/%3a999/b.sls"])("%s is found", (path) => {
  const name = path.startsWith("srfi") ? "(srfi :999 b)" : "(a b)";
  const library = `(library ${name} (export x) (import (rnrs)) (define x 1))`;
  const readFile = (wanted: string): string | undefined => (wanted === path ? library : undefined);
  expect(run(`(import (rnrs) ${name}) (write x)`, { file: "main.sps", readFile }).output).toBe("1");
});

test("what a macro reads from a file is analysed where it stands", () => {
  const text = rnrs(`
    (define-syntax include-file
      (lambda (form)
        (syntax-case form ()
          ((keyword path) (datum->syntax #'keyword (call-with-input-file (syntax->datum #'path) read))))))
    (include-file "part.scm")`);
  const readFile = (path: string): string | undefined => (path === "part.scm" ? "\n(write (car 5))" : undefined);
  expect(analyse(text, { file: "main.sps", readFile }).findings).toMatchObject([
    { rule: "wrong-type", at: { file: "part.scm", line: 2, column: 8 } },
  ]);
});
