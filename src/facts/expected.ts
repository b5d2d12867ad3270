/** The forms with which tests say that some code must fail. A failure there is no finding. */
import { obtain } from "../data/tables.js";
import { type Program, walk } from "../ir/core.js";
import type { Source, Span } from "../ir/source.js";

/** Such as SRFI 64's `test-error`, rackunit's `check-exn`, `assert-raises` and `pass-if-exception`. */
const EXPECTING =
  /[([](?:test|check|assert|expect|pass-if|should|must)[-/](?:[a-z]+-){0,3}(?:error|exn|exception|raises?|throws?|fail|fails|violation)(?:s|\/[a-z]+)?\s/g;

export function expectedFailures({ sources, body }: Program): (span: Span) => boolean {
  const ends = new Map<Source, Map<number, number>>();
  for (const source of sources)
    for (const { index } of source.text.matchAll(EXPECTING)) obtain(ends, source, () => new Map()).set(index, index);
  if (ends.size === 0) return () => false;
  // A form's extent is that of the code that was made of it.
  walk(body, ({ span: { source, start, end } }) => {
    const forms = ends.get(source);
    if (forms?.has(start)) forms.set(start, Math.max(end, forms.get(start) ?? end));
  });
  return ({ source, start }) => [...(ends.get(source) ?? [])].some(([from, to]) => from < start && start < to);
}
