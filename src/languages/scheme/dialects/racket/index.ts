/** Racket. */
import type { Dialect } from "../dialect.js";
import { collectionFiles, RACKET_MODULES, wholeFile } from "./modules.js";

export const RACKET: Dialect = {
  name: "racket",
  clues: {
    header: /^#lang |^#reader|^#!racket|^#!.*\b(?:racket|mzscheme)\b/,
    path: /\.rkt$/,
    shapes: /^\(module [^\s()]+ (?![*=])(?:[^\s()]|\((?:lib|planet|file) )/,
    manifest: /^info\.rkt$/,
    inEveryModule: true,
  },
  reader: { braces: true, quotesDelimit: true, backslashQuotes: true, shortEscapes: true, infixDots: true },
  features: ["racket"],
  includes: [],
  implicit: ["(racket)"],
  strictPrograms: false,
  moduleSystems: [RACKET_MODULES],
  wholeFile,
  moduleFiles: collectionFiles,
  loadEndings: [],
  operands: "left-to-right",
};
