/** R6RS's `let-syntax` and `letrec-syntax`, whose forms always belong to the body around them. */
import type { Keyword } from "../../expander/bindings.js";
import type { Expander } from "../../expander/protocol.js";
import { operandsOf } from "../../expander/shapes.js";
import { identifier, type ListSyntax, properList, type Syntax } from "../../expander/syntax.js";
import { filledIn } from "./template.js";

function common(expander: Expander, name: string, form: ListSyntax, more: readonly Syntax[]): Syntax {
  const operands = operandsOf(form, "((name transformer) …) body …", 1);
  return properList([expander.builtinName(name, form), ...operands, ...more], form.scopes, form);
}

export const LOCAL_SYNTAX_KEYWORDS: readonly Keyword[] = ["let-syntax", "letrec-syntax"].map((name) => ({
  kind: "keyword",
  name,
  expand: (expander, form, context) => expander.expression(common(expander, name, form, []), context),
  // The common form is spliced if it ends in a definition. That of a macro leaves the body's value as it was.
  declare(body, form, context) {
    const here = body.expander.builtinName(name, form);
    const unseen = identifier("unseen", here.scopes.add(context.clock.scope(null, null)), here);
    const definition = filledIn(["define-syntax", unseen, ["syntax-rules", []]], here);
    body.splice([common(body.expander, name, form, [definition])], context);
  },
}));
