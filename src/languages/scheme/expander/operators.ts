/** Operators that are forms, yet stand for names, and so may be syntax: Guile's `(@ module name)`. */
import { resolveHead } from "./bindings.js";
import type { Context } from "./context.js";
import type { Expander } from "./protocol.js";
import { headName, listSyntax, type Syntax } from "./syntax.js";

const NAMING = ["@", "@@", "%module-ref"];

/** The form with the name in the place of such an operator, or else the form itself. */
export function withNamedOperator(expander: Expander, form: Syntax, context: Context): Syntax {
  if (form.shape !== "list" || form.items[0]?.shape !== "list") return form;
  let operator: Syntax = form.items[0];
  while (NAMING.includes(headName(operator) ?? "")) {
    const macro = resolveHead(operator);
    if (macro?.kind !== "macro" || macro.text.origin !== "library") break;
    operator = expander.transform(macro, operator, context).syntax;
  }
  return operator === form.items[0] ? form : listSyntax(form.items.with(0, operator), form.tail, form.scopes, form);
}
