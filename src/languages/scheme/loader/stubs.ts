/** Chibi makes the library that `include-shared` loads from a `.stub` file, which names all that it defines. */

import type { Dialect } from "../dialects/dialect.js";
import { textOf } from "../expander/shapes.js";
import type { Syntax } from "../expander/syntax.js";
import type { Files } from "./files.js";

/** Every name that the stubs of these libraries may define. Undefined if one has no stub, or runs C that may define more. */
export function namesInStubs(libraries: readonly Syntax[], files: Files, dialect: Dialect): string[] | undefined {
  const words = libraries.map((library) => {
    const name = textOf(library);
    const stub = name && files.first(files.includePaths(`${name}.stub`, library.span.source, dialect));
    return stub && !stub.text.includes("(c-init") ? stub.text.split(/[\s()"']+/) : undefined;
  });
  if (words.includes(undefined)) return undefined;
  // A C name that is given no other has hyphens for its underscores.
  return words.flatMap((each = []) => each.flatMap((word) => [word, word.replaceAll("_", "-")]));
}
