/** What a test is about: a variable, a path of fields from one, the length of such a list, or a constant. */
import type { Field } from "../data/filter.js";
import { Kind } from "../data/kinds.js";
import { type Value, VOID } from "../data/values.js";
import type { Call, Expression, Variable } from "../ir/core.js";
import type { Bindings } from "./bindings.js";

export interface Place {
  readonly is: "place" | "length";
  readonly variable: Variable;
  readonly path: readonly Field[];
}

export type Subject = Place | { readonly is: "constant"; readonly value: Value };

/** What the variables of a procedure stand for, while its body is read in place of a call. Null outside any. */
export type Inlining = ReadonlyMap<Variable, Subject | undefined> | null;

const MAX_PATH = 6;
const MAX_CALLS = 4;

export class Subjects {
  constructor(private readonly bindings: Bindings) {}

  of(expression: Expression, inlining: Inlining, depth = 0): Subject | undefined {
    if (expression.kind === "literal") return { is: "constant", value: expression.value };
    if (this.isUnspecified(expression)) return { is: "constant", value: VOID };
    if (expression.kind === "reference") return this.ofVariable(expression.variable, inlining);
    if (expression.kind !== "call" || depth > MAX_PATH + MAX_CALLS) return undefined;
    const { operator, operands } = expression;
    const path = this.pathOf(expression, inlining, depth);
    const isLength = builtinName(operator, this.bindings) === "length" && operands.length === 1;
    if (path !== undefined || isLength) {
      const whole = this.of(operands[0], inlining, depth + 1);
      if (whole?.is !== "place") return undefined;
      if (path === undefined) return { ...whole, is: "length" };
      return whole.path.length + path.length > MAX_PATH ? undefined : { ...whole, path: [...whole.path, ...path] };
    }
    const body = depth < MAX_CALLS ? this.bodyOf(expression) : undefined;
    const isSelection = body?.kind === "call" || body?.kind === "reference";
    return isSelection ? this.of(body, this.inside(expression, inlining, depth + 1), depth + 1) : undefined;
  }

  /** The fields that a call of a primitive reads, one after another, from its first operand. */
  pathOf({ operator, operands }: Call, inlining: Inlining, depth = 0): readonly Field[] | undefined {
    const selects = this.bindings.primitive(operator)?.declaration.selects;
    if (selects !== "at-index") return operands.length === 1 ? selects : undefined;
    const index = operands.length === 2 ? integerOf(this.of(operands[1], inlining, depth + 1)) : undefined;
    return index === undefined || index < 0 ? undefined : [{ kind: Kind.Vector, index }];
  }

  /** The body that a call is sure to run. */
  bodyOf({ operator, operands }: Call): Expression | undefined {
    const [clause] = this.bindings.procedure(operator)?.clauses ?? [];
    return clause?.parameters.length === operands.length ? clause.body : undefined;
  }

  /** What the parameters of that body stand for. */
  inside({ operator, operands }: Call, inlining: Inlining, depth = 0): Inlining {
    const parameters = this.bindings.procedure(operator)?.clauses[0].parameters ?? [];
    return new Map(parameters.map((parameter, index) => [parameter, this.of(operands[index], inlining, depth)]));
  }

  /** `(void)`, `(if #f #f)`, or a variable that is defined as one of those. */
  private isUnspecified(expression: Expression): boolean {
    const value = expression.kind === "reference" ? this.bindings.definitionOf(expression.variable) : expression;
    if (value?.kind === "call")
      return value.operands.length === 0 && builtinName(value.operator, this.bindings) === "void";
    const arm =
      value?.kind === "if" && value.test.kind === "literal" && value.test.value === false && value.alternative;
    return arm !== false && arm.kind === "literal" && arm.value === VOID;
  }

  private ofVariable(variable: Variable, inlining: Inlining): Subject | undefined {
    const { bindings } = this;
    // The other locals of a procedure that is being read are not those of the code that calls it.
    if (inlining !== null && !variable.global) return bindings.isStable(variable) ? inlining.get(variable) : undefined;
    const value = bindings.definitionOf(variable);
    if (value?.kind === "literal" && typeof value.value !== "object") return { is: "constant", value: value.value };
    return bindings.isEarly(variable) || bindings.isOpen(variable) ? undefined : { is: "place", variable, path: [] };
  }
}

/** The name of the built-in that an operator is. A record's operation may have any name, so it has none here. */
export function builtinName(operator: Expression, bindings: Bindings): string | undefined {
  if (operator.kind === "builtin") return bindings.primitive(operator)?.name;
  const variable = operator.kind === "reference" ? operator.variable : undefined;
  return variable?.origin === "library" && variable.global ? variable.name : undefined;
}

export function integerOf(subject: Subject | undefined): number | undefined {
  return subject?.is === "constant" && typeof subject.value === "number" ? subject.value : undefined;
}
