/** The analysis of a whole project, whose size calls for a store that spills. */
import { AbstractDomain } from "../domain/abstract/domain.js";
import { EagerEscapes } from "../domain/abstract/escapes.js";
import { Lattice } from "../domain/abstract/lattice.js";
import type { AbstractValue } from "../domain/abstract/value.js";
import { Naming, NamingAllocator } from "../engine/allocator.js";
import type { Budget } from "../engine/budget.js";
import { explore, type Progress } from "../engine/explore.js";
import type { Site } from "../engine/memory.js";
import { SpillingSpace } from "../engine/spilling.js";
import { type Facts, gather } from "../facts/facts.js";
import { type Fault, judge } from "../facts/faults.js";
import { type Expression, type Program, walk } from "../ir/core.js";
import { compileProject } from "../machines/index.js";
import type { Frame, State } from "../machines/kernel/machine.js";
import { Broadcast } from "../machines/kernel/observer.js";
import type { AnalyseOptions } from "../options.js";
import { policyOf } from "./policies.js";
import type { Settings } from "./settings.js";

type V = AbstractValue;

/** A project is analysed as any other program is if each state has a store, or if it needs its marks to test permissions. */
export function spills({ isProject, body }: Program, { store }: Settings): boolean {
  if (isProject !== true || store !== "global") return false;
  let inspects = false;
  walk(body, (part) => {
    inspects ||= part.kind === "if" && part.inspects === true;
  });
  return !inspects;
}

/** A place that always fails hides the code after it. So the solver goes on past each, until no new one shows. */
export function solveProject(
  program: Program,
  settings: Settings,
  budget: Budget,
  { onProgress, findingsOnly }: Pick<AnalyseOptions, "onProgress"> & { findingsOnly?: boolean },
): Facts {
  const executable = compileProject(program);
  const lattice = new Lattice();
  const naming = new Naming(policyOf(settings));
  const allocator = new NamingAllocator<V>(naming, lattice.bottom);
  const escapes = new EagerEscapes(lattice);
  const space = new SpillingSpace<V, State<V>, Frame<V>>(lattice, escapes);
  const domain = new AbstractDomain(lattice, allocator, space, escapes, isQuotedByMacro);
  const machine = executable.machine({ allocator, space, domain, stack: settings.stack });
  escapes.outsider = { open: (field) => space.open(field), call: (procedure) => machine.probe(procedure) };
  const progress: Progress = { steps: 0 };
  const report = (): void => onProgress?.({ states: space.size, steps: progress.steps });
  explore(machine, space, budget, progress, report);

  const fixpoint = { ...progress, program: executable.program, executable, machine, space, domain, naming };
  const facts = gather(fixpoint, budget, findingsOnly);
  const { flows, outcomes } = facts;
  const passed = new Map<Expression, Fault>();
  let { faults, exhausted } = facts;
  machine.observer = new Broadcast(flows, outcomes);
  while (exhausted === undefined) {
    const errors = faults.filter(({ severity, sites }) => severity === "error" && !passed.has(sites[0]));
    if (errors.length === 0) break;
    for (const error of errors) passed.set(error.sites[0], error);
    const start = (): void => {
      for (const { sites } of errors) for (const site of sites) machine.goPast(site);
    };
    explore({ start, step: (state) => machine.step(state) }, space, budget, progress, report);
    exhausted = progress.exhausted;
    outcomes.settle();
    faults = judge(outcomes, executable.bindings, true, exhausted === undefined);
  }
  machine.observer = null;
  return {
    ...facts,
    fixpoint: { ...fixpoint, ...progress },
    faults: [...stillShown(passed.values()), ...faults].map((fault) => inDoubt(fault, program)).filter(isTelling),
    exhausted,
    complete: exhausted === undefined,
  };
}

/** The macros of test suites quote each expression that they are given, to show it. */
function isQuotedByMacro(site: Site): boolean {
  return "origin" in site && site.origin === "macro";
}

/**
 * What was an error until the solver went past it, and perhaps came to what would have made it succeed. That is too late
 * for a definition. Anything else is still worth a warning, unless it is found to be an error to the end.
 */
function stillShown(errors: Iterable<Fault>): Fault[] {
  return Array.from(errors, (error) =>
    error.rule === "uninitialised-variable" ? error : { ...error, severity: "warning" },
  );
}

/** What fails in a part of a program may be put right by the rest. A direct call is judged apart, from the text. */
function inDoubt(fault: Fault, { fragments }: Program): Fault {
  return fragments?.has(fault.sites[0].span.source) ? { ...fault, severity: "note" } : fault;
}

/** Unknown code may call a procedure at any time, so it may well seem to come before any definition. */
function isTelling({ rule, severity }: Fault): boolean {
  return rule !== "uninitialised-variable" || severity === "error";
}
