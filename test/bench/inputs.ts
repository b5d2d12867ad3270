/** Programs that the benchmark makes for itself. */
import fc from "fast-check";
import { purePrograms } from "../generate/index.js";
import { stalinProgram } from "../support/stalin.js";

/** About 6,700 lines in all. */
const ORDINARY_PROGRAMS =
  `boyer conform dfa earley fft gold graphs integ2 lattice matrix nboyer puzzle rrr sboyer simplex
  sort takr traverse`.split(/\s+/);

/** A string, a comment, a character, or else a word. */
const TOKEN = /"(?:\\.|[^"\\])*"|;.*|#\\.|[^\s()'`,";]+/g;

/** Gives each top-level name a suffix, so that copies of a program share nothing. */
export function renamed(text: string, suffix: string): string {
  const defined = new Set([...text.matchAll(/^\(define\s+\(?([^\s()]+)/gm)].map(([, name]) => name));
  return text.replace(TOKEN, (token) => (defined.has(token) ? token + suffix : token));
}

export function independentCopies(copies: number): string {
  const programs = ORDINARY_PROGRAMS.map(stalinProgram);
  return Array.from({ length: copies }, (_, copy) =>
    programs.map(({ name, text }) => renamed(text, `/${name}/${copy}`)).join(""),
  ).join("");
}

export const lineCount = (text: string): number => text.split("\n").length - 1;

/** The same program every time, in lines of up to 80 columns. */
export function pureProgram(lines: number): string {
  for (let definitions = 10; ; definitions += 5) {
    const [program] = fc.sample(purePrograms({ size: 3, definitions }), { seed: 1, numRuns: 1 });
    const text = program.replace(/(.{1,80})(?: |\n)/g, "$1\n");
    if (lineCount(text) >= lines) return text;
  }
}

/** Van Horn and Mairson's family. At k = 1 its innermost closure has an environment for each of 2^depth bindings. */
export function worstCase(depth: number): string {
  const levels = Array.from({ length: depth }, (_, index) => index + 1);
  const names = (letter: string) => levels.map((level) => letter + level).join(" ");
  const nest = levels.reduceRight(
    (inner, n) => `((lambda (f${n}) (f${n} #t) (f${n} #f))\n(lambda (x${n}) ${inner}))`,
    `(lambda (z) (z ${names("x")}))`,
  );
  return `(${nest}\n(lambda (${names("y")}) y1))\n`;
}
