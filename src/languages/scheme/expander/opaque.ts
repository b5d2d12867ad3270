/** Opaque code may call, assign and capture every name that it mentions. So it hands them all to unknown code. */
import { Text } from "../../../data/values.js";
import { derivedFrom, type Site } from "../../../ir/builder.js";
import type { Expression, Variable } from "../../../ir/core.js";
import { resolve } from "./bindings.js";
import type { Context } from "./context.js";
import type { Expander, Form } from "./protocol.js";
import { identifiersIn, isIdentifier, type Syntax } from "./syntax.js";

export function opaqueCall(expander: Expander, { syntax, context }: Form, reason: string): Expression {
  const { build } = expander;
  const site = derivedFrom(syntax);
  const operands = Array.from(variablesNamedIn(syntax, context), ([variable, mayAssign]) =>
    accessor(expander, site, variable, mayAssign),
  );
  return build.call(site, operatorOf(expander, { syntax, context }, reason), operands);
}

/** A run fails here. If the form starts with a name that nothing defines, that is the news. */
function operatorOf(expander: Expander, { syntax, context }: Form, reason: string): Expression {
  const head = syntax.shape === "list" ? syntax.items[0] : undefined;
  const binding = isIdentifier(head) ? expander.meaning(head, context) : undefined;
  const isUnknown = binding === undefined || (binding.kind === "foreign" && !binding.declared);
  if (isIdentifier(head) && isUnknown) return expander.value(head, binding, context);
  const site = derivedFrom(syntax);
  return expander.callBuiltin(site, "%not-analysed", [expander.build.literal(site, Text.of(reason, false))]);
}

/** A procedure through which unknown code can get at a variable, at any later time. */
function accessor({ build, isLazy }: Expander, site: Site, variable: Variable, mayAssign: boolean): Expression {
  const read = build.reference(site, variable);
  if (isLazy) return read;
  if (!mayAssign) return build.lambda(site, null, [{ parameters: [], rest: null, body: read }]);
  const value = build.variable(site, "value");
  const write = build.assign(site, variable, build.reference(site, value));
  return build.lambda(site, null, [
    { parameters: [], rest: null, body: read },
    { parameters: [value], rest: null, body: write },
  ]);
}

/**
 * The user's variables that some syntax names, itself or through the macros that it names, and whether it could assign
 * each. It cannot assign those of other modules.
 */
export function variablesNamedIn(root: Syntax, context: Context): Map<Variable, boolean> {
  const variables = new Map<Variable, boolean>();
  const texts = new Set([root]);
  for (const text of texts) {
    for (const name of identifiersIn(text)) {
      const binding = resolve(name);
      if (binding === undefined) context.top.mention?.(name.value);
      if (binding?.kind === "macro" && binding.text.origin !== "library") texts.add(binding.text);
      if (binding?.kind !== "variable" || binding.variable.origin === "library") continue;
      if (binding.phase !== "all" && binding.phase !== context.phase) continue;
      const isImported =
        binding.phase === "all" &&
        name.scopes.home.find(name.value) === binding &&
        name.scopes.home.own(name.value) !== binding;
      variables.set(binding.variable, variables.get(binding.variable) || !isImported);
    }
  }
  return variables;
}
