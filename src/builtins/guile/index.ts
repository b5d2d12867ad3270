import type { Shelves } from "../../domain/primitive.js";
import { failurePrimitives } from "./failures.js";
import { formatPrimitives } from "./format/index.js";
import { keywordPrimitives } from "./keywords.js";
import { prettyPrimitives } from "./pretty.js";
import { recordPrimitives } from "./records.js";
import { regexPrimitives } from "./regex/index.js";
import { systemPrimitives } from "./system.js";

export const GUILE_SHELVES: Shelves = {
  guile: () =>
    [keywordPrimitives, prettyPrimitives, recordPrimitives, regexPrimitives, systemPrimitives].flatMap((make) =>
      make(),
    ),
  "guile-exceptions": failurePrimitives,
  "guile-format": formatPrimitives,
};
