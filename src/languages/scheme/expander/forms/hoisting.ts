/** Older programs write `(if (not (provided? 'x)) (define x …))` at top level, and mean to define a global. */
import { keywordOf } from "../bindings.js";
import { endsInDefinition } from "../body.js";
import type { Expander, Form } from "../protocol.js";
import { type Identifier, listSyntax, type Syntax } from "../syntax.js";
import { parseDefinition } from "./definitions.js";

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
  { syntax: root, context }: Form,
  declare: (name: Identifier) => void,
): Syntax {
  function each(list: Syntax, rewrite: (item: Syntax, index: number) => Syntax): Syntax {
    return list.shape === "list" ? listSyntax(list.items.map(rewrite), list.tail, list.scopes, list) : list;
  }

  function hoist(form: Syntax, depth: number): Syntax {
    if (form.shape !== "list" || depth > HOISTING_DEPTH) return form;
    expander.meter.grow(form);
    const keyword = keywordOf(form.items[0]) ?? "";
    if (keyword === "define") {
      declare(parseDefinition(expander, form, context).name);
      const head = expander.builtinName("%redefine", form);
      return listSyntax([head, ...form.items.slice(1)], null, form.scopes, form);
    }
    const branch = (item: Syntax): Syntax => hoist(item, depth + 1);
    const firstClause = WITH_CLAUSES.get(keyword);
    if (firstClause !== undefined)
      return each(form, (item, index) => (index < firstClause ? item : each(item, branch)));
    const isOpen = WITH_BRANCHES.includes(keyword) || (WITH_BODY.includes(keyword) && endsInDefinition(form.items));
    return isOpen ? each(form, branch) : form;
  }

  return hoist(root, 0);
}
