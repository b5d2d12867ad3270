/** How `catch` sees a failure. These are primitives since an analysis meets them for each raise and each handler. */
import { Kind } from "../../data/kinds.js";
import { itemsOf, Text, type Value } from "../../data/values.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { anything, aSymbol } from "../../domain/types.js";

const CATEGORIES: Readonly<Record<string, string>> = {
  "misc-error": "error non-continuable",
  "wrong-type-arg": "wrong-type not-a-procedure assertion",
  "wrong-number-of-args": "wrong-arity",
  "numerical-overflow": "division-by-zero",
  "unbound-variable": "unbound-variable uninitialised-variable",
  "system-error": "file missing-file existing-file unusable-file",
  "read-error": "read",
  "syntax-error": "syntax",
  "decoding-error": "decoding",
  "encoding-error": "encoding",
  "goops-error": "goops",
  "match-error": "match missing-case",
};

/** For a failure of any other category a run has the first of these, and Guile may have any. */
const OTHER_KEYS = [
  "out-of-range",
  "misc-error",
  "wrong-type-arg",
  "keyword-argument-error",
  "regular-expression-syntax",
];

function keysOf(category: Value): readonly string[] {
  const key = Object.keys(CATEGORIES).find((each) => CATEGORIES[each].split(" ").includes(`${category}`));
  return key === undefined ? OTHER_KEYS : [key];
}

export function failurePrimitives(): Primitive[] {
  return [
    primitive("%failure-key", {
      takes: [aSymbol],
      run: ([category]) => keysOf(category)[0],
      gives([categories], heap) {
        const keys = heap.constants(categories)?.flatMap(keysOf) ?? [...Object.keys(CATEGORIES), ...OTHER_KEYS];
        return heap.joinAll(keys.map((key) => heap.constant(key)));
      },
    }),
    // The template that shows a message and these irritants.
    primitive("%template-for", {
      takes: [anything],
      run: ([irritants]) => Text.of(`~A${" ~S".repeat(itemsOf(irritants)?.length ?? 0)}`),
      gives: Kind.String,
      deep: true,
    }),
  ];
}
