import { CHEZ } from "./chez/index.js";
import { CHICKEN } from "./chicken/index.js";
import type { Dialect, DialectName } from "./dialect.js";
import { GAMBIT } from "./gambit/index.js";
import { GENERIC } from "./generic/index.js";
import { GUILE } from "./guile/index.js";
import { MIT } from "./mit/index.js";
import { R6RS } from "./r6rs/index.js";
import { R7RS } from "./r7rs/index.js";
import { RACKET } from "./racket/index.js";

export const DIALECTS: Readonly<Record<DialectName, Dialect>> = {
  generic: GENERIC,
  r7rs: R7RS,
  r6rs: R6RS,
  guile: GUILE,
  chez: CHEZ,
  chicken: CHICKEN,
  mit: MIT,
  gambit: GAMBIT,
  racket: RACKET,
};
