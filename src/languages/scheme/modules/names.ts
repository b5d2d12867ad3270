/** The names of modules, in one spelling for all dialects. */
import { normalize } from "node:path";

/** CHICKEN's `srfi-1`, Guile's `(srfi srfi-1)` and R6RS's `(srfi :1 lists)` are all `(srfi 1)`. */
export function standardParts(parts: readonly string[]): readonly string[] {
  const srfi = /^(?:srfi-(\d+)|srfi srfi-(\d+)( .+)?|srfi :(\d+)(?: \S+( .+)?)?)$/.exec(parts.join(" "));
  if (srfi === null) return parts;
  const below = srfi[3] ?? srfi[5];
  return ["srfi", srfi[1] ?? srfi[2] ?? srfi[4], ...(below?.trim().split(" ") ?? [])];
}

/** As in "(scheme base)". A bare name has one part: Racket's `racket/list` is "(racket/list)". */
export function moduleName(parts: readonly string[]): string {
  return `(${standardParts(parts).join(" ")})`;
}

/** The name of the module that a file is. */
export function fileModuleName(file: string): string {
  return JSON.stringify(normalize(file));
}

/** The search rule that puts `(a b)` in `a/b`, with one of some endings. */
export function filesWithEndings(...endings: string[]): (name: readonly string[]) => string[] {
  return (name) => endings.map((ending) => name.join("/") + ending);
}

const SRFI_SPELLINGS: Readonly<Record<string, (number: string, below: string) => string>> = {
  guile: (number, below) => `(srfi srfi-${number}${below})`,
  chicken: (number) => `srfi-${number}`,
  racket: (number) => `srfi/${number}`,
  r6rs: (number, below) => `(srfi :${number}${below})`,
  chez: (number, below) => `(srfi :${number}${below})`,
};

/** A module's name as a dialect's programs write it, for messages. */
export function spelledIn(dialect: string, module: string): string {
  const srfi = /^\(srfi (\d+)(.*)\)$/.exec(module);
  if (srfi !== null) return SRFI_SPELLINGS[dialect]?.(srfi[1], srfi[2]) ?? module;
  return dialect === "racket" || dialect === "chicken" ? module.replace(/^\((\S+)\)$/, "$1") : module;
}
