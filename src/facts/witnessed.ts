/** Failures that a run was seen to end with, as findings. */
import { brief } from "../data/printer/index.js";
import { kindOf, type Value, VOID } from "../data/values.js";
import { complain } from "../domain/complaints.js";
import type { Expression } from "../ir/core.js";
import { endOf, type Position, positionOf, showPosition } from "../ir/source.js";
import type { Failure } from "../runtime/failure.js";
import type { Facts } from "./facts.js";
import type { Fault } from "./faults.js";
import { spanKey } from "./inventory.js";
import { type Finding, type RouteStep, RULES, type Rule } from "./report.js";
import { Routes } from "./routes/index.js";
import { silencer } from "./silencing.js";
import { asReceived, asWritten, ownerName, wordFault } from "./wording.js";

export interface Witness {
  readonly failure: Failure<Value | undefined>;
  /** The operation that fails, which may lie inside the library, and the place in the user's code that it belongs to. */
  readonly site: Expression;
  readonly place: Expression;
  readonly steps: number;
  /** The user's calls under way, the innermost first. */
  readonly calls: readonly Expression[];
}

/** Of a longer stack, the two ends are kept. */
const INNER_CALLS = 16;
const OUTER_CALLS = 4;

export function withWitnesses(findings: readonly Finding[], witnesses: readonly Witness[], facts: Facts): Finding[] {
  const isSilenced = silencer(facts.fixpoint.program);
  const heard = witnesses.filter((witness) =>
    [witness.place, ...witness.calls].every(({ span }) => !isSilenced(ruleOf(witness), span)),
  );
  const routes = new Routes({ ...facts, faults: heard.flatMap((witness) => faultOf(witness, facts) ?? []) });
  const all = [...findings];
  for (const witness of heard) {
    const rule = ruleOf(witness);
    const stack = [
      ...new Map([witness.place, ...witness.calls].map(({ span }) => [spanKey(span), positionOf(span)])).values(),
    ];
    const [at] = stack;
    const end = endOf(witness.place.span);
    // Whether a bad format string fails is for its own rule to say, which knows the dialects.
    const isJudged = (each: Finding): boolean =>
      each.severity === "error" || (each.rule === "format-arguments" && witness.failure.rule === "other");
    if (all.some((each) => isJudged(each) && isSame(each.at, at) && isSame(each.end, end))) continue;
    const [blamed] = stack.slice(1).flatMap((call) => all.filter((each) => isBlamed(each, call, at)));
    if (blamed?.severity === "error") continue;
    const old = blamed ?? all.find((each) => isSame(each.at, at) && (each.rule === rule || isAboutVoid(each, witness)));
    const fault = faultOf(witness, facts);
    const { route = descent(stack), cause } = blamed ?? (fault && wordFault(fault, facts, routes)) ?? old ?? {};
    const lead = blamed ? `this call must fail at ${showPosition(at)}: ` : "";
    const finding: Finding = {
      rule: old?.rule ?? rule,
      severity: "error",
      at: blamed?.at ?? at,
      end: blamed?.end ?? end,
      message: lead + messageOf(witness, facts) + (cause && !isSame(cause, at) ? origin(witness, cause) : ""),
      route,
      ...(cause && { cause }),
      witness: { steps: witness.steps, stack: bounded(stack, blamed?.at) },
    };
    if (old) all[all.indexOf(old)] = finding;
    else all.splice(indexFor(finding, all, facts), 0, finding);
  }
  return all;
}

/** What no rule names is raised as an exception, like any other failure. */
function ruleOf({ failure }: Witness): Rule {
  return RULES.find((rule) => rule === failure.rule) ?? "uncaught-exception";
}

function isSame(a: Position, b: Position): boolean {
  return a.line === b.line && a.column === b.column && a.file === b.file;
}

function isBlamed(finding: Finding, call: Position, place: Position): boolean {
  const failing = failingPlaceOf(finding);
  return failing !== undefined && isSame(failing, place) && isSame(finding.at, call);
}

function isAboutVoid({ rule }: { rule: string }, { failure }: Witness): boolean {
  return rule === "unspecified-value" && failure.value === VOID;
}

/** For a finding that is blamed on a call, the place where that call must fail. */
export function failingPlaceOf({ rule, severity, at, route }: Finding): Position | undefined {
  const last = route?.at(-1)?.at;
  return severity === "note" || rule === "dead-branch" || last === undefined || isSame(last, at) ? undefined : last;
}

/** The analysis's account of the failure, cut down to the values that are like the run's. */
function faultOf(
  { failure: { rule, subject, value }, site, place }: Witness,
  { outcomes, fixpoint }: Facts,
): Fault | undefined {
  const { lattice } = fixpoint.domain;
  const all = [...(outcomes.places.get(place)?.values() ?? [])]
    .flatMap(({ incidents }) => incidents ?? [])
    .filter((incident) => incident.failure.rule === rule);
  const alike = all.flatMap((incident) => {
    const { failure } = incident;
    if (incident.site !== site || failure.value === undefined || value === undefined) return [];
    if (failure.subject !== subject) return [];
    const ofKind = lattice.only(failure.value, kindOf(value));
    const symbol = typeof value === "string" ? fixpoint.domain.constant(value) : undefined;
    const part = symbol && lattice.overlap(ofKind, symbol) ? symbol : ofKind;
    return part === lattice.bottom ? [] : [{ ...incident, failure: { ...failure, value: part } }];
  });
  const incidents = alike.length > 0 ? alike : all;
  const named = RULES.find((each) => each === rule);
  return named && incidents.length > 0
    ? { rule: named, severity: "error", sites: [place], incidents, others: [] }
    : undefined;
}

/** If the analysis knows of no value's way to the place, the run's way there stands in. */
function descent(stack: readonly Position[]): RouteStep[] {
  return bounded(stack)
    .map((at, index) => ({ at, phrase: index === 0 ? "fails here" : "called here" }))
    .reverse();
}

function bounded(stack: readonly Position[], kept?: Position): Position[] {
  return stack.filter(
    (at, index) => index < INNER_CALLS || index >= stack.length - OUTER_CALLS || (kept && isSame(at, kept)),
  );
}

function messageOf(witness: Witness, facts: Facts): string {
  const { rule, value, detail } = witness.failure;
  const owner = rule === "wrong-arity" ? undefined : ownerName(witness.place, facts);
  const shown = value === undefined ? undefined : wordsFor(value);
  const what =
    rule === "uncaught-exception"
      ? `an exception is not caught: ${detail?.replace(/^uncaught exception: /, "") ?? shown}`
      : complain(asReceived(asWritten(witness, witness.place, facts), value), shown);
  return owner === undefined ? what : `in ${owner}, ${what}`;
}

function origin({ failure }: Witness, cause: Position): string {
  return `; ${failure.rule === "wrong-arity" ? "the procedure" : "such a value"} is made at ${showPosition(cause)}`;
}

function wordsFor(value: Value): string {
  if (value === VOID) return "an unspecified value";
  if (value === null) return "the empty list";
  return typeof value === "string" ? `the symbol ${brief(value)}` : brief(value);
}

/** Findings are in the order of the files, and then of the text. */
function indexFor({ at }: Finding, findings: readonly Finding[], { fixpoint }: Facts): number {
  const ranks = new Map(fixpoint.program.sources.map(({ file }, rank) => [file, rank]));
  const index = findings.findIndex(
    ({ at: other }) =>
      ((ranks.get(other.file) ?? 0) - (ranks.get(at.file) ?? 0) || other.line - at.line || other.column - at.column) >=
      0,
  );
  return index < 0 ? findings.length : index;
}
