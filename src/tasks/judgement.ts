/** The stages that lead from a program to its faults: the fixpoint, going on past its errors, and refinement. */
import type { Budget } from "../engine/budget.js";
import { shownAt } from "../facts/blame.js";
import { withCallback } from "../facts/callbacks.js";
import { type Facts, gather } from "../facts/facts.js";
import { type Fault, type Judged, keyOf } from "../facts/faults.js";
import type { Judgement } from "../facts/findings.js";
import type { Program } from "../ir/core.js";
import { compile } from "../machines/index.js";
import type { AnalyseOptions } from "../options.js";
import { pastErrors } from "./past-errors.js";
import { policyOf } from "./policies.js";
import { refine } from "./refinement/index.js";
import { krivineOf, settingsOf } from "./settings.js";
import { type Kernel, type Solver, solve, solverOf } from "./solve.js";
import { projectSolver, spills } from "./solve-project.js";

export interface JudgingOptions extends AnalyseOptions {
  /** Gather no flows for the report. */
  findingsOnly?: boolean;
}

/** `atFixpoint` is called when the first one is reached. */
export function judgementOf(
  program: Program,
  options: JudgingOptions,
  budget: Budget,
  kernel: Kernel,
  atFixpoint = (): void => {},
): Judgement {
  const stage = spills(program, settingsOf(options)) ? ofProject : ofProgram;
  const [judgement, solver] = stage(program, options, budget, atFixpoint, kernel);
  const { onward, judged } = judgement;
  const refined = options.refine !== false && onward.complete ? refine(judged, onward, solver, budget) : { judged };
  const exhausted = onward.exhausted ?? (refined.exhausted === "time" ? "time" : undefined);
  return {
    ...judgement,
    judged: refined.judged.map(({ fault, facts }) => ({
      fault: inDoubt(withCallback(fault, onward, facts), program),
      facts,
    })),
    exhausted,
    folds: options.refine !== false,
    isUnrefined: refined.exhausted !== undefined,
  };
}

/** The report's flows are those of the program as it stands, so a second fixpoint goes past its errors. */
function ofProgram(
  program: Program,
  options: JudgingOptions,
  budget: Budget,
  atFixpoint: () => void,
  kernel: Kernel,
): [Judgement, Solver] {
  const settings = settingsOf(options);
  const executable = compile(program, krivineOf(options));
  const fixpoint = solve(executable, settings, budget, options.onProgress, kernel);
  atFixpoint();
  const facts = gather(fixpoint, budget);
  const solver = solverOf(executable, settings, options.onProgress);
  const own = facts.faults.map((fault) => ({ fault, facts }));
  if (!facts.complete || !facts.faults.some(({ severity }) => severity === "error"))
    return [{ facts, onward: facts, judged: own }, solver];

  const start = gather(solver(policyOf(settings), budget), budget, { findingsOnly: true, inventory: facts.inventory });
  // A store in each state may show errors that one store does not.
  const known = new Set(facts.faults.flatMap((fault) => (fault.severity === "error" ? keyOf(fault) : [])));
  const isError = (fault: Fault): boolean => fault.severity === "error" || known.has(keyOf(fault));
  const { facts: onward, passed } = pastErrors(start, budget, ({ faults }) => faults.filter(isError));
  // The code that stands in for an error may call a procedure sooner than the program ever would.
  const lesser = onward.faults.filter(({ rule }) => rule !== "uninitialised-variable");
  const later = [...passed, ...lesser].map((fault) => ({ fault, facts: onward }));
  return [{ facts, onward, judged: firstOfEach([...own, ...later]) }, solver];
}

/** A project's flows include what follows its errors. */
function ofProject(
  program: Program,
  options: JudgingOptions,
  budget: Budget,
  atFixpoint: () => void,
): [Judgement, Solver] {
  const settings = settingsOf(options);
  const solver = projectSolver(program, settings, options.onProgress);
  const first = gather(solver(policyOf(settings), budget), budget, { findingsOnly: options.findingsOnly });
  const { facts, passed } = pastErrors(first, budget);
  atFixpoint();
  const errors = facts.faults.filter(({ severity }) => severity === "error");
  const faults = [...errors, ...passed.map(stillShown), ...facts.faults].filter(isTelling);
  const judged = firstOfEach(faults.map((fault) => ({ fault, facts })));
  const all: Facts = { ...facts, faults: judged.map(({ fault }) => fault) };
  return [{ facts: all, onward: all, judged: judged.map(({ fault }) => ({ fault, facts: all })) }, solver];
}

function firstOfEach(all: readonly Judged[]): Judged[] {
  const seen = new Set<string>();
  return all.filter(({ fault }) => !seen.has(keyOf(fault)) && seen.add(keyOf(fault)));
}

/**
 * What was an error until the solver went past it, and came to what would have made it succeed. That is too late for a
 * definition. Anything else is still worth a warning.
 */
function stillShown(error: Fault): Fault {
  return error.rule === "uninitialised-variable" ? error : { ...error, severity: "warning" };
}

/** Unknown code may call a procedure at any time, so it may well seem to come before any definition. */
function isTelling({ rule, severity }: Fault): boolean {
  return rule !== "uninitialised-variable" || severity === "error";
}

/** What fails in a part of a program may be put right by the rest. A direct call is judged apart, from the text. */
function inDoubt(fault: Fault, { fragments }: Program): Fault {
  const isPart = [fault.sites[0], shownAt(fault)].some(({ span }) => fragments?.has(span.source));
  return isPart ? { ...fault, severity: "note", blamed: undefined } : fault;
}
