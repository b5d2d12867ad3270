import { type Budget, Exhausted, type Resource } from "./budget.js";
import type { Frontier } from "./space.js";

export interface Stepper<State> {
  /** Adds the first state to the frontier. */
  start(): void;
  /** Adds a state's successors to the frontier. */
  step(state: State): void;
}

export interface Progress {
  steps: number;
  /** Set if a budget ran out while states were still waiting. */
  exhausted?: Resource;
}

/** The budget is checked about this often, however long steps take. */
const CHECK_MILLISECONDS = 4;
const MAX_STRIDE = 4096;

/** Steps states until none is left: to the end of a run, or to the fixpoint of an analysis. */
export function explore<State>(
  machine: Stepper<State>,
  frontier: Frontier<State>,
  budget: Budget,
  progress: Progress,
  onCheck?: () => void,
): void {
  let stride = 1;
  let checkAt = 0;
  let checkedAt = performance.now();
  try {
    machine.start();
    for (let state = frontier.next(); state !== undefined; state = frontier.next()) {
      if (progress.steps >= checkAt) {
        if (progress.steps >= budget.steps) throw new Exhausted("steps");
        budget.check();
        onCheck?.();
        const now = performance.now();
        stride = now - checkedAt < CHECK_MILLISECONDS ? Math.min(2 * stride, MAX_STRIDE) : Math.ceil(stride / 4);
        checkedAt = now;
        checkAt = Math.min(progress.steps + stride, budget.steps);
      }
      progress.steps++;
      machine.step(state);
    }
  } catch (thrown) {
    if (!(thrown instanceof Exhausted)) throw thrown;
    progress.exhausted = thrown.resource;
  }
}
