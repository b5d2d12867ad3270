import type { Notation } from "../../data/printer/atoms.js";
import { VOID } from "../../data/values.js";
import type { Shelves } from "../../domain/primitive.js";
import { type Decimal, keywordName, mantissaOf, positional, printersOf, spellFloat } from "../habits/spelling.js";

function spell(decimal: Decimal): string {
  const { exponent } = decimal;
  return exponent > -4 && exponent < 21 ? positional(decimal) : `${mantissaOf(decimal)}e${exponent}`;
}

const notation: Notation = (value, quoted) => {
  if (value === VOID) return "#!void";
  const keyword = keywordName(value);
  if (keyword === undefined) return spellFloat(value, spell);
  return quoted ? `${keyword}:` : keyword;
};

export const GAMBIT_SHELVES: Shelves = { gambit: () => printersOf(notation) };
