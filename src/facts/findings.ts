/** Faults and warnings, as the findings of a report. */
import { complain } from "../domain/complaints.js";
import type { Program } from "../syntax/core.js";
import { endOf, positionOf, showPosition } from "../syntax/source.js";
import { textWarnings } from "./dead-code.js";
import { Describer } from "./describe.js";
import type { Facts, PastErrors } from "./facts.js";
import type { Fault } from "./faults.js";
import type { Finding } from "./report.js";

const SEVERITIES = ["error", "warning", "note"];

export function findingsOf(facts: Facts, { rounds, last }: PastErrors, _routes: boolean): Finding[] {
  const { program } = facts.fixpoint;
  const reached = new Set([...facts.outcomes.places.keys()].map(({ id }) => id));
  const hidden = ({ severity, sites }: Fault): boolean =>
    severity === "error" && !sites.some(({ id }) => reached.has(id));
  const findings = [
    ...facts.faults.map((fault) => findingOf(fault, facts)),
    ...rounds.flatMap((round) => round.faults.filter(hidden).map((fault) => findingOf(fault, round))),
    ...textWarnings(last ?? facts, last !== undefined).map(
      ({ rule, span, message }): Finding => ({
        rule,
        severity: "warning",
        at: positionOf(span),
        end: endOf(span),
        message,
      }),
    ),
  ];
  const files = program.sources.map(({ file }) => file);
  findings.sort(
    (a, b) =>
      files.indexOf(a.at.file) - files.indexOf(b.at.file) ||
      a.at.line - b.at.line ||
      a.at.column - b.at.column ||
      SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity),
  );
  const silenced = silencedIn(program);
  const seen = new Set<string>();
  return findings.filter(({ rule, at }) => {
    const key = `${rule} ${showPosition(at)}`;
    return !silenced.has(`${rule} ${at.line} ${at.file}`) && !seen.has(key) && seen.add(key);
  });
}

function findingOf({ rule, severity, sites: [{ span }], incidents: [{ failure }] }: Fault, facts: Facts): Finding {
  const message = complain(failure, failure.value && new Describer(facts).words(failure.value));
  return { rule, severity, at: positionOf(span), end: endOf(span), message };
}

/** The rule, line and file of each finding that a comment silences. */
function silencedIn({ comments }: Program): Set<string> {
  const silenced = new Set<string>();
  for (const comment of comments) {
    const text = comment.source.text.slice(comment.start, comment.end);
    const { file, line } = positionOf(comment);
    for (const [, rules] of text.matchAll(/absint:\s*ignore\s+([a-z, -]+)/g)) {
      for (const rule of rules.split(/[ ,]+/))
        for (const at of [line, endOf(comment).line + 1]) silenced.add(`${rule} ${at} ${file}`);
    }
  }
  return silenced;
}
