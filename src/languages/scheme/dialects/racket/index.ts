/** Racket. */
import type { Dialect } from "../dialect.js";
import { BODY_KEYWORDS } from "./module-bodies.js";
import { MODULE_KEYWORDS } from "./module-forms.js";
import { collectionFiles, wholeFile } from "./modules.js";
import { arrange, PROCEDURE_KEYWORDS } from "./procedures.js";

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
  moduleSystems: [],
  wholeFile,
  moduleFiles: collectionFiles,
  loadEndings: [],
  operands: "left-to-right",
  arrange,
  keywords: [...BODY_KEYWORDS, ...MODULE_KEYWORDS, ...PROCEDURE_KEYWORDS],
};
