/**
 * A thunk is entered, or a closure called, at most once if nothing can reach it whenever its code starts. An update
 * marker does not count, since it only writes.
 */

import { obtain } from "../../data/tables.js";
import type { Opaque } from "../../data/values.js";
import { OBJECT_KINDS } from "../../domain/abstract/lattice.js";
import type { AbstractValue } from "../../domain/abstract/value.js";
import { MachineValue } from "../../domain/domain.js";
import type { Budget } from "../../engine/budget.js";
import type { Address, Tracer } from "../../engine/memory.js";
import { Closure } from "../../machines/kernel/environment.js";
import { GLOBAL } from "../../machines/kernel/scope.js";
import { closureCode, Op, type Part, partsOf } from "../../machines/krivine/code.js";
import { below, type Evaluate, type Kont, LazyLink, Pending, Suspension } from "../../machines/krivine/states.js";
import type { Fixpoint } from "../fixpoint.js";

type V = AbstractValue;

export class Reuse {
  private readonly reused = new Set<Opaque>();
  private readonly references: References;
  private readonly starts = new Map<Opaque, number[]>();

  constructor(private readonly fixpoint: Fixpoint) {
    this.references = new References(fixpoint, (address) => fixpoint.space.everHeld(address));
  }

  /** A state's own store answers now. One store for all states answers all questions together, later. */
  ask(subject: Opaque, state: Evaluate<V>): void {
    const { space } = this.fixpoint;
    if (space.widened) obtain(this.starts, subject, () => []).push(this.references.from(state));
    else if (!this.reused.has(subject)) {
      const references = new References(this.fixpoint, (address) => space.read(address));
      references.from(state);
      if (references.nodes.has(subject)) this.reused.add(subject);
    }
  }

  /** The thunks and closures that may be started again. It searches backwards from 32 at a time, a bit for each. */
  answer(budget: Budget): ReadonlySet<Opaque> {
    const { nodes, referrers } = this.references;
    const subjects = [...this.starts.keys()].filter((subject) => nodes.has(subject));
    const reaches = new Int32Array(referrers.length);
    for (let first = 0; first < subjects.length; first += 32) {
      budget.check();
      const batch = subjects.slice(first, first + 32);
      const changed = new Set(batch.map((subject) => nodes.get(subject) ?? 0));
      reaches.fill(0);
      for (const [bit, node] of [...changed].entries()) reaches[node] = 1 << bit;
      for (const node of changed) {
        changed.delete(node);
        for (const referrer of referrers[node]) {
          if ((reaches[node] & ~reaches[referrer]) === 0) continue;
          reaches[referrer] |= reaches[node];
          changed.add(referrer);
        }
      }
      for (const [bit, subject] of batch.entries()) {
        if (this.starts.get(subject)?.some((start) => reaches[start] & (1 << bit))) this.reused.add(subject);
      }
    }
    return this.reused;
  }
}

/** The graph of what refers to what. Code is part of it, since code refers to globals. */
class References implements Tracer<V> {
  /** Addresses, links and states go by their names. */
  readonly nodes = new Map<object | number, number>();
  readonly referrers: number[][] = [];
  private readonly pending: [node: number, expand: () => void][] = [];
  private current: number | undefined = undefined;

  constructor(
    private readonly fixpoint: Fixpoint,
    private readonly read: (address: Address<V>) => V,
  ) {}

  /** Adds all that a state, or unknown code, can reach, and gives the state's node. */
  from(state: Evaluate<V>): number {
    this.current = undefined;
    const root = this.refer(state.id, () => {
      this.stack(state);
      this.fixpoint.domain.objects.escapes.trace(this);
    });
    for (let next = this.pending.pop(); next !== undefined; next = this.pending.pop()) {
      this.current = next[0];
      next[1]();
    }
    return root;
  }

  address(address: Address<V>): void {
    this.refer(address.id, () => this.value(this.read(address)));
  }

  keep(): void {}

  link(link: { readonly id: number }): void {
    this.refer(link.id, () => {
      // The lazy machine's space has only its continuations.
      for (const caller of this.fixpoint.space.everSaved(link)) this.stack(caller as Kont<V>);
    });
  }

  private stack(top: Evaluate<V> | Kont<V>): void {
    top.trace(this);
    for (let frame: typeof top | undefined = top; frame !== undefined; frame = below(frame)) {
      if (frame instanceof Pending) for (const part of frame.parts()) this.code(part);
      else if (frame instanceof LazyLink) this.link(frame);
    }
  }

  private value(value: V): void {
    const { lattice } = this.fixpoint.domain;
    if (value.kinds === value.whole) return;
    this.refer(value, () => {
      for (const object of OBJECT_KINDS.flatMap((kind) => lattice.objectsOf(value, kind))) {
        for (const field of object.fields) this.address(field);
      }
      for (const opaque of [...lattice.proceduresOf(value), ...lattice.thunksOf(value)])
        this.refer(opaque, () => this.opaque(opaque));
    });
  }

  private opaque(opaque: Opaque): void {
    if (opaque instanceof MachineValue) opaque.trace(this);
    if (opaque instanceof Closure) this.code(closureCode(opaque));
    else if (opaque instanceof Suspension) this.code(opaque.code);
  }

  private code(part: Part): void {
    const { machine } = this.fixpoint;
    if (part.op === Op.Share || part.op === Op.Force) {
      if (part.slot.level === GLOBAL) this.address(machine.addressOf(part.slot, machine.emptyEnvironment));
    } else if (part.op !== Op.Constant) {
      this.refer(part, () => {
        for (const inner of partsOf(part)) this.code(inner);
      });
    }
  }

  private refer(key: object | number, expand: () => void): number {
    let node = this.nodes.get(key);
    if (node === undefined) {
      node = this.referrers.push([]) - 1;
      this.nodes.set(key, node);
      this.pending.push([node, expand]);
    }
    if (this.current !== undefined) this.referrers[node].push(this.current);
    return node;
  }
}
