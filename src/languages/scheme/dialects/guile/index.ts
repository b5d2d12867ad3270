/** GNU Guile. */
import { filesWithEndings } from "../../modules/names.js";
import { R6RS_LIBRARIES } from "../../modules/systems/r6rs.js";
import { R7RS_LIBRARIES } from "../../modules/systems/r7rs.js";
import type { Dialect } from "../dialect.js";

export const GUILE: Dialect = {
  name: "guile",
  clues: { forms: ["define-module", "use-modules"] },
  reader: {},
  features: ["guile", "guile-2", "guile-2.2", "guile-3", "guile-3.0", "r5rs"],
  includes: ["r6rs"],
  implicit: ["(guile)"],
  strictPrograms: false,
  moduleSystems: [R7RS_LIBRARIES, R6RS_LIBRARIES],
  moduleFiles: filesWithEndings(".scm"),
  loadEndings: [".scm"],
  operands: "left-to-right",
};
