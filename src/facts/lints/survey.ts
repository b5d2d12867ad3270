/** What the lints need of the program, from one walk. It takes in unreached code and the user's transformers. */
import { obtain } from "../../data/tables.js";
import type { AbstractValue } from "../../domain/abstract/value.js";
import type { Primitive } from "../../domain/primitive.js";
import {
  type Block,
  type Call,
  type Clause,
  type Define,
  type Expression,
  type If,
  type Let,
  type Program,
  type Reference,
  type Variable,
  walk,
} from "../../ir/core.js";
import type { Facts } from "../facts.js";

/** How many names may lie between an expression and its value. */
const MAX_ALIASES = 8;

export class Survey {
  readonly program: Program;
  /** The calls that the user wrote. */
  readonly calls: Call[] = [];
  /** All that are not the library's, outermost first. */
  readonly choices: If[] = [];
  readonly scopes: (Let | Block)[] = [];
  private readonly uses = new Map<Variable, Reference[]>();
  /** Null for a variable that is assigned, or defined twice. */
  private readonly values = new Map<Variable, Expression | null>();

  constructor(readonly facts: Facts) {
    this.program = facts.fixpoint.program;
    const { library, body, transformers } = this.program;
    for (const root of [...library, body, ...transformers]) walk(root, (expression) => this.visit(expression));
  }

  /** The one expression that gives a variable its value, unless it is a parameter or may change. */
  valueOf(variable: Variable): Expression | undefined {
    return this.values.get(variable) ?? undefined;
  }

  mayChange(variable: Variable): boolean {
    return this.values.get(variable) === null;
  }

  referencesTo(variable: Variable): readonly Reference[] {
    return this.uses.get(variable) ?? [];
  }

  /** What an expression stands for, through any names whose values the text shows. */
  resolve(expression: Expression): Expression {
    let found = expression;
    for (let count = 0; count < MAX_ALIASES; count++) {
      // A procedure with optional parameters is a block that gives its own name.
      const isWrapper =
        found.kind === "block" && found.origin !== "user" && found.steps.slice(0, -1).every(definesLambda);
      const next: Expression | undefined =
        found.kind === "reference"
          ? this.valueOf(found.variable)
          : isWrapper
            ? (found as Block).steps.at(-1)
            : undefined;
      if (next === undefined) break;
      found = next;
    }
    return found;
  }

  primitiveOf({ operator }: Call): Primitive | undefined {
    return this.facts.fixpoint.executable.bindings.primitive(this.resolve(operator));
  }

  /** The clause that a call is sure to enter. */
  clauseOf({ operator, operands: { length } }: Call): Clause | undefined {
    const callee = this.resolve(operator);
    if (callee.kind !== "lambda") return undefined;
    return callee.clauses.find(({ parameters, rest }) =>
      rest ? parameters.length <= length : parameters.length === length,
    );
  }

  /** All that one of the user's operands or tests may be. Undefined if it is not reached, or the search was cut short. */
  flowOf(expression: Expression): AbstractValue | undefined {
    const value = this.facts.complete ? this.facts.flows.values.get(expression) : undefined;
    return value?.kinds === 0 ? undefined : value;
  }

  private visit(expression: Expression): void {
    const { kind, origin } = expression;
    if (kind === "reference") obtain(this.uses, expression.variable, () => []).push(expression);
    else if (kind === "assign") this.values.set(expression.variable, null);
    else if (kind === "define") this.give(expression.variable, expression.value);
    else if (kind === "let")
      for (const [index, variable] of expression.variables.entries()) this.give(variable, expression.values[index]);
    if (origin === "library") return;
    if (kind === "if") this.choices.push(expression);
    else if (kind === "let" || kind === "block") this.scopes.push(expression);
    else if (kind === "call" && origin === "user") this.calls.push(expression);
  }

  private give(variable: Variable, value: Expression): void {
    const known = this.values.get(variable);
    this.values.set(variable, known === undefined || known === value ? value : null);
  }
}

function definesLambda(step: Expression): step is Define {
  return step.kind === "define" && step.value.kind === "lambda";
}

/** The expressions that may give an expression its value. `enters` says which forms to look into. */
export function tailsOf(root: Expression, enters: (form: Expression) => boolean = () => true): Expression[] {
  const tails: Expression[] = [];
  const pending = [root];
  for (const next of pending) {
    if (!enters(next)) continue;
    if (next.kind === "if") pending.push(next.consequent, next.alternative);
    else if (next.kind === "let") pending.push(next.body);
    else if (next.kind === "block") pending.push(next.steps[next.steps.length - 1]);
    else tails.push(next);
  }
  return tails;
}
