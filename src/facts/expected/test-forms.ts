/** The forms with which tests say that some code must fail. They are known by their names, as any library may define them. */
import { obtain } from "../../data/tables.js";
import { type Program, walk } from "../../ir/core.js";
import type { Source, Span } from "../../ir/source.js";
import { keywordAt } from "../inventory.js";

/** Such as SRFI 64's `test-error`, rackunit's `check-exn`, `assert-raises` and `pass-if-exception`. */
const EXPECTING =
  /[([](?:test|check|assert|expect|pass-if|should|must)[-/](?:(?!no-|not-|without-|never-)[a-z]+-){0,3}(?:error|exn|exception|raises?|throws?|fail|failure|crash|crashes|violation)(?:s|\/[a-z]+)?\s/g;

const TESTING = /(^|[-/:])(tests?|check|assert|expect|should|must|verify|pass-if|it|is|describe|example)([-/=*!?:]|$)/;

/** The failure that a test's name speaks of, or the value that stands for one, as in `(check (car 1) 'error)`. */
const FAILURE = /(^[([]\S*?|\s')(?<!not?-)(err|exn|exception|rais|throw|fail|crash|caught|catch|reject|violation)/;

/** A test catches a failure only so that the next test can run. */
export function isPlainTest(form: Span): boolean {
  return TESTING.test(keywordAt(form) ?? "") && !FAILURE.test(form.source.text.slice(form.start, form.end));
}

export function insideFailingTests({ sources, body }: Program): (span: Span) => boolean {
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
