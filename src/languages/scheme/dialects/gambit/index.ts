/** Gambit. */
import { filesWithEndings } from "../../modules/names.js";
import { R7RS_LIBRARIES } from "../../modules/systems/r7rs.js";
import type { Dialect } from "../dialect.js";

export const GAMBIT: Dialect = {
  name: "gambit",
  clues: {
    header: /^#!.*\bgs[ic](?:-script)?\b/,
    path: /#\.scm$/,
    shapes: /^\(##(?:namespace|include|import|supply-module|declare|define-macro) /,
    imports: /^\(gambit[ )]/,
    manifest: /#\.scm$/,
  },
  reader: { suffixKeywords: true, quotesDelimit: true },
  features: ["gambit", "Gambit", "GAMBIT", "exact-closed", "exact-complex", "ieee-float", "full-unicode", "ratios"],
  includes: [],
  implicit: ["(gambit)"],
  strictPrograms: false,
  moduleSystems: [R7RS_LIBRARIES],
  moduleFiles: filesWithEndings(".sld", ".scm"),
  loadEndings: [".scm"],
  entries: (text) => (text.startsWith("#!") ? ["main"] : []),
  operands: "left-to-right",
};
