/** Where findings are not wanted: under ignore comments, in opaque code, and where a failure is expected. */
import { groupBy } from "../data/tables.js";
import type { Program } from "../ir/core.js";
import { endOf, positionOf, type Span } from "../ir/source.js";
import { Expectations } from "./expected/index.js";
import type { Rule } from "./report.js";

/** These say why the code is opaque. */
const CAUSES: readonly Rule[] = ["syntax-error", "unbound-variable", "missing-import"];

export function silencer(
  program: Program,
  expectations = new Expectations(program),
): (rule: Rule, span: Span) => boolean {
  const ignored = ignoredIn(program);
  const opaque = groupBy(program.opaque, ({ span }) => span.source);
  return (rule, span) => {
    const { file, line } = positionOf(span);
    const isOpaque = opaque
      .get(span.source)
      ?.some(({ span: { start, end } }) => start <= span.start && span.start < end);
    return (
      ignored.has(`${rule} ${line} ${file}`) ||
      (isOpaque === true && !CAUSES.includes(rule)) ||
      expectations.expects(rule, span)
    );
  };
}

/** The rule, line and file of each finding that a comment silences. */
function ignoredIn({ comments }: Program): Set<string> {
  const ignored = new Set<string>();
  for (const comment of comments) {
    const text = comment.source.text.slice(comment.start, comment.end);
    const { file, line } = positionOf(comment);
    for (const [, rules] of text.matchAll(/absint:\s*ignore\s+([a-z, -]+)/g)) {
      for (const rule of rules.split(/[ ,]+/))
        for (const at of [line, endOf(comment).line + 1]) ignored.add(`${rule} ${at} ${file}`);
    }
  }
  return ignored;
}
