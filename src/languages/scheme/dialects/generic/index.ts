/** What a file is taken for when nothing shows its dialect: the commonest habits of them all. */
import { filesWithEndings } from "../../modules/names.js";
import { GUILE_MODULES } from "../../modules/systems/guile.js";
import { R6RS_LIBRARIES } from "../../modules/systems/r6rs.js";
import { R7RS_LIBRARIES } from "../../modules/systems/r7rs.js";
import { CHICKEN_MODULES } from "../chicken/modules.js";
import type { Dialect } from "../dialect.js";

export const GENERIC: Dialect = {
  name: "generic",
  clues: {},
  reader: {},
  features: ["absint", "r7rs", "exact-closed", "exact-complex", "ieee-float", "full-unicode", "ratios"],
  includes: ["r7rs", "r6rs", "guile", "chicken", "chez", "gambit", "mit"],
  implicit: "all",
  strictPrograms: false,
  moduleSystems: [GUILE_MODULES, R7RS_LIBRARIES, R6RS_LIBRARIES, CHICKEN_MODULES],
  moduleFiles: filesWithEndings(".sld", ".sls", ".scm"),
  loadEndings: [".scm"],
  operands: "left-to-right",
  surplusValues: "maybe-dropped",
};
