/** Theorem 2 of the paper, on one run: each step of the concrete machine is one that the abstract machine makes. */

import { Kind } from "../data/kinds.js";
import { addTo, obtain } from "../data/tables.js";
import type { Value } from "../data/values.js";
import { type Compound, fieldsOf, kindOf, Vector } from "../data/values.js";
import { type AbstractValue, boundsOf } from "../domain/abstract/value.js";
import { fieldsToRead, VectorField } from "../domain/abstract/vectors.js";
import { describeFailure } from "../domain/complaints.js";
import type { Exact } from "../domain/concrete.js";
import type { Address, Time } from "../engine/memory.js";
import { Describer, describeContext } from "../facts/describe.js";
import type { Facts } from "../facts/facts.js";
import { replay } from "../facts/fixpoint.js";
import type { Report } from "../facts/report.js";
import type { Expression } from "../ir/core.js";
import { positionOf } from "../ir/source.js";
import type { Portrait, State } from "../machines/kernel/machine.js";
import { Observer, placeOf } from "../machines/kernel/observer.js";
import type { Failure } from "../runtime/failure.js";
import { Abstraction } from "./abstraction.js";
import { showFlow, showValue, type Violations } from "./violations.js";

/** What the analysis found for each atom and primitive call, at each time. */
class Predictions extends Observer<AbstractValue> {
  readonly values = new Map<Expression, Map<Time, AbstractValue>>();
  readonly failures = new Map<Expression, Set<Time>>();

  constructor(private readonly facts: Facts) {
    super();
  }

  override value(source: Expression, time: Time, value: AbstractValue): void {
    const values = obtain(this.values, source, () => new Map<Time, AbstractValue>());
    values.set(time, this.facts.fixpoint.domain.lattice.join(values.get(time) ?? value, value));
  }

  override fail(site: Expression, time: Time): void {
    addTo(this.failures, site, time);
  }
}

type Moment = Pick<Portrait, "source" | "time">;

export class Simulation extends Observer<Exact> {
  readonly abstraction: Abstraction;
  /** False if the budget ran out before the analysis could be read. */
  readonly ready: boolean;
  /** The analysis has no states for the code that `eval` makes, so the simulation ends where that starts. */
  active = true;
  private readonly predictions: Predictions;
  private current: State<Exact> | undefined;

  constructor(
    private readonly facts: Facts,
    private readonly report: Report,
    private readonly violations: Violations,
  ) {
    super();
    this.predictions = new Predictions(facts);
    this.ready = replay(facts.fixpoint, facts.budget.withGrace(), this.predictions) === undefined;
    this.abstraction = new Abstraction(facts.fixpoint);
  }

  stepping(state: State<Exact> | undefined): void {
    this.current = state;
  }

  reaches(state: State<Exact>, rule: string): void {
    if (!this.active || this.facts.fixpoint.space.hasReached(state)) return;
    const portrait = state.portrait();
    this.violate("state", portrait, () => `the rule "${rule}" leads to a state here that the analysis never reaches`);
  }

  writes(address: Address<Exact>, value: Exact): void {
    const { space, domain } = this.facts.fixpoint;
    if (this.active) this.expect("the store is given", value, space.everHeld({ id: address.id, value: domain.bottom }));
  }

  /** With an index, only that field has changed. */
  fills(object: Compound, index?: number): void {
    const fields = fieldsOf(object);
    const end = index === undefined ? fields.length : Math.min(index + 1, fields.length);
    const isVector = object instanceof Vector;
    for (let at = index ?? 0; at < end; at++) {
      // A vector's item must show both at its index and among all items.
      for (const view of isVector ? [fieldsToRead([at, at]), [VectorField.Items]] : [[at]])
        this.expect("a field is given", fields[at], this.abstraction.held(object, view));
    }
    if (isVector)
      this.expect("a vector's length is", fields.length, this.abstraction.held(object, [VectorField.Length]));
  }

  override value(source: Expression, time: Time, value: Exact): void {
    if (!this.active) return;
    const predicted = this.predictions.values.get(source)?.get(time) ?? this.facts.fixpoint.domain.bottom;
    if (value !== undefined && !this.abstraction.covers(predicted, value)) {
      this.violate("value", { source, time }, () => this.mismatch("this gives", value, predicted));
    }
  }

  override fail(source: Expression, time: Time, failure: Failure<Exact>): void {
    if (!this.active || this.predictions.failures.get(source)?.has(time)) return;
    this.violate(
      "failure",
      { source, time },
      () => `this fails, but never in the analysis: ${describeFailure(failure)}`,
    );
  }

  private expect(what: string, value: Exact, held: AbstractValue): void {
    if (value === undefined || this.abstraction.covers(held, value)) return;
    const { program, naming } = this.facts.fixpoint;
    const moment = this.current?.portrait() ?? { source: program.body, time: naming.start };
    this.violate("write", moment, () => this.mismatch(what, value, held));
  }

  private mismatch(what: string, value: Value, held: AbstractValue): string {
    const flow = showFlow(new Describer(this.facts).flow(held), this.report);
    // A flow names only the kind, which would seem to cover the value.
    const kind = kindOf(value);
    const bounds =
      held.whole & kind
        ? ` (${kind === Kind.Integer ? "" : "of length "}from ${boundsOf(held, kind).join(" to ")})`
        : "";
    return `${what} ${showValue(value)}, where the analysis has ${flow}${bounds}`;
  }

  private violate(topic: string, { source, time }: Moment, message: () => string): void {
    const { span } = placeOf(source, time) ?? this.facts.fixpoint.program.body;
    this.violations.add(topic, positionOf(span), () => {
      const context = describeContext(time.context, this.facts.inventory);
      return context.length === 0 ? message() : `in context [${context.join(" ")}], ${message()}`;
    });
  }
}
