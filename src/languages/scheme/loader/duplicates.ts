import { isImmediate, type Remark, type Variable, walk } from "../../../ir/core.js";
import { positionOf, type Span } from "../../../ir/source.js";
import type { TopBody } from "./top-body.js";

/** A script may define a name again once it has used it, and a file may replace what another has defined. */
export function* duplicateDefinitions(body: TopBody, isModule: boolean): Iterable<Remark> {
  const first = new Map<Variable, { span: Span; runs: number }>();
  const named = new Set<Variable>();
  let runs = 0;
  for (const { definition, expanded } of body.steps) {
    if (expanded === undefined) continue;
    const variable = expanded.kind === "define" ? expanded.variable : undefined;
    if (expanded.kind !== "define" || !isImmediate(expanded.value)) runs++;
    walk(expanded, (part) => {
      if (part.kind === "reference" && (part.variable !== variable || first.has(part.variable)))
        named.add(part.variable);
    });
    if (variable === undefined || definition === undefined) continue;
    const earlier = first.get(variable);
    const { span, origin } = definition.name;
    if (definition.isProvisional || origin !== "user" || definition.site.origin !== "user") first.delete(variable);
    else first.set(variable, { span, runs });
    if (!first.has(variable) || earlier?.span.source !== span.source || earlier.span.start === span.start) continue;
    if (!isModule && named.has(variable) && runs > earlier.runs) continue;
    const message = `${variable.name} is defined again; the definition at line ${positionOf(earlier.span).line} is ${isModule ? "replaced" : "never used"}`;
    yield { rule: "duplicate-definition", span, message };
  }
}
