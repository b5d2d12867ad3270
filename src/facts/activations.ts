/** Who calls whom at which time, and which of those calls may come back, as a replay tells it. */
import { obtain } from "../data/tables.js";
import type { AbstractValue } from "../domain/abstract/value.js";
import { Primitive } from "../domain/primitive.js";
import type { Time } from "../engine/memory.js";
import type { Expression, Lambda } from "../ir/core.js";
import { Captured } from "../machines/cesk/states.js";
import { Observer, placeOf } from "../machines/kernel/observer.js";
import type { Fixpoint } from "./fixpoint.js";
import { isHook } from "./outcomes.js";

/** A procedure's body at one time. */
export class Activation {
  returns = false;
  readonly callers = new Set<Calling>();
}

/** A call of the user's at one time. */
export class Calling {
  /** It gives a value without entering a body. */
  private answers = false;
  readonly callees = new Set<Activation>();

  constructor(
    readonly place: Expression,
    readonly time: Time,
  ) {}

  answer(): void {
    this.answers = true;
  }

  get returns(): boolean {
    if (this.answers) return true;
    for (const { returns } of this.callees) if (returns) return true;
    return false;
  }
}

export class Activations extends Observer<AbstractValue> {
  readonly calls = new Map<Expression, Map<Time, Calling>>();
  /** The calls that may jump to a continuation, or end the program. */
  readonly jumping = new Set<Calling>();
  private readonly bodies = new Map<Expression, Map<Time, Activation>>();

  constructor(private readonly fixpoint: Fixpoint) {
    super();
  }

  of(procedure: Expression, time: Time): Activation {
    const byTime = obtain(this.bodies, procedure, () => new Map<Time, Activation>());
    return obtain(byTime, time, () => new Activation());
  }

  override call(site: Expression, time: Time, operator: AbstractValue): void {
    const { domain, executable } = this.fixpoint;
    const isDirect = site.kind === "call" && executable.bindings.primitive(site.operator) !== undefined;
    for (const procedure of domain.procedures(operator)) {
      const isPrimitive = procedure instanceof Primitive;
      const jumps = isPrimitive ? procedure.declaration.ends === "exiting" : procedure instanceof Captured;
      const calling = jumps ? this.calling(site, time) : undefined;
      if (calling !== undefined) this.jumping.add(calling);
    }
    if (!isDirect && site.origin !== "library") this.calling(site, time);
  }

  override succeed(site: Expression, time: Time): void {
    if (site.origin !== "library") this.calls.get(site)?.get(time)?.answer();
  }

  override enter(site: Expression, time: Time, callee: Lambda, calleeTime: Time): void {
    if (isHook(callee) || (site.origin === "library" && callee.origin === "library")) return;
    const calling = this.calling(site, time);
    if (calling === undefined) return;
    const activation = this.of(callee, calleeTime);
    activation.callers.add(calling);
    // What a built-in calls back comes back to the built-in.
    if (site.origin !== "library") calling.callees.add(activation);
  }

  override leave(callee: Expression, time: Time): void {
    this.of(callee, time).returns = true;
  }

  private calling(site: Expression, time: Time): Calling | undefined {
    const place = placeOf(site, time);
    if (place === null) return undefined;
    const own = place === site ? time : this.fixpoint.naming.undelegated(time);
    const byTime = obtain(this.calls, place, () => new Map<Time, Calling>());
    return obtain(byTime, own, () => new Calling(place, own));
  }
}
