/** `format-arguments`. Each primitive that fills in a template says what it takes, so a run fails where this says so. */
import { Kind } from "../../data/kinds.js";
import { obtain } from "../../data/tables.js";
import { Text } from "../../data/values.js";
import type { Appetite, Declaration } from "../../domain/primitive.js";
import { type Call, type Clause, type Expression, type Program, type Variable, walk } from "../../ir/core.js";
import { agreed, type Lint } from "./lint.js";
import type { Survey } from "./survey.js";
import { writtenName } from "./text.js";

/** How a built-in takes a template, as its body shows. */
interface Usage {
  /** By the index of each parameter that may be the template: the arguments after it fill it in. */
  readonly fills: Map<number, NonNullable<Declaration["fills"]>>;
  needsDestination: boolean;
}

export function formatArguments(survey: Survey): Lint[] {
  const usages = new Map<Clause, Usage>();
  return agreed(survey.calls, (call) => {
    const clause = survey.clauseOf(call);
    if (clause?.body.origin !== "library") return undefined;
    return judge(
      call,
      obtain(usages, clause, () => usageOf(clause, survey)),
      survey,
    );
  });
}

function usageOf({ parameters, rest, body }: Clause, survey: Survey): Usage {
  const usage: Usage = { fills: new Map(), needsDestination: false };
  const isOnly = (part: Expression, variable: Variable | null): boolean =>
    part.kind === "reference" && part.variable === variable;
  const listsFrom = (list: Expression, index: number): boolean => {
    if (index === parameters.length) return rest ? isOnly(list, rest) : list.kind === "literal";
    if (list.kind !== "call" || survey.primitiveOf(list)?.name !== "cons") return false;
    return isOnly(list.operands[0], parameters[index]) && listsFrom(list.operands[1], index + 1);
  };
  walk(body, (call) => {
    if (call.kind !== "call") return;
    const primitive = survey.primitiveOf(call);
    usage.needsDestination ||= primitive?.name === "%no-destination";
    const fills = primitive?.declaration.fills;
    const index = fills ? parameters.findIndex((parameter) => isOnly(call.operands[0], parameter)) : -1;
    if (fills && index >= 0 && listsFrom(call.operands[1], index + 1)) usage.fills.set(index, fills);
  });
  return usage;
}

function judge(call: Call, { fills, needsDestination }: Usage, survey: Survey): Lint | undefined {
  if (fills.size === 0 && !needsDestination) return undefined;
  const { operator, operands, span } = call;
  const { program, facts } = survey;
  const name = writtenName(operator) ?? "format";
  const raises = facts.fixpoint.executable.bindings.neverReturns(operator);
  // Racket's `error` takes a template only after a symbol.
  if (raises && !isConstantName(operands[0])) return undefined;
  const say = (fails: boolean, message: string): Lint => {
    // One that raises fails anyway, and a fragment's neighbours may define the name anew.
    const isError = fails && !raises && !program.fragments?.has(span.source);
    return { rule: "format-arguments", severity: isError ? "error" : "warning", span, message };
  };
  const texts = operands.map((operand) => textOf(survey.resolve(operand)));
  if (needsDestination && texts[0] !== undefined)
    return say(true, `${name} needs a destination before its format string, such as #f to give a string`);
  const index = texts.findIndex((text, at) => text !== undefined && fills.has(at));
  const template = texts[index];
  const appetite = template === undefined ? undefined : fills.get(index)?.(template);
  if (appetite === undefined) return undefined;
  const given = operands.length - index - 1;
  if (appetite.least <= given && given <= appetite.most) return undefined;
  // Where the destination may be left out, the first operand may be the template, and the literal one of its values.
  const isSure =
    index === 0 || !fills.has(0) || survey.resolve(operands[0]).kind === "literal" || isNoString(operands[0], survey);
  if (!isSure && appetite.most === 0) return undefined;
  const fails = given < appetite.least || failsOnSurplus(appetite, program);
  return say(fails && isSure, `the format string takes ${wordsFor(appetite, given)}, but ${name} is given ${given}`);
}

function textOf(expression: Expression): string | undefined {
  return expression.kind === "literal" && expression.value instanceof Text ? expression.value.toString() : undefined;
}

function isConstantName(operand: Expression): boolean {
  return operand.kind === "literal" && (typeof operand.value === "string" || operand.value === false);
}

function isNoString(operand: Expression, survey: Survey): boolean {
  const kinds = survey.flowOf(operand)?.kinds;
  return kinds !== undefined && (kinds & (Kind.String | Kind.Unknown)) === 0;
}

/** Many of Guile's own modules load (ice-9 format), so only a script that uses none is sure to be without it. */
function failsOnSurplus({ surplus }: Appetite, { sources }: Program): boolean {
  if (surplus !== "fails-alone") return surplus === "fails";
  return !sources.some(({ text }) => /[(:](?:define-module|use-modules?|import|load)\b/.test(text));
}

function wordsFor({ least, most }: Appetite, given: number): string {
  const [bound, count] = given < least ? ["at least ", least] : ["at most ", most];
  return `${least === most ? "" : bound}${count === 0 ? "no" : count} ${count === 1 ? "argument" : "arguments"}`;
}
