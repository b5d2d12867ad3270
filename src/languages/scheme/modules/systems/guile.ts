/** Guile's `define-module`, which makes a module of the rest of its file. */
import { BadSyntax, definedName, operandsOf, partsOf } from "../../expander/shapes.js";
import { headName, identifiersIn, isIdentifier, type Syntax } from "../../expander/syntax.js";
import type { Adapting, ModuleSystem } from "../declaration.js";
import { nameParts } from "../import-sets.js";
import { moduleName } from "../names.js";

const FLAGS = ["pure", "no-backtrace"];
const EXPORTING = ["export", "export-syntax", "replace", "re-export", "re-export-syntax", "re-export-and-replace"];

/** Code that names one of these may give its module names that no form defines. */
const OPENERS = new Set(
  `load-extension dynamic-call module-define! module-add! define! module-use! module-use-interfaces! module-autoload!
  process-use-modules primitive-load primitive-load-path load-compiled`.split(/\s+/),
);

/** With `module-public-interface`, these pass on what other modules export. */
const FORWARDERS = ["module-use!", "module-use-interfaces!", "module-add!", "module-define!"];

/** The name of `#:option`, which may also be written `:option`. */
export function optionName(syntax: Syntax): string {
  if (isIdentifier(syntax) && /^#?:./.test(syntax.value)) return syntax.value.replace(/^#?:/, "");
  throw new BadSyntax("expected a keyword, such as #:export or #:select", syntax);
}

/** The inner and the outer name of `name` or `(name . new-name)`. */
export function renaming(spec: Syntax): [old: Syntax, name: Syntax] {
  if (isIdentifier(spec)) return [spec, spec];
  if (spec.shape === "list" && spec.items.length === 1 && isIdentifier(spec.tail)) return [spec.items[0], spec.tail];
  throw new BadSyntax("expected a name, or (name . new-name)", spec);
}

function headerOf(options: readonly Syntax[], make: Adapting): Syntax[] {
  const forms: Syntax[] = [];
  const left = options.toReversed();
  for (let keyword = left.pop(); keyword !== undefined; keyword = left.pop()) {
    const [option, at] = [optionName(keyword), keyword];
    const value = (): Syntax => {
      const next = left.pop();
      if (next === undefined) throw new BadSyntax(`expected a value after #:${option}`, at);
      return next;
    };
    if (EXPORTING.includes(option)) forms.push(make.form("%guile-export", partsOf(value(), "a list of names"), at));
    else if (option === "use-module" || option === "use-syntax") forms.push(make.form("use-modules", [value()], at));
    else if (option === "autoload") {
      const module = value();
      forms.push(make.form("use-modules", [make.datum([module, "#:select", value()], module)], at));
    } else if (!FLAGS.includes(option)) value();
  }
  return forms;
}

/** The names that a form plainly exports. */
function exportedBy(form: Syntax): Syntax[] {
  const head = headName(form) ?? "";
  if (/^def.*-public$/.test(head)) return [definedName(form) ?? []].flat();
  if (form.shape !== "list" || !/^(%guile-|re-)?export(-syntax|!)?$/.test(head)) return [];
  return form.items.slice(1).map((spec) => (spec.shape === "list" && spec.tail) || spec);
}

/** The lists of names that are quoted in a form, or are its operands. */
function nameListsIn(form: Syntax): Syntax[] {
  const isNames = (part: Syntax): boolean =>
    part.shape === "list" && part.tail === null && part.items.length > 0 && part.items.every(isIdentifier);
  const found = form.shape === "list" ? form.items.filter(isNames) : [];
  const pending: [Syntax, boolean][] = [[form, false]];
  for (const [part, isQuoted] of pending) {
    if (isQuoted && isNames(part)) found.push(part);
    else if (part.shape === "list")
      for (const item of part.items) pending.push([item, isQuoted || /^(quasi)?quote$/.test(headName(part) ?? "")]);
  }
  return found;
}

/**
 * What stands for the changes that a module makes to itself at run time. If it adds to its interface, it is taken to
 * pass on every module that it names.
 */
function reflectionOf(form: Syntax, self: string, rest: readonly Syntax[], make: Adapting): Syntax[] {
  const mentioned = new Set(rest.flatMap(identifiersIn).map(({ value }) => value));
  // A module with no code and no imports holds the place of one that a build supplies.
  const isStub = rest.length === 0 && !identifiersIn(form).some(({ value }) => value.endsWith(":use-module"));
  const exporting = (spec: Syntax): Syntax => make.form("%export", [spec], form);
  const forms = isStub || [...OPENERS].some((name) => mentioned.has(name)) ? [make.form("%open", [], form)] : [];
  if (mentioned.has("module-export-all!") || mentioned.has("module-export!"))
    forms.push(exporting(make.datum(["all-defined"], form)));
  const forwards = mentioned.has("module-public-interface") && FORWARDERS.some((name) => mentioned.has(name));
  for (const name of forwards || mentioned.has("module-re-export!") ? rest.flatMap(nameListsIn) : []) {
    const clause = make.datum([["library", name], exporting(make.datum(["all-from", name], form))], form);
    if (moduleName(nameParts(name)) !== self)
      forms.push(make.form("cond-expand", [clause, make.datum(["else"], form)], form));
  }
  return forms;
}

export const GUILE_MODULES: ModuleSystem = {
  keyword: "define-module",
  takesRest: true,
  adapt(form, rest, make) {
    if (form.shape !== "list") return undefined;
    const [written, ...options] = operandsOf(form, "(name …) option …", 1);
    const name = moduleName(nameParts(written));
    const body = [...headerOf(options, make), ...reflectionOf(form, name, rest, make), ...rest];
    const isPure = options.some((option) => isIdentifier(option) && /^#?:pure$/.test(option.value));
    return {
      name,
      site: form,
      language: isPure ? [] : [make.datum(["guile"], form)],
      body,
      exports: body
        .flatMap(exportedBy)
        .filter(isIdentifier)
        .map(({ value }) => value),
    };
  },
};
