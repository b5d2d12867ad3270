/** Builds the code that a keyword expands into. */
import { SyntaxObject } from "../../../../data/values.js";
import { AtomSyntax, type Identifier, properList, type Syntax } from "../../expander/syntax.js";

/** A string is a name, and an array a list. */
export type Template = string | number | boolean | Syntax | readonly Template[];

/** What the template adds has the scopes and the place of `here`. */
export function filledIn(template: Template, here: Identifier): Syntax {
  if (typeof template !== "object") return new AtomSyntax(template, here.scopes, here.span, here.origin);
  if (template instanceof SyntaxObject) return template;
  return properList(
    template.map((part) => filledIn(part, here)),
    here.scopes,
    here,
  );
}
