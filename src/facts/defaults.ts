/** The `else` that a careful writer adds for what should never come. */
import { match, P } from "ts-pattern";
import type { Expression, If } from "../ir/core.js";
import { keywordAt, spanKey } from "./inventory.js";

const SAYS = /^(display|write|newline|format$|pp$|log\W)|print|warn|(error|output)-port$/;
const BUILDS = /^(list|cons|values|void|string|string-append|[a-z]+->string)$/;

/** Whether the second branch is the final `else` of a `cond` or a `case`, and only gives a default or a message. */
export function endsInDefault({ test, alternative, span }: If): boolean {
  // The clauses that follow a test have the span of the whole form.
  const isElse = /^(cond|case)$/.test(keywordAt(span) ?? "") && spanKey(alternative.span) !== spanKey(span);
  // A bare variable or constant that is never false was more likely taken for a test by mistake.
  const isBare = test.origin === "user" && (test.kind === "reference" || test.kind === "literal");
  return isElse && !isBare && isDefault(alternative);
}

function isDefault(expression: Expression): boolean {
  return match(expression)
    .with({ kind: P.union("literal", "reference", "builtin") }, () => true)
    .with({ kind: "if", test: { kind: "literal", value: false } }, ({ alternative }) => isDefault(alternative))
    .with({ kind: "block" }, ({ steps }) => steps.every(isDefault))
    .with({ kind: "lambda" }, ({ clauses }) => clauses.every(({ body }) => isDefault(body)))
    .with({ kind: "call" }, ({ operator: { span }, operator, operands }) => {
      const name = operator.origin === "user" ? span.source.text.slice(span.start, span.end) : undefined;
      // Quasiquotation makes calls that the user did not write.
      const isHarmless = name === undefined ? operator.origin === "derived" : SAYS.test(name) || BUILDS.test(name);
      return isHarmless && isDefault(operator) && operands.every(isDefault);
    })
    .otherwise(() => false);
}
