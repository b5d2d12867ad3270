/** The one shape to which every module system is adapted. */
import type { Syntax } from "../expander/syntax.js";

export interface ModuleDeclaration {
  /** From `moduleName`, or from `fileModuleName` where modules are known by their files. */
  readonly name: string;
  /** For R6RS, in which `(srfi :1)` and `(srfi :1 lists)` are two libraries: the parts of its name as they stand. */
  readonly written?: readonly string[];
  readonly site: Syntax;
  /** The import sets that it has without asking, as Guile's modules have `(guile)`. None is ever called unused. */
  readonly language: readonly Syntax[];
  /** Its `(%import set …)` and `(%export spec …)` forms, and its code, in order. */
  readonly body: readonly Syntax[];
  /** The names that it can be seen to export without expanding it. They tell where a missing import is to be had. */
  readonly exports: readonly string[];
  /** An operator that is called on the value of each of its top-level expressions, as Racket prints them. */
  readonly eachResult?: Syntax;
}

/** Makes the syntax that an adapter adds. */
export interface Adapting {
  /** A form that starts with a built-in keyword such as `%import`, and stands where `at` does. */
  form(keyword: string, operands: readonly Syntax[], at: Syntax): Syntax;
  /** Syntax that stands where `at` does. A string is a name, and an array a list. */
  datum(shape: Shape, at: Syntax): Syntax;
}

export type Shape = string | Syntax | readonly Shape[];

export interface ModuleSystem {
  /** The name that its forms start with. */
  readonly keyword: string;
  /** Its module goes on to the next such form or the end of the file, as Guile's do. */
  readonly takesRest?: boolean;
  /** Undefined if the form declares no module after all. It throws `BadSyntax` for a malformed one. */
  adapt(form: Syntax, rest: readonly Syntax[], make: Adapting): ModuleDeclaration | undefined;
}
