/** Chez Scheme. */
import { filesWithEndings } from "../../modules/names.js";
import { R6RS_LIBRARIES } from "../../modules/systems/r6rs.js";
import type { Dialect } from "../dialect.js";

export const CHEZ: Dialect = {
  name: "chez",
  clues: { header: /^#!chezscheme/, imports: /^\(chezscheme\)/ },
  reader: {},
  features: ["chez", "chezscheme", "r6rs"],
  includes: ["r6rs"],
  implicit: ["(chezscheme)"],
  strictPrograms: true,
  moduleSystems: [R6RS_LIBRARIES],
  moduleFiles: filesWithEndings(".chezscheme.sls", ".ss", ".sls", ".scm"),
  loadEndings: [".scm"],
  operands: "left-to-right",
};
