/** The three ways in which native syntax is declared. */
import { expandBody } from "../body.js";
import type { Expander } from "../expander.js";
import type { Keyword } from "../scope.js";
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
  formsOf: (expander: Expander, form: ListSyntax) => readonly Syntax[],
): Keyword {
  return {
    kind: "keyword",
    name,
    expand: (expander, form, scope) => expandBody(expander, formsOf(expander, form), scope, form),
    declare: (body, form, scope) => body.splice(formsOf(body.expander, form), scope),
  };
}
