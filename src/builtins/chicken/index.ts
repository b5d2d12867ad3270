import type { Notation } from "../../data/printer/atoms.js";
import { VOID } from "../../data/values.js";
import type { Shelves } from "../../domain/primitive.js";
import { keywordName, printersOf } from "../habits/spelling.js";

const notation: Notation = (value, quoted) => {
  if (value === VOID) return "#<unspecified>";
  const keyword = keywordName(value);
  return keyword === undefined || quoted ? undefined : `${keyword}:`;
};

export const CHICKEN_SHELVES: Shelves = { chicken: () => printersOf(notation) };
