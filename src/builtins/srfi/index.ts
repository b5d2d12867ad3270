import type { Shelves } from "../../domain/primitive.js";
import { charSetPrimitives } from "./char-sets/primitives.js";
import { stringPrimitives } from "./strings/primitives.js";
import { supportPrimitives } from "./support.js";

export const SRFI_SHELVES: Shelves = {
  srfi: supportPrimitives,
  "srfi-13": stringPrimitives,
  "srfi-14": charSetPrimitives,
};
