/** Faults and warnings, as the findings of a report. */

import { groupBy, obtain } from "../data/tables.js";
import type { Resource } from "../engine/budget.js";
import { endOf, positionOf, type Source, type Span, showPosition } from "../ir/source.js";
import { shownAt } from "./blame.js";
import { miscalledIn, textWarnings } from "./dead-code.js";
import { miscalls } from "./direct-calls.js";
import { Expectations } from "./expected/index.js";
import type { Facts } from "./facts.js";
import type { Judged } from "./faults.js";
import { lintsOf } from "./lints/index.js";
import { withMissingArms } from "./missing-arms.js";
import { FOLDED_NOTES, mixtureOf } from "./mixed.js";
import type { Finding } from "./report.js";
import { Routes } from "./routes/index.js";
import { silencer } from "./silencing.js";
import { type NoteDetail, type Wording, wordFault, wordWarning } from "./wording.js";

const SEVERITIES = ["error", "warning", "note"];

const GRAVE = ["syntax-error", "bad-export"];

/** A finding before it is put into words, which may take a search. */
interface Draft extends Pick<Finding, "rule" | "severity" | "at" | "end"> {
  readonly span: Span;
  /** The same for the notes that may be folded into one. */
  readonly mixture?: string;
  word(): Wording;
}

export interface Judgement {
  /** Those of the chosen policy, which give the report's flows. */
  readonly facts: Facts;
  /** Those of an analysis that has gone past all errors. Only they can tell what is dead. */
  readonly onward: Facts;
  readonly judged: readonly Judged[];
  /** Set if a budget cut the search for faults short. */
  readonly exhausted?: Resource;
  /** Whether the notes about one mixed value are given as one. */
  readonly folds?: boolean;
  /** Set if refinement gave up. */
  readonly isUnrefined?: boolean;
}

/** Errors and warnings about a value always get its cause and its route. `detail` is for notes. */
export function findingsOf({ facts, onward, judged, folds, isUnrefined }: Judgement, detail: NoteDetail): Finding[] {
  const { program } = facts.fixpoint;
  const searches = new Map<Facts, Routes>();
  const armSearches = new Map<Facts, Routes>();
  const routesOf = (each: Facts): Routes => obtain(searches, each, () => new Routes(each));
  const routesIn = (each: Facts, files: ReadonlySet<Source>): Routes =>
    program.isProject ? obtain(armSearches, each, () => new Routes(each, files)) : routesOf(each);
  const last = onward.complete ? onward : facts;
  const direct = program.language === "core" ? [] : miscalls(onward);
  const miscalled = new Set([...[facts, onward].flatMap(miscalledIn), ...direct.flatMap(({ callees }) => callees)]);
  // Without context, what one caller in a project gives to a helper seems to reach all the others.
  const faults = program.isProject && isUnrefined ? judged : withMissingArms(judged, routesIn);
  const drafts = [
    ...faults.map((each): Draft => {
      const { fault, facts } = each;
      const { rule, severity } = fault;
      const routes = (fault.arm && armSearches.get(facts)) || routesOf(facts);
      const word = (): Wording => wordFault(fault, facts, routes, severity === "note" ? detail : "route");
      return { rule, severity, ...extent(shownAt(fault).span), mixture: folds ? mixtureOf(each) : undefined, word };
    }),
    ...textWarnings(last, onward.complete, miscalled).map(
      (warning): Draft => ({
        rule: warning.rule,
        severity: warning.severity,
        ...extent(warning.span),
        word: () => wordWarning(warning, last, routesOf(last)),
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
    ...lintsOf(last).map(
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
  const heard = drafts.filter(({ rule, at, span }) => {
    const key = `${rule} ${showPosition(at)}`;
    return !isSilenced(rule, span) && !seen.has(key) && seen.add(key);
  });
  const keyOf = (draft: Draft): unknown => (draft.mixture === undefined ? draft : `${draft.mixture} ${draft.at.file}`);
  const groups = groupBy(heard, keyOf);
  return heard.flatMap((draft) => {
    const { word, span, mixture: _, ...finding } = draft;
    const [first, ...others] = groups.get(keyOf(draft)) ?? [];
    const isFolded = others.length + 1 >= FOLDED_NOTES;
    if (isFolded && draft !== first) return [];
    const worded = { ...finding, severity: expectations.severityOf(finding, span), ...word() };
    if (!isFolded) return worded;
    return {
      ...worded,
      message: `${worded.message}; so may ${others.length} other places`,
      alike: others.map(({ at }) => at),
    };
  });
}

function extent(span: Span): Pick<Draft, "span" | "at" | "end"> {
  return { span, at: positionOf(span), end: endOf(span) };
}
