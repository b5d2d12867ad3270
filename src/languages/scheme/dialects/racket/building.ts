/** Small ways to make and to tell syntax. */
import { Text } from "../../../../data/values.js";
import type { Site } from "../../../../ir/builder.js";
import type { Expander } from "../../expander/protocol.js";
import { AtomSyntax, identifier, isIdentifier, properList, type Syntax } from "../../expander/syntax.js";
import type { Shape } from "../../modules/declaration.js";

/**
 * Syntax with the scopes of `like`. A string is a name, and an array a list. A name that starts with `#%` is one of
 * Racket's shelf, whatever the module imports.
 */
export function made(shape: Shape, like: Syntax, at: Site = like): Syntax {
  if (typeof shape === "string") return identifier(shape, like.scopes, at);
  if ("shape" in shape) return shape;
  const items = shape.map((part) => made(part, like, at));
  return properList(items, like.scopes, at);
}

/** A form that starts with a keyword of the common shelf. */
export function core(expander: Expander, keyword: string, operands: readonly Shape[], like: Syntax): Syntax {
  return made([expander.builtinName(keyword, like), ...operands], like);
}

export function literal(text: string, like: Syntax): Syntax {
  return new AtomSyntax(Text.of(text, false), like.scopes, like.span, like.origin);
}

export function isKeyword(syntax: Syntax | undefined): boolean {
  return isIdentifier(syntax) && syntax.value.startsWith("#:");
}

export function itemsOf(syntax: Syntax | undefined): readonly Syntax[] {
  return syntax?.shape === "list" ? syntax.items : [];
}
