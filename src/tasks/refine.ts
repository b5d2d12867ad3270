/** Refinement: the program is solved again with more context, to drop the notes that vanish and to blame callers. */

import { groupBy } from "../data/tables.js";
import type { Budget, Resource } from "../engine/budget.js";
import { Activations } from "../facts/activations.js";
import { Blame } from "../facts/blame.js";
import { type Facts, gather } from "../facts/facts.js";
import { type Fault, keyOf } from "../facts/faults.js";
import type { Judged } from "../facts/findings.js";
import { CallStructure } from "../passes/call-structure.js";
import { pastErrors } from "./past-errors.js";
import { type Generosity, refiningPolicy } from "./refining-policy.js";
import type { Solver } from "./solve.js";

const E = (name: string, otherwise: number): number => Number(process.env[name] ?? otherwise);

/** Each is tried until one ends within its steps. */
const ATTEMPTS: readonly Generosity[] = [
  { depth: E("D", 4), deep: E("DEEP", 300), shallow: E("SH", 2000) },
  { depth: 1, deep: 0, shallow: 100 },
];

/** The steps of one attempt: a multiple of the first analysis's, and some more. */
const STEP_FACTOR = E("SF", 6);
const LEAST_STEPS = E("LS", 50_000);

export interface Refinement {
  readonly judged: readonly Judged[];
  /** Set if it gave up, and so changed nothing. */
  readonly exhausted?: Resource;
}

export function refine(judged: readonly Judged[], first: Facts, solver: Solver, budget: Budget): Refinement {
  if (!judged.some(({ fault }) => fault.severity !== "error")) return { judged };
  const { program, executable, steps } = first.fixpoint;
  const structure = new CallStructure(program.body, executable.bindings);
  let exhausted: Resource | undefined;
  for (const generosity of ATTEMPTS) {
    const allowed = budget.withSteps(LEAST_STEPS + STEP_FACTOR * steps);
    const fixpoint = solver(refiningPolicy(structure, generosity), allowed);
    if (process.env.DBG) console.error("refine", steps, fixpoint.steps, fixpoint.space.size, fixpoint.exhausted);
    exhausted = fixpoint.exhausted;
    if (exhausted === undefined) {
      const activations = new Activations(fixpoint);
      const blame = new Blame(fixpoint, activations);
      const gathered = gather(fixpoint, budget, {
        findingsOnly: true,
        inventory: first.inventory,
        observer: activations,
      });
      const { facts, passed } = pastErrors(gathered, allowed, undefined, ({ faults }) => [
        ...faults.filter(({ severity }) => severity === "error"),
        ...blame.of(faults.filter(({ severity }) => severity === "warning")),
      ]);
      if (facts.complete) return { judged: reviewed(judged, facts, passed) };
      exhausted = facts.exhausted;
    }
    if (exhausted !== "steps") break;
  }
  return { judged, exhausted };
}

/** Both analyses are sound, so a fault stands only if both have it. */
function reviewed(judged: readonly Judged[], facts: Facts, passed: readonly Fault[]): Judged[] {
  const certain = groupBy(passed, keyOf);
  const refined = new Map(facts.faults.map((fault) => [keyOf(fault), fault]));
  return judged.flatMap((old): Judged[] => {
    const key = keyOf(old.fault);
    const fault = refined.get(key);
    if (old.fault.severity === "error") return [old];
    if (fault === undefined) return [];
    const sure = certain.get(key) ?? [];
    if (sure.length === 0 && old.fault.severity === "warning") return [old];
    if (sure.length === 0 && process.env.WEAK && fault.severity === "warning") return [{ fault, facts }];
    if (sure.some(({ severity }) => severity === "error") && fault.severity === "error") return [{ fault, facts }];
    const explained = new Set(sure.flatMap(({ incidents }) => incidents.map(({ time }) => time)));
    const incidents = [...fault.incidents, ...fault.others].filter(({ time }) => !explained.has(time));
    const rest: Fault[] = incidents.length === 0 ? [] : [{ ...fault, severity: "note", incidents }];
    const warnings = sure.map((each): Fault => ({ ...each, severity: "warning" }));
    return [...warnings, ...rest].map((each) => ({ fault: each, facts }));
  });
}
