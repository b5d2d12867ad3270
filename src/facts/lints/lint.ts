import type { Labelled } from "../../ir/core.js";
import type { Span } from "../../ir/source.js";
import { spanKey } from "../inventory.js";
import type { Rule, Severity } from "../report.js";

/** A finding about code that may well run, but hardly does what its author meant. It has no route. */
export interface Lint {
  readonly rule: Rule;
  readonly severity: Severity;
  readonly span: Span;
  readonly message: string;
}

/** A macro may copy the user's code, and give each copy other bindings. A finding stands if all the copies have it. */
export function agreed<T extends Labelled>(items: readonly T[], judge: (item: T) => Lint | undefined): Lint[] {
  const verdicts = items.map(judge);
  const starts = new Set(items.filter((_, index) => verdicts[index]).map(({ span }) => span.start));
  const cleared = new Set(
    items.filter(({ span }, index) => !verdicts[index] && starts.has(span.start)).map(({ span }) => spanKey(span)),
  );
  return verdicts.filter((lint, index): lint is Lint => lint !== undefined && !cleared.has(spanKey(items[index].span)));
}
