/** The engine with finite parts: an analysis. */
import { AbstractDomain } from "../domain/abstract/domain.js";
import { Lattice } from "../domain/abstract/lattice.js";
import type { AbstractValue } from "../domain/abstract/value.js";
import { Naming, NamingAllocator } from "../engine/allocator.js";
import type { Budget } from "../engine/budget.js";
import { explore, type Progress } from "../engine/explore.js";
import { GlobalSpace } from "../engine/global.js";
import { PerStateSpace } from "../engine/per-state.js";
import type { AnalysisSpace, Fixpoint } from "../facts/fixpoint.js";
import type { Executable } from "../machines/index.js";
import type { AnalyseOptions } from "../options.js";
import { policyOf } from "./policies.js";
import type { Settings } from "./settings.js";

/** Makes the store and the values. With a policy, they are the parameters of the rules. */
export interface Kernel {
  space(lattice: Lattice, settings: Settings): AnalysisSpace;
  domain(...parts: ConstructorParameters<typeof AbstractDomain>): AbstractDomain;
}

export const KERNEL: Kernel = {
  space: (lattice, { store, gc }) => (store === "global" ? new GlobalSpace(lattice) : new PerStateSpace(lattice, gc)),
  domain: (...parts) => new AbstractDomain(...parts),
};

export function solve(
  executable: Executable,
  settings: Settings,
  budget: Budget,
  onProgress?: AnalyseOptions["onProgress"],
  kernel = KERNEL,
): Fixpoint {
  const lattice = new Lattice();
  const naming = new Naming(policyOf(settings));
  const allocator = new NamingAllocator<AbstractValue>(naming, lattice.bottom);
  const space = kernel.space(lattice, settings);
  const domain = kernel.domain(lattice, allocator, space);
  const machine = executable.machine({ allocator, space, domain, stack: settings.stack });
  const progress: Progress = { steps: 0 };
  explore(machine, space, budget, progress, () => onProgress?.({ states: space.size, steps: progress.steps }));
  return { ...progress, program: executable.program, executable, machine, space, domain, naming };
}
