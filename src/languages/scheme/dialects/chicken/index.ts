/** CHICKEN. */
import { filesWithEndings } from "../../modules/names.js";
import { R7RS_LIBRARIES } from "../../modules/systems/r7rs.js";
import type { Dialect } from "../dialect.js";

export const CHICKEN: Dialect = {
  name: "chicken",
  clues: { imports: /^\(chicken /, manifest: /\.egg$/ },
  reader: {},
  features: ["chicken", "chicken-5"],
  includes: [],
  implicit: "all",
  strictPrograms: false,
  moduleSystems: [R7RS_LIBRARIES],
  moduleFiles: filesWithEndings(".scm"),
  loadEndings: [".scm"],
  operands: "left-to-right",
};
