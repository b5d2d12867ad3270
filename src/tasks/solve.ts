/** The engine with finite parts: an analysis. */
import { AbstractDomain } from "../domain/abstract/domain.js";
import { Lattice } from "../domain/abstract/lattice.js";
import type { AbstractValue } from "../domain/abstract/value.js";
import { Naming, NamingAllocator } from "../engine/allocator.js";
import type { Budget } from "../engine/budget.js";
import { explore, type Progress } from "../engine/explore.js";
import { GlobalSpace } from "../engine/global.js";
import { PerStateSpace } from "../engine/per-state.js";
import type { Policy } from "../engine/policy.js";
import type { AnalysisSpace, Fixpoint } from "../facts/fixpoint.js";
import type { Executable } from "../machines/index.js";
import { PassedPlaces } from "../machines/kernel/passed.js";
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

export type Watcher = AnalyseOptions["onProgress"];

/** Solves one program under any policy, with one store, so that the solver can go on past its errors. */
export type Solver = (policy: Policy, budget: Budget, progress?: Progress) => Fixpoint;

export function solve(
  executable: Executable,
  settings: Settings,
  budget: Budget,
  onProgress?: Watcher,
  kernel = KERNEL,
): Fixpoint {
  return toFixpoint(assembled(executable, settings, policyOf(settings), kernel), budget, onProgress);
}

/** Unknown code makes far too many stores to keep them apart, so the settings' own store is not used. */
export function solverOf(executable: Executable, settings: Settings, onProgress?: Watcher): Solver {
  const widened = { ...settings, store: "global", gc: false } as const;
  return (policy, budget, progress) =>
    toFixpoint(goingPast(assembled(executable, widened, policy, KERNEL)), budget, onProgress, progress);
}

/** An analysis before its first step. */
export type Assembled = Omit<Fixpoint, keyof Progress>;

function assembled(executable: Executable, settings: Settings, policy: Policy, kernel: Kernel): Assembled {
  const lattice = new Lattice();
  const naming = new Naming(policy);
  const allocator = new NamingAllocator<AbstractValue>(naming, lattice.bottom);
  const space = kernel.space(lattice, settings);
  const domain = kernel.domain(lattice, allocator, space);
  const machine = executable.machine({ allocator, space, domain, stack: settings.stack });
  return { program: executable.program, executable, machine, space, domain, naming };
}

export function goingPast(parts: Assembled): Assembled {
  const { machine, space, domain } = parts;
  machine.passed = new PassedPlaces(machine.allocator, space, domain);
  return parts;
}

export function toFixpoint(
  parts: Assembled,
  budget: Budget,
  onProgress?: Watcher,
  progress: Progress = { steps: 0 },
): Fixpoint {
  const { machine, space } = parts;
  explore(machine, space, budget, progress, () => onProgress?.({ states: space.size, steps: progress.steps }));
  return { ...progress, ...parts };
}
