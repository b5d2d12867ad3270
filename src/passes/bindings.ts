import { PRIMITIVES } from "../builtins/primitives.js";
import type { Primitive } from "../domain/primitive.js";
import { recordPrimitive } from "../domain/records.js";
import { type Expression, type Lambda, type RecordOperation, type Unit, type Variable, walk } from "../ir/core.js";

/** What the text alone tells about a program's variables. */
export class Bindings {
  /** The names that are used but never defined. */
  readonly undefinedNames = new Set<Variable>();
  private readonly definitions = new Map<Variable, Expression>();
  private readonly operations = new Map<RecordOperation, Primitive>();
  private readonly noReturn = new Map<Variable, Lambda>();
  private reenters = false;

  /** `dynamic` means that code which is not here yet, such as `eval`'s, may define or assign any global. */
  constructor(public dynamic: boolean) {}

  add({ library, body }: Unit): void {
    const procedures: [Variable, Lambda][] = [];
    const visit = (expression: Expression): void => {
      if (expression.kind === "unknown") this.undefinedNames.add(expression.variable);
      else if (expression.kind === "control") {
        this.reenters ||= expression.operator === "capture";
        this.dynamic ||= expression.operator === "eval";
      } else if (expression.kind === "define") {
        this.definitions.set(expression.variable, expression.value);
        if (expression.value.kind === "lambda") procedures.push([expression.variable, expression.value]);
      }
    };
    for (const root of [...library, body]) walk(root, visit);
    this.findNoReturn(procedures.filter(([variable]) => this.isFixed(variable)));
  }

  /** Whether other code may change it behind the program's back. */
  isOpen(variable: Variable): boolean {
    return this.dynamic && variable.global && variable.origin !== "library";
  }

  /** Whether each binding has one value for good. A continuation can run a definition again. */
  isStable(variable: Variable): boolean {
    if (variable.early || !this.isFixed(variable)) return false;
    const value = this.definitions.get(variable);
    return !this.reenters || value === undefined || childless(value);
  }

  /** The primitive that an expression is sure to be, with nothing to evaluate. */
  primitive(expression: Expression): Primitive | undefined {
    if (expression.kind === "builtin") return PRIMITIVES.get(expression.name);
    if (expression.kind === "record-operation") return this.operation(expression);
    if (expression.kind !== "reference" || expression.early || !this.isFixed(expression.variable)) return undefined;
    const value = this.definitions.get(expression.variable);
    return value === undefined || value.kind === "reference" ? undefined : this.primitive(value);
  }

  /** The lambda that an operator is sure to be, if it has a value at all. */
  procedure(operator: Expression): Lambda | undefined {
    if (operator.kind !== "reference" || !this.isFixed(operator.variable)) return undefined;
    const value = this.definitions.get(operator.variable);
    return value?.kind === "lambda" ? value : undefined;
  }

  /** Whether an operator is a procedure that never returns, as `error` is. */
  neverReturns(operator: Expression): boolean {
    if (operator.kind === "reference" && this.noReturn.has(operator.variable)) return true;
    return this.primitive(operator)?.declaration.ends !== undefined;
  }

  private isFixed(variable: Variable): boolean {
    return !variable.assigned && !this.isOpen(variable);
  }

  private operation(expression: RecordOperation): Primitive {
    const primitive = this.operations.get(expression) ?? recordPrimitive(expression);
    this.operations.set(expression, primitive);
    return primitive;
  }

  /** A greatest fixpoint. If it takes many rounds, it is not worth having. */
  private findNoReturn(procedures: readonly [Variable, Lambda][]): void {
    for (const [variable, lambda] of procedures) this.noReturn.set(variable, lambda);
    for (let round = 0, changed = true; changed; round++) {
      changed = false;
      for (const [variable, { clauses }] of this.noReturn) {
        if (round < MAX_ROUNDS && !clauses.some(({ body }) => this.mayReturn(body))) continue;
        this.noReturn.delete(variable);
        changed = true;
      }
    }
  }

  private mayReturn(root: Expression): boolean {
    for (let tail = root; ; ) {
      if (tail.kind === "let" || tail.kind === "with-mark") tail = tail.body;
      else if (tail.kind === "block") tail = tail.steps[tail.steps.length - 1];
      else if (tail.kind !== "if") return tail.kind !== "call" || !this.neverReturns(tail.operator);
      else if (this.mayReturn(tail.consequent)) return true;
      else tail = tail.alternative;
    }
  }
}

const MAX_ROUNDS = 20;

function childless({ kind }: Expression): boolean {
  return kind === "lambda" || kind === "literal" || kind === "builtin" || kind === "record-operation";
}
