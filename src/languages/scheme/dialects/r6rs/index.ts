/** R6RS. */
import { R6RS_LIBRARIES } from "../../modules/systems/r6rs.js";
import type { Dialect } from "../dialect.js";
import { libraryFiles } from "./files.js";
import { LOCAL_SYNTAX_KEYWORDS } from "./local-syntax.js";
import { RECORD_KEYWORDS } from "./record-keywords.js";

export const R6RS: Dialect = {
  name: "r6rs",
  clues: {
    header: /^#!r6rs|^#!.*scheme-script/,
    path: /\.(sls|sps)$/,
    forms: ["library"],
    imports: /^\((rnrs[ )]|srfi :)/,
    manifest: /^Akku\.manifest$/,
  },
  reader: { quotesDelimit: true },
  features: ["r6rs"],
  includes: [],
  implicit: ["(rnrs)"],
  strictPrograms: true,
  moduleSystems: [R6RS_LIBRARIES],
  // Of the implementations that a library may have a variant for, Chez is the one that is modelled.
  moduleFiles: libraryFiles(".chezscheme.sls", ".sls", ".ss", ".scm"),
  loadEndings: [".scm"],
  operands: "left-to-right",
  keywords: [...RECORD_KEYWORDS, ...LOCAL_SYNTAX_KEYWORDS],
};
