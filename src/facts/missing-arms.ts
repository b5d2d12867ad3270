/** Failures that come of a conditional with no arm for some case, whose unspecified value is then used. */
import { Kind } from "../data/kinds.js";
import { VOID } from "../data/values.js";
import { type Expression, type If, walk } from "../ir/core.js";
import type { Facts } from "./facts.js";
import type { Fault, Judged } from "./faults.js";
import { keywordAt } from "./inventory.js";
import { type Member, membersIn } from "./members.js";
import { isMixed } from "./mixed.js";
import type { Incident } from "./outcomes.js";
import type { Routes } from "./routes/index.js";

const CONDITIONALS = new Set(["if", "when", "unless", "cond", "case"]);

/** Turns the first fault that each missing arm causes into a warning about that arm. An error stays as it is. */
export function withMissingArms(judged: readonly Judged[], routesOf: (facts: Facts) => Routes): Judged[] {
  const arms = new Map<Facts, Set<Expression>>();
  const reported = new Set<number>();
  return judged.map((each) => {
    const { fault, facts } = each;
    const incidents = voidIncidents(fault, facts);
    if (incidents.length === 0) return each;
    const taken = arms.get(facts) ?? takenArms(facts);
    arms.set(facts, taken);
    const member = madeByArm(facts, taken);
    for (const incident of taken.size === 0 ? [] : incidents) {
      const arm = routesOf(facts).makerOf(incident, member);
      if (arm === undefined || (reported.has(arm.id) && fault.blamed === undefined)) continue;
      reported.add(arm.id);
      return { facts, fault: { ...fault, rule: "unspecified-value", severity: "warning", incidents: [incident], arm } };
    }
    return each;
  });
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

/** What stands in for each arm that the user left out, and that may be taken. */
function takenArms({ flows, fixpoint }: Facts): Set<Expression> {
  const arms = new Set<Expression>();
  walk(fixpoint.program.body, (choice) => {
    if (choice.kind !== "if" || !isWrittenOut(choice)) return;
    for (const index of flows.branches.get(choice) ?? []) {
      const arm = index === 0 ? choice.consequent : choice.alternative;
      if (arm.kind === "literal" && arm.value === VOID && arm.origin === "derived") arms.add(arm);
    }
  });
  return arms;
}

/** `(if #f #f)` is how Scheme spells an unspecified value. */
function isWrittenOut({ origin, span, test }: If): boolean {
  return origin !== "macro" && test.kind !== "literal" && CONDITIONALS.has(keywordAt(span) ?? "");
}
