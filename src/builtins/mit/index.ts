import type { Notation } from "../../data/printer/atoms.js";
import { VOID } from "../../data/values.js";
import type { Shelves } from "../../domain/primitive.js";
import { type Decimal, mantissaOf, positional, printersOf, spellFloat } from "../habits/spelling.js";

function spell(decimal: Decimal): string {
  const { exponent } = decimal;
  return exponent > -8 && exponent < 21 ? positional(decimal) : `${mantissaOf(decimal)}e${exponent}`;
}

const notation: Notation = (value) => (value === VOID ? "#!unspecific" : spellFloat(value, spell));

/** The shelf `mit` wraps these, since its procedures take `#!default` for a port. */
export const MIT_SHELVES: Shelves = { "mit-printers": () => printersOf(notation) };
