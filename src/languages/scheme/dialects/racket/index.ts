/** Racket. */
import { filesWithEndings } from "../../modules/names.js";

import type { Dialect } from "../dialect.js";

export const RACKET: Dialect = {
  name: "racket",
  clues: { path: /\.rkt$/, manifest: /^info\.rkt$/ },
  reader: {},
  features: ["racket"],
  includes: [],
  implicit: "all",
  strictPrograms: false,
  moduleSystems: [],
  moduleFiles: filesWithEndings(".rkt"),
  loadEndings: [".scm"],
  operands: "left-to-right",
};
