/** The states, frames and thunks of the LK* machine. The store is the engine's business. */
import { Kind } from "../../data/kinds.js";
import { MachineValue } from "../../domain/domain.js";
import { type Reach, Walk } from "../../domain/walk.js";
import type { Address, Time, Tracer } from "../../engine/memory.js";
import type { Expression } from "../../ir/core.js";
import type { Environment } from "../kernel/environment.js";
import { CallLink, type Frame, type Portrait, type State } from "../kernel/machine.js";
import { type CallCode, type Code, type DelayCode, Op, type Part, type SequenceCode } from "./code.js";

/** A pointer to a cell. That holds a suspension, then a black hole, then a value, or else a pointer to another cell. */
export class Thunk<V> extends MachineValue<V> {
  readonly kind = Kind.Thunk;
  readonly name = null;

  constructor(
    readonly cell: Address<V>,
    readonly code: DelayCode,
    readonly time: Time,
  ) {
    super();
  }

  get id(): number {
    return this.cell.id;
  }

  trace(tracer: Tracer<V>): void {
    tracer.address(this.cell);
  }
}

/** The paper's d(e, ρ): code that has not been started. */
export class Suspension<V> extends MachineValue<V> {
  readonly kind = Kind.Thunk;
  readonly name = null;

  constructor(
    readonly code: DelayCode,
    readonly env: Environment<V>,
  ) {
    super();
  }

  get id(): number {
    return this.env.id;
  }

  trace(tracer: Tracer<V>): void {
    for (const address of this.env.addresses) tracer.address(address);
  }
}

export type LazyFrame<V> = Arguments<V> | Marker<V> | Sequel<V> | Walker<V> | Escape<V> | Halt<V>;
export type Kont<V> = LazyFrame<V> | LazyLink<V>;

export interface Liveness<V> {
  /** Tells of the addresses of the local variables that code uses. */
  traceLive(part: Part, env: Environment<V>, tracer: Tracer<V>): void;
}

/** Where the continuation of a call or of a thunk is saved. */
export class LazyLink<V> extends CallLink<V, LazyFrame<V>> {
  /** With collapsed markers: holds the thunk whose marker is the top frame there, or false. */
  marker: Address<V> | null = null;
  /** Whether what returns to it is a procedure's body. */
  ofProcedure = false;

  override trace(tracer: Tracer<V>): void {
    super.trace(tracer);
    if (this.marker !== null) tracer.keep(this.marker);
  }

  portrait(): Portrait {
    return { action: "return", source: this.callee, time: this.time };
  }
}

/** Code that is yet to run, with its environment and its continuation. */
export abstract class Pending<V> {
  constructor(
    readonly id: number,
    readonly env: Environment<V>,
    readonly kont: Kont<V>,
    private readonly liveness: Liveness<V>,
  ) {}

  abstract parts(): readonly Part[];

  trace(tracer: Tracer<V>): void {
    for (const part of this.parts()) this.liveness.traceLive(part, this.env, tracer);
    this.kont.trace(tracer);
  }
}

/** ⟨e, ρ, κ⟩, at ρ's time. */
export class Evaluate<V> extends Pending<V> implements State<V> {
  constructor(
    id: number,
    readonly code: Code,
    env: Environment<V>,
    kont: Kont<V>,
    liveness: Liveness<V>,
  ) {
    super(id, env, kont, liveness);
  }

  parts(): readonly Part[] {
    return [this.code];
  }

  portrait(): Portrait {
    const first = this.code.op === Op.Sequence ? this.code.value : this.code;
    return { action: first.op === Op.Force ? "force" : "evaluate", source: this.code.source, time: this.env.time };
  }
}

/** ⟨v, κ⟩. */
export class Return<V> implements State<V> {
  constructor(
    readonly id: number,
    readonly result: Address<V>,
    readonly kont: Kont<V>,
  ) {}

  trace(tracer: Tracer<V>): void {
    tracer.address(this.result);
    this.kont.trace(tracer);
  }

