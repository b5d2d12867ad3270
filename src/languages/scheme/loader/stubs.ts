/** Chibi makes the library that `include-shared` loads from a `.stub` file, which names all that it defines. */
import type { Source } from "../../../ir/source.js";
import type { Dialect } from "../dialects/dialect.js";
import { textOf } from "../expander/shapes.js";
import type { Syntax } from "../expander/syntax.js";
import type { Files } from "./files.js";

const INCLUDED_C = /\(c-include(?:-verbatim)?\s+"([^"]+\.c)"/g;
const DEFINING_C = /\bsexp_(env_)?define/;

/** Every name that the stubs of these libraries may define. Undefined if one has no stub, or has C that may define more. */
export function namesInStubs(libraries: readonly Syntax[], files: Files, dialect: Dialect): string[] | undefined {
  const open = (name: string, from: Source) => files.first(files.includePaths(name, from, dialect));
  const words: string[][] = [];
  for (const library of libraries) {
    const stub = open(`${textOf(library)}.stub`, library.span.source);
    if (stub === undefined) return undefined;
    const included = Array.from(stub.text.matchAll(INCLUDED_C), ([, name]) => open(name, stub));
    if ([stub, ...included].some((file) => file === undefined || DEFINING_C.test(file.text))) return undefined;
    words.push(stub.text.split(/[\s()"']+/));
  }
  // A C name that is given no other has hyphens for its underscores.
  return words.flat().flatMap((word) => [word, word.replaceAll("_", "-")]);
}
