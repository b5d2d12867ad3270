import { describe } from "vitest";
import { gives, refuses } from "./srfi.js";

describe("SRFI 151", () => {
  gives(
    [151],
    [
      ["(list (bitwise-eqv 37 12) (bitwise-orc1 11 26) (bitwise-if 3 1 8) (bit-swap 0 2 4))", "(-42 -2 9 1)"],
      ["(list (bit-field-rotate 6 -1 0 3) (bit-field-reverse 6 0 5) (bit-field-set 0 1 3))", "(3 12 6)"],
      ["(list (bits->list 6 4) (bits #t #f #t) (bitwise-fold cons '() 2))", "((#f #t #t #f) 5 (#t #f))"],
      ["(map first-set-bit (list 0 -8 (expt 2 70)))", "(-1 3 70)"],
    ],
  );
  refuses([151], [["(bit-field 1 3 2)", /no range of bits/]]);
});

describe("SRFI 143", () => {
  gives(
    [143],
    [
      ["(map fixnum? (list fx-least fx-greatest (- fx-least 1) (+ fx-greatest 1) 1.0))", "(#t #t #f #f #f)"],
      ["(let-values (((sum carry) (fx+/carry fx-greatest 1 0))) (list (= sum fx-least) carry))", "(#t 1)"],
    ],
  );
});

describe("SRFI 141", () => {
  gives(
    [141],
    [
      ["(map round-quotient '(5 7 -5 8) '(2 2 2 -3))", "(2 4 -2 -3)"],
      ["(map balanced-remainder '(2 -2 5 5) '(4 4 3 -3))", "(-2 -2 -1 -1)"],
      ["(list (euclidean-remainder -7 -2) (ceiling-quotient 7 2))", "(1 4)"],
    ],
  );
});

describe("SRFI 27", () => {
  gives(
    [27],
    [["(let ((x ((random-source-make-reals (make-random-source) 1/1000)))) (and (exact? x) (< 0 x 1)))", "#t"]],
  );
  refuses([27], [["(random-integer 0)", /must be positive/]]);
});
