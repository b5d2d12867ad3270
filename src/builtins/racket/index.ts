import type { Shelves } from "../../domain/primitive.js";
import { equalityPrimitives } from "./equality.js";
import { formatPrimitives } from "./format.js";
import { hookPrimitives } from "./hooks.js";
import { reflectionPrimitives } from "./reflection.js";
import { regexpPrimitives } from "./regexps.js";
import { scannerPrimitives } from "./scanner.js";

export const RACKET_SHELVES: Shelves = {
  racket: () => [
    ...equalityPrimitives(),
    ...formatPrimitives(),
    ...hookPrimitives(),
    ...reflectionPrimitives(),
    ...regexpPrimitives(),
  ],
  "racket-eopl": scannerPrimitives,
};
