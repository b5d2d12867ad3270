import { describe, expect, test } from "vitest";
import { listOf, Text } from "../../src/data/values.js";
import { Exhausted } from "../../src/engine/budget.js";
import { call, evaluate, examples, outcome } from "./calls.js";

const check = (program, expected) => expect(outcome(program)).toBe(expected);

describe("equivalence and types", () => {
  test.each(examples`
    (list (eq? 'a 'a) (eq? #\a #\a) (eq? 1.5 1.5) (eq? '() '()) (eq? (list 1) (list 1))) ⇒ (#t #t #t #t #f)
    (list (eqv? 0.0 -0.0) (eqv? 1 1.0) (eqv? 1/2 1/2) (eqv? 100000000000000000000 100000000000000000000)) ⇒ (#f #f #t #t)
    (list (equal? '(1 #("a" #u8(1))) '(1 #("a" #u8(1)))) (equal? "a" "b") (equal? '#(1) '#(1 2))) ⇒ (#t #f #f)
    (list (not #f) (not '()) (not 0) (boolean=? #t #t #t) (boolean=? #t #t #f)) ⇒ (#t #f #f #t #f)
    (list (list? '(1)) (list? '()) (list? '(1 . 2)) (list? '#0=(1 . #0#)) (list? 1)) ⇒ (#t #t #f #f #f)
    (eqv? (%hash '(1 "a" #(2.5))) (%hash (list 1 (string #\a) (vector 2.5)))) ⇒ #t
    (eqv? (%hash '#0=(1 . #0#)) (%hash '#1=(1 1 . #1#))) ⇒ #t
    (eqv? (%hash '(1 2)) (%hash '(2 1))) ⇒ #f
    (define p (list 1)) (define h (%hash-by-identity p)) (set-car! p 2) (eqv? h (%hash-by-identity p)) ⇒ #t
  `)("%s", check);
});

describe("pairs and lists", () => {
  test.each(examples`
    (list (cadr '(1 2)) (cdar '((1 . 2))) (cadddr '(1 2 3 4)) (caadr '(1 (2)))) ⇒ (2 2 4 2)
    (caddr '(1 2)) ⇒ wrong-type: a pair as the cddr of its argument
    (list (append) (append '() 1) (append '(1) '() '(2) 3)) ⇒ (() 1 (1 2 . 3))
    (define tail (list 2)) (eq? tail (cdr (append '(1) tail))) ⇒ #t
    (append '(1 . 2) '()) ⇒ wrong-type: a list
    (define a (list 1)) (append! '() a '() (list 2) 3) a ⇒ (1 2 . 3)
    (define a (list 1 2 3)) (list (reverse a) (reverse! a) a) ⇒ ((3 2 1) (3 2 1) (1))
    (list (length '()) (length '(a b))) ⇒ (0 2)
    (length '#0=(1 2 3 . #0#)) ⇒ wrong-type: a list
    (list (list-tail '(1 2 . 3) 2) (list-ref '#0=(a b . #0#) 5) (list-head '(1 2 3) 2)) ⇒ (3 b (1 2))
    (list-ref '(a b) 2) ⇒ index-out-of-range: index 2 is out of range for the list
    (list-tail '(a b) -1) ⇒ index-out-of-range: -1 is negative
    (define a (list 1 2)) (define b (list-copy a)) (list-set! a 1 'x) (list a b) ⇒ ((1 x) (1 2))
    (list (list-copy '(1 . 2)) (list-copy 3) (make-list 2 'a) (cons* 1) (list* 1 2 '(3))) ⇒ ((1 . 2) 3 (a a) 1 (1 2 3))
    (list (last-pair '(1 2 . 3)) (last '(1 2))) ⇒ ((2 . 3) 2)
    (list (iota 0) (iota 3) (iota 3 1) (iota 3 0 1/2)) ⇒ (() (0 1 2) (1 2 3) (0 1/2 1))
    (list (memq 'b '(a b c)) (memv 1.5 '(1.5)) (memq '(1) '((1))) (%member '(1) '((1)))) ⇒ ((b c) (1.5) #f ((1)))
    (list (assq 'b '((a 1) (b 2))) (assv 3 '((1 . 2))) (%assoc "a" '(("a" . 1)))) ⇒ ((b 2) #f ("a" . 1))
    (memq 'z '#0=(a b . #0#)) ⇒ wrong-type: a list
    (assq 'z '((a . 1) 2)) ⇒ wrong-type: only pairs in the list passed
  `)("%s", check);

  test("a million items overflow no stack", () => {
    const list = call("iota", [1_000_000]);
    const copy = call("vector->list", [call("list->vector", [call("reverse!", [call("reverse", [list])])])]);
    expect(call("equal?", [list, call("list-copy", [copy])])).toBe(true);
    expect(call("length", [call("append", [list, copy])])).toBe(2_000_000);
    const text = call("list->string", [call("string->list", [call("make-string", [1_000_000])])]);
    expect(call("string->symbol", [text])).toHaveLength(1_000_000);
    expect(call("string-append", new Array(200_000).fill(Text.of("ab"))).codes).toHaveLength(400_000);
    expect(call("last", [listOf([...new Array(1_000_000).keys()])])).toBe(999_999);
  }, 60_000);
});

