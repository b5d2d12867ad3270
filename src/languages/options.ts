import type { Language } from "../ir/core.js";
import type { DialectName } from "./scheme/dialects/dialect.js";

/** How to read a program. */
export interface ReadOptions {
  /** The name in positions, and the base of relative paths. Default: "program". */
  file?: string;
  /** Default: lazy under `#lang lazy`, core if `file` ends in `.core` or `.ifl`, else scheme. */
  language?: Language;
  /** Files to evaluate before the program. */
  load?: readonly { file: string; text: string }[];
  /** Folders in which imported libraries are found, before the program's own. */
  libraryPath?: readonly string[];
  /** Gives the text of a file that the program includes, loads or imports, or undefined if there is none. */
  readFile?: (path: string) => string | undefined;
  foldCase?: boolean;
  /** Default: what each file shows, else generic. */
  dialect?: DialectName;
  /** Top-level procedures that unknown code calls. */
  entry?: readonly string[];
  /** @internal Reads these files as one program, in place of the text. */
  project?: Project;
}

/** @internal The strict Scheme files of a project. */
export interface Project {
  /** All of them, in which modules are found by the names that they declare. */
  readonly sources: readonly { readonly file: string; readonly text: string }[];
  /** The files to analyse, with all that they need. */
  readonly targets: readonly string[];
  /** The dialect of a file that shows none. */
  readonly dialect: DialectName | undefined;
  /** A form that cannot be read or expanded is a `syntax-error` finding, and no refusal. */
  readonly tolerant: boolean;
}
