/**
 * The CESK* machine's code: the core language in A-normal form. Operands are atoms, which take no state of their own,
 * so the only frame is the one that waits to bind a variable.
 */

import type { Filter } from "../../data/filter.js";
import type { Value } from "../../data/values.js";
import type { Primitive } from "../../domain/primitive.js";
import type { Control, Expression, If, SurplusValues, Variable } from "../../ir/core.js";
import type { LambdaCode } from "../kernel/environment.js";
import { GLOBAL, type Slot } from "../kernel/scope.js";

export enum Op {
  Constant,
  Variable,
  Lambda,
  Primitive,
  Assign,
  Mark,
  // Those above are atoms.
  Call,
  If,
  Let,
  Declare,
  WithMark,
  Control,
}

interface Node<O extends Op, Source extends Expression = Expression> {
  readonly op: O;
  readonly id: number;
  readonly source: Source;
}

export interface ConstantCode extends Node<Op.Constant> {
  readonly value: Value;
}

export interface VariableCode extends Node<Op.Variable> {
  readonly slot: Slot;
  readonly filter: Filter | null;
  /** How it fails if it is not defined yet, or null if it must be. */
  readonly unset: "uninitialised-variable" | "unbound-variable" | null;
}

export interface ClosureCode extends LambdaCode<Code> {
  readonly op: Op.Lambda;
}

export interface PrimitiveCode extends Node<Op.Primitive> {
  readonly primitive: Primitive;
  readonly operands: readonly Atom[];
  /** What is known of the field that it reads. */
  readonly filter: Filter | null;
}

/** A `set!` or a definition. */
export interface AssignCode extends Node<Op.Assign> {
  readonly slot: Slot;
  readonly value: Atom;
}

export interface MarkCode extends Node<Op.Mark> {
  readonly key: number;
}

export type Atom = ConstantCode | VariableCode | ClosureCode | PrimitiveCode | AssignCode | MarkCode;

export interface CallCode extends Node<Op.Call> {
  readonly operator: Atom;
  readonly operands: readonly Atom[];
}

export interface IfCode extends Node<Op.If, If> {
  readonly test: Atom;
  readonly consequent: Code;
  readonly alternative: Code;
}

export interface LetCode extends Node<Op.Let> {
  /** Null if the value is dropped. */
  readonly variable: Variable | null;
  readonly value: Code;
  /** Set if the user's code takes one value here, and the dialect lets it be given several. */
  readonly surplus?: SurplusValues | undefined;
  readonly body: Code;
}

/** Allocates variables that the body goes on to define. */
export interface DeclareCode extends Node<Op.Declare> {
  readonly variables: readonly Variable[];
  readonly body: Code;
}

export interface WithMarkCode extends Node<Op.WithMark> {
  readonly key: number;
  readonly value: Atom;
  readonly body: Code;
}

export interface ControlCode extends Node<Op.Control, Control> {
  readonly operands: readonly Atom[];
}

export type Code = Atom | CallCode | IfCode | LetCode | DeclareCode | WithMarkCode | ControlCode;

/** V8 reads a field fast only where it meets few layouts of object, so every node has the fields of all. */
export function uniform<T extends Code>(node: T): T {
  const { op, id, source, value, slot, filter, unset, primitive, operands, key, operator }: AnyFields = node;
  const { test, consequent, alternative, variable, variables, body, captures, stable, clauses, surplus }: AnyFields =
    node;
  // biome-ignore format: a list of names
  return {
    op, id, source, value, slot, filter, unset, primitive, operands, key, operator,
    test, consequent, alternative, variable, variables, body, captures, stable, clauses, surplus,
  } satisfies Required<AnyFields> as AnyFields as T;
}

type FieldOf<T> = T extends unknown ? keyof T : never;
type AnyFields = { readonly [Field in FieldOf<Code>]?: unknown };

export function isAtom(code: Code): code is Atom {
  return code.op < Op.Call;
}

/** The local variables that code may still use. */
export function localsOf(root: Code): Slot[] {
  const slots = new Set<Slot>();
  const pending = [root];
  for (let code = pending.pop(); code !== undefined; code = pending.pop()) {
    for (const slot of ownSlots(code)) if (slot.level !== GLOBAL) slots.add(slot);
    for (const part of partsOf(code)) pending.push(part);
  }
  return [...slots];
}

function ownSlots(code: Code): readonly Slot[] {
  if (code.op === Op.Lambda) return code.captures;
  return code.op === Op.Variable || code.op === Op.Assign ? [code.slot] : [];
}

function partsOf(code: Code): readonly Code[] {
  switch (code.op) {
    case Op.Primitive:
    case Op.Control:
      return code.operands;
    case Op.Assign:
      return [code.value];
    case Op.Call:
      return [code.operator, ...code.operands];
    case Op.If:
      return [code.test, code.consequent, code.alternative];
    case Op.Let:
    case Op.WithMark:
      return [code.value, code.body];
    case Op.Declare:
      return [code.body];
    default:
      return [];
  }
}
