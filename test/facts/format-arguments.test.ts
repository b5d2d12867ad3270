import { describe, expect, test } from "vitest";
import { run } from "../../src/index.js";
import { findings } from "./support.js";

/** Each system's call fails where this has `error`, and gives a result elsewhere. */
const SYSTEMS = [
  [
    "guile",
    "",
    [
      ["error", `(format #f "~a ~s" 1)`],
      ["error", `(format #f "~a~%" 1 2)`],
      ["error", `(format "~a" 1)`],
      ["error", `(simple-format (current-output-port) "done" 1)`],
      ["none", `(format #f "~~a ~a~%" 1)`],
    ],
  ],
  [
    "guile",
    "(use-modules (ice-9 format))",
    [
      ["warning", `(format #f "~a" 1 2)`],
      ["warning", `(format #f "~{~a~^, ~}" '(1) 2)`],
      ["warning", `(format #f "~:[no~;~a~]" #t 1 2)`],
      ["error", `(format #f "~*~a" 1)`],
      ["error", `(format #f "~a~*" 1)`],
      ["error", `(format #f "~va" 5)`],
      ["error", `(format #f "~[~a~:;~s~]" 0)`],
      ["error", `(format #f "~(~a ~a~)" 1)`],
      ["error", `(format #f "~?" "~a")`],
      ["none", `(format #f "~a ~:*~s ~d item~:p ~0@*~a" 1 2)`],
      ["none", `(format #f "~:[no~;~a~]~@[ ~a~]" #f #f)`],
      ["none", `(format #f "~a~^ ~a" 1)`],
      ["none", `(format #f "~@{~a~}" 1 2 3)`],
      ["none", `(format #f "~#[none~;~a~:;many~]" 1 2 3)`],
      ["none", `(format #f "~v*~a" 2 0 0 1)`],
    ],
  ],
  [
    "chez",
    "",
    [
      ["error", `(format "~10d" 1 2)`],
      ["error", `(printf "~a")`],
      ["error", `(fprintf (current-output-port) "~a" 1 2)`],
      ["warning", `(format #f "~{~a~}" '(1) 2)`],
      ["none", `(format "~a~n" "~a")`],
      ["none", `(let ((f (lambda (template) (format template "text" 1)))) (f "~a~a"))`],
    ],
  ],
  [
    "chicken",
    "(import (chicken format))",
    [
      ["error", `(sprintf "~a ~a" 1)`],
      ["warning", `(printf "~a~n" 1 2)`],
    ],
  ],
  [
    "mit",
    "",
    [
      ["error", `(format #f "~10a" 1 2)`],
      ["error", `(format "~a" 1)`],
      ["none", `(format #t "~a ~s~%" 1 2)`],
    ],
  ],
  [
    "racket",
    "",
    [
      ["error", `(format "~v ~.a" 1)`],
      ["error", `(eprintf "~a~n" 1 2)`],
      ["none", `(printf "~e~ \n ~~" 1)`],
    ],
  ],
  [
    "r7rs",
    "(import (scheme base) (srfi 48))",
    [
      ["error", `(format "~8,2f~&" 1 2)`],
      ["none", `(format #f "~?~_" "~a" '(1))`],
    ],
  ],
  ["r7rs", "(import (scheme base) (srfi 28))", [["error", `(format "~a ~s" 1)`]]],
  [
    "generic",
    "",
    [
      ["warning", `(format #t "~a" 1 2)`],
      ["none", `(format #f "~{~a~}" 1 2)`],
      ["none", `(printf "%d" 1)`],
      ["none", `(let ((format list)) (format #f "~a"))`],
    ],
  ],
];

function severities(text, dialect) {
  return findings(text, { dialect }).flatMap(({ rule, severity }) => (rule === "format-arguments" ? severity : []));
}

describe.each(SYSTEMS)("%s %s", (dialect, header, calls) => {
  test.each(calls)("%s for %s, and a run agrees", (severity, call) => {
    const text = `${header} ${call}`;
    expect(severities(text, dialect)).toEqual(severity === "none" ? [] : [severity]);
    expect(run(text, { dialect }).outcome).toBe(severity === "error" ? "failed" : "finished");
  });
});

test.each([
  [["error"], "guile", `(define usage "~a ~a") (define (unreached port) (format port usage 1))`],
  [["warning"], "guile", `(use-modules (web server)) (format #f "~a" 1 2)`],
  [["warning"], "chez", `(define (unreached port) (format port "~a ~a" 1))`],
  [["warning"], "chez", `(errorf 'who "~a ~a" 1)`],
  [["warning"], "racket", `(error 'who "not found:" 1)`],
  [[], "racket", `(define (fail what) (error what "not found:" 1)) (error "who" "~a")`],
  [[], "guile", `(define-syntax say (syntax-rules () ((_ text) (format #t text 1)))) (say "done")`],
])("%j in %s for %s", (expected, dialect, text) => expect(severities(text, dialect)).toEqual(expected));
