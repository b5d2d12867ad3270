import { Kind } from "../../data/kinds.js";
import type { Opaque } from "../../data/values.js";
import { MachineValue } from "../../domain/domain.js";
import { Primitive } from "../../domain/primitive.js";
import type { Address, Time, Tracer } from "../../engine/memory.js";
import type { Lambda, Variable } from "../../ir/core.js";
import type { Slot } from "./scope.js";

/** A chain of ribs of addresses. It also carries the time, which is the same all through one call. */
export interface Environment<V> {
  readonly id: number;
  readonly level: number;
  readonly addresses: readonly Address<V>[];
  readonly parent: Environment<V> | null;
  readonly time: Time;
}

export interface ClauseCode<Code> {
  readonly id: number;
  /** The parameters, then the rest parameter if there is one. */
  readonly variables: readonly Variable[];
  readonly least: number;
  readonly most: number;
  readonly body: Code;
}

export interface LambdaCode<Code> {
  readonly id: number;
  readonly source: Lambda;
  readonly captures: readonly Slot[];
  /** For each capture, whether a flat closure may copy its value. */
  readonly stable: readonly boolean[];
  readonly clauses: readonly ClauseCode<Code>[];
}

/** A lambda, and the addresses of its free variables. */
export class Closure<V, Code = unknown> extends MachineValue<V> {
  readonly kind = Kind.Procedure;

  constructor(
    readonly lambda: LambdaCode<Code>,
    readonly env: Environment<V>,
  ) {
    super();
  }

  get id(): number {
    return this.env.id;
  }

  get name(): string | null {
    return this.lambda.source.name;
  }

  override get arities(): readonly ClauseCode<Code>[] {
    return this.lambda.clauses;
  }

  trace(tracer: Tracer<V>): void {
    for (const address of this.env.addresses) tracer.address(address);
  }
}

/** Past this many arguments, a procedure treats all further ones alike. */
export function argumentBound(procedure: Opaque): number {
  if (procedure instanceof Primitive) return procedure.types.length + 2;
  return procedure instanceof Closure ? Math.max(0, ...procedure.lambda.clauses.map(({ least }) => least)) + 2 : 1;
}
