/** Failures that come of a conditional with no arm for some case, whose unspecified value is then used. */
import { Kind } from "../data/kinds.js";
import { groupBy } from "../data/tables.js";
import { VOID } from "../data/values.js";
import { type Expression, type If, walk } from "../ir/core.js";
import type { Source } from "../ir/source.js";
import type { Facts } from "./facts.js";
import type { Fault, Judged } from "./faults.js";
import { keywordAt } from "./inventory.js";
import { type Member, membersIn } from "./members.js";
import { isMixed } from "./mixed.js";
import type { Incident } from "./outcomes.js";
import type { Routes } from "./routes/index.js";

/** A clause that starts with a comparison, and the orders that each test of a sign covers. */
const CLAUSE_ORDER = /[([]\s*\(\s*(?:char|string)?(<=?|>=?|=|zero|positive|negative|even|odd)\??\s/g;
const SIGNS: Readonly<Partial<Record<string, string>>> = {
  zero: "=",
  positive: ">",
  negative: "<",
  even: "=",
  odd: ">",
};

const ON_REMAINDER = /^[([]\s*case\s+\(\s*(modulo|remainder|mod|random)\s/;

const CONDITIONALS = new Set(["if", "when", "unless", "cond", "case"]);

/**
 * Turns the first fault that each missing arm of its file causes into a warning about that arm. An error stays as it is.
 * `routesIn` gives routes that cover at least some files.
 */
export function withMissingArms(
  judged: readonly Judged[],
  routesIn: (facts: Facts, files: ReadonlySet<Source>) => Routes,
): Judged[] {
  const suspects = judged.filter(({ fault, facts }) => voidIncidents(fault, facts).length > 0);
  const reported = new Set<Expression>();
  const turned = new Map<Judged, Judged>();
  for (const [facts, all] of groupBy(suspects, (each) => each.facts)) {
    const choices = takenArms(facts);
    const inFiles = groupBy(
      all.filter(({ fault }) => choices.has(fault.sites[0].span.source)),
      ({ fault }) => fault.sites[0].span.source,
    );
    if (inFiles.size === 0) continue;
    const routes = routesIn(facts, new Set(inFiles.keys()));
    for (const [file, faults] of inFiles) {
      const taken = choices.get(file) ?? [];
      const member = madeByArm(facts, new Set(taken.map(armOf)));
      const likely = madeByArm(facts, new Set(taken.filter((choice) => !seemsComplete(choice, routes)).map(armOf)));
      for (const each of faults) {
        const { fault } = each;
        for (const incident of voidIncidents(fault, facts)) {
          const arm = routes.makerOf(incident, fault.blamed ? member : likely);
          if (arm === undefined || (reported.has(arm) && !fault.blamed)) continue;
          reported.add(arm);
          const warning: Fault = {
            ...fault,
            rule: "unspecified-value",
            severity: "warning",
            incidents: [incident],
            arm,
          };
          turned.set(each, { facts, fault: warning });
          break;
        }
      }
    }
  }
  return judged.map((each) => turned.get(each) ?? each);
}

/** The unspecified value, as made by one of these arms. */
export function madeByArm({ fixpoint: { domain } }: Facts, arms: ReadonlySet<Expression>): Member {
  const [member] = membersIn(domain.constant(VOID), domain.lattice);
  return { ...member, key: arms, makers: arms };
}

function voidIncidents(fault: Fault, facts: Facts): Incident[] {
  const { rule, severity, incidents } = fault;
  const { lattice } = facts.fixpoint.domain;
  if ((rule !== "wrong-type" && rule !== "not-a-procedure") || severity === "error") return [];
  if (facts.fixpoint.program.fragments?.has(fault.sites[0].span.source)) return [];
  return incidents.flatMap((incident) => {
    const value = facts.resolve(incident.failure.value ?? lattice.bottom);
    if ((value.kinds & Kind.Void) === 0 || isMixed(value)) return [];
    return { ...incident, failure: { ...incident.failure, value: lattice.only(value, Kind.Void) } };
  });
}

function isMissing(arm: Expression): boolean {
  return arm.kind === "literal" && arm.value === VOID && arm.origin === "derived";
}

/** What stands in for the arm that a conditional lacks. */
function armOf({ consequent, alternative }: If): Expression {
  return isMissing(alternative) ? alternative : consequent;
}

/** By file, the conditionals whose missing arm may be taken. */
function takenArms({ flows }: Facts): Map<Source, If[]> {
  const choices = [...flows.branches].flatMap(([choice, taken]) => {
    if (choice.kind !== "if" || !isMissing(armOf(choice)) || !isWrittenOut(choice)) return [];
    return taken.has(armOf(choice) === choice.consequent ? 0 : 1) ? choice : [];
  });
  return groupBy(choices, ({ span }) => span.source);
}

/**
 * Whether a `cond` or `case` may well list all that can happen, though the analysis cannot tell: its last clause is about
 * a value from unknown code or any character, or it goes through the cases of a number that may be known to be natural, or a remainder.
 */
function seemsComplete({ test, span, origin }: If, routes: Routes): boolean {
  if (origin !== "derived") return false;
  let isUnknown = false;
  walk(test, (part) => {
    for (const { value } of part.kind === "reference" ? (routes.trail.points.get(part)?.values() ?? []) : [])
      isUnknown ||=
        ((value?.kinds ?? 0) & Kind.Unknown) !== 0 || (value?.whole === Kind.Char && value.kinds === Kind.Char);
  });
  const text = span.source.text.slice(span.start, span.end);
  const orders = new Set([...text.matchAll(CLAUSE_ORDER)].flatMap(([, name]) => [...(SIGNS[name] ?? name)]));
  return isUnknown || (keywordAt(span) === "cond" ? orders.has("=") && orders.size > 1 : ON_REMAINDER.test(text));
}

/** `(if #f #f)` is how Scheme spells an unspecified value. */
function isWrittenOut({ origin, span, test }: If): boolean {
  return origin !== "macro" && test.kind !== "literal" && CONDITIONALS.has(keywordAt(span) ?? "");
}
