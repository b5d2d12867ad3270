/** The code that a match is made of. It is linear in the patterns, since what is reached twice becomes a procedure. */
import type { Value } from "../../../../data/values.js";
import type { Site } from "../../../../ir/builder.js";
import type { Expression, Variable } from "../../../../ir/core.js";
import type { Home } from "../bindings.js";
import type { Expander } from "../protocol.js";

/** Makes the code for one of the places at which a match fails. */
export type Exit = () => Expression;

/** A part of the work of matching. */
export interface Step {
  /** How often `around` calls `exit`. */
  readonly exits: number;
  /** Set if the step does nothing but test this. */
  readonly test?: Expression;
  /** It uses `success` once. */
  around(success: Expression, exit: Exit): Expression;
}

export function exitsOf(steps: readonly Step[]): number {
  return steps.reduce((sum, { exits }) => sum + exits, 0);
}

export function inSequence(steps: readonly Step[], success: Expression, exit: Exit): Expression {
  return steps.reduceRight((inner, step) => step.around(inner, exit), success);
}

/** Makes expressions that stand at one form, and that the user did not write. */
export class Code {
  constructor(
    readonly expander: Expander,
    readonly site: Site,
    private readonly shelf: Home,
  ) {}

  temporary(name = "value"): Variable {
    return this.expander.build.variable(this.site, name);
  }

  use(variable: Variable): Expression {
    return this.expander.build.reference(this.site, variable);
  }

  literal(value: Value): Expression {
    return this.expander.build.literal(this.site, value);
  }

  builtin(name: string, ...operands: (Expression | Variable)[]): Expression {
    return this.call(this.expander.bound(this.shelf.find(name), name, this.site), ...operands);
  }

  call(operator: Expression | Variable, ...operands: (Expression | Variable)[]): Expression {
    return this.expander.build.call(this.site, this.all([operator])[0], this.all(operands));
  }

  /** A pattern may well allow for more than a program makes, so no branch is called dead. */
  if(test: Expression, consequent: Expression, alternative: Expression): Expression {
    return { ...this.expander.build.if(this.site, test, consequent, alternative), isQuiet: true };
  }

  let(variable: Variable, value: Expression, body: Expression): Expression {
    return this.expander.build.let(this.site, [variable], [value], body);
  }

  lambda(parameters: Variable[], body: Expression): Expression {
    return this.expander.build.lambda(this.site, "match", [{ parameters, rest: null, body }]);
  }

  letrec(procedures: readonly [Variable, Expression][], body: Expression): Expression {
    const { build } = this.expander;
    const definitions = procedures.map(([variable, value]) => build.define(this.site, variable, value));
    return build.block(
      this.site,
      procedures.map(([variable]) => variable),
      [...definitions, body],
    );
  }

  /** Tries some steps. If they have one exit, `otherwise` stands there, and so an analysis knows which test failed. */
  attempt(steps: readonly Step[], success: Expression, otherwise: Expression): Expression {
    if (exitsOf(steps) === 1) return inSequence(steps, success, () => otherwise);
    const next = this.temporary("next");
    return this.let(
      next,
      this.lambda([], otherwise),
      inSequence(steps, success, () => this.call(next)),
    );
  }

  testing(test: Expression): Step {
    return { exits: 1, test, around: (success, exit) => this.if(test, success, exit()) };
  }

  binding(variable: Variable, value: Expression): Step {
    return { exits: 0, around: (success) => this.let(variable, value, success) };
  }

  private all(parts: readonly (Expression | Variable)[]): Expression[] {
    return parts.map((part) => ("kind" in part ? part : this.use(part)));
  }
}
