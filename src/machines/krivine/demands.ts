import type { Opaque } from "../../data/values.js";
import type { Address, Time } from "../../engine/memory.js";
import type { Variable } from "../../ir/core.js";
import type { Closure } from "../kernel/environment.js";
import type { CallCode, CaseCode, ForceCode, IfCode, Operand } from "./code.js";
import type { Evaluate, Kont, LazyFrame, Thunk } from "./states.js";

/** Hears what only the lazy machine does. By-need verdicts are made, and checked, by overriding these events. */
export class DemandObserver<V> {
  /** A variable is evaluated. */
  use(_code: ForceCode, _address: Address<V>, _time: Time, _kont: Kont<V>): void {}
  /** An operand, shared if it is `from` an address, goes to a variable; with none, into data or to unknown code. */
  pass(_operand: Operand, _from: Address<V> | null, _variable: Variable | null, _to: Address<V> | null): void {}
  /** A thunk is forced, whether or not it has a value already. */
  enter(_thunk: Thunk<V>): void {}
  /** A thunk's cell is given its value, or a pointer to the cell that will have it. */
  update(_thunk: Thunk<V>, _value: V): void {}
  /** A thunk or a closure is made. */
  make(_made: V): void {}
  /** The code of a thunk or a closure is about to run, from this state. */
  start(_subject: Thunk<V> | Closure<V>, _state: Evaluate<V>): void {}
  /** One group of a call's arguments meets a procedure; null stands for unknown code. */
  meet(_code: CallCode, _index: number, _procedure: Opaque | null): void {}
  choose(_code: IfCode | CaseCode, _index: number): void {}
  /** A frame gets the value that it waits for. */
  arrive(_frame: LazyFrame<V>): void {}
}