describe("symbols, characters and strings", () => {
  test.each(examples`
    (list (symbol->string 'abc) (string->symbol "a b") (symbol=? 'a 'a 'b)) ⇒ ("abc" |a b| #f)
    (list (eq? (gensym) (gensym)) (symbol? (generate-uninterned-symbol))) ⇒ (#f #t)
    (list (char<? #\a #\b #\c) (char<? #\a #\c #\b) (char-ci=? #\Σ #\ς #\σ)) ⇒ (#t #f #t)
    (list (char-upcase #\λ) (char-upcase #\ß) (char-downcase #\Λ) (char-foldcase #\ı)) ⇒ (#\Λ #\ß #\λ #\ı)
    (list (char-alphabetic? #\é) (char-numeric? #\x664) (char-whitespace? #\x1680) (char-upper-case? #\1)) ⇒ (#t #t #t #f)
    (list (digit-value #\7) (digit-value #\x664) (digit-value #\x1D7D9) (digit-value #\a)) ⇒ (7 4 1 #f)
    (integer->char #xD800) ⇒ other: 55296 is not the code of a character
    (list (string-length "a😀b") (string-ref "a😀b" 2) (substring "a😀b" 1 2) (string-copy "abc" 1)) ⇒ (3 #\b "😀" "bc")
    (list (string<? "a" "ab" "b") (string<? "\xFFFD;" "😀") (string-ci=? "Straße" "STRASSE")) ⇒ (#t #t #t)
    (list (string-upcase "straße") (string-downcase "ΜΈΛΟΣ") (string-foldcase "ΜΈΛΟΣ")) ⇒ ("STRASSE" "μέλος" "μέλοσ")
    (define s (string-copy "abcde")) (string-copy! s 1 s 0 3) (string-fill! s #\x 4) (string-set! s 0 #\y) s ⇒ "yabcx"
    (string-set! (symbol->string 'a) 0 #\b) ⇒ other: a literal string, or the name of a symbol, cannot be changed
    (string-ref "abc" 3) ⇒ index-out-of-range: index 3 is out of range for a length of 3
    (substring "abc" 2 1) ⇒ index-out-of-range: the range from 2 to 1 does not lie within a length of 3
    (list (string->list "abc" 1) (string->vector "abc" 0 1) (vector->string '#(1 #\a) 1)) ⇒ ((#\b #\c) #(#\a) "a")
    (list->string '(#\a 1)) ⇒ wrong-type: a character as each element
  `)("%s", check);
});

describe("vectors and bytevectors", () => {
  test.each(examples`
    (list (make-vector 2) (make-vector 1 '()) (vector) (vector-append '#(1) '#() '#((2)))) ⇒ (#(0 0) #(()) #() #(1 (2)))
    (define v (vector 1 2 3 4)) (vector-copy! v 1 v 0 2) (vector-fill! v 'x 3) (vector-set! v 0 #f) v ⇒ #(#f 1 2 x)
    (list (vector-copy '#(1 2 3) 1 2) (vector->list '#(1 2 3) 2) (vector-ref '#(a b) 1)) ⇒ (#(2) (3) b)
    (vector-ref '#(a) -1) ⇒ index-out-of-range: index -1 is out of range for a length of 1
    (vector-copy! (vector 1) 0 '#(1 2)) ⇒ other: 2 items do not fit at index 0 in a length of 1
    (define b (bytevector 1 2 3)) (define c (bytevector-copy b 1)) (bytevector-copy! b 1 b 0 2) (list b c) ⇒ (#u8(1 1 2) #u8(2 3))
    (bytevector-append (make-bytevector 2 -1) #u8(7)) ⇒ #u8(255 255 7)
    (bytevector-u8-set! (bytevector 1) 0 256) ⇒ other: 256 is not a byte
    (list (string->utf8 "aλ" 1) (utf8->string #u8(65 206 187) 1)) ⇒ (#u8(206 187) "λ")
  `)("%s", check);

  test.each(["make-vector", "make-string", "make-list", "make-bytevector", "iota"])(
    "%s of more than memory holds exhausts the budget",
    (name) => {
      expect(() => evaluate(`(${name} 10000000000)`)).toThrow(Exhausted);
      expect(() => evaluate(`(${name} ${10n ** 400n})`)).toThrow(Exhausted);
    },
  );
});

describe("what the library builds on", () => {
  test.each(examples`
    (%uncaught 'object "no such key:" '("a" b)) ⇒ uncaught-exception: no such key: "a" b
    (%uncaught "thrown" #f '()) ⇒ uncaught-exception: uncaught exception: "thrown"
    (%wrong-type 'map "a list" 1) ⇒ wrong-type: a list
    (%abort) ⇒ uncaught-exception: abort
    (%permission-denied) ⇒ permission-denied
    (%unknown) ⇒ unmodelled: unknown code cannot be run
    (list (%enabled? '() 'a) (%enable '() 'a) (%enabled? (%restrict '()) 'a) (%enabled? (%restrict '()))) ⇒ (#t () #f #t)
    (define b (%restrict (%restrict '() 'a 'b) 'b 'c)) (list (%enabled? b 'b) (%enabled? b 'a) (%enabled? b 'b 'c)) ⇒ (#t #f #f)
    (eq? (%enable (%restrict '() 'b) 'a 'b) (%restrict '() 'a 'b)) ⇒ #t
    (%enabled? (%restrict '() '|a\nb|) 'a) ⇒ #f
  `)("%s", check);
});
