/** Racket's modules: a file that starts with `#lang`, or that is one `module` form. */

import { parseNumber } from "../../../../data/numbers/parse.js";
import { Float, Text } from "../../../../data/values.js";
import { partsOf } from "../../expander/shapes.js";
import { AtomSyntax, headName, isIdentifier, listSyntax, type Syntax } from "../../expander/syntax.js";
import type { Adapting, ModuleDeclaration, ModuleSystem } from "../../modules/declaration.js";
import { fileModuleName } from "../../modules/names.js";
import type { FileText } from "../dialect.js";
import { collectionPath, moduleSet } from "./module-paths.js";
import { namesStructure } from "./provide.js";

/** The languages that leave a module's body as it is. */
const PLAIN = /^(?:r5rs|r7rs|sicp|lazy|eopl|mzscheme)$/;
const TEACHING = /^lang\/htdp-(?:beginner|intermediate|advanced)/;
const PRINTING = /^(?:racket|scheme)(?:\/base)?$/;

export const RACKET_MODULES: ModuleSystem = {
  keyword: "module",
  adapt(form, _, make) {
    const [, , language, ...forms] = partsOf(form, "(module name language form …)", 3);
    return moduleOf(form, language, forms, make);
  },
};

export function wholeFile({ lang, forms }: FileText, make: Adapting): ModuleDeclaration | undefined {
  return lang && moduleOf(lang, lang, forms, make);
}

function moduleOf(site: Syntax, language: Syntax, forms: readonly Syntax[], make: Adapting): ModuleDeclaration {
  const name = fileModuleName(site.span.source.file);
  const collection = collectionPath(language);
  if (collection !== undefined && ![PLAIN, TEACHING, PRINTING].some((known) => known.test(collection))) {
    const reason: Syntax = new AtomSyntax(
      Text.of(`absint lacks the language ${collection}`),
      site.scopes,
      site.span,
      site.origin,
    );
    const body = forms.map((form) => make.form("%opaque", [reason, form], form));
    return { name, site, language: [], body, exports: [] };
  }
  const arranged = inOrder(TEACHING.test(collection ?? "") ? forms.map(withExactDecimals) : forms);
  const body = PLAIN.test(collection ?? "") ? arranged : [make.datum(["#%module-begin", ...arranged], site)];
  return { name, site, language: [moduleSet(language, make)], body, exports: forms.flatMap(providedBy) };
}

/** The export of a structure goes after its definition, and the pieces of each `module+` go together at the end. */
export function inOrder(forms: readonly Syntax[]): Syntax[] {
  const [plain, late]: Syntax[][] = [[], []];
  const submodules = new Map<string, Syntax[]>();
  for (const form of forms) {
    const items = form.shape === "list" ? form.items : [];
    const [, name] = items;
    if (headName(form) === "module+" && isIdentifier(name)) {
      submodules.set(name.value, [...(submodules.get(name.value) ?? []), form]);
    } else (/provide/.test(headName(form) ?? "") && namesStructure(form) ? late : plain).push(form);
  }
  return [...plain, ...late, ...Array.from(submodules.values(), joined)];
}

function joined([first, ...others]: readonly Syntax[]): Syntax {
  const items = (form: Syntax): readonly Syntax[] => (form.shape === "list" ? form.items : []);
  return listSyntax([...items(first), ...others.flatMap((form) => items(form).slice(2))], null, first.scopes, first);
}

function providedBy(form: Syntax): string[] {
  if (form.shape !== "list" || !["provide", "#%provide"].includes(headName(form) ?? "")) return [];
  return form.items.slice(1).flatMap((spec) => (isIdentifier(spec) ? [spec.value] : []));
}

/** The teaching languages read 0.1 as 1/10. */
function withExactDecimals(syntax: Syntax): Syntax {
  if (syntax.shape === "vector") return syntax;
  if (syntax.shape === "list")
    return listSyntax(syntax.items.map(withExactDecimals), syntax.tail, syntax.scopes, syntax);
  const { source, start, end } = syntax.span;
  const exact = syntax.value instanceof Float ? parseNumber(`#e${source.text.slice(start, end)}`) : undefined;
  return exact === undefined ? syntax : new AtomSyntax(exact, syntax.scopes, syntax.span, syntax.origin);
}

/** A package is a folder of collections, or is itself one, and is mostly called after it. */
export function collectionFiles([path]: readonly string[]): string[] {
  const [collection, ...below] = path.split("/");
  const file = `${below.join("/") || "main"}.rkt`;
  return [collection, `${collection}-lib`, `${collection}-lib/${collection}`, `../${collection}`].map(
    (folder) => `${folder}/${file}`,
  );
}
