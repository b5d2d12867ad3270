/** R7RS's `define-library`. Its declarations may depend on features and on files, so a keyword takes them in turn. */
import { operandsOf } from "../../expander/shapes.js";
import { headName, isIdentifier, type Syntax } from "../../expander/syntax.js";
import type { ModuleSystem } from "../declaration.js";
import { nameParts } from "../import-sets.js";
import { moduleName } from "../names.js";

export const R7RS_LIBRARIES: ModuleSystem = {
  keyword: "define-library",
  adapt(form, _, make) {
    if (form.shape !== "list") return undefined;
    const [name, ...declarations] = operandsOf(form, "(name …) declaration …", 1);
    const body = declarations.map((declaration) => make.form("%library-declaration", [declaration], declaration));
    return {
      name: moduleName(nameParts(name)),
      site: form,
      language: [],
      body,
      exports: declarations.flatMap(exportsIn),
    };
  },
};

function exportsIn(declaration: Syntax): string[] {
  if (declaration.shape !== "list" || headName(declaration) !== "export") return [];
  const names = declaration.items.slice(1).map((spec) => (spec.shape === "list" ? spec.items.at(-1) : spec));
  return names.filter(isIdentifier).map(({ value }) => value);
}
