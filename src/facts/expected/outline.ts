/** The user's code, indexed so that one can climb out of a place, and follow a name both ways. */
import { obtain } from "../../data/tables.js";
import { childrenOf, type Expression, type Lambda, type Program, type Variable, walk } from "../../ir/core.js";
import type { Span } from "../../ir/source.js";

/** How many names may lie between a reference and its value. */
const MAX_ALIASES = 8;

/** Nothing fails there, and it leads to none of the user's code. That is much of any program. */
function isInert(part: Expression): boolean {
  return part.kind === "reference"
    ? part.variable.origin === "library"
    : part.kind === "literal" || part.kind === "builtin";
}

export class Outline {
  private readonly parents = new Map<Expression, Expression>();
  private readonly starts = new Map<number, Expression[]>();
  private readonly references = new Map<Variable, Expression[]>();
  /** Null for a variable that gets several. */
  private readonly values = new Map<Variable, Expression | null>();
  private readonly binders = new Map<Variable, Lambda>();

  constructor({ body }: Program) {
    const give = (variable: Variable, value: Expression | null): unknown =>
      this.values.set(variable, this.values.has(variable) ? null : value);
    walk(body, (part) => {
      if (isInert(part)) return;
      for (const child of childrenOf(part)) if (!isInert(child)) this.parents.set(child, part);
      obtain(this.starts, part.span.start, () => []).push(part);
      if (part.kind === "reference") obtain(this.references, part.variable, () => []).push(part);
      else if (part.kind === "define") give(part.variable, part.value);
      else if (part.kind === "assign") give(part.variable, null);
      else if (part.kind === "let") for (const [at, value] of part.values.entries()) give(part.variables[at], value);
      else if (part.kind === "lambda")
        for (const { parameters, rest } of part.clauses)
          for (const variable of rest ? [...parameters, rest] : parameters) this.binders.set(variable, part);
    });
  }

  /** All that was made of a piece of text. */
  at({ source, start, end }: Span): Expression[] {
    return this.starts.get(start)?.filter(({ span }) => span.source === source && span.end === end) ?? [];
  }

  parentOf(expression: Expression): Expression | undefined {
    return this.parents.get(expression);
  }

  referencesTo(variable: Variable): readonly Expression[] {
    return this.references.get(variable) ?? [];
  }

  /** The procedure whose parameter an expression names. */
  binderOf(expression: Expression): Lambda | undefined {
    return expression.kind === "reference" ? this.binders.get(expression.variable) : undefined;
  }

  /** The variable that an expression gives its value to. */
  variableOf(value: Expression): Variable | undefined {
    const parent = this.parents.get(value);
    if (parent?.kind === "let") return parent.variables[parent.values.indexOf(value)];
    return parent?.kind === "define" ? parent.variable : undefined;
  }

  /** Whether a lambda is returned, assigned or put into data, and so runs at another time than the code around it. */
  isKept(lambda: Expression): boolean {
    const parent = this.parents.get(lambda);
    if (parent?.kind !== "call") return this.variableOf(lambda)?.global !== false;
    const { kind } = this.resolve(parent.operator);
    return (
      kind === "builtin" || kind === "record-operation" || this.foreignName(parent.operator)?.endsWith("!") === true
    );
  }

  /** What a name stands for, as far as the text shows. A procedure with optional parameters is a block that gives it. */
  resolve(expression: Expression): Expression {
    let found = expression;
    for (let count = 0; count < MAX_ALIASES; count++) {
      const isWrapping = found.kind === "block" && found.origin !== "user";
      const next =
        found.kind === "reference" ? this.values.get(found.variable) : isWrapping && childrenOf(found).at(-1);
      if (!next) break;
      found = next;
    }
    return found;
  }

  /** The name of something that is not the user's: a built-in, under the name of its definition, or an unknown one. */
  foreignName(expression: Expression): string | undefined {
    const found = this.resolve(expression);
    if (found.kind === "builtin") return found.name.slice(found.name.indexOf(" ") + 1);
    const isForeign = found.kind === "unknown" || (found.kind === "reference" && found.variable.origin === "library");
    return isForeign ? found.variable.name : undefined;
  }
}
