/** `unused-variable`, for the bindings that an author could delete. Parameters and patterns need their names. */
import type { Block, Expression, Let, Variable } from "../../ir/core.js";
import { keywordAt } from "../inventory.js";
import { agreed, type Lint } from "./lint.js";
import { Mentions } from "./mentions.js";
import { Purity } from "./purity.js";
import type { Survey } from "./survey.js";
import { contains } from "./text.js";

const MEANT_UNUSED = /^(_|%?(ignor|unused|dummy|junk|dont-?care))/i;

const LETS = new Set(["let", "let*", "letrec", "letrec*"]);

/** These see the variables around them, though they name none. */
const REFLECTIVE = ["the-environment", "include", "include-ci"];

interface Binding {
  readonly scope: Let | Block;
  readonly value: Expression;
  /** The call that starts a named `let`. */
  readonly start?: Expression;
}

export function unusedVariables(survey: Survey): Lint[] {
  // There it is a thunk that is never forced.
  if (survey.program.language === "lazy") return [];
  const purity = new Purity(survey);
  let mentions: Mentions | undefined;
  const bindings = new Map(survey.scopes.flatMap(bindingsOf).filter(([{ origin }]) => origin === "user"));
  return agreed([...bindings.keys()], (variable) => {
    const { name, span } = variable;
    const { scope, value, start } = bindings.get(variable) as Binding;
    if (MEANT_UNUSED.test(name) || survey.referencesTo(variable).some((use) => use !== start)) return undefined;
    // A procedure that is never read is never called, which is another rule.
    if (start === undefined && (value.kind === "lambda" || !purity.isPure(value))) return undefined;
    mentions ??= new Mentions(survey.program);
    if (!contains(scope.span, span) || [name, ...REFLECTIVE].some((each) => mentions?.has(each, scope.span)))
      return undefined;
    const what = start
      ? "names a loop that never goes round again"
      : `is ${survey.mayChange(variable) ? "assigned" : "bound"}, but never read`;
    return { rule: "unused-variable", severity: "note", span, message: `${name} ${what}` };
  });
}

function bindingsOf(scope: Let | Block): [Variable, Binding][] {
  if (scope.origin === "macro" || scope.variables.length === 0) return [];
  const isLet = scope.origin === "user" && LETS.has(keywordAt(scope.span) ?? "");
  if (scope.kind === "let")
    return isLet ? scope.variables.map((variable, index) => [variable, { scope, value: scope.values[index] }]) : [];
  const last = scope.steps[scope.steps.length - 1];
  return scope.steps.flatMap((step): [Variable, Binding][] => {
    if (step.kind !== "define") return [];
    const { variable, value, origin, span } = step;
    if (isLet && origin === "derived" && last.kind === "call")
      return [[variable, { scope, value, start: last.operator }]];
    return origin === "user" && (isLet || keywordAt(span) === "define") ? [[variable, { scope, value }]] : [];
  });
}
