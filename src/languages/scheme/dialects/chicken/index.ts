/** CHICKEN. */
import { filesWithEndings } from "../../modules/names.js";
import { R7RS_LIBRARIES } from "../../modules/systems/r7rs.js";
import type { Dialect } from "../dialect.js";
import { CHICKEN_KEYWORDS } from "./keywords.js";
import { CHICKEN_MODULES } from "./modules.js";

export const CHICKEN: Dialect = {
  name: "chicken",
  clues: {
    header: /^#!.*\b(?:csi|chicken-scheme)\b/,
    shapes: /^\(module (?:[^\s()]+|\([^()]*\)) \*|^\((?:import-for-syntax|require-library) /,
    imports: /^\(?chicken(?:[ .)]|$)|^scheme$/,
    manifest: /\.egg$|\.release-info$/,
  },
  reader: { suffixKeywords: true, braces: true, quotesDelimit: true, backslashQuotes: true, shortEscapes: true },
  features: [
    "chicken",
    "chicken-5",
    "chicken-5.3",
    "csi",
    "full-numeric-tower",
    "64bit",
    "little-endian",
    "unix",
    "linux",
  ],
  includes: [],
  implicit: ["(scheme)", "(chicken base)", "(chicken syntax)", "(chicken module)", "(chicken interpreter)"],
  strictPrograms: false,
  moduleSystems: [CHICKEN_MODULES, R7RS_LIBRARIES],
  moduleFiles: (name) => [`${name.join(".")}.scm`, ...filesWithEndings(".scm", ".sld")(name)],
  loadEndings: [".scm"],
  entries: (text) => (/^#!.*(?:\n.*){0,3}\bcsi\b.* -ss\b|^#!.*chicken-scheme/.test(text) ? ["main"] : []),
  operands: "left-to-right",
  surplusValues: "dropped",
  keywords: CHICKEN_KEYWORDS,
};
