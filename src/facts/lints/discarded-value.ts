/** `discarded-value`. */
import { Kind } from "../../data/kinds.js";
import type { Block, Call, Clause, Expression } from "../../ir/core.js";
import { keywordAt } from "../inventory.js";
import { agreed, type Lint } from "./lint.js";
import { Purity } from "./purity.js";
import { type Survey, tailsOf } from "./survey.js";
import { tokensIn, writtenName } from "./text.js";

/** The forms whose inner parts are derived, yet hand on just what the user wrote in them. */
const CHAINS = new Set(["cond", "case", "and", "or"]);

export function discardedValues(survey: Survey): Lint[] {
  const purity = new Purity(survey);
  const dropped = droppedIn(survey);
  const failing = new Set(
    survey.facts.faults.flatMap(({ severity, sites }) => (severity === "error" ? sites : [])).map(({ id }) => id),
  );
  return agreed(survey.calls, (call) => {
    const name = dropped.has(call) ? writtenName(call.operator) : undefined;
    // The library may model a procedure that is allowed to change its argument by one that does not.
    if (name === undefined || name.endsWith("!") || call.operands.length === 0 || failing.has(call.id))
      return undefined;
    if (!isBuiltIn(call, survey) || !purity.isPureCall(call) || !computes(call, survey, new Set())) return undefined;
    const message = `the result of ${name} is dropped, and the call has no effect`;
    return { rule: "discarded-value", severity: "warning", span: call.span, message };
  });
}

function droppedIn({ scopes, program }: Survey): Set<Expression> {
  const topLevel = new Set(program.modules.flatMap(({ steps }) => steps.map(({ id }) => id)));
  const isWritten = ({ origin, span }: Expression): boolean =>
    origin === "user" || (origin === "derived" && CHAINS.has(keywordAt(span) ?? ""));
  const dropped = new Set<Expression>();
  for (const block of scopes) {
    if (block.kind !== "block" || block.origin === "macro" || block === program.body) continue;
    for (const [index, step] of block.steps.slice(0, -1).entries()) {
      if (step.kind === "define" || topLevel.has(step.id)) continue;
      const calls = tailsOf(step, isWritten).filter(({ kind }) => kind === "call");
      if (calls.length > 0 && isWrittenInSequence(block, index)) for (const call of calls) dropped.add(call);
    }
  }
  return dropped;
}

/** Whether the user put the next step after this one. If a macro did, that is what drops the value. */
function isWrittenInSequence({ steps, span }: Block, index: number): boolean {
  const [{ span: step }, next] = [steps[index], steps[index + 1]];
  if (next.kind === "call" && next.origin === "derived" && keywordAt(span) === "do") return true;
  if (next.span.source !== step.source || next.span.start < step.end) return false;
  const [first] = tokensIn({ source: step.source, start: step.end, end: next.span.start });
  return first === undefined || "([".includes(first.text);
}

function isBuiltIn({ operator }: Call, survey: Survey): boolean {
  const callee = survey.resolve(operator);
  return (
    callee.kind === "builtin" ||
    callee.kind === "record-operation" ||
    (callee.kind === "lambda" && callee.origin === "library")
  );
}

/**
 * Whether it makes something new of its arguments. One that ignores an argument, or gives only that or a constant, is a
 * check, or stands in for a procedure whose effect is not modelled.
 */
function computes(call: Call, survey: Survey, seen: Set<Clause>): boolean {
  const primitive = survey.primitiveOf(call);
  if (primitive !== undefined) return primitive.declaration.gives !== Kind.Void && !primitive.declaration.ends;
  const clause = survey.clauseOf(call);
  if (clause === undefined || seen.has(clause)) return false;
  const isInner = seen.size > 0;
  const inputs = clause.parameters.length > 0 || clause.rest === null ? clause.parameters : [clause.rest];
  if (!isInner && inputs.some((parameter) => survey.referencesTo(parameter).length === 0)) return false;
  seen.add(clause);
  const tails = tailsOf(clause.body).map((tail) => survey.resolve(tail));
  const constants = new Set(tails.flatMap((tail) => (tail.kind === "literal" ? [tail.value] : [])));
  return (
    constants.size > 1 ||
    tails.some((tail) => (tail.kind === "call" ? computes(tail, survey, seen) : tail.kind === "reference" && isInner))
  );
}
