import type { Address, Time } from "../../engine/memory.js";
import type { Case, Expression, If, Lambda, Variable } from "../../ir/core.js";
import type { Failure } from "../../runtime/failure.js";

/** Hears what the rules do. Reports, graphs and checks are made by overriding these events. */
export class Observer<V> {
  /** A call is made, of whatever its operator is. */
  call(_site: Expression, _time: Time, _operator: V): void {}
  /**
   * A call starts a procedure's body, which runs at `calleeTime`. Its parameters are bound next. In Core the call may
   * have more arguments `waiting`, for what the body gives.
   */
  enter(_site: Expression, _time: Time, _callee: Lambda, _calleeTime: Time, _waiting = false): void {}
  /** A body that was entered at this time returns. A run does not tell of one that made a tail call. */
  leave(_callee: Expression, _time: Time): void {}
  /** An operation that might have failed has not. */
  succeed(_site: Expression, _time: Time): void {}
  fail(_site: Expression, _time: Time, _failure: Failure<V>): void {}
  /** A failure is raised to this list of handlers, nearest first, which may be empty. */
  raise(_site: Expression, _time: Time, _handlers: V): void {}
  /** A literal, a lambda, a variable or a primitive's call has this value. */
  value(_source: Expression, _time: Time, _value: V): void {}
  bind(_variable: Variable, _time: Time, _value: V, _address: Address<V>): void {}
  /** An `if` takes its consequent, 0, or its alternative, 1; or a `case` takes its nth alternative. */
  branch(_source: If | Case, _index: number): void {}
  /** The program ends with this value. */
  finish(_value: V): void {}
}

/** Tells two observers of each event. */
export class Broadcast<V> implements Observer<V> {
  constructor(
    private readonly first: Observer<V>,
    private readonly second: Observer<V>,
  ) {}

  call(site: Expression, time: Time, operator: V): void {
    this.first.call(site, time, operator);
    this.second.call(site, time, operator);
  }

  enter(site: Expression, time: Time, callee: Lambda, calleeTime: Time, waiting = false): void {
    this.first.enter(site, time, callee, calleeTime, waiting);
    this.second.enter(site, time, callee, calleeTime, waiting);
  }

  leave(callee: Expression, time: Time): void {
    this.first.leave(callee, time);
    this.second.leave(callee, time);
  }

  succeed(site: Expression, time: Time): void {
    this.first.succeed(site, time);
    this.second.succeed(site, time);
  }

  fail(site: Expression, time: Time, failure: Failure<V>): void {
    this.first.fail(site, time, failure);
    this.second.fail(site, time, failure);
  }

  raise(site: Expression, time: Time, handlers: V): void {
    this.first.raise(site, time, handlers);
    this.second.raise(site, time, handlers);
  }

  value(source: Expression, time: Time, value: V): void {
    this.first.value(source, time, value);
    this.second.value(source, time, value);
  }

  bind(variable: Variable, time: Time, value: V, address: Address<V>): void {
    this.first.bind(variable, time, value, address);
    this.second.bind(variable, time, value, address);
  }

  branch(source: If | Case, index: number): void {
    this.first.branch(source, index);
    this.second.branch(source, index);
  }

  finish(value: V): void {
    this.first.finish(value);
    this.second.finish(value);
  }
}

/** The place in the user's code that an event belongs to. Code that runs for unknown code has none. */
export function placeOf(site: Expression, time: Time): Expression | null {
  const place = site.origin === "library" ? (time.origin as Expression | null) : site;
  return place?.origin === "library" ? null : place;
}
