import type { Shelves } from "../../domain/primitive.js";
import { charSetPrimitives } from "./char-sets/primitives.js";
import { fixnumPrimitives } from "./fixnums/primitives.js";
import { formatPrimitives } from "./format/format.js";
import { randomPrimitives } from "./random/primitives.js";
import { stringPrimitives } from "./strings/primitives.js";
import { supportPrimitives } from "./support.js";

export const SRFI_SHELVES: Shelves = {
  srfi: supportPrimitives,
  "srfi-13": stringPrimitives,
  "srfi-14": charSetPrimitives,
  "srfi-27": randomPrimitives,
  "srfi-48": formatPrimitives,
  "srfi-143": fixnumPrimitives,
};
