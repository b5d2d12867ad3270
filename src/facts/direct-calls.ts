/** Calls that the text alone shows to have the wrong number of arguments, whether or not anything reaches them. */
import { obtain } from "../data/tables.js";
import { describeFailure, wrongArity } from "../domain/complaints.js";
import { type Call, type Expression, type Variable, walk } from "../ir/core.js";
import type { Span } from "../ir/source.js";
import type { Facts } from "./facts.js";
import { isWritten, spanKey } from "./inventory.js";
import type { Severity } from "./report.js";

export interface Miscall {
  readonly severity: Severity;
  readonly span: Span;
  readonly message: string;
  /** The labels of the procedures that it was meant for. */
  readonly callees: readonly number[];
}

/** How many names may lie between an operator and its lambda. */
const MAX_ALIASES = 8;

export function miscalls(facts: Facts): Miscall[] {
  const { program, executable } = facts.fixpoint;
  const { bindings } = executable;
  const values = new Map<Variable, Expression[]>();
  const calls: Call[] = [];
  const opaque = new Set(program.opaque.map(({ span }) => spanKey(span)));
  const give = (variable: Variable, value: Expression): unknown => obtain(values, variable, () => []).push(value);
  const visit = (expression: Expression): void => {
    if (expression.kind === "call" && isWritten(expression)) calls.push(expression);
    else if (expression.kind === "let")
      for (const [at, value] of expression.values.entries()) give(expression.variables[at], value);
    else if (expression.kind === "define") give(expression.variable, expression.value);
    else if (expression.kind === "assign" && !opaque.has(spanKey(expression.span))) assigned.push(expression);
  };
  const assigned: { variable: Variable; value: Expression }[] = [];
  for (const root of [...program.library, program.body, ...program.transformers]) walk(root, visit);
  // A parameter holds more than what is assigned to it.
  for (const { variable, value } of assigned) values.get(variable)?.push(value);

  /** All that an expression may be, if each is a procedure that the text shows. */
  const proceduresOf = (source: Expression, depth = 0): Expression[] | undefined => {
    // A procedure with optional parameters is a block that gives its own name.
    if (source.kind === "block" && source.origin !== "user")
      return proceduresOf(source.steps[source.steps.length - 1], depth);
    if (source.kind !== "reference")
      return source.kind === "lambda" || bindings.primitive(source) ? [source] : undefined;
    const all =
      depth < MAX_ALIASES ? values.get(source.variable)?.map((value) => proceduresOf(value, depth + 1)) : undefined;
    return all?.every((each) => each !== undefined) ? all.flat() : undefined;
  };
  const aritiesOf = (procedure: Expression): readonly { least: number; most: number }[] =>
    procedure.kind === "lambda"
      ? procedure.clauses.map(({ parameters: { length }, rest }) => ({
          least: length,
          most: rest ? Number.POSITIVE_INFINITY : length,
        }))
      : [bindings.primitive(procedure) ?? []].flat();

  const wrong = new Map<Call, Expression[]>();
  for (const call of calls) {
    const { length } = call.operands;
    const procedures = proceduresOf(call.operator);
    if (procedures?.flatMap(aritiesOf).some(({ least, most }) => least <= length && length <= most) === false)
      wrong.set(call, procedures);
  }
  const starts = new Set([...wrong.keys()].map(({ span }) => span.start));
  const rightCopies = new Set(
    calls.flatMap((call) =>
      starts.has(call.span.start) && !wrong.has(call) && call.origin === "user" ? spanKey(call.span) : [],
    ),
  );
  return [...wrong].map(([call, procedures]) => {
    const { operator, operands, span } = call;
    const [first] = procedures;
    const mayChange =
      operator.kind === "reference" && (bindings.isAssigned(operator.variable) || bindings.isOpen(operator.variable));
    // Of a call that is reached, the analysis knows better whether a handler expects the failure.
    const isCertain =
      facts.complete &&
      !program.fragments?.has(span.source) &&
      !mayChange &&
      !facts.outcomes.places.has(call) &&
      !rightCopies.has(spanKey(span));
    const written =
      operator.origin === "user" && operator.kind !== "lambda"
        ? span.source.text.slice(operator.span.start, operator.span.end)
        : undefined;
    const name = written ?? (first.kind === "lambda" ? first.name : bindings.primitive(first)?.name) ?? null;
    const message = describeFailure(wrongArity(name, procedures.flatMap(aritiesOf), operands.length, undefined));
    return { severity: isCertain ? "error" : "warning", span, message, callees: procedures.map(({ id }) => id) };
  });
}
