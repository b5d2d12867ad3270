/** Gambit. */
import { filesWithEndings } from "../../modules/names.js";
import { R7RS_LIBRARIES } from "../../modules/systems/r7rs.js";
import type { Dialect } from "../dialect.js";

export const GAMBIT: Dialect = {
  name: "gambit",
  clues: {},
  reader: {},
  features: ["gambit"],
  includes: [],
  implicit: "all",
  strictPrograms: false,
  moduleSystems: [R7RS_LIBRARIES],
  moduleFiles: filesWithEndings(".sld", ".scm"),
  loadEndings: [".scm"],
  operands: "left-to-right",
};
