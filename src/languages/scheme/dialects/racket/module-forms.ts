/** `require`, `provide`, submodules, and the printing of results. */
import { derivedFrom } from "../../../../ir/builder.js";
import { type Keyword, resolveHead } from "../../expander/bindings.js";
import type { Context } from "../../expander/context.js";
import { definitionKeyword, splicingKeyword } from "../../expander/forms/keyword.js";
import type { Body, Expander } from "../../expander/protocol.js";
import { definedName, identifierOf, isFalse, operandsOf, Unsupported } from "../../expander/shapes.js";
import { AtomSyntax, headName, isIdentifier, type ListSyntax, type Syntax } from "../../expander/syntax.js";
import { core, itemsOf, made } from "./building.js";
import { languageOf } from "./languages.js";
import { importsOf, submoduleName } from "./module-paths.js";
import { exportsOf, hasContracts, namesStructure } from "./provide.js";

function requireForms(expander: Expander, form: ListSyntax): Syntax[] {
  const sets = operandsOf(form, "module …", 0).flatMap((spec) => importsOf(spec));
  const fitting = (set: Syntax): Syntax =>
    expander.isLazy && headName(set) === "rackunit" ? made(["rackunit", "lazy"], set) : set;
  return sets.map((set) => core(expander, "%import", [fitting(set)], form));
}

function provideForms(expander: Expander, form: ListSyntax): Syntax[] {
  const operands = operandsOf(form, "name …", 0);
  const specs = headName(form) === "provide/contract" ? [made(["contract-out", ...operands], form)] : operands;
  const contracts = specs.some(hasContracts) ? [made(["#%passed-over", ...specs], form)] : [];
  if (specs.some(namesStructure)) return [...contracts, made(["#%provide-structures", ...specs], form)];
  return [...contracts, core(expander, "%export", specs.flatMap(exportsOf), form)];
}

/** Only `main` runs with the program. A submodule with a language of its own sees its module all the same. */
function lateSubmodule(expander: Expander, name: Syntax, forms: readonly Syntax[], form: ListSyntax): Syntax {
  const runs = new AtomSyntax(identifierOf(name).value === "main", form.scopes, form.span, form.origin);
  const printed = forms.map((each) => made(["#%each-result", "#%print-results", each], each, derivedFrom(each)));
  return core(expander, "%submodule", [runs, ...printed], form);
}

function modulePlus(expander: Expander, form: ListSyntax): Syntax[] {
  const [name, ...forms] = operandsOf(form, "name form …", 1);
  return [lateSubmodule(expander, name, forms, form)];
}

function submodule(expander: Expander, form: ListSyntax): Syntax[] {
  const [name, path, ...forms] = operandsOf(form, "name language form …", 2);
  const language = isFalse(path) ? { sets: [] } : languageOf(path);
  if (language === undefined) throw new Unsupported("absint lacks the language of this submodule", form);
  const imports = language.sets.map((set) => core(expander, "%import", [set], form));
  if (headName(form) === "module*" || ["main", "test"].includes(identifierOf(name).value)) {
    // Its language must not hide what it has from its module.
    const own = forms.some((each) => headName(each) === "require" && itemsOf(each).some(isParent));
    return [lateSubmodule(expander, name, [...(own ? [] : imports), ...forms], form)];
  }
  const isProvide = (each: Syntax): boolean => headName(each) === "provide";
  const exported = forms.filter(isProvide).flatMap((provide) => itemsOf(provide).slice(1));
  const names = exported.flatMap((spec) => {
    if (isIdentifier(spec)) return [spec];
    if (headName(spec) === "all-defined-out") return forms.flatMap((each) => definedName(each) ?? []);
    throw new Unsupported("absint knows only the names that a submodule provides one by one", form);
  });
  const body = [...imports, ...forms.filter((each) => !isProvide(each))];
  return [core(expander, "%local-module", [submoduleName(name), names, ...body], form)];
}

function isParent(path: Syntax): boolean {
  return headName(path) === "submod" && importsOf(path).length === 0;
}

/** `(#%each-result procedure form)` calls the procedure on the value of each expression that the form turns out to be. */
function eachResult(body: Body, form: ListSyntax, context: Context): void {
  const [keyword, procedure, inner] = form.items;
  const again = (each: Syntax): Syntax => made([keyword, procedure, each], form);
  const head = resolveHead(inner);
  if (head?.kind === "macro") {
    const output = body.expander.transform(head, inner, context);
    body.splice([again(output.syntax)], output.context);
  } else if (head?.kind === "keyword" && head.name === "begin")
    body.splice(itemsOf(inner).slice(1).map(again), context);
  else if (head?.kind === "keyword" ? head.declare : head?.kind !== "variable" && definedName(inner)) {
    body.splice([inner], context);
  } else body.add({ syntax: made([procedure, inner], form), context });
}

export const MODULE_KEYWORDS: readonly Keyword[] = [
  ...["require", "#%require", "local-require"].map((name) => splicingKeyword(name, requireForms)),
  ...["provide", "#%provide", "provide/contract"].map((name) => splicingKeyword(name, provideForms)),
  ...["module", "module*"].map((name) => splicingKeyword(name, submodule)),
  splicingKeyword("module+", modulePlus),
  definitionKeyword("#%each-result", eachResult),
];