  portrait(): Portrait {
    return this.kont.portrait();
  }
}

/** The paper's c₂(a, κ): an application's arguments, from one group on. */
export class Arguments<V> extends Pending<V> implements Frame<V> {
  readonly depth: number;

  constructor(
    id: number,
    readonly code: CallCode,
    readonly index: number,
    env: Environment<V>,
    kont: Kont<V>,
    liveness: Liveness<V>,
  ) {
    super(id, env, kont, liveness);
    this.depth = kont.depth + 1;
  }

  parts(): readonly Part[] {
    return this.code.groups[this.index];
  }

  portrait(): Portrait {
    return { action: "return", source: this.code.source, time: this.env.time };
  }
}

/** Waits for a value, to go on with the rest of a sequence. */
export class Sequel<V> extends Pending<V> implements Frame<V> {
  readonly depth: number;

  constructor(
    id: number,
    readonly code: SequenceCode,
    env: Environment<V>,
    kont: Kont<V>,
    liveness: Liveness<V>,
  ) {
    super(id, env, kont, liveness);
    this.depth = kont.depth + 1;
  }

  parts(): readonly Part[] {
    return [this.code.body];
  }

  portrait(): Portrait {
    return { action: "return", source: this.code.source, time: this.env.time };
  }
}

/** The paper's c₁(a, κ): a thunk waits for its value. */
export class Marker<V> implements Frame<V> {
  readonly depth: number;

  constructor(
    readonly id: number,
    readonly thunk: Thunk<V>,
    readonly kont: LazyLink<V>,
  ) {
    this.depth = kont.depth + 1;
  }

  trace(tracer: Tracer<V>): void {
    tracer.keep(this.thunk.cell);
    this.kont.trace(tracer);
  }

  portrait(): Portrait {
    return { action: "update", source: this.thunk.code.source, time: this.thunk.time };
  }
}

/** Where and when a call is made, and what it returns to. `id` tells apart the calls that one site makes. */
export interface Application<V> {
  readonly id: number;
  readonly site: Expression;
  readonly time: Time;
  readonly kont: Kont<V>;
}

/** Forces a list of arguments as far as an operator needs, and then calls it. */
export class Walker<V> implements Frame<V> {
  readonly depth: number;
  readonly walk = new Walk();

  constructor(
    readonly id: number,
    readonly operator: Address<V>,
    readonly list: Address<V>,
    readonly reach: Reach,
    readonly from: Application<V>,
  ) {
    this.depth = from.kont.depth + 1;
  }

  trace(tracer: Tracer<V>): void {
    tracer.address(this.operator);
    tracer.address(this.list);
    this.from.kont.trace(tracer);
  }

  portrait(): Portrait {
    return { action: "force", source: this.from.site, time: this.from.time };
  }
}

/** Unknown code waits for a value, which escapes to it. */
export class Escape<V> implements Frame<V> {
  readonly depth = 0;

  constructor(
    readonly id: number,
    readonly kont: LazyLink<V>,
  ) {}

  trace(tracer: Tracer<V>): void {
    this.kont.trace(tracer);
  }

  portrait(): Portrait {
    return this.kont.portrait();
  }
}

const HALTS = ["value", "print", "client"] as const;

/** The empty continuation: of the final value, of a value that is yet to be printed, or of an open program's client. */
export class Halt<V> implements Frame<V> {
  readonly depth = 0;
  readonly id: number;

  constructor(
    readonly of: (typeof HALTS)[number],
    readonly source: Expression,
    readonly time: Time,
  ) {
    this.id = -1 - HALTS.indexOf(of);
  }

  trace(_tracer: Tracer<V>): void {}

  portrait(): Portrait {
    return { action: "return", source: this.source, time: this.time };
  }
}

/** The rest of a continuation, as far as its link. */
export function below<V>(top: Evaluate<V> | Kont<V>): Kont<V> | undefined {
  if (top instanceof Halt || top instanceof LazyLink) return undefined;
  return top instanceof Walker ? top.from.kont : top.kont;
}
