/** What a replay of the lazy machine tells about thunks and parameters. */

import { addTo, obtain } from "../../data/tables.js";
import type { Opaque } from "../../data/values.js";
import type { AbstractValue } from "../../domain/abstract/value.js";
import type { Address, Time } from "../../engine/memory.js";
import type { Variable } from "../../ir/core.js";
import type { Closure } from "../../machines/kernel/environment.js";
import {
  type CallCode,
  type CaseCode,
  type DelayCode,
  type ForceCode,
  type IfCode,
  Op,
  type Operand,
} from "../../machines/krivine/code.js";
import { DemandObserver } from "../../machines/krivine/demands.js";
import type { Evaluate, Thunk } from "../../machines/krivine/states.js";
import type { Fixpoint } from "../fixpoint.js";
import { Reuse } from "./reuse.js";

type V = AbstractValue;

export class Demands extends DemandObserver<V> {
  readonly made = new Set<Opaque>();
  readonly entered = new Set<DelayCode>();
  readonly reuse: Reuse;
  /** For each group of a call's arguments, what takes it. */
  readonly callees = new Map<CallCode, Set<Opaque | null>[]>();
  readonly branches = new Map<IfCode | CaseCode, Set<number>>();
  /** The variables that are evaluated, each with one time at which it is. */
  readonly forces = new Map<ForceCode, Time>();
  private readonly used = new Set<Variable>();
  private readonly sources = new Map<Variable, Set<Variable>>();

  constructor(private readonly fixpoint: Fixpoint) {
    super();
    this.reuse = new Reuse(fixpoint);
  }

  override use(code: ForceCode, _address: Address<V>, time: Time): void {
    this.used.add(code.slot.variable);
    this.forces.set(code, time);
  }

  override pass(operand: Operand, _from: Address<V> | null, variable: Variable | null): void {
    if (operand.op !== Op.Share) return;
    if (variable === null) this.used.add(operand.slot.variable);
    else addTo(this.sources, variable, operand.slot.variable);
  }

  override enter(thunk: Thunk<V>): void {
    this.entered.add(thunk.code);
  }

  override make(made: V): void {
    for (const thunk of this.fixpoint.domain.thunks(made)) this.made.add(thunk);
  }

  override start(subject: Thunk<V> | Closure<V>, state: Evaluate<V>): void {
    this.reuse.ask(subject, state);
  }

  override meet(code: CallCode, index: number, procedure: Opaque | null): void {
    obtain(this.callees, code, () => code.groups.map(() => new Set()))[index].add(procedure);
  }

  override choose(code: IfCode | CaseCode, index: number): void {
    addTo(this.branches, code, index);
  }

  /** The variables that may be evaluated or stored, themselves or under another name. */
  usedVariables(): ReadonlySet<Variable> {
    const used = new Set(this.used);
    for (const variable of used) for (const source of this.sources.get(variable) ?? []) used.add(source);
    return used;
  }
}
