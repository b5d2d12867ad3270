/** Holds a report's witnesses against a run. Until it reads input, that is the very run that they tell of. */
import type { Exact } from "../domain/concrete.js";
import type { Progress } from "../engine/explore.js";
import type { Time } from "../engine/memory.js";
import { handlerCall } from "../facts/facts.js";
import type { Report } from "../facts/report.js";
import type { Expression, Program } from "../ir/core.js";
import { positionOf, showPosition } from "../ir/source.js";
import { Observer, placeOf } from "../machines/kernel/observer.js";
import type { Violations } from "./violations.js";

export class WitnessCheck extends Observer<Exact> {
  /** The step at which each place first failed or raised. */
  private readonly failed = new Map<Expression, number>();
  private inputAt = Number.POSITIVE_INFINITY;
  private readonly handlerCall: Expression | undefined;

  constructor(
    program: Program,
    private readonly progress: Progress,
  ) {
    super();
    this.handlerCall = handlerCall(program);
  }

  readsInput(): void {
    this.inputAt = Math.min(this.inputAt, this.progress.steps);
  }

  override call(site: Expression, time: Time): void {
    if (site === this.handlerCall) this.fail(site, time);
  }

  override fail(site: Expression, time: Time): void {
    const place = placeOf(site, time);
    if (place !== null && !this.failed.has(place)) this.failed.set(place, this.progress.steps);
  }

  /** Call this when the run is over. */
  judge({ findings }: Report, violations: Violations): void {
    const { steps, exhausted } = this.progress;
    for (const { at, witness } of findings) {
      if (witness === undefined || this.inputAt <= witness.steps) continue;
      if (exhausted !== undefined && steps <= witness.steps) continue;
      // A finding that is blamed on a caller stands further out in the stack.
      const stack = witness.stack.map(showPosition);
      const place = stack.includes(showPosition(at)) ? stack[0] : showPosition(at);
      const isSeen = [...this.failed].some(
        ([{ span }, step]) => step <= witness.steps && showPosition(positionOf(span)) === place,
      );
      if (!isSeen)
        violations.add(
          "witness",
          at,
          () => `the report says that a run fails here by step ${witness.steps}, but it does not`,
        );
    }
  }
}
