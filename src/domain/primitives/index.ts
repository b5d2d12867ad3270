import type { Primitive } from "../primitive.js";
import { BOOLEAN_PRIMITIVES } from "./booleans.js";
import { BYTEVECTOR_PRIMITIVES } from "./bytevectors.js";
import { CHARACTER_PRIMITIVES } from "./characters.js";
import { EQUIVALENCE_PRIMITIVES } from "./equivalence.js";
import { FILE_PRIMITIVES } from "./files.js";
import { HASHING_PRIMITIVES } from "./hashing.js";
import { HOOK_PRIMITIVES } from "./hooks.js";
import { INPUT_PRIMITIVES } from "./input.js";
import { LIST_ACCESS_PRIMITIVES } from "./list-access.js";
import { LIST_PRIMITIVES } from "./lists.js";
import { NUMBER_PRIMITIVES } from "./numbers/index.js";
import { OUTPUT_PRIMITIVES } from "./output.js";
import { PAIR_PRIMITIVES } from "./pairs.js";
import { PERMISSION_PRIMITIVES } from "./permissions.js";
import { PORT_PRIMITIVES } from "./ports.js";
import { PREDICATE_PRIMITIVES } from "./predicates.js";
import { STRING_PRIMITIVES } from "./strings.js";
import { SYMBOL_PRIMITIVES } from "./symbols.js";
import { SYSTEM_PRIMITIVES } from "./system.js";
import { VECTOR_PRIMITIVES } from "./vectors.js";

/** Every first-order procedure, by name. Names that start with % are for the library alone. */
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
    SYSTEM_PRIMITIVES,
    VECTOR_PRIMITIVES,
  ]
    .flat()
    .map((each) => [each.name, each]),
);
