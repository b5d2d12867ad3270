/** Rearrangements of the core language, before it is compiled for the lazy machine. */
import {
  type Block,
  type Define,
  type Expression,
  type Lambda,
  type Program,
  type RecordOperation,
  type Variable,
  walk,
} from "../../ir/core.js";
import type { Inventor } from "../kernel/scope.js";

/** Core's `main` needs no cell if nothing else refers to it: its definition then becomes the program's last step. */
export function entryOf({ body, language, exposed }: Program): { body: Expression; variable: Variable | null } {
  const last = body.kind === "block" ? body.steps[body.steps.length - 1] : undefined;
  const unchanged = { body, variable: null };
  if (language !== "core" || exposed.length > 0 || body.kind !== "block" || last?.kind !== "reference")
    return unchanged;
  const { variable } = last;
  let uses = 0;
  walk(body, (expression) => {
    if (expression.kind === "reference" && expression.variable === variable) uses++;
  });
  const main = body.steps.find((step) => step.kind === "define" && step.variable === variable);
  if (uses > 1 || main?.kind !== "define") return unchanged;
  return {
    body: { ...body, steps: [...body.steps.slice(0, -1).filter((step) => step !== main), main.value] },
    variable,
  };
}

/** A block's definitions, and its other steps. It has no last step if it ends in a definition. */
export function definitionsOf(block: Block): {
  definitions: Define[];
  steps: Expression[];
  last: Expression | undefined;
} {
  const definitions: Define[] = [];
  const steps: Expression[] = [];
  const pending = block.steps.toReversed();
  let endsInDefinition = false;
  for (let step = pending.pop(); step !== undefined; step = pending.pop()) {
    endsInDefinition = step.kind === "define";
    if (step.kind === "block" && step.variables.length === 0)
      for (const inner of step.steps.toReversed()) pending.push(inner);
    else if (step.kind === "define") definitions.push(step);
    else steps.push(step);
  }
  const last = endsInDefinition ? undefined : steps.pop();
  return { definitions, steps, last };
}

/** `Pack{t,n}` as a procedure like any other of the prelude's. */
export function curriedConstructor(operator: RecordOperation, inventor: Inventor): Lambda {
  const label = () => ({ id: inventor.label(), span: operator.span, origin: "library" as const });
  const parameters = operator.fields.map(() => inventor.temporary(operator));
  const operands = parameters.map((variable): Expression => ({ ...label(), kind: "reference", variable }));
  const body: Expression = { ...label(), kind: "call", operator, operands };
  return { ...label(), kind: "lambda", name: operator.name, clauses: [{ parameters, rest: null, body }] };
}
