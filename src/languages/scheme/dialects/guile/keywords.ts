/** Guile's forms that import and export. */
import { derivedFrom } from "../../../../ir/builder.js";
import type { Keyword } from "../../expander/bindings.js";
import type { Context } from "../../expander/context.js";
import { splicingKeyword } from "../../expander/forms/keyword.js";
import type { Expander } from "../../expander/protocol.js";
import { BadSyntax, operandsOf, partsOf } from "../../expander/shapes.js";
import { headName, identifier, isIdentifier, type ListSyntax, properList, type Syntax } from "../../expander/syntax.js";
import { optionName, renaming } from "../../modules/systems/guile.js";

function tagged(word: string, parts: readonly Syntax[], at: Syntax): Syntax {
  return properList([identifier(word, at.scopes, derivedFrom(at)), ...parts], at.scopes, at);
}

function builtin(expander: Expander, name: string, operands: readonly Syntax[], at: Syntax): Syntax {
  return properList([expander.builtinName(name, derivedFrom(at)), ...operands], at.scopes, derivedFrom(at));
}

/** The prefix of `(symbol-prefix-proc 'prefix)`. */
function prefixOf(renamer: Syntax): Syntax | undefined {
  const [, quoted] = renamer.shape === "list" && headName(renamer) === "symbol-prefix-proc" ? renamer.items : [];
  return quoted?.shape === "list" && headName(quoted) === "quote" ? quoted.items[1] : undefined;
}

/** The import set for `(name …)` or `((name …) option …)`. */
function importSetOf(spec: Syntax, context: Context): Syntax {
  const [module, ...written] = spec.shape === "list" ? partsOf(spec, "a module, such as (ice-9 match)", 1) : [];
  if (module?.shape !== "list") return spec;
  const options = new Map<string, Syntax>();
  for (let index = 0; index < written.length; index += 2) {
    const option = optionName(written[index]);
    if (index + 1 === written.length) throw new BadSyntax(`expected a value after #:${option}`, written[index]);
    options.set(option, written[index + 1]);
  }
  const [select, hide, renamer] = ["select", "hide", "renamer"].map((option) => options.get(option));
  const prefix = options.get("prefix") ?? (renamer && prefixOf(renamer));
  if (renamer !== undefined && prefix === undefined) {
    context.top.open();
    return tagged("only", [module], derivedList(spec));
  }
  let set: Syntax = module;
  if (hide !== undefined) set = tagged("except", [set, ...partsOf(hide, "a list of names")], spec);
  if (select !== undefined) {
    const pairs = partsOf(select, "a list of names").map(renaming);
    const renamed = pairs.map((pair) => properList(pair, spec.scopes, spec));
    set = tagged("only", [set, ...pairs.map(([old]) => old)], spec);
    if (pairs.some(([old, name]) => old !== name)) set = tagged("rename", [set, ...renamed], spec);
  }
  return prefix === undefined ? set : tagged("prefix", [set, prefix], spec);
}

const derivedList = (at: Syntax): Syntax => properList([], at.scopes, derivedFrom(at));

/** Within other code, Guile imports to the whole module when that code runs, so any name may then be bound. */
function useModules(expander: Expander, form: ListSyntax, context: Context, isTopLevel: boolean): Syntax[] {
  const sets = operandsOf(form, "module …", 0).map((spec) => importSetOf(spec, context));
  const imports = builtin(expander, "%import", sets, form);
  if (isTopLevel) return [imports];
  context.top.open();
  return [imports, builtin(expander, "void", [], form)];
}

function exports(expander: Expander, form: ListSyntax, context: Context): Syntax[] {
  const specs = operandsOf(form, "name …", 0).map((spec) =>
    isIdentifier(spec) ? spec : tagged("rename", renaming(spec), spec),
  );
  return [builtin(expander, context.isTopLevel ? "%export" : "void", context.isTopLevel ? specs : [], form)];
}

export const GUILE_KEYWORDS: readonly Keyword[] = [
  {
    kind: "keyword",
    name: "use-modules",
    expand: (expander, form, context) => expander.body(useModules(expander, form, context, false), context, form),
    declare: (body, form, context) =>
      body.splice(useModules(body.expander, form, context, context.isTopLevel), context),
  },
  { ...splicingKeyword("export", exports), expand: ({ build }, form) => build.nothing(derivedFrom(form)) },
];
