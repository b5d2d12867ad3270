/**
 * The built-in procedures and macros that are written in Scheme, found by name. Both machines run this text.
 *
 * Each top-level form starts in column 0 and computes nothing when it is loaded. Names that start with % are private.
 * A definition hides the primitive of the same name, and the lazy overlay hides both.
 *
 * An analysis takes this code apart for each call from the user's code, but merges everything within one such call.
 * So a helper serves one purpose per call, and common arities have clauses of their own. Each `car` stands directly
 * under the test that makes it safe, since a failure that cannot be ruled out here is reported to the user.
 */
import type { Dialect } from "../../../ir/core.js";
import { CONTROL } from "./control.js";
import { DIALECTS } from "./dialects.js";
import { EXCEPTIONS } from "./exceptions.js";
import { FOLDS } from "./folds.js";
import { HASH_TABLES } from "./hash-tables.js";
import { LAZY_OVERLAY } from "./lazy.js";
import { LIST_SETS } from "./list-sets.js";
import { LISTS } from "./lists.js";
import { MAPPING } from "./mapping.js";
import { MODULES } from "./modules.js";
import { PARAMETERS } from "./parameters.js";
import { PORTS } from "./ports.js";
import { PROMISES } from "./promises.js";
import { SEARCHING } from "./searching.js";
import { SECURITY } from "./security.js";
import { SEQUENCES } from "./sequences.js";
import { SORTING } from "./sorting.js";
import { UNKNOWN_CODE } from "./unknown.js";
import { VALUES } from "./values.js";

const STRICT = formsByName([
  CONTROL,
  DIALECTS,
  EXCEPTIONS,
  FOLDS,
  HASH_TABLES,
  LIST_SETS,
  LISTS,
  MAPPING,
  MODULES,
  PARAMETERS,
  PORTS,
  PROMISES,
  SEARCHING,
  SECURITY,
  SEQUENCES,
  SORTING,
  UNKNOWN_CODE,
  VALUES,
]);

const LAZY = formsByName([LAZY_OVERLAY]);

/** The text of the one top-level form that defines a name. All the names of a record type share theirs. */
export function libraryDefinition(name: string, language: Dialect): string | undefined {
  return (language === "lazy" ? LAZY.get(name) : undefined) ?? STRICT.get(name);
}

/** Every name that the library defines, private ones included. */
export function libraryNames(language: Dialect): readonly string[] {
  return [...new Set([...STRICT.keys(), ...(language === "lazy" ? LAZY.keys() : [])])];
}

function formsByName(topics: readonly string[]): ReadonlyMap<string, string> {
  const forms = new Map<string, string>();
  for (const topic of topics) {
    for (const [form, keyword, name] of topic.matchAll(/^\((define\S*) \(?([^\s()]+).*(?:\n .*)*/gm)) {
      if (keyword !== "define-record-type") forms.set(name, form);
      else for (const procedure of recordProcedures(form)) forms.set(procedure, form);
    }
  }
  return forms;
}

function recordProcedures(form: string): string[] {
  const parts = form.slice(1).match(/\([^()]*\)|[^\s()]+/g) ?? [];
  const [, , maker, predicate, ...fields] = parts.map((part) => part.match(/[^\s()]+/g) ?? []);
  return [maker[0], predicate[0], ...fields.flatMap((field) => field.slice(1))];
}
