import { obtain } from "../data/tables.js";
import type { Primitive } from "../domain/primitive.js";
import { COMMON_SHELF } from "../languages/scheme/catalogue.js";
import { HOOK_PRIMITIVES } from "./control/hooks.js";
import { PERMISSION_PRIMITIVES } from "./control/permissions.js";
import { UNMODELLED_PRIMITIVES } from "./control/unmodelled.js";
import { BOOLEAN_PRIMITIVES } from "./equivalence/booleans.js";
import { EQUIVALENCE_PRIMITIVES } from "./equivalence/equivalence.js";
import { PREDICATE_PRIMITIVES } from "./equivalence/predicates.js";
import { LIST_ACCESS_PRIMITIVES } from "./lists/list-access.js";
import { LIST_PRIMITIVES } from "./lists/lists.js";
import { PAIR_PRIMITIVES } from "./lists/pairs.js";
import { NUMBER_PRIMITIVES } from "./numbers/index.js";
import { FILE_PRIMITIVES } from "./ports/files.js";
import { INPUT_PRIMITIVES } from "./ports/input.js";
import { OUTPUT_PRIMITIVES } from "./ports/output.js";
import { PORT_PRIMITIVES } from "./ports/ports.js";
import { SHELVES } from "./shelves.js";
import { SYNTAX_PRIMITIVES } from "./syntax/syntax.js";
import { SYSTEM_PRIMITIVES } from "./system/system.js";
import { HASHING_PRIMITIVES } from "./tables/hashing.js";
import { CHARACTER_PRIMITIVES } from "./text/characters.js";
import { STRING_PRIMITIVES } from "./text/strings.js";
import { SYMBOL_PRIMITIVES } from "./text/symbols.js";
import { BYTEVECTOR_PRIMITIVES } from "./vectors/bytevectors.js";
import { VECTOR_PRIMITIVES } from "./vectors/vectors.js";

/** The common shelf's first-order procedures, by name. Names that start with % are for the library alone. */
export const PRIMITIVES: ReadonlyMap<string, Primitive> = new Map(
  [
    BOOLEAN_PRIMITIVES,
    BYTEVECTOR_PRIMITIVES,
    CHARACTER_PRIMITIVES,
    EQUIVALENCE_PRIMITIVES,
    FILE_PRIMITIVES,
    HASHING_PRIMITIVES,
    HOOK_PRIMITIVES,
    INPUT_PRIMITIVES,
    LIST_ACCESS_PRIMITIVES,
    LIST_PRIMITIVES,
    NUMBER_PRIMITIVES,
    OUTPUT_PRIMITIVES,
    PAIR_PRIMITIVES,
    PERMISSION_PRIMITIVES,
    PORT_PRIMITIVES,
    PREDICATE_PRIMITIVES,
    STRING_PRIMITIVES,
    SYMBOL_PRIMITIVES,
    SYNTAX_PRIMITIVES,
    SYSTEM_PRIMITIVES,
    UNMODELLED_PRIMITIVES,
    VECTOR_PRIMITIVES,
  ]
    .flat()
    .map((each) => [each.name, each]),
);

const MADE = new Map([[COMMON_SHELF, PRIMITIVES]]);

/** A shelf's primitives, by name. They are made when they are first asked for, which keeps start-up short. */
export function primitivesOn(shelf: string): ReadonlyMap<string, Primitive> {
  return obtain(MADE, shelf, () => new Map(SHELVES.get(shelf)?.().map((each) => [each.name, each])));
}

/** `key` is from `primitiveKey`. */
export function primitiveNamed(key: string): Primitive | undefined {
  const space = key.indexOf(" ");
  return space < 0 ? PRIMITIVES.get(key) : primitivesOn(key.slice(0, space)).get(key.slice(space + 1));
}
