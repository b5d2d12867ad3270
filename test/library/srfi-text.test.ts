import { describe } from "vitest";
import { gives, refuses } from "./srfi.js";

describe("SRFI 13", () => {
  gives(
    [13],
    [
      [
        '(list (string-upcase "abcde" 1 3) (string-reverse "abcde" 1 3) (string-titlecase "x aB" 2))',
        '("BC" "cb" "Ab")',
      ],
      ['(list (string-pad "42" 4) (string-pad-right "12345" 2) (xsubstring "abc" -1 4))', '("  42" "12" "cabca")'],
      ['(list (string-contains-ci "Banana" "NA" 3) (string-index-right "banana" #\\n))', "(4 4)"],
      ['(string-tokenize " to be,  or ")', '("to" "be," "or")'],
      ['(string-map (lambda (a b) b) "abc" "xy")', '"xy"'],
      ['(make-kmp-restart-vector "abab")', "#(-1 0 0 1)"],
      ['(string-kmp-partial-search "abab" (make-kmp-restart-vector "abab") "aababx" 0)', "-5"],
      ["(let-string-start+end (start end) 'who \"abc\" '(1) (list start end))", "(1 3)"],
    ],
  );
  refuses(
    [13],
    [
      ['(string-index "abc" #\\a 2 1)', /does not lie within/],
      ['(string-index "abc" "a")', /a character, a set of characters or a predicate/],
      ["(string-join '() \" \" 'strict-infix)", /at least one string/],
      ['(xsubstring "" 0 1)', /cannot be repeated/],
    ],
  );
});

describe("SRFI 14", () => {
  gives(
    [14],
    [
      ["(char-set= (char-set #\\a) (char-set-complement (char-set-complement (char-set #\\a))))", "#t"],
      ["(map char->integer (char-set->list (ucs-range->char-set #xd7ff #xe001)))", "(55295 57344)"],
      ["(char-set= (char-set #\\xd7ff #\\xe000) (ucs-range->char-set #xd7ff #xe001))", "#t"],
      ["(char-set-size (char-set-complement (char-set #\\x10ffff #\\x0)))", "1112062"],
      ["(let ((s (char-set #\\x10ffff))) (end-of-char-set? (char-set-cursor-next s (char-set-cursor s))))", "#t"],
      [
        `(let-values (((a b) (char-set-diff+intersection char-set:hex-digit char-set:letter)))
           (map char-set->string (list a b)))`,
        '("0123456789" "ABCDEFabcdef")',
      ],
    ],
  );
});

describe("SRFI 48", () => {
  gives(
    [48],
    [
      ['(format "~a ~s~_~c ~x~~" "a" "b" #\\c 255)', '"a \\"b\\" c ff~"'],
      ['(format #f "~&a~&~&~?" "~a-~a" \'(1 2))', '"\\na\\n1-2"'],
      ['(format "~6,2F|~1,0F|~4F|~1,1F|~1,2F" 1/3 2.5 "a" -3e-5 1+2i)', '"  0.33|2.|   a|-3.0e-5|1.00+2.00i"'],
    ],
  );
  refuses(
    [48],
    [
      ['(format "~a")', /needs more values/],
      ['(format "" 1)', /does not use all/],
      ['(format "~d" "one")', /needs a number/],
      ['(format "~q" 1)', /not a directive/],
      ['(let ((l (list "~?" 0))) (set-car! (cdr l) l) (apply format "~?" l))', /nested too deeply/],
    ],
  );
});

describe("SRFI 130", () => {
  gives(
    [130],
    [
      ['(list (string-index "abc" char-numeric?) (string-index-right "abc" (lambda (c) (eqv? c #\\b))))', "(3 2)"],
      ['(list (string-split "a::b:" ":" \'suffix) (string-split "abc" "" \'infix 1))', '(("a" "" "b") ("a" "bc"))'],
      ['(string-contains-right "banana" "an")', "3"],
    ],
  );
});
