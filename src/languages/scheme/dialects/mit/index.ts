/** MIT Scheme. */
import { filesWithEndings } from "../../modules/names.js";
import { R7RS_LIBRARIES } from "../../modules/systems/r7rs.js";
import type { Dialect } from "../dialect.js";
import { MIT_KEYWORDS } from "./keywords.js";

export const MIT: Dialect = {
  name: "mit",
  clues: {
    header: /^#!.*\bmit-scheme\b|^#\| -\*-\s*Scheme\s*-\*-/,
    shapes: /^\(declare \(usual-integrations\)\)|^\(load-option /,
    manifest: /\.(?:pkg|sf|cbf)$|^load-spec/,
  },
  reader: { quotesDelimit: true, foldCase: true },
  features: ["mit", "mit/gnu", "r7rs", "exact-closed", "exact-complex", "ieee-float", "full-unicode", "ratio", "unix"],
  includes: [],
  implicit: ["(mit legacy runtime)"],
  strictPrograms: false,
  moduleSystems: [R7RS_LIBRARIES],
  moduleFiles: filesWithEndings(".sld", ".scm"),
  loadEndings: [".scm"],
  operands: "right-to-left",
  keywords: MIT_KEYWORDS,
};
