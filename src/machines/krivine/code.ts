/** The lazy Krivine machine's code. An operand is passed without evaluating anything; code is evaluated to a value. */

import type { Filter } from "../../data/filter.js";
import type { Value } from "../../data/values.js";
import type { Primitive } from "../../domain/primitive.js";
import type { Case, Expression, If, Variable } from "../../ir/core.js";
import type { Closure, LambdaCode } from "../kernel/environment.js";
import type { Slot } from "../kernel/scope.js";

export enum Op {
  Constant,
  Lambda,
  Share,
  Delay,
  Force,
  Primitive,
  Call,
  Apply,
  Sequence,
  Let,
  Letrec,
  If,
  Case,
}

interface Node<O extends Op, Source extends Expression = Expression> {
  readonly op: O;
  readonly id: number;
  readonly source: Source;
}

export interface ConstantCode extends Node<Op.Constant> {
  readonly value: Value;
}

/** In Core a procedure takes one argument at a time, so it is a nest of these, all with the same source. */
export interface ClosureCode extends LambdaCode<Code> {
  readonly op: Op.Lambda;
  /** How many more of the nest lie within it. */
  readonly remaining: number;
}

/** What a variable holds, be it a thunk or a value. */
export interface ShareCode extends Node<Op.Share> {
  readonly slot: Slot;
  readonly filter: Filter | null;
}

/** Makes a thunk. */
export interface DelayCode extends Node<Op.Delay> {
  readonly captures: readonly Slot[];
  readonly body: Code;
}

export type Operand = ConstantCode | ClosureCode | ShareCode | DelayCode;

export interface ForceCode extends Node<Op.Force> {
  readonly slot: Slot;
  readonly filter: Filter | null;
}

/** Its operands hold values already, unless it only stores them. */
export interface PrimitiveCode extends Node<Op.Primitive> {
  readonly primitive: Primitive;
  readonly operands: readonly Operand[];
}

export interface CallCode extends Node<Op.Call> {
  readonly operator: Code;
  /** The arguments, as they are taken from the stack: all at once in Scheme, and one by one in Core. */
  readonly groups: readonly (readonly Operand[])[];
}

export interface ApplyCode extends Node<Op.Apply> {
  readonly operands: readonly Operand[];
}

/** Evaluates one thing before another. */
export interface SequenceCode extends Node<Op.Sequence> {
  readonly variable: Variable | null;
  readonly value: Code;
  readonly body: Code;
}

export interface LetCode extends Node<Op.Let> {
  readonly variables: readonly Variable[];
  readonly operands: readonly Operand[];
  readonly body: Code;
}

/** Declares local variables, then defines those and any globals. */
export interface LetrecCode extends Node<Op.Letrec> {
  readonly variables: readonly Variable[];
  readonly slots: readonly Slot[];
  readonly operands: readonly Operand[];
  readonly body: Code;
}

export interface IfCode extends Node<Op.If, If> {
  readonly test: Operand;
  readonly consequent: Code;
  readonly alternative: Code;
}

export interface AlternativeCode {
  readonly id: number;
  readonly tag: number;
  readonly variables: readonly Variable[];
  readonly body: Code;
}

export interface CaseCode extends Node<Op.Case, Case> {
  readonly subject: Operand;
  readonly alternatives: readonly AlternativeCode[];
}

export type Code =
  | ConstantCode
  | ClosureCode
  | ForceCode
  | PrimitiveCode
  | CallCode
  | ApplyCode
  | SequenceCode
  | LetCode
  | LetrecCode
  | IfCode
  | CaseCode;

export type Part = Code | Operand;

/** The lazy machine makes its closures of nothing else. */
export function closureCode({ lambda }: Closure<unknown>): ClosureCode {
  return lambda as ClosureCode;
}

export function partsOf(part: Part): readonly Part[] {
  switch (part.op) {
    case Op.Lambda:
      return part.clauses.map(({ body }) => body);
    case Op.Delay:
      return [part.body];
    case Op.Primitive:
    case Op.Apply:
      return part.operands;
    case Op.Call:
      return [part.operator, ...part.groups.flat()];
    case Op.Sequence:
      return [part.value, part.body];
    case Op.Let:
    case Op.Letrec:
      return [...part.operands, part.body];
    case Op.If:
      return [part.test, part.consequent, part.alternative];
    case Op.Case:
      return [part.subject, ...part.alternatives.map(({ body }) => body)];
    default:
      return [];
  }
}

/** All the parts of some code, each after those within it. */
export function postOrder(root: Part): Part[] {
  const order: Part[] = [];
  const pending = [root];
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    order.push(part);
    for (const inner of partsOf(part)) pending.push(inner);
  }
  return order.reverse();
}
