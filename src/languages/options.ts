import type { Language } from "../ir/core.js";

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
}
