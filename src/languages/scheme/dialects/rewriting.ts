/** Syntax that a dialect only spells differently. Unlike a macro's output, the new form still counts as the user's. */
import { type Keyword, resolveHead } from "../expander/bindings.js";
import type { Context } from "../expander/context.js";
import { type Expander, pending } from "../expander/protocol.js";
import { identifier, type ListSyntax, properList, type Syntax } from "../expander/syntax.js";
import type { Adapting, Shape } from "../modules/declaration.js";

export interface Rewriting extends Adapting {
  /** A name that means what it does on a shelf. */
  shelved(shelf: string, name: string, at: Syntax): Syntax;
}

export type Rewrite = (form: ListSyntax, make: Rewriting) => Syntax;

function rewriting(expander: Expander, context: Context): Rewriting {
  const datum = (shape: Shape, at: Syntax): Syntax => {
    if (typeof shape === "string") return identifier(shape, at.scopes, at);
    if ("shape" in shape) return shape;
    const items = shape.map((part) => datum(part, at));
    return properList(items, at.scopes, at);
  };
  return {
    datum,
    form: (keyword, operands, at) => datum([expander.builtinName(keyword, at), ...operands], at),
    shelved(shelf, name, at) {
      const naming = datum([expander.builtinName("%from", at), shelf, name], at);
      const from = resolveHead(naming);
      return from?.kind === "macro" ? from.transform(naming, context) : naming;
    },
  };
}

export function rewrittenExpression(name: string, rewrite: Rewrite): Keyword {
  return {
    kind: "keyword",
    name,
    expand: (expander, form, context) => pending(rewrite(form, rewriting(expander, context)), context, (last) => last),
  };
}

export function rewrittenDefinition(name: string, rewrite: Rewrite): Keyword {
  return {
    kind: "keyword",
    name,
    declare: (body, form, context) => body.splice([rewrite(form, rewriting(body.expander, context))], context),
  };
}
