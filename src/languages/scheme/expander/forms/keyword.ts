/** The three ways in which native syntax is declared. */
import type { Keyword } from "../bindings.js";
import type { Context } from "../context.js";
import type { Expander } from "../protocol.js";
import type { ListSyntax, Syntax } from "../syntax.js";

export function expressionKeyword(name: string, expand: Keyword["expand"]): Keyword {
  return { kind: "keyword", name, expand };
}

export function definitionKeyword(name: string, declare: Keyword["declare"]): Keyword {
  return { kind: "keyword", name, declare };
}

/** Syntax that stands for a sequence of forms, as `begin` does. Among definitions, they take its place. */
export function splicingKeyword(
  name: string,
  formsOf: (expander: Expander, form: ListSyntax, context: Context) => readonly Syntax[],
): Keyword {
  return {
    kind: "keyword",
    name,
    expand: (expander, form, context) => expander.body(formsOf(expander, form, context), context, form),
    declare: (body, form, context) => body.splice(formsOf(body.expander, form, context), context),
  };
}
