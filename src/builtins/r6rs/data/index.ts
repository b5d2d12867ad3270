import type { Shelves } from "../../../domain/primitive.js";
import { bitwisePrimitives } from "./bitwise.js";
import { byteFieldPrimitives } from "./byte-fields.js";
import { bytevectorPrimitives } from "./bytevectors.js";
import { divisionPrimitives } from "./division.js";
import { fixnumPrimitives } from "./fixnums.js";
import { numberPrimitives } from "./numbers.js";
import { customPrimitives } from "./ports/custom.js";
import { filePrimitives } from "./ports/files.js";
import { inputPrimitives } from "./ports/input.js";
import { openingPrimitives } from "./ports/opening.js";
import { outputPrimitives } from "./ports/output.js";
import { positionPrimitives } from "./ports/positions.js";
import { transcodingPrimitives } from "./ports/transcoding.js";
import { unicodePrimitives } from "./unicode.js";

export const R6RS_DATA_SHELVES: Shelves = {
  "r6rs-data": () =>
    [
      bitwisePrimitives,
      byteFieldPrimitives,
      bytevectorPrimitives,
      customPrimitives,
      divisionPrimitives,
      filePrimitives,
      fixnumPrimitives,
      inputPrimitives,
      numberPrimitives,
      openingPrimitives,
      outputPrimitives,
      positionPrimitives,
      transcodingPrimitives,
      unicodePrimitives,
    ].flatMap((make) => make()),
};
