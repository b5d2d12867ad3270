/** Guile's `define-module`, which makes a module of the rest of its file. */
import { operandsOf, partsOf } from "../../expander/shapes.js";
import { isIdentifier, type Syntax } from "../../expander/syntax.js";
import type { ModuleSystem } from "../declaration.js";
import { nameParts } from "../import-sets.js";
import { moduleName } from "../names.js";

export const GUILE_MODULES: ModuleSystem = {
  keyword: "define-module",
  takesRest: true,
  adapt(form, rest, make) {
    if (form.shape !== "list") return undefined;
    const [name, ...options] = operandsOf(form, "(name …) option …", 1);
    const valuesOf = (option: string): Syntax[] =>
      options.filter((_, at) => {
        const before = options[at - 1];
        return isIdentifier(before) && before.value.replace(/^#?:/, "") === option;
      });
    const exported = valuesOf("export")
      .flatMap((list) => partsOf(list, "a list of names"))
      .filter(isIdentifier);
    const header = [make.form("%export", exported, form), make.form("use-modules", valuesOf("use-module"), form)];
    return {
      name: moduleName(nameParts(name)),
      site: form,
      language: [make.datum(["guile"], form)],
      body: [...header, ...rest],
      exports: exported.map(({ value }) => value),
    };
  },
};
