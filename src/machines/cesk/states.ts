/** The states and continuations of the CESK* machine. The store is the engine's business. */
import { Kind } from "../../data/kinds.js";
import { MachineValue } from "../../domain/domain.js";
import type { Address, Time, Tracer } from "../../engine/memory.js";
import type { Continuation } from "../../engine/space.js";
import type { Expression } from "../../ir/core.js";
import type { Environment } from "../kernel/environment.js";
import type { CallLink, Frame, Portrait, State } from "../kernel/machine.js";
import type { Code, LetCode } from "./code.js";

/** For each key, the address of the nearest mark on the continuation, if there is one. */
export interface Marks<V> {
  readonly id: number;
  readonly addresses: readonly (Address<V> | null)[];
}

export type Kont<V> = Continuation<V, StrictFrame<V>>;
export type StrictFrame<V> = LetFrame<V> | Halt<V>;

/** All that some code needs to go on. */
export interface Registers<V> {
  readonly env: Environment<V>;
  readonly marks: Marks<V>;
  readonly kont: Kont<V>;
}

export interface Liveness<V> {
  /** Tells of the addresses that code may still use. */
  traceLive(code: Code, registers: Registers<V>, tracer: Tracer<V>): void;
}

/** ⟨e, ρ, κ⟩, at ρ's time. */
export class Evaluate<V> implements State<V>, Registers<V> {
  constructor(
    readonly id: number,
    readonly code: Code,
    readonly env: Environment<V>,
    readonly marks: Marks<V>,
    readonly kont: Kont<V>,
    private readonly liveness: Liveness<V>,
  ) {}

  trace(tracer: Tracer<V>): void {
    this.liveness.traceLive(this.code, this, tracer);
  }

  portrait(): Portrait {
    return { action: "evaluate", source: this.code.source, time: this.env.time };
  }
}

/** ⟨v, a⟩: a value on its way to the continuations at an address. */
export class Return<V> implements State<V> {
  constructor(
    readonly id: number,
    readonly result: Address<V>,
    readonly link: CallLink<V, StrictFrame<V>>,
  ) {}

  trace(tracer: Tracer<V>): void {
    tracer.address(this.result);
    this.link.trace(tracer);
  }

  portrait(): Portrait {
    return { action: "return", source: this.link.callee, time: this.link.time };
  }
}

/** The unknown code that stands in for failed places is about to overwrite and call all that it has been given. */
export class StandIn<V> implements State<V> {
  readonly source: Expression;

  constructor(
    readonly id: number,
    { span }: Expression,
    readonly time: Time,
  ) {
    this.source = { id: 0, span, origin: "library", kind: "builtin", name: "%unknown" };
  }

  trace(_tracer: Tracer<V>): void {}

  portrait(): Portrait {
    return { action: "evaluate", source: this.source, time: this.time };
  }
}

/** let(x, e, ρ, κ): waits for a value to bind. */
export class LetFrame<V> implements Frame<V>, Registers<V> {
  readonly depth: number;

  constructor(
    readonly id: number,
    readonly code: LetCode,
    readonly env: Environment<V>,
    readonly marks: Marks<V>,
    readonly kont: Kont<V>,
    private readonly liveness: Liveness<V>,
  ) {
    this.depth = kont.depth + 1;
  }

  trace(tracer: Tracer<V>): void {
    this.liveness.traceLive(this.code.body, this, tracer);
  }
}

/** The empty continuation: of the program, of the client of an open one, of a call by unknown code, or of a failure, which never returns. */
export class Halt<V> implements Frame<V> {
  readonly depth = 0;
  readonly id: number;

  constructor(readonly of: "program" | "client" | "failure" | "unknown code") {
    this.id = of === "program" ? -1 : of === "client" ? -2 : of === "failure" ? -3 : -4;
  }

  trace(_tracer: Tracer<V>): void {}
}

/** A continuation as a value: just its address. */
export class Captured<V> extends MachineValue<V> {
  readonly kind = Kind.Procedure;
  readonly name = "%continuation";

  constructor(readonly link: CallLink<V, StrictFrame<V>>) {
    super();
  }

  get id(): number {
    return this.link.id;
  }

  trace(tracer: Tracer<V>): void {
    tracer.link(this.link);
  }
}
