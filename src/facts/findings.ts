/** Faults and warnings, as the findings of a report. */

import { obtain } from "../data/tables.js";
import { endOf, positionOf, type Span, showPosition } from "../ir/source.js";
import { miscalledIn, textWarnings } from "./dead-code.js";
import { miscalls } from "./direct-calls.js";
import { Expectations } from "./expected/index.js";
import type { Facts, PastErrors } from "./facts.js";
import type { Fault } from "./faults.js";
import { lintsOf } from "./lints/index.js";
import type { Finding } from "./report.js";
import { Routes } from "./routes/index.js";
import { silencer } from "./silencing.js";
import { wordFault, wordWarning } from "./wording.js";

const SEVERITIES = ["error", "warning", "note"];

const GRAVE = ["syntax-error", "bad-export"];

/** A finding before it is put into words, which may take a search. */
interface Draft extends Pick<Finding, "rule" | "severity" | "at" | "end"> {
  readonly span: Span;
  word(): Pick<Finding, "message" | "route">;
}

/** Errors and warnings about a value get its route. Notes do so only with `noteRoutes`. */
export function findingsOf(facts: Facts, { rounds, last }: PastErrors, noteRoutes: boolean): Finding[] {
  const { program } = facts.fixpoint;
  const reached = new Set([...facts.outcomes.places.keys()].map(({ id }) => id));
  // An error is gone from the rounds after its own. The last round has all the lesser faults.
  const hiddenIn = (round: Facts): Fault[] =>
    round.faults.flatMap((fault): Fault[] => {
      // The code that stands in for an error may call a procedure sooner than the program ever would.
      const isOwn = round === rounds.at(-1) && fault.rule !== "uninitialised-variable";
      if (fault.severity !== "error") return isOwn ? [fault] : [];
      const stands = fault.rule !== "uncaught-exception" && !fault.sites.some(({ id }) => reached.has(id));
      return [stands ? fault : { ...fault, severity: "note" }];
    });
  const searches = new Map<Facts, Routes>();
  const routesOf = (each: Facts): Routes => obtain(searches, each, () => new Routes(each));
  const faultDrafts = (faults: readonly Fault[], round: Facts): Draft[] =>
    faults.map((fault) => {
      const { rule, severity, sites } = fault;
      const routes = severity !== "note" || noteRoutes ? routesOf(round) : undefined;
      return { rule, severity, ...extent(sites[0].span), word: () => wordFault(fault, round, routes) };
    });
  const judged = last ?? facts;
  const direct = program.language === "core" ? [] : miscalls(facts);
  const miscalled = new Set([...[facts, ...rounds].flatMap(miscalledIn), ...direct.flatMap(({ callees }) => callees)]);
  const drafts = [
    ...faultDrafts(facts.faults, facts),
    ...rounds.flatMap((round) => faultDrafts(hiddenIn(round), round)),
    ...textWarnings(judged, last !== undefined, miscalled).map(
      (warning): Draft => ({
        rule: warning.rule,
        severity: warning.severity,
        ...extent(warning.span),
        word: () => wordWarning(warning, judged, routesOf(judged)),
      }),
    ),
    ...direct.map(
      ({ severity, span, message }): Draft => ({
        rule: "wrong-arity",
        severity,
        ...extent(span),
        word: () => ({ message }),
      }),
    ),
    ...lintsOf(judged).map(
      ({ rule, severity, span, message }): Draft => ({ rule, severity, ...extent(span), word: () => ({ message }) }),
    ),
    ...program.remarks.map(
      ({ rule, span, message }): Draft => ({
        rule,
        severity: GRAVE.includes(rule) ? "error" : "warning",
        ...extent(span),
        word: () => ({ message }),
      }),
    ),
  ];
  const files = new Map(program.sources.map(({ file }, rank) => [file, rank]));
  drafts.sort(
    (a, b) =>
      (files.get(a.at.file) ?? 0) - (files.get(b.at.file) ?? 0) ||
      a.at.line - b.at.line ||
      a.at.column - b.at.column ||
      SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity),
  );
  const expectations = new Expectations(program);
  const isSilenced = silencer(program, expectations);
  const seen = new Set<string>();
  return drafts
    .filter(({ rule, at, span }) => {
      const key = `${rule} ${showPosition(at)}`;
      return !isSilenced(rule, span) && !seen.has(key) && seen.add(key);
    })
    .map(({ word, span, ...finding }) => ({ ...finding, severity: expectations.severityOf(finding, span), ...word() }));
}

function extent(span: Span): Pick<Draft, "span" | "at" | "end"> {
  return { span, at: positionOf(span), end: endOf(span) };
}
