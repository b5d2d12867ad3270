import { childrenOf, type Expression } from "./core.js";

/**
 * A copy of an expression in which `replace` has had its say on each part, innermost first. Parts in which nothing
 * changes are shared, and the others keep their labels.
 */
export function rewrite(root: Expression, replace: (expression: Expression) => Expression): Expression {
  const open = [{ expression: root, children: childrenOf(root), done: [] as Expression[] }];
  for (;;) {
    const { expression, children, done } = open[open.length - 1];
    if (done.length < children.length) {
      const child = children[done.length];
      open.push({ expression: child, children: childrenOf(child), done: [] });
      continue;
    }
    open.pop();
    const isSame = done.every((child, index) => child === children[index]);
    const result = replace(isSame ? expression : withChildren(expression, done));
    if (open.length === 0) return result;
    open[open.length - 1].done.push(result);
  }
}

function withChildren(expression: Expression, children: readonly Expression[]): Expression {
  const [first, ...rest] = children;
  switch (expression.kind) {
    case "lambda":
      return { ...expression, clauses: expression.clauses.map((clause, at) => ({ ...clause, body: children[at] })) };
    case "call":
      return { ...expression, operator: first, operands: rest };
    case "if":
      return { ...expression, test: first, consequent: rest[0], alternative: rest[1] };
    case "let":
      return { ...expression, values: children.slice(0, -1), body: children[children.length - 1] };
    case "block":
      return { ...expression, steps: children };
    case "define":
    case "assign":
      return { ...expression, value: first };
    case "control":
      return { ...expression, operands: children };
    case "with-mark":
      return { ...expression, value: first, body: rest[0] };
    case "case": {
      const alternatives = expression.alternatives.map((alternative, at) => ({ ...alternative, body: rest[at] }));
      return { ...expression, subject: first, alternatives };
    }
    default:
      return expression;
  }
}
