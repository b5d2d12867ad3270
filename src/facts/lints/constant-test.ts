/**
 * `constant-test`. That a program happens always to give an optional procedure makes no test of it a mistake. So the
 * text must show the procedure, or else the variable must be there only to be tested.
 */
import { Kind } from "../../data/kinds.js";
import type { Expression, Reference } from "../../ir/core.js";
import type { Span } from "../../ir/source.js";
import { keywordAt } from "../inventory.js";
import { agreed, type Lint } from "./lint.js";
import { type Survey, tailsOf } from "./survey.js";
import { contains, writtenName } from "./text.js";

/** Other macros test what they are given for reasons of their own, as `and-let*` and `assert` do. */
const CONDITIONALS = new Set(["if", "cond", "when", "unless", "and", "or", "do"]);

/** How many calls deep the text is searched for the procedure that a call gives. */
const MAX_DEPTH = 4;

/** Each test that the user wrote, with the text of the outermost conditional that depends on it. */
type Tests = Map<Expression, Span>;

export function constantTests(survey: Survey): Lint[] {
  const tests = testsIn(survey);
  const handedBack = handedBackIn(survey);
  return agreed([...tests.keys()], (test) => {
    if (!isConstant(test, tests, handedBack, survey)) return undefined;
    const name = writtenName(test);
    const message =
      name === undefined
        ? "this gives a procedure, so the test is always true"
        : `${name} is a procedure, so the test is always true; did you mean to call it?`;
    return { rule: "constant-test", severity: "warning", span: test.span, message };
  });
}

function testsIn(survey: Survey): Tests {
  const tests: Tests = new Map();
  const seen = new Set<Expression>();
  const note = (root: Expression, whole: Span): void => {
    const pending = [root];
    for (const test of pending) {
      if (seen.has(test)) continue;
      seen.add(test);
      if (test.origin === "user") tests.set(test, whole);
      // `or` and `=>` keep a value in a variable of their own. They use it too, so its parts are no mere tests.
      const kept = test.kind === "reference" && test.variable.origin === "derived" && survey.valueOf(test.variable);
      if (kept && kept.origin === "user" && !tests.has(kept)) tests.set(kept, whole);
      pending.push(...testsWithin(test, survey));
    }
  };
  for (const choice of survey.choices) if (!choice.inspects && isConditional(choice)) note(choice.test, choice.span);
  for (const call of survey.calls) if (survey.primitiveOf(call)?.name === "not") note(call, call.span);
  return tests;
}

/** The parts of a test that are tests themselves. */
function testsWithin(test: Expression, survey: Survey): readonly Expression[] {
  switch (test.kind) {
    case "call":
      return test.origin === "user" && survey.primitiveOf(test)?.name === "not" ? test.operands : [];
    case "if":
      return isConditional(test) ? [test.test, test.consequent, test.alternative] : [];
    case "let":
      return keywordAt(test.span) === "or" ? [test.body] : [];
    default:
      return [];
  }
}

function isConditional({ origin, span }: Expression): boolean {
  return origin !== "macro" && CONDITIONALS.has(keywordAt(span) ?? "");
}

function isConstant(test: Expression, tests: Tests, handedBack: ReadonlySet<Expression>, survey: Survey): boolean {
  if (test.kind !== "reference" || test.variable.origin === "library") return showsProcedure(test, survey);
  // On another system, or to a macro, the name may mean something else.
  if (survey.program.usedByMacros.has(test.variable)) return false;
  const uses = (): Reference[] => survey.referencesTo(test.variable).filter((use) => !tests.has(use));
  if (showsProcedure(test, survey))
    return !uses().some(({ span }) => span.start > test.span.start && contains(tests.get(test) ?? span, span));
  if (survey.flowOf(test)?.kinds !== Kind.Procedure || test.variable.global) return false;
  return uses().every((use) => handedBack.has(use));
}

function showsProcedure(expression: Expression, survey: Survey, depth = 0): boolean {
  const value = survey.resolve(expression);
  if (value.kind === "lambda" || value.kind === "builtin" || value.kind === "record-operation") return true;
  const body = value.kind === "call" && depth < MAX_DEPTH ? survey.clauseOf(value)?.body : undefined;
  return body !== undefined && tailsOf(body).every((tail) => showsProcedure(tail, survey, depth + 1));
}

/** The operands by which procedures pass their own parameters to themselves again. */
function handedBackIn(survey: Survey): Set<Expression> {
  const handedBack = new Set<Expression>();
  for (const call of survey.calls) {
    const parameters = survey.clauseOf(call)?.parameters ?? [];
    for (const [index, operand] of call.operands.entries())
      if (operand.kind === "reference" && operand.variable === parameters[index]) handedBack.add(operand);
  }
  return handedBack;
}
