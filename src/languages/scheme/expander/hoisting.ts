/** Older programs write `(if (not (provided? 'x)) (define x …))` at top level, and mean to define a global. */
import { endsInDefinition } from "./body.js";
import type { Expander } from "./expander.js";
import { parseDefinition } from "./forms/definitions.js";
import type { Scope } from "./scope.js";
import { type Identifier, listSyntax, type Syntax } from "./syntax.js";

const WITH_BRANCHES = ["if", "and", "or", "begin"];

/** Newer programs mean the definitions in these to be local, unless nothing follows that could use them. */
const WITH_BODY = ["when", "unless"];

/** The keywords whose branches are within clauses, and the index of the first clause. */
const WITH_CLAUSES = new Map([
  ["cond", 1],
  ["case", 2],
]);

/** Deeper than this, a definition is local, as it is in any other expression. */
const HOISTING_DEPTH = 100;

/** Turns the definitions in the branches of a conditional into assignments, and has their names declared. */
export function hoistDefinitions(
  expander: Expander,
  root: Syntax,
  scope: Scope,
  declare: (name: Identifier) => void,
): Syntax {
  function each(list: Syntax, rewrite: (item: Syntax, index: number) => Syntax): Syntax {
    return list.kind === "list" ? { ...list, items: list.items.map(rewrite) } : list;
  }

  function hoist(form: Syntax, depth: number): Syntax {
    if (form.kind !== "list" || depth > HOISTING_DEPTH) return form;
    expander.meter.grow(form);
    const keyword = scope.keywordOf(form.items[0]) ?? "";
    if (keyword === "define") {
      declare(parseDefinition(expander, form, scope).name);
      const head = expander.parts.builtins.identifier("%redefine", "define", form);
      return listSyntax([head, ...form.items.slice(1)], null, form);
    }
    const branch = (item: Syntax): Syntax => hoist(item, depth + 1);
    const firstClause = WITH_CLAUSES.get(keyword);
    if (firstClause !== undefined)
      return each(form, (item, index) => (index < firstClause ? item : each(item, branch)));
    const isOpen =
      WITH_BRANCHES.includes(keyword) || (WITH_BODY.includes(keyword) && endsInDefinition(form.items, scope));
    return isOpen ? each(form, branch) : form;
  }

  return hoist(root, 0);
}
