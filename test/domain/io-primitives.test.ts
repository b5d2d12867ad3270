import { describe, expect, test } from "vitest";
import { Exited } from "../../src/runtime/failure.js";
import { evaluate, examples, outcome, runtimeWith } from "./calls.js";

const check = (program, expected) => expect(outcome(program)).toBe(expected);

describe("ports in memory", () => {
  test.each(examples`
    (define p (open-input-string "😀b")) (list (peek-char p) (read-char p) (read-string 5 p) (read-char p)) ⇒ (#\😀 #\😀 "b" #<eof>)
    (define p (open-input-string "a\r\nb\n\nc")) (list (read-line p) (read-line p) (read-line p) (read-line p) (read-line p)) ⇒ ("a" "b" "" "c" #<eof>)
    (define p (open-input-string "(a . #(1)) b ; c")) (list (read p) (read-char p) (read p) (read p)) ⇒ ((a . #(1)) #\space b #<eof>)
    (define p (open-input-string "#!fold-case A B")) (list (read p) (read p)) ⇒ (a b)
    (define p (open-output-string)) (write "a" p) (display '("b" #\c) p) (write-string "xyz" p 1 2) (newline p) (get-output-string p) ⇒ "\"a\"(b c)y\n"
    (define p (open-output-string)) (define x (list 1)) (write-shared (list x x) p) (get-output-string p) ⇒ "(#0=(1) #0#)"
    (define p (open-output-string)) (%set-current-output-port! p) (displayln 1) (get-output-string (%current-output-port)) ⇒ "1\n"
    (define p (open-input-bytevector #u8(1 2 3))) (list (peek-u8 p) (read-u8 p) (read-bytevector 5 p) (read-u8 p)) ⇒ (1 1 #u8(2 3) #<eof>)
    (define b (bytevector 0 0 0)) (list (read-bytevector! b (open-input-bytevector #u8(7)) 1) b) ⇒ (1 #u8(0 7 0))
    (define p (open-output-bytevector)) (write-u8 1 p) (write-bytevector #u8(2 3) p 1) (get-output-bytevector p) ⇒ #u8(1 3)
    (define p (open-input-string "")) (list (textual-port? p) (binary-port? p) (input-port-open? p) (output-port-open? p)) ⇒ (#t #f #t #f)
    (define p (open-input-string "a")) (close-port p) (close-input-port p) (read-char p) ⇒ other: the port is closed
    (write-u8 1 (open-output-string)) ⇒ other: the port is not binary
    (get-output-string (%current-output-port)) ⇒ other: the port was not made by open-output-string
  `)("%s", check);

  test.each(["(a", ")", '\\"abc'])("reading %s is a read error", (text) => {
    expect(outcome(`(read (open-input-string "${text}"))`)).toMatch(/^other: read: ./);
  });

  test("reading gets past an error", () => {
    const runtime = runtimeWith();
    evaluate('(%set-current-input-port! (open-input-string "\\n\\n) a\\nb"))', runtime);
    expect(outcome("(read)", runtime)).toMatch(/^other: read/);
    expect(outcome("(read)", runtime)).toBe("b");
  });
});

describe("files", () => {
  test.each(examples`
    (define p (open-output-file "f")) (write '(λ "x") p) (close-port p) (read (open-input-file "f")) ⇒ (λ "x")
    (define p (open-output-file "f")) (write-string "\x0;a\x0;b" p) (string-length (read-line (open-input-file "f"))) ⇒ 4
    (define p (open-binary-output-file "f")) (write-u8 255 p) (close-port p) (read-u8 (open-binary-input-file "f")) ⇒ 255
    (open-output-file "f") (define before (file-exists? "f")) (delete-file "f") (list before (file-exists? "f")) ⇒ (#t #f)
    (open-input-file "f") ⇒ other: file: cannot open "f": no such file
    (delete-file "f") ⇒ other: file: cannot delete "f": no such file
  `)("%s", check);

  test("output is buffered, and the end of a run flushes a file left open", () => {
    const runtime = runtimeWith();
    evaluate(`(define p (open-output-file "f")) (display "one " p) (display "two" p)`, runtime);
    expect(runtime.host.readFile("f")).toHaveLength(0);
    runtime.flush();
    expect(Buffer.from(runtime.host.readFile("f")).toString()).toBe("one two");
  });

  test("a write that the host refuses is a file error", () => {
    const writeFile = (_path, _bytes, append) => {
      if (append) throw new Error("ENOSPC: no space left on device, write");
    };
    expect(outcome(`(define p (open-output-file "f")) (write 1 p) (close-port p)`, runtimeWith({ writeFile }))).toBe(
      'other: file: cannot write "f": no space left on device',
    );
  });
});

describe("the standard streams", () => {
  const reading = (pieces) => runtimeWith({ read: () => pieces.shift() ?? null });

  test("input reads the same however it is cut into pieces", () => {
    const text = '12 (a "b c") #\\space #true x\r\nline\r\n#| c |# 3.5';
    const program = "(list (read) (read) (read) (read) (read-line) (read-line) (read) (read))";
    const whole = outcome(program, reading([text]));
    expect(whole).toMatch(/^\(12 \(a "b c"\) #\\space .*"line" 3.5 #<eof>\)$/);
    expect(outcome(program, reading([...text]))).toBe(whole);
  });

  test("reading asks for no more input than it needs", () => {
    const pieces = ["(a\n", "b)\n", "later\n"];
    expect(outcome("(list (read) (read-line))", reading(pieces))).toBe('((a b) "")');
    expect(pieces).toEqual(["later\n"]);
  });

  test("a prompt goes out before input is read, and output before an error message", () => {
    const events = [];
    const runtime = runtimeWith({
      write: (stream, text) => events.push(`${stream} ${text}`),
      read: () => `${events.push("read")}\n`,
    });
    evaluate(`(display "name") (display "? ") (read-line) (display "a") (display "b" (%current-error-port))`, runtime);
    expect(events).toEqual(["output name? ", "read", "output a", "error b"]);
  });
});

describe("the system", () => {
  test.each([
    ["", 0],
    ["#t", 0],
    ["#f", 1],
    ["3", 3],
    ["-1", 255],
  ])("exiting with (%s) gives the code %i", (status, code) => {
    expect(() => evaluate(`(%exit ${status})`)).toThrow(expect.objectContaining(new Exited(code)));
  });

  test("the command line and the environment are the host's", () => {
    const runtime = runtimeWith({ commandLine: ["p.scm", "x"], environment: { A: "1", B: undefined } });
    const program = `(list (command-line) (get-environment-variables)
                           (get-environment-variable "A") (get-environment-variable "constructor"))`;
    expect(outcome(program, runtime)).toBe('(("p.scm" "x") (("A" . "1")) "1" #f)');
  });

  test("random numbers are spread over [0, 1), and the same in every run", () => {
    const draw = (runtime) => Array.from({ length: 10_000 }, () => runtime.random());
    const numbers = draw(runtimeWith());
    expect(numbers).toEqual(draw(runtimeWith()));
    const tenths = new Array(10).fill(0);
    for (const number of numbers) tenths[Math.floor(number * 10)]++;
    expect(tenths.filter((count) => count > 900 && count < 1100)).toHaveLength(10);
  });
});
