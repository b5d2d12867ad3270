/** The core language as text. */
import { write } from "../data/printer/index.js";
import { obtain } from "../data/tables.js";
import type { Clause, Expression, Variable } from "./core.js";

type Part = string | number | readonly Part[];

/**
 * Prints expressions on one line each. A second variable of one name is `x2`, a library's is `$x`, a primitive is `#x`
 * and an unknown name is `?x`.
 */
export class Printer {
  private readonly names = new Map<Variable, string>();
  private readonly counts = new Map<string, number>();

  print(expression: Expression): string {
    const all = (parts: readonly Expression[]): string[] => parts.map((part) => this.print(part));
    switch (expression.kind) {
      case "literal": {
        const text = write(expression.value);
        return typeof expression.value === "string" || text.startsWith("(") ? `'${text}` : text;
      }
      case "reference":
        return this.name(expression.variable);
      case "builtin":
        return `#${expression.name}`;
      case "unknown":
        return `?${expression.variable.name}`;
      case "record-operation":
        return list(expression.role, expression.type.name, expression.fields);
      case "lambda":
        return list(
          "lambda",
          expression.clauses.map((clause) => this.clause(clause)),
        );
      case "call":
        return list(all([expression.operator, ...expression.operands]));
      case "if":
        return list("if", all([expression.test, expression.consequent, expression.alternative]));
      case "let": {
        const { variables, values, body } = expression;
        return list(
          "let",
          list(variables.map((variable, at) => [this.name(variable), this.print(values[at])])),
          this.print(body),
        );
      }
      case "block":
        return list("block", all(expression.steps));
      case "define":
      case "assign":
        return list(
          expression.kind === "define" ? "define" : "set!",
          this.name(expression.variable),
          this.print(expression.value),
        );
      case "control":
        return list(`%${expression.operator}`, all(expression.operands));
      case "with-mark":
        return list("%with-mark", expression.mark, all([expression.value, expression.body]));
      case "current-mark":
        return list("%mark", expression.mark);
      case "case": {
        const subject = this.print(expression.subject);
        const alternatives = expression.alternatives.map(({ tag, variables, body }) =>
          list(tag, this.clause({ parameters: variables, rest: null, body })),
        );
        return list("case", subject, alternatives);
      }
    }
  }

  private clause({ parameters, rest, body }: Clause): Part {
    return [
      list(
        parameters.map((parameter) => this.name(parameter)),
        rest ? [".", this.name(rest)] : [],
      ),
      this.print(body),
    ];
  }

  private name(variable: Variable): string {
    if (variable.origin === "library") return `$${variable.name}`;
    return obtain(this.names, variable, () => {
      const count = (this.counts.get(variable.name) ?? 0) + 1;
      this.counts.set(variable.name, count);
      return count === 1 ? variable.name : `${variable.name}${count}`;
    });
  }
}

function list(...parts: Part[]): string {
  const words = (part: Part): string[] => (typeof part === "object" ? part.flatMap(words) : [`${part}`]);
  return `(${words(parts).join(" ")})`;
}
