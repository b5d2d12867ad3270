/** Where findings are not wanted: under ignore comments, and in definitions by macros that absint does not have. */
import type { Program } from "../ir/core.js";
import { endOf, positionOf, type Span } from "../ir/source.js";
import type { Rule } from "./report.js";

export function silencer(program: Program): (rule: Rule, span: Span) => boolean {
  const ignored = ignoredIn(program);
  const foreign = foreignDefinitions(program);
  return (rule, span) => {
    const { file, line } = positionOf(span);
    return ignored.has(`${rule} ${line} ${file}`) || foreign.some((outer) => startsWithin(span, outer));
  };
}

function startsWithin({ source, start }: Span, outer: Span): boolean {
  return source.file === outer.source.file && outer.start <= start && start < outer.end;
}

/** The operands of forms such as `(define-operation …)`. Nothing defines those macros, so they may be no code. */
function foreignDefinitions({ body }: Program): Span[] {
  return (body.kind === "block" ? body.steps : [body]).flatMap((step) => {
    if (step.kind !== "call" || step.operator.kind !== "unknown" || step.origin !== "user") return [];
    return /^def(ine-|struct$)/.test(step.operator.variable.name)
      ? [{ ...step.span, start: step.operator.span.end }]
      : [];
  });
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
