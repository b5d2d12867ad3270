/** CHICKEN's `(module name exports form …)`. */
import { headName, isIdentifier, type Syntax } from "../../expander/syntax.js";
import type { Adapting, ModuleDeclaration, ModuleSystem } from "../../modules/declaration.js";
import { moduleName } from "../../modules/names.js";

/** `a.b` and `(a b)` name the same module. */
function nameParts(name: Syntax): string[] | undefined {
  if (isIdentifier(name)) return name.value.split(".");
  if (name.shape !== "list" || name.items.length === 0) return undefined;
  const parts = name.items.flatMap((part) =>
    isIdentifier(part) || (part.shape === "atom" && typeof part.value === "number") ? [`${part.value}`] : [],
  );
  return parts.length === name.items.length ? parts : undefined;
}

/** The names of an entry: `name`, `(macro helper …)` or `(syntax: macro helper …)`. An interface's are not known. */
function exportedBy(entry: Syntax): Syntax[] {
  if (entry.shape !== "list") return [entry];
  const head = headName(entry);
  if (head === "#:interface" || head === "interface:") return [];
  return head === "#:syntax" || head === "syntax:" ? entry.items.slice(1, 2) : entry.items.slice(0, 1);
}

/** What `%export` takes for an export list. A module with an interface is taken to export all that it defines. */
export function exportSpecs(exports: Syntax, make: Adapting): Syntax[] {
  if (exports.shape !== "list" || /^(#:interface|interface:)$/.test(headName(exports) ?? "")) {
    return [make.datum(["all-defined"], exports)];
  }
  return exports.items.flatMap((entry) => {
    const names = exportedBy(entry);
    return names.length === 0 ? [make.datum(["all-defined"], entry)] : names;
  });
}

function adapt(form: Syntax, _rest: readonly Syntax[], make: Adapting): ModuleDeclaration | undefined {
  if (form.shape !== "list" || form.items.length < 3) return undefined;
  const [, name, exports, ...forms] = form.items;
  const parts = nameParts(name);
  // Racket has a language where the exports stand, and `=` makes an alias or an instance of a functor.
  if (parts === undefined || !(exports.shape === "list" || (isIdentifier(exports) && exports.value === "*"))) {
    return undefined;
  }
  const specs = exportSpecs(exports, make);
  const [only] = forms;
  const inFile = forms.length === 1 && only.shape === "atom" && !isIdentifier(only);
  return {
    name: moduleName(parts),
    site: form,
    language: [make.datum(["chicken", "module"], form)],
    body: [make.form("%export", specs, exports), ...(inFile ? [make.form("%include", forms, only)] : forms)],
    exports: specs.filter(isIdentifier).map(({ value }) => value),
  };
}

export const CHICKEN_MODULES: ModuleSystem = { keyword: "module", adapt };
