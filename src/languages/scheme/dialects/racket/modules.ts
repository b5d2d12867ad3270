/** Racket's modules: a file that starts with `#lang`, or that is one `module` form. */

import { parseNumber } from "../../../../data/numbers/parse.js";
import { Float } from "../../../../data/values.js";
import { derivedFrom } from "../../../../ir/builder.js";
import { AtomSyntax, headName, isIdentifier, listSyntax, type Syntax } from "../../expander/syntax.js";
import type { ModuleDeclaration } from "../../modules/declaration.js";
import { fileModuleName } from "../../modules/names.js";
import type { FileText } from "../dialect.js";
import { itemsOf, literal, made } from "./building.js";
import { languageOf } from "./languages.js";
import { collectionPath, moduleSet } from "./module-paths.js";
import { namesStructure } from "./provide.js";

/** A file of `#lang r7rs` or `#lang r6rs` is a program or a library of that standard. */
export function wholeFile({ lang, forms }: FileText): ModuleDeclaration | undefined {
  if (lang !== undefined) return /^r[67]rs$/.test(collectionPath(lang) ?? "") ? undefined : moduleOf(lang, lang, forms);
  const [, name, language, ...body] = forms.length === 1 && headName(forms[0]) === "module" ? itemsOf(forms[0]) : [];
  return isIdentifier(name) && language !== undefined ? moduleOf(forms[0], language, body) : undefined;
}

function moduleOf(site: Syntax, path: Syntax, forms: readonly Syntax[]): ModuleDeclaration {
  const name = fileModuleName(site.span.source.file);
  const language = languageOf(path);
  if (language === undefined) {
    const reason = literal(`absint lacks the language ${collectionPath(path)}`, site);
    const body = [made(["#%opaque-module", reason, moduleSet(path), ...forms], path, derivedFrom(path))];
    return { name, site, language: [made(["racket"], path)], body, exports: [] };
  }
  const { sets, printer, kind } = language;
  const added = derivedFrom(path);
  let body = inOrder(forms);
  if (kind === "teaching") body = [...body.map(withExactDecimals), made(["#%run-checks"], path, added)];
  if (kind === "lazy") body = body.map((form) => made(["#%lazy-forms", form], form, derivedFrom(form)));
  if (kind === "file") body = [made(["#%in-language", ...body], path, added)];
  const eachResult = printer === undefined ? undefined : made(printer, path, added);
  return { name, site, language: sets, body, exports: forms.flatMap(providedBy), eachResult };
}

/** The export of a structure goes after its definition. */
function inOrder(forms: readonly Syntax[]): Syntax[] {
  const isLate = (form: Syntax): boolean => /provide/.test(headName(form) ?? "") && namesStructure(form);
  return [...forms.filter((form) => !isLate(form)), ...forms.filter(isLate)];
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
