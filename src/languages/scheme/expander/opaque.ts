/** Opaque code may call, assign and capture every name that it mentions. So it hands them all to unknown code. */
import { Text } from "../../../data/values.js";
import { derivedFrom, type Site } from "../../../ir/builder.js";
import type { Expression, Variable } from "../../../ir/core.js";
import type { Span } from "../../../ir/source.js";
import { resolve } from "./bindings.js";
import type { Context } from "./context.js";
import type { Expander, Form } from "./protocol.js";
import { identifiersIn, isIdentifier, type ListSyntax, properList, type Syntax } from "./syntax.js";

export function opaqueCall(expander: Expander, { syntax, context }: Form, reason: string): Expression {
  const { build } = expander;
  const site = derivedFrom(syntax);
  const operands = Array.from(variablesNamedIn(syntax, context), ([variable, mayAssign]) =>
    accessor(expander, site, variable, mayAssign),
  );
  return build.call(site, operatorOf(expander, { syntax, context }, reason), operands);
}

/** How many uses of unknown names may lie between one and a `lambda` that it is given. */
const MAX_WRAPPERS = 3;

/**
 * The use of a name that may be a macro, in which each `lambda` among the operands is still analysed, as a procedure that
 * unknown code gets. Whatever a macro could bind around it is named in the other operands, and so is unknown already.
 * Undefined if there is no such operand.
 */
export function partlyOpaque(
  expander: Expander,
  form: ListSyntax,
  context: Context,
  reason: string,
): Expression | undefined {
  const holdsLambda = (syntax: Syntax, depth: number): boolean => {
    const head = syntax.shape === "list" && syntax.tail === null ? syntax.items[0] : undefined;
    if (syntax.shape !== "list" || !isIdentifier(head)) return false;
    const binding = resolve(head);
    if (binding?.kind === "keyword") return binding.name === "lambda";
    const isUnknown = binding === undefined || binding.kind === "foreign";
    return isUnknown && depth < MAX_WRAPPERS && syntax.items.some((item) => holdsLambda(item, depth + 1));
  };
  if (form.origin !== "user" || !holdsLambda(form, 0) || form.items.some(({ span }) => !isWithin(span, form.span)))
    return undefined;
  const [head] = form.items;
  const parts: Expression[] = [];
  let run: Syntax[] = [head];
  const endRun = (): void => {
    if (run.length === 0) return;
    const span = { ...run[0].span, end: run[run.length - 1].span.end };
    const syntax = properList(run[0] === head ? run : [head, ...run], form.scopes, { span, origin: form.origin });
    parts.push(expander.opaque({ syntax, context }, reason));
    run = [];
  };
  for (const operand of form.items.slice(1)) {
    if (holdsLambda(operand, 1)) {
      endRun();
      parts.push(expander.expression(operand, context));
    } else run.push(operand);
  }
  endRun();
  return expander.build.call(derivedFrom(form), parts[0], parts.slice(1));
}

function isWithin(inner: Span, outer: Span): boolean {
  return inner.source === outer.source && outer.start <= inner.start && inner.end <= outer.end;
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
