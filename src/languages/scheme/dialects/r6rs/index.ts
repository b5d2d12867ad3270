/** R6RS. */
import { filesWithEndings } from "../../modules/names.js";
import { R6RS_LIBRARIES } from "../../modules/systems/r6rs.js";
import type { Dialect } from "../dialect.js";

export const R6RS: Dialect = {
  name: "r6rs",
  clues: { header: /^#!r6rs/, path: /\.(sls|sps)$/, forms: ["library"], imports: /^\(rnrs[ )]/ },
  reader: {},
  features: ["r6rs"],
  includes: [],
  implicit: ["(rnrs)"],
  strictPrograms: true,
  moduleSystems: [R6RS_LIBRARIES],
  moduleFiles: filesWithEndings(".sls", ".ss", ".scm"),
  loadEndings: [".scm"],
  operands: "left-to-right",
};
