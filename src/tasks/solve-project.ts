/** The analysis of a whole project, whose size calls for a store that spills. */
import { AbstractDomain } from "../domain/abstract/domain.js";
import { EagerEscapes } from "../domain/abstract/escapes.js";
import { Lattice } from "../domain/abstract/lattice.js";
import type { AbstractValue } from "../domain/abstract/value.js";
import { Naming, NamingAllocator } from "../engine/allocator.js";
import type { Site } from "../engine/memory.js";
import { SpillingSpace } from "../engine/spilling.js";
import { type Program, walk } from "../ir/core.js";
import { compileProject } from "../machines/index.js";
import type { Frame, State } from "../machines/kernel/machine.js";
import type { Settings } from "./settings.js";
import { goingPast, type Solver, toFixpoint, type Watcher } from "./solve.js";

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

export function projectSolver(program: Program, settings: Settings, onProgress?: Watcher): Solver {
  const executable = compileProject(program);
  return (policy, budget, progress) => {
    const lattice = new Lattice();
    const naming = new Naming(policy);
    const allocator = new NamingAllocator<V>(naming, lattice.bottom);
    const escapes = new EagerEscapes(lattice);
    const space = new SpillingSpace<V, State<V>, Frame<V>>(lattice, escapes);
    const domain = new AbstractDomain(lattice, allocator, space, escapes, isQuotedByMacro);
    const machine = executable.machine({ allocator, space, domain, stack: settings.stack });
    escapes.outsider = { open: (field) => space.open(field), call: (procedure) => machine.probe(procedure) };
    const parts = { program: executable.program, executable, machine, space, domain, naming };
    return toFixpoint(goingPast(parts), budget, onProgress, progress);
  };
}

/** The macros of test suites quote each expression that they are given, to show it. */
function isQuotedByMacro(site: Site): boolean {
  return "origin" in site && site.origin === "macro";
}
