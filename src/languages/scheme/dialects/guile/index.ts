/** GNU Guile. */
import { filesWithEndings } from "../../modules/names.js";
import { GUILE_MODULES } from "../../modules/systems/guile.js";
import { R6RS_LIBRARIES } from "../../modules/systems/r6rs.js";
import { R7RS_LIBRARIES } from "../../modules/systems/r7rs.js";
import type { Dialect } from "../dialect.js";
import { GUILE_KEYWORDS } from "./keywords.js";
import { scriptEntries } from "./script.js";

export const GUILE: Dialect = {
  name: "guile",
  clues: {
    header: /^#!(?:.*\bguile|[\s\S]*?\bexec\b.*\bguile)/i,
    path: /\.guile\.sls$/,
    forms: ["define-module", "use-modules"],
    imports: /^\((?:guile|ice-9)[ )]/,
  },
  reader: { plainBars: true, shortEscapes: true, rankedArrays: true, gexps: true },
  features: [
    "guile",
    "guile-2",
    "guile-2.2",
    "guile-3",
    "guile-3.0",
    "r5rs",
    "r6rs",
    "r7rs",
    "exact-closed",
    "ieee-float",
    "full-unicode",
    "ratios",
  ],
  includes: ["r6rs"],
  implicit: ["(guile)"],
  strictPrograms: false,
  moduleSystems: [GUILE_MODULES, R7RS_LIBRARIES, R6RS_LIBRARIES],
  moduleFiles: filesWithEndings(".scm"),
  loadEndings: [".scm"],
  entries: scriptEntries,
  keywords: GUILE_KEYWORDS,
  recordsByContents: true,
  operands: "left-to-right",
  surplusValues: "dropped",
};
