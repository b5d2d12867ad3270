/** The common shelf takes what any system takes. A dialect's table tells which of those calls its own would refuse. */
import { obtain } from "../../../data/tables.js";
import { type Expression, type Remark, walk } from "../../../ir/core.js";
import type { Arity } from "../catalogue.js";
import type { Binding } from "../expander/bindings.js";
import type { BuiltInModules } from "./built-in-modules.js";
import type { TopBody } from "./top-body.js";

export function dialectArities({ top }: TopBody, steps: readonly Expression[], builtins: BuiltInModules): Remark[] {
  const { dialect, imports } = top;
  const remarks: Remark[] = [];
  // Such a dialect passes keyword arguments in a way of its own.
  if (dialect.arrange !== undefined) return remarks;
  const known = new Map<string, { binding: Binding | undefined; arities: readonly Arity[] | undefined }>();
  const lookUp = (name: string) => {
    const from = imports.all.find(({ exports }) => exports.find(name) !== undefined);
    const binding = from?.exports.find(name);
    const isRenamed = from !== undefined && builtins.exportsOf(from.module, dialect)?.find(name) !== binding;
    return { binding, arities: from && !isRenamed ? builtins.aritiesOf(name, from.module, dialect) : undefined };
  };
  const visit = (call: Expression): void => {
    if (call.kind !== "call" || call.origin !== "user" || call.operator.origin !== "user") return;
    const { operator, operands, span } = call;
    if (operator.kind !== "builtin" && (operator.kind !== "reference" || operator.variable.origin !== "library"))
      return;
    const name = span.source.text.slice(operator.span.start, operator.span.end);
    const { binding, arities } = obtain(known, name, () => lookUp(name));
    if (arities === undefined || !denotes(operator, binding)) return;
    if (arities.some(({ least, most }) => least <= operands.length && operands.length <= most)) return;
    const message = `${name} takes ${wordsFor(arities)} in ${dialect.name}, but is called with ${operands.length}`;
    remarks.push({ rule: "wrong-arity", span, message });
  };
  for (const step of steps) walk(step, visit);
  return remarks;
}

function denotes(operator: Expression, binding: Binding | undefined): boolean {
  if (operator.kind === "builtin") return binding?.kind === "primitive" && binding.key === operator.name;
  return operator.kind === "reference" && binding?.kind === "variable" && binding.variable === operator.variable;
}

function wordsFor(arities: readonly Arity[]): string {
  const widest = arities.filter((a) => !arities.some((b) => b !== a && b.least <= a.least && a.most < b.most));
  const counts = widest.map(({ least, most }) =>
    least === most ? `${least}` : most === Number.POSITIVE_INFINITY ? `at least ${least}` : `${least} to ${most}`,
  );
  const words = counts.join(" or ");
  return `${words} ${/^(at least )?1$/.test(words) ? "argument" : "arguments"}`;
}
