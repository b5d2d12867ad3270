/** Short runs in the sandbox, to see failures happen. */
import { type Budget, Exhausted, within } from "../engine/budget.js";
import type { Facts } from "../facts/facts.js";
import { spanKey } from "../facts/inventory.js";
import type { Report } from "../facts/report.js";
import { type Witness, withWitnesses } from "../facts/witnessed.js";
import { type Conditions, type Stages, tryOut } from "./witness/trial.js";

const STEPS = 200_000;

/** The report, with what its runs have shown. */
export function witnessed(report: Report, facts: Facts, budget: Budget): Report {
  const { program, executable } = facts.fixpoint;
  if (!facts.complete || !facts.outcomes.mayFail || program.isProject) return report;
  const conditions = { program, budget, steps: STEPS, foldCase: report.options.foldCase === true };
  const found = within(() => witnessOf((parts) => [executable.machine(parts)], conditions));
  if (found instanceof Exhausted) return { ...report, complete: false, exhausted: found.resource };
  return found ? { ...report, findings: withWitnesses(report.findings, [found], facts) } : report;
}

function witnessOf(stages: Stages, conditions: Conditions): Witness | undefined {
  const { witness } = tryOut(stages, conditions);
  if (witness === undefined) return undefined;
  const second = tryOut(stages, { ...conditions, contrary: true }).witness;
  return second && spanKey(second.place.span) === spanKey(witness.place.span) ? witness : undefined;
}
