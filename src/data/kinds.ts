/** The kinds that partition all values, a bit each, so that a set of kinds is one integer. */
export enum Kind {
  False = 1 << 0,
  True = 1 << 1,
  Null = 1 << 2,
  Void = 1 << 3,
  Eof = 1 << 4,
  /** An exact integer of any size. */
  Integer = 1 << 5,
  Ratio = 1 << 6,
  Float = 1 << 7,
  Complex = 1 << 8,
  Char = 1 << 9,
  String = 1 << 10,
  Symbol = 1 << 11,
  Bytevector = 1 << 12,
  InputPort = 1 << 13,
  OutputPort = 1 << 14,
  /** A port for both input and output. */
  DuplexPort = 1 << 15,
  Syntax = 1 << 16,
  Pair = 1 << 17,
  Vector = 1 << 18,
  Record = 1 << 19,
  Procedure = 1 << 20,
  /** A by-need cell of the lazy machine. */
  Thunk = 1 << 21,
  /** What a variable holds before its definition, and a thunk's cell before it is forced. */
  Unset = 1 << 22,
  /** What a thunk's cell holds while it is being forced. */
  BlackHole = 1 << 23,
  /** Abstract only: whatever unknown code may hand back. */
  Unknown = 1 << 24,
}

/** A union of `Kind` bits. */
export type Kinds = number;

export const BOOLEAN: Kinds = Kind.False | Kind.True;
export const REAL: Kinds = Kind.Integer | Kind.Ratio | Kind.Float;
export const NUMBER: Kinds = REAL | Kind.Complex;
export const LIST: Kinds = Kind.Pair | Kind.Null;
export const INPUT: Kinds = Kind.InputPort | Kind.DuplexPort;
export const OUTPUT: Kinds = Kind.OutputPort | Kind.DuplexPort;
export const PORT: Kinds = INPUT | OUTPUT;
export const COMPOUND: Kinds = Kind.Pair | Kind.Vector | Kind.Record;

/** Kinds whose values hold no other value. */
export const SCALAR: Kinds = Kind.Pair - 1;

/** Everything that a program can get hold of. */
export const ANY: Kinds = Kind.Unset - 1;
