/** The languages that a module can be written in. */
import type { Syntax } from "../../expander/syntax.js";
import { made } from "./building.js";
import { collectionPath, moduleSet } from "./module-paths.js";

export interface Language {
  readonly sets: readonly Syntax[];
  /** The built-in that shows the value of each of a module's expressions. */
  readonly printer?: string;
  readonly kind?: "teaching" | "lazy" | "file";
}

const SILENT = /^(?:r5rs|sicp|eopl|mzscheme)$/;
const PRINTING = /^(?:racket|scheme)(?:\/base)?$/;
const TEACHING = /^lang\/htdp-(?:beginner|intermediate|advanced)/;

/** Undefined if absint lacks it. */
export function languageOf(path: Syntax): Language | undefined {
  const collection = collectionPath(path);
  const sets = [moduleSet(path)];
  if (collection === undefined) return { sets, printer: "#%language-results", kind: "file" };
  if (SILENT.test(collection)) return { sets };
  if (collection === "lazy") return { sets, kind: "lazy" };
  if (PRINTING.test(collection)) return { sets, printer: "#%print-results" };
  if (TEACHING.test(collection)) return { sets, printer: "#%student-results", kind: "teaching" };
  if (collection === "info" || collection === "setup/infotab") return { sets: [made(["racket/base"], path)] };
  if (collection !== "racket/gui") return undefined;
  return { sets: [made(["racket/gui/base"], path), made(["racket"], path)], printer: "#%print-results" };
}
