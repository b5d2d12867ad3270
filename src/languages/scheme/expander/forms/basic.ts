/** `quote`, `begin` and `set!`. */
import type { Expression } from "../../../../ir/core.js";
import type { Expander } from "../expander.js";
import { isBuiltinValue } from "../globals.js";
import { quoted } from "../quoting.js";
import type { Keyword, Scope } from "../scope.js";
import {
  BadSyntax,
  type Identifier,
  identifierOf,
  type ListSyntax,
  operandsOf,
  originOf,
  type Site,
} from "../syntax.js";
import { expressionKeyword, splicingKeyword } from "./keyword.js";

function quote({ build, meter }: Expander, form: ListSyntax): Expression {
  return build.literal(form, quoted(operandsOf(form, "datum", 1, 1)[0], meter));
}

function set(expander: Expander, form: ListSyntax, scope: Scope): Expression {
  const [target, value] = operandsOf(form, "name expression", 2, 2);
  return assignment(
    expander,
    identifierOf(target, "a name to assign to"),
    expander.expression(value, scope),
    scope,
    form,
  );
}

export function assignment(
  expander: Expander,
  name: Identifier,
  value: Expression,
  scope: Scope,
  at: Site,
): Expression {
  const { build, builtins, globals } = expander.parts;
  if (originOf(at) !== "library") builtins.requireEffects("set!", at);
  const binding = scope.resolve(name);
  if (binding !== undefined && isBuiltinValue(binding) && originOf(name) !== "library") {
    if (binding !== builtins.visible(name.value))
      throw new BadSyntax(`${name.value} is imported, and cannot be assigned`, name);
    return build.assign(at, globals.reassign(name, binding), value);
  }
  if (binding?.kind === "variable") return build.assign(at, binding.variable, value);
  const unknown =
    binding?.kind === "keyword" || binding?.kind === "macro" ? undefined : expander.expression(name, scope);
  if (unknown?.kind !== "unknown") throw new BadSyntax(`${name.value} is syntax, and cannot be assigned`, name);
  // Looking the name up first gives the warning, and makes a run fail if nothing has defined it.
  return build.block(at, [], [unknown, build.assign(at, unknown.variable, value)]);
}

export const BASIC_KEYWORDS: readonly Keyword[] = [
  expressionKeyword("quote", quote),
  expressionKeyword("set!", set),
  splicingKeyword("begin", (_, form) => operandsOf(form, "form …", 0)),
];
