/** The primitives of every shelf but the common one. */
import type { Primitive } from "../domain/primitive.js";
import { CHEZ_SHELVES } from "./chez/index.js";
import { CHICKEN_SHELVES } from "./chicken/index.js";
import { GAMBIT_SHELVES } from "./gambit/index.js";
import { GUILE_SHELVES } from "./guile/index.js";
import { MATCH_SHELVES } from "./match/index.js";
import { MIT_SHELVES } from "./mit/index.js";
import { R6RS_DATA_SHELVES } from "./r6rs/data/index.js";
import { R6RS_SHELVES } from "./r6rs/index.js";
import { RACKET_SHELVES } from "./racket/index.js";
import { SRFI_SHELVES } from "./srfi/index.js";

export const SHELVES: ReadonlyMap<string, () => readonly Primitive[]> = new Map(
  [
    CHEZ_SHELVES,
    CHICKEN_SHELVES,
    GAMBIT_SHELVES,
    GUILE_SHELVES,
    MATCH_SHELVES,
    MIT_SHELVES,
    R6RS_DATA_SHELVES,
    R6RS_SHELVES,
    RACKET_SHELVES,
    SRFI_SHELVES,
  ].flatMap(Object.entries),
);
