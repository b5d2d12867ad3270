/** R6RS's numbers, bytevectors and ports. programs/r6rs has more, which the corpus tests compare with Chez. */
import { describe, expect, test } from "vitest";
import { analyse, run } from "../../src/index.js";
import { memoryHost } from "../../src/runtime/memory-host.js";
import { expectSound } from "../support/soundness.js";

const options = { dialect: "r6rs" } as const;
const program = (text) => `(import (rnrs) (rnrs mutable-strings)) ${text}`;
const findingsIn = (text) =>
  analyse(program(text), options).findings.map(({ rule, severity }) => `${severity} ${rule}`);

function writes(cases) {
  test.each(cases)("%s", (expression, expected) => {
    const text = program(`(write ${expression})`);
    const { failure, output } = run(text, options);
    expect({ failure, output }).toEqual({ failure: undefined, output: expected });
    expectSound(text, options);
  });
}

describe("numbers", () => {
  writes([
    ["(list (div -7 2) (mod -7 -2) (div0 7 2) (mod0 7 2) (mod 7/2 -2/3) (mod -0.5 2.0))", "(-4 1 4 -1 1/6 1.5)"],
    ["(list (/ 1.0 0) 1e10 0.001 (integer-valued? 2.0+0.0i) (flnumerator -0.0))", "(+inf.0 1e10 0.001 #t -0.0)"],
    ["(guard (c (#t (implementation-restriction-violation? c))) (fx- (least-fixnum)))", "#t"],
    ["(list (fxbit-count -1) (bitwise-first-bit-set 0) (bitwise-rotate-bit-field 6 0 4 3))", "(-1 -1 3)"],
  ]);
});

describe("bytevectors and text", () => {
  writes([
    ["(list (bytevector-s16-ref #vu8(255 254) 0 'big) (uint-list->bytevector '(258) 'big 3))", "(-2 #vu8(0 1 2))"],
    // An overlong form, a surrogate and a character that is cut short are each malformed.
    [
      "(map char->integer (string->list (bytevector->string #vu8(192 128 237 160 128 226 130) (native-transcoder))))",
      "(65533 65533 65533)",
    ],
    ['(list (string-titlecase "\\xDF;a \\x391;\\x3A3;") (string->symbol "a b") #\\x1b)', '("Ssa Ας" a\\x20;b #\\esc)'],
  ]);
});

describe("ports", () => {
  writes([
    [
      `(let ((port (open-file-input/output-port "f")))
         (put-bytevector port #vu8(1 2 3))
         (set-port-position! port 1)
         (get-u8 port)
         (put-bytevector port #vu8(8 9))
         (close-port port)
         (get-bytevector-all (open-file-input-port "f")))`,
      "#vu8(1 2 8 9)",
    ],
    [
      `(guard (c ((i/o-file-already-exists-error? c) (i/o-error-filename c)))
         (close-port (open-output-file "f"))
         (open-output-file "f"))`,
      '"f"',
    ],
    [
      `(let* ((port (open-bytevector-input-port (string->utf8 "\\x3BB;\\r\\nab") (make-transcoder (utf-8-codec) 'lf)))
              (line (get-line port))
              (position (port-position port)))
         (get-string-all port)
         (set-port-position! port position)
         (list line (get-char port)))`,
      '("λ" #\\a)',
    ],
    [
      `(let* ((counts '(1 0 1 0))
              (read! (lambda (text start count)
                       (string-set! text start #\\x)
                       (let ((next (car counts))) (set! counts (cdr counts)) next)))
              (port (make-custom-textual-input-port "ends twice" read! #f #f #f))
              (first (get-string-all port)))
         (list first (get-string-all port)))`,
      '("x" "x")',
    ],
    // As in Guile, which has the same procedures.
    [
      `(list (get-bytevector-all (open-string-input-port "\\x3BB;")) (get-line (open-bytevector-input-port #vu8(97))))`,
      '(#vu8(206 187) "a")',
    ],
  ]);

  test("Guile's own procedures take a binary port", () => {
    const text = `(use-modules (ice-9 binary-ports))
      (let* ((in (open-bytevector-input-port #vu8(97 98 99))) (a (read-char in)) (b (peek-char in)) (byte (get-u8 in)))
        (call-with-values open-bytevector-output-port
          (lambda (out extract) (display a out) (write-char b out) (put-u8 out byte) (write (extract)))))`;
    expect(run(text, { dialect: "guile" }).output).toBe("#vu8(97 98 98)");
  });

  test("a file that is never closed is written at the end of the run", () => {
    const { writeFile, readFile, fileExists } = memoryHost();
    run(program('(put-u8 (open-file-output-port "f") 7)'), { ...options, host: { writeFile, readFile, fileExists } });
    expect([...readFile("f")]).toEqual([7]);
  });

  test("the standard binary ports carry UTF-8, though a character is written in pieces", () => {
    const text = "(let ((out (standard-output-port))) (put-u8 out 206) (put-u8 out 187))";
    expect(run(program(text), options).output).toBe("λ");
  });
});

describe("an analysis", () => {
  test.each([
    ['(get-u8 (open-file-output-port "f"))', "error wrong-type"],
    ["(bytevector-u16-ref (vector) 0 'big)", "error wrong-type"],
    ["(fxdiv 1 0)", "error division-by-zero"],
  ])("finds the fault in %s", (text, finding) => expect(findingsIn(text)).toContain(finding));

  test.each([
    '(let ((port (open-file-input/output-port "f"))) (put-u8 port 1) (write (get-u8 port)))',
    "(write (/ 1.0 0))",
    '(display 1 (make-custom-textual-output-port "sink" (lambda (text start count) count) #f #f #f))',
  ])("finds nothing in %s", (text) =>
    expect(findingsIn(text).filter((each) => !/unused-import/.test(each))).toEqual([]),
  );
});
