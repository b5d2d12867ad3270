/** R7RS-small. */
import { filesWithEndings } from "../../modules/names.js";
import { R7RS_LIBRARIES } from "../../modules/systems/r7rs.js";
import type { Dialect } from "../dialect.js";

export const R7RS: Dialect = {
  name: "r7rs",
  clues: {
    header: /^#lang r7rs\b|^#!r7rs\b|^#!.*\b(?:chibi-scheme|scheme-r7rs)\b/,
    path: /\.sld$/,
    forms: ["define-library"],
    imports: /^\((?:scheme |chibi[ )])/,
  },
  reader: {},
  features: ["absint", "r7rs", "exact-closed", "exact-complex", "ieee-float", "full-unicode", "ratios"],
  includes: [],
  implicit: "all",
  strictPrograms: true,
  moduleSystems: [R7RS_LIBRARIES],
  moduleFiles: filesWithEndings(".sld", ".sls", ".scm"),
  loadEndings: [".scm"],
  operands: "left-to-right",
  surplusValues: "maybe-dropped",
};
