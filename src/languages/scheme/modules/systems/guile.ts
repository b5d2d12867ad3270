/** Guile's `define-module`, which makes a module of the rest of its file. */
import { BadSyntax, definedName, operandsOf, partsOf } from "../../expander/shapes.js";
import { headName, isIdentifier, type Syntax } from "../../expander/syntax.js";
import type { Adapting, ModuleSystem } from "../declaration.js";
import { nameParts } from "../import-sets.js";
import { moduleName } from "../names.js";
import { withReflection } from "./guile-reflection.js";

const FLAGS = ["pure", "no-backtrace"];
const EXPORTING = ["export", "export-syntax", "replace", "re-export", "re-export-syntax", "re-export-and-replace"];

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

export const GUILE_MODULES: ModuleSystem = {
  keyword: "define-module",
  takesRest: true,
  adapt(form, rest, make) {
    if (form.shape !== "list") return undefined;
    const [written, ...options] = operandsOf(form, "(name …) option …", 1);
    const name = moduleName(nameParts(written));
    const body = [...headerOf(options, make), ...withReflection(form, name, rest, make)];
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
