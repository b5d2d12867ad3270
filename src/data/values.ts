import { Kind } from "./kinds.js";

/**
 * A concrete value: what the reader makes, a literal holds and `run` computes.
 * A JavaScript string is a symbol, and `null` is the empty list.
 */
export type Value = SchemeNumber | boolean | string | null | Boxed;

type Boxed = Char | Text | Bytevector | Pair | Vector | Instance | Port | SyntaxObject | Opaque | Marker;

/** An exact integer is a `number` exactly when it is a safe integer, so each has one representation. */
export type Integer = number | bigint;
export type Real = Integer | Ratio | Float;
export type SchemeNumber = Real | Complex;

/** An exact fraction in lowest terms, with a denominator above 1. */
export class Ratio {
  readonly kind = Kind.Ratio;
  constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {}
}

export class Float {
  readonly kind = Kind.Float;
  constructor(readonly value: number) {}
}

/** A number whose imaginary part is not an exact zero. */
export class Complex {
  readonly kind = Kind.Complex;
  constructor(
    readonly real: Real,
    readonly imaginary: Real,
  ) {}
}

/** Characters are not interned: `eq?` compares their code points. */
export class Char {
  readonly kind = Kind.Char;
  constructor(readonly code: number) {}
}

/** A Scheme string, as code points. Literals are immutable, which lets an analysis keep them as constants. */
export class Text {
  readonly kind = Kind.String;
  constructor(
    readonly codes: number[],
    readonly mutable = true,
  ) {}

  static of(text: string, mutable = true): Text {
    const codes: number[] = [];
    for (const character of text) codes.push(character.codePointAt(0) ?? 0);
    return new Text(codes, mutable);
  }

  toString(): string {
    let text = "";
    for (const code of this.codes) text += String.fromCodePoint(code);
    return text;
  }
}

export class Bytevector {
  readonly kind = Kind.Bytevector;
  constructor(readonly bytes: Uint8Array) {}
}

export class Pair {
  constructor(
    public car: Value,
    public cdr: Value,
  ) {}
}

export class Vector {
  readonly kind = Kind.Vector;
  constructor(readonly items: Value[]) {}
}

/** The type of a `define-record-type` form, or of Core's `Pack{tag,arity}`. Types are compared by identity. */
export interface RecordType {
  readonly id: number;
  readonly name: string;
  readonly fields: readonly string[];
  /** Whether the built-in library defines it, as it does promises and error objects. */
  readonly builtin: boolean;
  /** Its fields start with those of this type, whose procedures take its records too. */
  readonly parent?: RecordType;
  /** `equal?` compares its records field by field. */
  readonly byContents?: boolean | undefined;
  /** Core only. */
  readonly tag?: number;
}

export function isSubtype(type: RecordType, of: RecordType): boolean {
  return type === of || (type.parent !== undefined && isSubtype(type.parent, of));
}

/** Whether its records stand for multiple values. They are its fields, or if it has only one, a list in that. */
export function holdsValues(type: RecordType): boolean {
  return type.builtin && type.name === "values";
}

/** A record. */
export class Instance {
  readonly kind = Kind.Record;
  constructor(
    readonly type: RecordType,
    readonly fields: Value[],
  ) {}
}

export abstract class Port {
  abstract readonly kind: Kind.InputPort | Kind.OutputPort | Kind.DuplexPort;
}

/** What transformers work on. Only the expander can look into it. */
export abstract class SyntaxObject {
  get kind(): Kind.Syntax {
    return Kind.Syntax;
  }
}

/** A value that only a machine can look into: a procedure or a thunk. */
export abstract class Opaque {
  abstract readonly kind: Kind.Procedure | Kind.Thunk;
  abstract readonly name: string | null;

  /** The numbers of arguments that it takes, if it is a procedure that says. */
  get arities(): readonly { readonly least: number; readonly most: number }[] | undefined {
    return undefined;
  }
}

/** The one value of its kind. */
export class Marker {
  constructor(
    readonly kind: Kind.Void | Kind.Eof | Kind.Unset | Kind.BlackHole,
    readonly name: string,
  ) {}
}

export const VOID = new Marker(Kind.Void, "#<void>");
export const EOF = new Marker(Kind.Eof, "#<eof>");
export const UNSET = new Marker(Kind.Unset, "#<unset>");
export const BLACK_HOLE = new Marker(Kind.BlackHole, "#<black-hole>");

export function kindOf(value: Value): Kind {
  if (typeof value === "number") return Kind.Integer;
  if (value instanceof Pair) return Kind.Pair;
  if (value === null) return Kind.Null;
  if (typeof value === "object") return value.kind;
  if (typeof value === "string") return Kind.Symbol;
  if (typeof value === "boolean") return value ? Kind.True : Kind.False;
  return Kind.Integer;
}

/** A value that holds others. */
export type Compound = Pair | Vector | Instance;

export function isCompound(value: Value): value is Compound {
  return value instanceof Pair || value instanceof Vector || value instanceof Instance;
}

export function fieldsOf(value: Compound): readonly Value[] {
  return value instanceof Pair ? [value.car, value.cdr] : value instanceof Vector ? value.items : value.fields;
}

export function listOf(items: readonly Value[], tail: Value = null): Value {
  let list = tail;
  for (let index = items.length - 1; index >= 0; index--) list = new Pair(items[index], list);
  return list;
}

/** The items of a proper list; `undefined` for anything else, a circular list included. */
export function itemsOf(list: Value): Value[] | undefined {
  const items: Value[] = [];
  let rest = list;
  let landmark: Value = null;
  while (rest instanceof Pair) {
    if (rest === landmark) return undefined;
    const count = items.push(rest.car);
    if ((count & (count - 1)) === 0) landmark = rest;
    rest = rest.cdr;
  }
  return rest === null ? items : undefined;
}
