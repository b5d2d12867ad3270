/** Refinement: the program is solved again with more context, to drop the notes that vanish and to blame callers. */

import { groupBy } from "../../data/tables.js";
import type { Budget, Resource } from "../../engine/budget.js";
import type { Progress } from "../../engine/explore.js";
import { Activations } from "../../facts/activations.js";
import { Blame } from "../../facts/blame.js";
import { type Facts, gather } from "../../facts/facts.js";
import { type Fault, type Judged, keyOf } from "../../facts/faults.js";
import { mixtureOf } from "../../facts/mixed.js";
import type { Rule } from "../../facts/report.js";
import { CallStructure } from "../../passes/call-structure.js";
import { pastErrors } from "../past-errors.js";
import type { Solver } from "../solve.js";
import { planFor } from "./plan.js";
import { refiningPolicy } from "./policy.js";

/** The steps that it plans for: a multiple of the first analysis's, and some more. */
const STEP_FACTOR = 1.5;
const MORE_STEPS = 15_000;

/** It makes new contexts for the first share of those steps, and gives up at the second. */
const GRANTING = 0.6;
const PATIENCE = 1.75;

/** A second fixpoint beside one of more states takes too much memory. */
const MAX_STATES = 250_000;

const ABOUT_NUMBERS: readonly Rule[] = ["division-by-zero", "index-out-of-range"];

export interface Refinement {
  readonly judged: readonly Judged[];
  /** Set if it gave up, and so changed nothing. */
  readonly exhausted?: Resource;
}

export function refine(judged: readonly Judged[], first: Facts, solver: Solver, budget: Budget): Refinement {
  // No context that can be afforded takes a mixed value apart.
  const doubts = judged.flatMap((each) => (each.fault.severity === "error" || mixtureOf(each) ? [] : each.fault));
  if (doubts.length === 0) return { judged };
  const { program, executable, space } = first.fixpoint;
  const steps = MORE_STEPS + STEP_FACTOR * first.fixpoint.steps;
  const plan =
    space.size <= MAX_STATES && planFor(doubts, first, new CallStructure(program.body, executable.bindings), steps);
  if (!plan) return { judged, exhausted: "steps" };
  const allowed = budget.withSteps(PATIENCE * steps);
  const progress: Progress = { steps: 0 };
  const fixpoint = solver(
    refiningPolicy(plan, () => progress.steps > GRANTING * steps),
    allowed,
    progress,
  );
  if (fixpoint.exhausted !== undefined) return { judged, exhausted: fixpoint.exhausted };
  const activations = new Activations(fixpoint);
  const blame = new Blame(fixpoint, activations, plan.structure);
  const gathered = gather(fixpoint, budget, { findingsOnly: true, inventory: first.inventory, observer: activations });
  const { facts, passed } = pastErrors(gathered, budget.withSteps(fixpoint.steps + PATIENCE * steps), ({ faults }) => [
    ...faults.filter(({ severity }) => severity === "error"),
    ...blame.of(faults.filter(({ severity }) => severity === "warning")),
  ]);
  return facts.complete ? { judged: reviewed(judged, facts, passed) } : { judged, exhausted: facts.exhausted };
}

/** Both analyses are sound, so a doubt stands only if both have it. */
function reviewed(judged: readonly Judged[], facts: Facts, passed: readonly Fault[]): Judged[] {
  const certain = groupBy(passed, keyOf);
  const refined = new Map(facts.faults.map((fault) => [keyOf(fault), fault]));
  const sharpened = (fault: Fault): Judged[] =>
    split(fault, certain.get(keyOf(fault)) ?? []).map((each) => ({ fault: each, facts }));
  const kept = judged.flatMap((old): Judged[] => {
    const key = keyOf(old.fault);
    const fault = refined.get(key);
    refined.delete(key);
    if (old.fault.severity === "error") return [old];
    if (fault === undefined) return [];
    return old.fault.severity === "warning" && !certain.has(key) ? [old] : sharpened(fault);
  });
  // A zero or an index that was merely unknown is no finding, so the first analysis may lack one that is now known.
  const isNews = (fault: Fault): boolean => certain.has(keyOf(fault)) || ABOUT_NUMBERS.includes(fault.rule);
  return [...kept, ...[...refined.values()].filter(isNews).flatMap(sharpened)];
}

/** An error, or else a warning for each time that the fault was `certain`, and a note for the values that none explains. */
function split(fault: Fault, certain: readonly Fault[]): Fault[] {
  if (fault.severity === "error" && certain.some(({ severity }) => severity === "error")) return [fault];
  const explained = new Set(certain.flatMap(({ incidents }) => incidents.map(({ failure }) => failure.value)));
  const incidents = [...fault.incidents, ...fault.others].filter(({ failure }) => !explained.has(failure.value));
  const warnings = certain.map((each): Fault => ({ ...each, severity: "warning" }));
  return incidents.length === 0 ? warnings : [...warnings, { ...fault, severity: "note", incidents }];
}
