/** How each place in the user's code may fail, and whether it may do anything else, as a replay tells it. */
import { PRIMITIVES } from "../builtins/primitives.js";
import { Kind } from "../data/kinds.js";
import { addTo, obtain, SmallMap } from "../data/tables.js";
import type { Lattice } from "../domain/abstract/lattice.js";
import type { AbstractValue } from "../domain/abstract/value.js";
import { Primitive } from "../domain/primitive.js";
import type { Time } from "../engine/memory.js";
import type { Expression, Lambda } from "../ir/core.js";
import { Captured } from "../machines/cesk/states.js";
import { Closure } from "../machines/kernel/environment.js";
import { Observer, placeOf } from "../machines/kernel/observer.js";
import type { Failure } from "../runtime/failure.js";

type V = AbstractValue;

/** A failure, at the operation where it happens, which may lie inside the library. */
export interface Incident {
  readonly failure: Failure<V>;
  readonly site: Expression;
  readonly time: Time;
}

/** What a place does in one context. */
export interface Outcome {
  succeeds: boolean;
  /** It may raise, which is a failure only as an uncaught exception. */
  raises: boolean;
  incidents: Incident[] | undefined;
}

function nothingYet(): Outcome {
  return { succeeds: false, raises: false, incidents: undefined };
}

/** A procedure's body at one time, entered for a place that calls the library. */
interface Activation {
  readonly outcome: Outcome;
  readonly callee: Lambda;
  readonly time: Time;
}

/** The machine calls these itself, in place of what the call's text says. */
export function isHook({ name, origin }: Lambda): boolean {
  return origin === "library" && (name === "%unknown-code" || name === "%raise-failure");
}

export class Outcomes extends Observer<V> {
  /** By place, then by context. */
  readonly places = new Map<Expression, SmallMap<string, Outcome>>();
  /** The places that have incidents. */
  readonly failing = new Set<Expression>();
  /** The handlers that each place may raise to. */
  readonly handlers = new Map<Expression, Set<Lambda>>();
  /** The lists of handlers under which each place may fail. */
  readonly installed = new Map<Expression, Set<V>>();
  exits = false;
  /** Whether anything but input and output may fail, if only for a reason that is no finding. */
  mayFail = false;
  private readonly activations: Activation[] = [];
  private readonly returning = new Map<Expression, Set<Time>>();
  private readonly contexts = new Map<Time, string>();

  /** `handlerCall` is where the library calls an exception handler. */
  constructor(
    private readonly lattice: Lattice,
    private readonly handlerCall: Expression | undefined,
  ) {
    super();
  }

  override call(site: Expression, time: Time, operator: V): void {
    const inLibrary = site.origin === "library";
    for (const procedure of this.lattice.proceduresOf(operator)) {
      const exits = procedure instanceof Primitive && procedure.declaration.ends === "exiting";
      this.exits ||= exits;
      if (exits || (inLibrary && procedure instanceof Captured)) this.at(site, time).succeeds = true;
      if (site === this.handlerCall && procedure instanceof Closure) {
        const place = placeOf(site, time);
        if (place !== null) addTo(this.handlers, place, procedure.lambda.source);
      }
    }
    if (inLibrary && operator.kinds & Kind.Unknown) this.at(site, time).succeeds = true;
  }

  override enter(site: Expression, time: Time, callee: Lambda, calleeTime: Time, waiting = false): void {
    if (isHook(callee) || (waiting && site.origin !== "library")) return;
    const fromLibrary = site.origin === "library";
    if (site === this.handlerCall) this.at(site, time).raises = true;
    if (fromLibrary !== (callee.origin === "library")) {
      this.activations.push({ outcome: this.at(site, time), callee, time: calleeTime });
    } else if (!fromLibrary) this.succeed(site, time);
  }

  override leave(callee: Expression, time: Time): void {
    addTo(this.returning, callee, time);
  }

  override succeed(site: Expression, time: Time): void {
    if (site.origin !== "library") this.at(site, time).succeeds = true;
    else if (site === this.handlerCall) this.at(site, time).raises = true;
  }

  override fail(site: Expression, time: Time, failure: Failure<V>): void {
    const outcome = this.at(site, time);
    this.mayFail ||= failure.rule !== "other" || !PRIMITIVES.get(failure.subject ?? "")?.declaration.effect;
    outcome.raises ||= failure.rule === "uncaught-exception";
    if (!failure.doubtful && failure.rule !== "other") {
      const place = placeOf(site, time);
      if (place !== null) this.failing.add(place);
      outcome.incidents ??= [];
      outcome.incidents.push({ failure, site, time });
    }
  }

  override raise(site: Expression, time: Time, handlers: V): void {
    const place = placeOf(site, time);
    if (place !== null) addTo(this.installed, place, handlers);
  }

  mayReturn(callee: Lambda): boolean {
    return this.returning.has(callee);
  }

  /** A call of the library succeeds if it returns, or if it hands over to a procedure of the user's that never does. */
  settle(): void {
    for (const { outcome, callee, time } of this.activations) {
      const returns = this.returning.get(callee)?.has(time) ?? false;
      outcome.succeeds ||= returns === (callee.origin === "library");
    }
  }

  private at(site: Expression, time: Time): Outcome {
    const place = placeOf(site, time);
    if (place === null) return nothingYet();
    const context = obtain(this.contexts, time, () => JSON.stringify(time.context));
    const outcomes = obtain(this.places, place, () => new SmallMap(context, nothingYet()));
    return outcomes.get(context) ?? outcomes.set(context, nothingYet());
  }
}
