/** What code may change: which kinds of object, and which variables. */
import { Kind, type Kinds } from "../data/kinds.js";
import { obtain } from "../data/tables.js";
import { childrenOf, type Expression, type Lambda, type Unit, type Variable, walk } from "../ir/core.js";
import type { Bindings, Operation } from "./bindings.js";

/** A set of bits: one for each kind of object, and the rest shared among the variables. */
export type Effect = number;

export const ANYTHING: Effect = -1;

const KIND_BITS = 3;
const VARIABLE_BITS = 27;
const ANY_VARIABLE: Effect = ANYTHING << KIND_BITS;

/** A larger expression is taken to do all that the program does anywhere. */
const MAX_NODES = 64;

export function mutating(kinds: Kinds): Effect {
  return (kinds & Kind.Pair ? 1 : 0) | (kinds & Kind.Vector ? 2 : 0) | (kinds & Kind.Record ? 4 : 0);
}

export function assigning({ id }: Variable): Effect {
  return 1 << (KIND_BITS + (id % VARIABLE_BITS));
}

export class Effects {
  /** All that any code of the program's may do. */
  anywhere: Effect = 0;
  private readonly procedures = new Map<Lambda, Effect>();

  constructor(private readonly bindings: Bindings) {}

  /** Unless it `isWhole`, other code may run too, and do anything. */
  add(unit: Unit, isWhole: boolean): void {
    const callers = new Map<Lambda, Lambda[]>();
    const bodies: [Expression, Lambda | null][] = [...unit.library, unit.body].map((root) => [root, null]);
    const changed: Lambda[] = [];
    const grow = (procedure: Lambda, effect: Effect): void => {
      const old = this.procedures.get(procedure) ?? 0;
      if ((old | effect) === old) return;
      this.procedures.set(procedure, old | effect);
      changed.push(procedure);
    };
    for (const [root, owner] of bodies) {
      let effect = 0;
      walk(root, (part) => {
        if (part.kind === "lambda") {
          for (const { body } of part.clauses) bodies.push([body, part]);
          return false;
        }
        const callee = part.kind === "call" ? this.bindings.procedure(part.operator) : undefined;
        if (callee === undefined) effect |= this.own(part);
        else if (owner !== null) obtain(callers, callee, () => []).push(owner);
        if (part.kind === "builtin" || part.kind === "record-operation")
          this.anywhere |= ofPrimitive(this.bindings.primitive(part));
        else if (part.kind === "assign" || part.kind === "define") this.anywhere |= this.own(part);
        return true;
      });
      if (owner !== null) grow(owner, effect);
    }
    for (let callee = changed.pop(); callee !== undefined; callee = changed.pop())
      for (const caller of callers.get(callee) ?? []) grow(caller, this.procedures.get(callee) ?? 0);
    // A continuation can run a definition again.
    if (this.bindings.capturesContinuations) this.anywhere |= ANY_VARIABLE;
    if (!isWhole) this.anywhere = ANYTHING;
  }

  /** What a call may do once its operands have their values. */
  ofCall(operator: Expression): Effect {
    return this.ofOperator(operator) & this.anywhere;
  }

  /** What evaluating an expression may do. */
  of(root: Expression): Effect {
    let effect = 0;
    const pending = [root];
    for (const part of pending) {
      if (part.kind === "lambda") continue;
      effect |= this.own(part);
      const parts = childrenOf(part);
      if (pending.length + parts.length > MAX_NODES) return this.anywhere;
      pending.push(...parts);
    }
    return effect & this.anywhere;
  }

  private own(part: Expression): Effect {
    if (part.kind === "call") return this.ofOperator(part.operator);
    if (part.kind === "control") return ANYTHING;
    const assigns = (part.kind === "assign" || part.kind === "define") && this.bindings.isAssigned(part.variable);
    return assigns ? assigning(part.variable) : 0;
  }

  private ofOperator(operator: Expression): Effect {
    const procedure = this.bindings.procedure(operator);
    if (procedure !== undefined) return this.procedures.get(procedure) ?? 0;
    return ofPrimitive(this.bindings.primitive(operator));
  }
}

function ofPrimitive(primitive: Operation | undefined): Effect {
  if (primitive === undefined || primitive.declaration.unknown) return ANYTHING;
  return primitive.declaration.mutates === undefined ? 0 : mutating(primitive.typeAt(0).kinds);
}
