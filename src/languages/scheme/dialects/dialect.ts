/** A dialect is data. docs/adding-a-dialect.md says how to add one. */
import type { SurplusValues } from "../../../ir/core.js";
import type { Keyword } from "../expander/bindings.js";
import type { Syntax } from "../expander/syntax.js";
import type { Adapting, ModuleDeclaration, ModuleSystem } from "../modules/declaration.js";
import type { ReaderSwitches } from "../reader/switches.js";

export const DIALECT_NAMES = [
  "generic",
  "r7rs",
  "r6rs",
  "guile",
  "chez",
  "chicken",
  "mit",
  "gambit",
  "racket",
] as const;
export type DialectName = (typeof DIALECT_NAMES)[number];

/** A file as it was read. */
export interface FileText {
  readonly file: string;
  readonly text: string;
  /** What follows `#lang`. */
  readonly lang: Syntax | undefined;
  readonly forms: readonly Syntax[];
}

/**
 * What shows that a file or a project is in a dialect, the strongest first. The names that its code uses never count,
 * nor do comments, strings or the branches of a `cond-expand`.
 */
export interface Clues {
  /** Matches the start of a file, or what follows its first comments: a shebang, `#lang` or `#!r6rs`. */
  readonly header?: RegExp;
  /** Matches a file's path. */
  readonly path?: RegExp;
  /** The names that its module and import forms start with. A list must follow the name. */
  readonly forms?: readonly string[];
  /** Matches the start of a top-level form, with single spaces, round brackets and empty strings: `(module m (`. */
  readonly shapes?: RegExp;
  /** Matches the name of a module in an `import` form, as it is written: "(chicken base)", or a bare "scheme". */
  readonly imports?: RegExp;
  /** Matches the name of a file that describes a project. */
  readonly manifest?: RegExp;
  /** All its modules show a clue, as Racket's do. So a project with many files that show none is not in it. */
  readonly inEveryModule?: boolean;
}

export interface Dialect {
  readonly name: DialectName;
  readonly clues: Clues;
  readonly reader: ReaderSwitches;
  /** What `cond-expand` finds, beside the SRFIs that can be imported. */
  readonly features: readonly string[];
  /** The dialects whose built-in modules it has too, after its own. */
  readonly includes: readonly DialectName[];
  /** The modules that a script has without importing them. "all" is every name of the common shelf. */
  readonly implicit: readonly string[] | "all";
  /** A script that starts with `import` has nothing but what it imports. */
  readonly strictPrograms: boolean;
  readonly moduleSystems: readonly ModuleSystem[];
  /** For dialects in which a file may be a module with no form around it. */
  wholeFile?(file: FileText, make: Adapting): ModuleDeclaration | undefined;
  /** The paths, from a library folder, of the files that may declare a module. */
  moduleFiles(name: readonly string[]): readonly string[];
  /** What `load` and `include` may add to a file's name. */
  readonly loadEndings: readonly string[];
  /** The procedures that a script's header has called after its top level. */
  entries?(text: string): readonly string[];
  readonly operands: "left-to-right" | "right-to-left";
  /** `equal?` compares the records of `define-record-type` field by field. */
  readonly recordsByContents?: boolean;
  /** What becomes of all but the first of several values where one is wanted. If absent, that is an error. */
  readonly surplusValues?: SurplusValues;
  /** Puts the operator and operands of a call into the order in which procedures take them, if that can differ. */
  readonly arrange?: (items: readonly Syntax[]) => readonly Syntax[];
  /** Syntax that is written in TypeScript. It stands on the shelf of the dialect's name. */
  readonly keywords?: readonly Keyword[];
}
