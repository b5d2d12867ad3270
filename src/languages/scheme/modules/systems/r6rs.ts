/** R6RS's `library`. Versions and phases are passed over. */
import { partsOf } from "../../expander/shapes.js";
import { headName, isIdentifier, type Syntax } from "../../expander/syntax.js";
import type { ModuleSystem } from "../declaration.js";
import { nameParts } from "../import-sets.js";
import { moduleName } from "../names.js";

export const R6RS_LIBRARIES: ModuleSystem = {
  keyword: "library",
  adapt(form, _, make) {
    if (form.shape !== "list" || headName(form.items[2]) !== "export") return undefined;
    const [, name, exports, ...rest] = form.items;
    const specs = partsOf(exports, "(export name …)")
      .slice(1)
      .flatMap((spec): Syntax[] => {
        if (headName(spec) !== "rename") return [spec];
        const pairs = partsOf(spec, "(rename (name new-name) …)").slice(1);
        return pairs.map((pair) => make.datum(["rename", ...partsOf(pair, "(name new-name)", 2, 2)], pair));
      });
    const imports =
      headName(rest[0]) === "import"
        ? [make.form("%import", partsOf(rest[0], "(import set …)").slice(1), rest[0])]
        : [];
    const names = specs.map((spec) => (spec.shape === "list" ? spec.items.at(-1) : spec));
    return {
      name: moduleName(nameParts(name)),
      written: nameParts(name),
      site: form,
      language: [],
      body: [make.form("%export", specs, exports), ...imports, ...rest.slice(imports.length)],
      exports: names.filter(isIdentifier).map(({ value }) => value),
    };
  },
};
