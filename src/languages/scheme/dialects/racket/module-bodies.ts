/** What a module's language makes of its body, where that shows only once the language is loaded. */
import { derivedFrom } from "../../../../ir/builder.js";
import { type Keyword, resolve } from "../../expander/bindings.js";
import { splicingKeyword } from "../../expander/forms/keyword.js";
import type { Expander } from "../../expander/protocol.js";
import { definedName } from "../../expander/shapes.js";
import { headName, identifier, type ListSyntax, type Syntax } from "../../expander/syntax.js";
import { core, itemsOf, literal, made } from "./building.js";

/** `(#%opaque-module "reason" name form …)`. Like a module of that name that is not found, it may export anything. */
function opaqueModule(expander: Expander, form: ListSyntax): Syntax[] {
  const [, reason, name, ...forms] = form.items;
  const opaque = forms.map((each) => core(expander, "%opaque", [reason, each], each));
  return [core(expander, "%open", [], form), core(expander, "%export", [["all-from", name]], form), ...opaque];
}

/** The body of a module whose language is a file. The expander has no hooks by which a language could change calls. */
function inLanguage(_: Expander, form: ListSyntax): Syntax[] {
  const forms = form.items.slice(1);
  const meaning = (name: string) => resolve(identifier(name, form.scopes, form));
  const redefined = ["#%app", "#%datum", "#%top"].find((name) => {
    const binding = meaning(name);
    return binding?.kind === "macro" && binding.text.origin !== "library";
  });
  const isKnown = ["macro", "keyword"].includes(meaning("#%module-begin")?.kind ?? "");
  if (redefined === undefined && isKnown) return [made(["#%module-begin", ...forms], form)];
  const reason = redefined ? `the module's language redefines ${redefined}` : "absint lacks the module's language";
  return [made(["#%opaque-module", literal(reason, form), [`language of ${form.span.source.file}`], ...forms], form)];
}

/**
 * The forms of a lazy module. A strict program cannot run them, and to its analysis the module defines unknown values.
 * `lint` analyses the module as a lazy program of its own as well.
 */
function lazyForms(expander: Expander, form: ListSyntax): readonly Syntax[] {
  const forms = form.items.slice(1);
  if (expander.isLazy) return forms;
  return forms.map((each) => {
    const head = headName(each) ?? "";
    const name = definedName(each);
    const added = derivedFrom(each);
    const unknown = made(
      [expander.builtinName("%declared", added), ["quote", name ?? "lazy"], ["quote", "unknown"]],
      each,
      added,
    );
    if (/require$/.test(head)) return made(["#%require", ["for-syntax", ...itemsOf(each).slice(1)]], each, added);
    if (/provide|struct$|syntax/.test(head)) return each;
    return name === undefined ? unknown : made([expander.builtinName("define", added), name, unknown], each, added);
  });
}

export const BODY_KEYWORDS: readonly Keyword[] = [
  splicingKeyword("#%opaque-module", opaqueModule),
  splicingKeyword("#%in-language", inLanguage),
  splicingKeyword("#%lazy-forms", lazyForms),
];
