/** Judges the places that may fail. This is only sound at the fixpoint, when all that may succeed is known. */
import { Kind } from "../data/kinds.js";
import { obtain } from "../data/tables.js";
import type { Expression } from "../ir/core.js";
import type { Bindings } from "../passes/bindings.js";
import type { Facts } from "./facts.js";
import { spanKey } from "./inventory.js";
import type { Incident, Outcome, Outcomes } from "./outcomes.js";
import type { Rule, Severity } from "./report.js";

export interface Fault {
  readonly rule: Rule;
  readonly severity: Severity;
  /** The place, and the copies that macros made of it. */
  readonly sites: readonly Expression[];
  /** Those in the contexts where it always fails, if there are any. */
  readonly incidents: readonly Incident[];
  /** Those in its other contexts. */
  readonly others: readonly Incident[];
  /** A call that must fail because of it. */
  readonly blamed?: Expression;
  /** What stands in for the missing arm that causes it. */
  readonly arm?: Expression;
}

/** A fault, with the analysis that can tell most of it. */
export interface Judged {
  readonly fault: Fault;
  readonly facts: Facts;
}

/** The same for one fault in two analyses of a program. */
export function keyOf({ rule, sites: [place] }: Fault): string {
  return `${rule} ${placeKey(place)}`;
}

/** Copies of the user's text are one place. What a macro or built-in syntax makes is a place of its own. */
function placeKey(site: Expression): string {
  return site.origin === "user" ? `${site.kind} ${spanKey(site.span)}` : `${site.id}`;
}

export function judge(outcomes: Outcomes, bindings: Bindings, finishes: boolean, complete: boolean): Fault[] {
  const faults = failingPlaces(outcomes).flatMap((sites) => {
    const byContext = new Map<string, Outcome[]>();
    for (const site of sites) {
      for (const [context, outcome] of outcomes.places.get(site) ?? [])
        obtain(byContext, context, () => []).push(outcome);
    }
    return faultsAt(sites, [...byContext.values()], bindings, complete);
  });
  const [only] = faults;
  const endsSo = complete && !finishes && !outcomes.exits && faults.length === 1 && only.rule === "uncaught-exception";
  const alwaysRaises = endsSo && !only.sites.some((site) => mayGoOn(outcomes, site));
  return alwaysRaises ? [{ ...only, severity: "error" }] : faults;
}

function mayGoOn({ places, handlers }: Outcomes, site: Expression): boolean {
  return handlers.has(site) || (places.get(site)?.values() ?? []).some(({ succeeds }) => succeeds);
}

function failingPlaces({ places, failing }: Outcomes): Expression[][] {
  const starts = new Set(Array.from(failing, ({ span }) => span.start));
  const groups = new Map<string, Expression[]>(Array.from(failing, (site) => [placeKey(site), []]));
  for (const site of places.keys()) if (starts.has(site.span.start)) groups.get(placeKey(site))?.push(site);
  return [...groups.values()];
}

function faultsAt(
  sites: readonly Expression[],
  contexts: readonly (readonly Outcome[])[],
  bindings: Bindings,
  complete: boolean,
): Fault[] {
  const alwaysFails = (outcomes: readonly Outcome[]): boolean =>
    complete && !outcomes.some(({ succeeds, raises }) => succeeds || raises);
  const byRule = new Map<Rule, { certain: Incident[]; possible: Incident[] }>();
  for (const outcomes of contexts) {
    for (const incident of outcomes.flatMap(({ incidents }) => incidents ?? [])) {
      const rule = ruleOf(incident, bindings);
      if (rule === undefined) continue;
      const found = obtain(byRule, rule, () => ({ certain: [], possible: [] }));
      (alwaysFails(outcomes) ? found.certain : found.possible).push(incident);
    }
  }
  const certainly = contexts.every(alwaysFails) ? "error" : "warning";
  return [...byRule].map(([rule, { certain, possible }]) =>
    certain.length > 0
      ? { rule, severity: certainly, sites, incidents: certain, others: possible }
      : { rule, severity: "note", sites, incidents: possible, others: [] },
  );
}

/** Undefined for a failure that is no fault of this place, or that the text alone shows. */
function ruleOf({ failure: { rule, value, detail }, site }: Incident, bindings: Bindings): Rule | undefined {
  if (rule === "other" || rule === "unmodelled" || rule === "unbound-variable") return undefined;
  // Any number may be zero, so only a zero that the program spells out tells of a mistake.
  if (rule === "division-by-zero" && value?.constants.length === 0) return undefined;
  if (rule !== "uncaught-exception" && value?.kinds === Kind.Unknown) return undefined;
  return rule === "uninitialised-variable" && site.kind === "reference" && !bindings.isEarly(site) && !detail
    ? undefined
    : rule;
}
