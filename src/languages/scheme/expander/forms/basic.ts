/** `quote`, `begin` and `set!`. */
import { derivedFrom, type Site } from "../../../../ir/builder.js";
import type { Expression } from "../../../../ir/core.js";
import { isBuiltinValue, type Keyword, resolveHead } from "../bindings.js";
import type { Context } from "../context.js";
import type { Expander } from "../protocol.js";
import { constantOf } from "../quoting.js";
import { BadSyntax, DialectSyntax, identifierOf, malformed, operandsOf } from "../shapes.js";
import { type Identifier, identifier, isIdentifier, type ListSyntax, properList } from "../syntax.js";
import { expressionKeyword, splicingKeyword } from "./keyword.js";

function quote({ build, meter }: Expander, form: ListSyntax, context: Context): Expression {
  return build.literal(form, constantOf(operandsOf(form, "datum", 1, 1)[0], meter, context));
}

function set(expander: Expander, form: ListSyntax, context: Context): Expression {
  if (form.items.length === 2) throw new DialectSyntax(malformed(form, "name expression").message, form);
  const [given, value] = operandsOf(form, "name expression", 2, 2);
  let target = given;
  for (let head = resolveHead(target); head?.kind === "macro"; head = resolveHead(target))
    target = expander.transform(head, target, context).syntax;
  if (target.shape === "list" && target.items.length > 0) {
    // SRFI 17: (set! (f a …) v) is ((setter f) a … v).
    const [getter, ...operands] = target.items;
    const setter = identifier("setter", target.scopes, derivedFrom(form));
    if (expander.meaning(setter, context) === undefined) throw new BadSyntax("expected a name to assign to", target);
    const operator = properList([setter, getter], form.scopes, derivedFrom(form));
    return expander.expression(properList([operator, ...operands, value], form.scopes, form), context);
  }
  const binding = isIdentifier(target) ? expander.meaning(target, context) : undefined;
  if (binding?.kind === "macro" && binding.takesAssignments()) {
    const output = expander.transform(binding, form, context);
    return expander.expression(output.syntax, output.context);
  }
  const name = identifierOf(target, "a name to assign to");
  return assignment(expander, name, expander.expression(value, context), context, form);
}

export function assignment(
  expander: Expander,
  name: Identifier,
  value: Expression,
  context: Context,
  at: Site,
): Expression {
  const { build } = expander;
  if (at.origin !== "library") expander.requireEffects("set!", at);
  const binding = expander.meaning(name, context);
  const isDeclared = binding?.kind === "foreign" && binding.declared === true;
  if (binding !== undefined && (isBuiltinValue(binding) || isDeclared))
    return build.assign(at, name.scopes.home.reassign(name, binding), value);
  if (binding !== undefined && binding.kind !== "variable" && binding.kind !== "foreign")
    throw new BadSyntax(`${name.value} is syntax, and cannot be assigned`, name);
  const target = expander.value(name, binding, context);
  if (target.kind === "reference") return build.assign(at, target.variable, value);
  if (binding?.kind === "variable" && binding.phase === "all") return build.assign(at, binding.variable, value);
  if (target.kind !== "unknown") throw new BadSyntax(`${name.value} cannot be assigned`, name);
  // Looking the name up first gives the warning, and makes a run fail if nothing has defined it.
  return build.block(at, [], [target, build.assign(at, target.variable, value)]);
}

export const BASIC_KEYWORDS: readonly Keyword[] = [
  expressionKeyword("quote", quote),
  expressionKeyword("set!", set),
  splicingKeyword("begin", (_, form) => operandsOf(form, "form …", 0)),
];
