/** Other implementations, as oracles. `run` and `analyse` share their rules, so only an outsider can expose a wrong one. */
import { execFileSync } from "node:child_process";
import { basename, dirname } from "node:path";
import type { DialectName } from "../../src/languages/scheme/dialects/dialect.js";
import { type Program, withFolder } from "./program.js";

const SEPARATOR = "\n<end of program>\n";

function outputOf(command: string, args: readonly string[], files: Iterable<readonly [string, string]>): string {
  return withFolder(files, (cwd) =>
    execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe", timeout: 600_000, maxBuffer: 1 << 28 }),
  );
}

/** Old programs count on a new vector holding zeros. */
const OLD_HABITS = "(define make-vector (let ((make make-vector)) (lambda* (n #:optional (fill 0)) (make n fill))))";

export function guileOutput({ text, files }: Program): string {
  const args = ["--no-auto-compile", "-l", "habits.scm", "program.scm"];
  return outputOf("guile", args, [...files, ["habits.scm", OLD_HABITS], ["program.scm", text]]);
}

export interface Outcome {
  output: string;
  failed: boolean;
}

/** Runs many programs in one process. `driver` defines `(finishes? file)`, which runs one of them. */
function runBatch(command: string, args: readonly string[], driver: string, texts: readonly string[]): Outcome[] {
  const files = texts.map((text, index) => [`${index}.scm`, text] as const);
  const main = `${driver}
    (for-each (lambda (file) (display (if (finishes? file) "+" "-")) (display ${JSON.stringify(SEPARATOR)}))
              '(${files.map(([name]) => `"${name}"`).join(" ")}))`;
  return outputOf(command, [...args, "main.scm"], [...files, ["main.scm", main]])
    .split(SEPARATOR)
    .slice(0, -1)
    .map((part) => ({ output: part.slice(0, -1), failed: part.endsWith("-") }));
}

/**
 * Each program is one body in a module of its own, so that a continuation holds the rest of the program. An uncaught
 * error ends the output at once: what `dynamic-wind` prints while Guile unwinds is not the program's.
 *
 * Two habits of Guile 3.0 are kept out. It swaps the operands of a comparison that it recognises. And a jump that stays
 * within a `dynamic-wind` may leave and enter its innermost extent, so each gets one more that does nothing.
 */
const GUILE_DRIVER = `
  (use-modules ((scheme eval) #:select (environment)))
  (print-enable 'r7rs-symbols)
  (define (wind before thunk after) (dynamic-wind before (lambda () (dynamic-wind noop thunk noop)) after))
  (define bindings (list (list 'dynamic-wind wind) (list '> >) (list '>= >=) (list '<= <=)))
  (define (finishes? file)
    (let ((forms (call-with-input-file file
                   (lambda (port) (let more ((form (read port))) (if (eof-object? form) '() (cons form (more (read port))))))))
          (libraries (environment '(scheme base) '(scheme write) '(scheme lazy) '(scheme case-lambda) '(scheme cxr)))
          (buffer (open-output-string))
          (before-failure #f))
      (with-output-to-port buffer
        (lambda ()
          (catch #t
            (lambda () (eval (cons* 'let bindings forms) libraries))
            (lambda _ #f)
            (lambda _ (unless before-failure (set! before-failure (get-output-string buffer)))))))
      (display (or before-failure (get-output-string buffer)))
      (not before-failure)))`;

/** What Guile makes of each of these R7RS programs. */
export function guileOutcomes(texts: readonly string[]): Outcome[] {
  return runBatch("guile", ["--no-auto-compile"], GUILE_DRIVER, texts);
}

const RACKET_DRIVER = `#lang racket/base
  (define (finishes? file) (with-handlers ((exn:fail? (lambda (_) #f))) (dynamic-require file #f) #t))`;

/** What Racket makes of each of these modules, which start with a `#lang` line. */
export function racketOutcomes(texts: readonly string[]): Outcome[] {
  return runBatch("racket", [], RACKET_DRIVER, texts);
}

const guileR7rs = (file: string): string[] => ["guile", "--no-auto-compile", "--r7rs", "-L", ".", file];
const chez = (file: string): string[] => ["chezscheme", file.endsWith(".sps") ? "--program" : "--script", file];

/** How each dialect's implementation runs a file of the working folder, and finds the modules under it. */
const COMMANDS: Readonly<Record<DialectName, (file: string) => string[]>> = {
  generic: guileR7rs,
  r7rs: guileR7rs,
  r6rs: (file) => ["chezscheme", "--program", file],
  chez,
  guile: (file) => ["guile", "--no-auto-compile", "-L", ".", file],
  chicken: (file) => ["csi", "-no-warnings", "-script", file],
  // An error leaves it at a prompt, where the end of input gives exit code 14.
  mit: (file) => ["mit-scheme", "--quiet", "--no-init-file", "--load", file, "--eval", "(%exit 0)"],
  gambit: (file) => ["gsi", "-f", file],
  racket: (file) => ["racket", file],
};

/** What the real implementation prints for a file. It throws if the program fails. */
export function nativeOutput(dialect: DialectName, file: string): string {
  const [command, ...args] = COMMANDS[dialect](basename(file));
  return execFileSync(command, args, {
    cwd: dirname(file),
    input: "",
    encoding: "utf8",
    stdio: "pipe",
    timeout: 120_000,
  });
}
