/** What stands for all that a Guile module does to itself at run time, judged by the procedures that it names. */
import { definedName } from "../../expander/shapes.js";
import { headName, identifiersIn, isIdentifier, type Syntax } from "../../expander/syntax.js";
import type { Adapting } from "../declaration.js";
import { nameParts } from "../import-sets.js";
import { moduleName } from "../names.js";

/** These may give a module names that no form defines. */
const OPENERS = `load-extension dynamic-call module-define! module-add! define! module-use! module-use-interfaces!
  module-autoload! process-use-modules primitive-load primitive-load-path load-compiled
  %init-rdelim-builtins %init-rw-builtins`;

/** With `module-public-interface`, these pass on what other modules export. */
const FORWARDERS = "module-use! module-use-interfaces! module-add! module-define!";

/** Those that give just one, with its position in the call. */
const DEFINERS = new Map([
  ["define!", 1],
  ["module-define!", 2],
  ["module-add!", 2],
]);

/** The operators of the calls like `(define! 'name value)`, each with its name. */
function plainDefinitions(forms: readonly Syntax[]): Map<Syntax, Syntax> {
  const found = new Map<Syntax, Syntax>();
  const pending = [...forms];
  for (const form of pending) {
    // In a template, what is quoted may be a pattern variable.
    if (form.shape !== "list" || /syntax|macro|quote/.test(headName(form) ?? "")) continue;
    for (const item of form.items) pending.push(item);
    const position = DEFINERS.get(headName(form) ?? "");
    const operand = position === undefined ? undefined : form.items[position];
    const name = operand?.shape === "list" && headName(operand) === "quote" ? operand.items[1] : undefined;
    if (isIdentifier(name)) found.set(form.items[0], name);
  }
  return found;
}

/** Every part of a form that is quoted. */
function quotedIn(form: Syntax): Syntax[] {
  const pending: [part: Syntax, isQuoted: boolean][] = [[form, false]];
  for (const [part, isQuoted] of pending) {
    const quotes = isQuoted || /^(quasi)?quote$/.test(headName(part) ?? "");
    for (const item of part.shape === "list" ? part.items : []) pending.push([item, quotes]);
  }
  return pending.flatMap(([part, isQuoted]) => (isQuoted ? [part] : []));
}

/** What may be the names of modules: lists of names that are quoted, or are operands of a form. */
function moduleNamesIn(form: Syntax): Syntax[] {
  return [...(form.shape === "list" ? form.items : []), ...quotedIn(form)].filter(
    (part) => part.shape === "list" && part.tail === null && part.items.length > 0 && part.items.every(isIdentifier),
  );
}

/** The `export` forms in the branches of a conditional. */
function conditionalExports(form: Syntax): Syntax[] {
  const parts = /^(if|when|unless)$/.test(headName(form) ?? "") && form.shape === "list" ? form.items : [];
  return parts.filter((part) => headName(part) === "export");
}

/** The variables that may be looked up by name: `main`, and if the module `looksUp` any, those that it quotes. */
function reachedVariables(forms: readonly Syntax[], looksUp: boolean): Syntax[] {
  const quoted = new Set(
    (looksUp ? forms : []).flatMap(quotedIn).flatMap((part) => (isIdentifier(part) ? [part.value] : [])),
  );
  const defined = forms.flatMap((form) => (/^define\*?$/.test(headName(form) ?? "") ? (definedName(form) ?? []) : []));
  return defined.filter(({ value }) => value === "main" || quoted.has(value));
}

/** A module that adds to its interface is taken to pass on every module that it names. */
export function withReflection(header: Syntax, self: string, forms: readonly Syntax[], make: Adapting): Syntax[] {
  const identifiers = forms.flatMap(identifiersIn);
  const mentioned = new Set(identifiers.map(({ value }) => value));
  const mentions = (names: string): boolean => names.split(/\s+/).some((name) => mentioned.has(name));
  const plain = plainDefinitions(mentions(OPENERS) ? forms : []);
  const openers = new Set(OPENERS.split(/\s+/));
  const opens = identifiers.some((name) => openers.has(name.value) && !plain.has(name));
  const exporting = (...spec: (string | Syntax)[]): Syntax => make.form("%export", [make.datum(spec, header)], header);
  const passingOn = (name: Syntax): Syntax => {
    const clauses = [[["library", name], exporting("all-from", name)], ["else"]];
    return make.form(
      "cond-expand",
      clauses.map((clause) => make.datum(clause, header)),
      header,
    );
  };
  // A module with no code and no imports holds the place of one that a build supplies.
  const isStub = forms.length === 0 && !identifiersIn(header).some(({ value }) => value.endsWith(":use-module"));
  const forwards = (mentions("module-public-interface") && mentions(FORWARDERS)) || mentions("module-re-export!");
  const others = forwards ? forms.flatMap(moduleNamesIn).filter((name) => moduleName(nameParts(name)) !== self) : [];
  const reached = reachedVariables(forms, mentions("module-ref module-variable module-local-variable"));
  const doubtful = forms.flatMap(conditionalExports);
  return [
    ...(isStub || doubtful.length > 0 || opens ? [make.form("%open", [], header)] : []),
    ...Array.from(plain.values(), (name) => make.form("%may-lack", [name], header)),
    ...(mentions("module-export-all! module-export!") ? [exporting("all-defined")] : []),
    ...others.map(passingOn),
    ...doubtful,
    ...forms,
    ...(reached.length > 0 ? [make.form("%guile-reflected", reached, header)] : []),
  ];
}
