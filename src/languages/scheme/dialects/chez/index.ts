/** Chez Scheme. */
import { R6RS_LIBRARIES } from "../../modules/systems/r6rs.js";
import type { Dialect } from "../dialect.js";
import { libraryFiles } from "../r6rs/files.js";
import { CHEZ_KEYWORDS } from "./keywords.js";

export const CHEZ: Dialect = {
  name: "chez",
  clues: {
    header: /^#!chezscheme|^#!.*(chez|petite|scheme --(script|program))/,
    path: /(^|[-_./])chez(scheme)?\.(sls|ss|scm)$/,
    imports: /^\((chezscheme[ )]|scheme\))/,
  },
  reader: { primitivePrefix: true, quotesDelimit: true, backslashQuotes: true },
  features: ["chez", "chezscheme", "r6rs"],
  includes: ["r6rs"],
  implicit: ["(chezscheme)"],
  strictPrograms: true,
  moduleSystems: [R6RS_LIBRARIES],
  moduleFiles: libraryFiles(".chezscheme.sls", ".ss", ".sls", ".scm", ".sch"),
  loadEndings: [".scm"],
  operands: "left-to-right",
  keywords: CHEZ_KEYWORDS,
};
