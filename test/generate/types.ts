/** The types that steer generation, so that a program seldom fails by accident. */

/**
 * - `any` is used only through type tests, and an `effect` is never used at all.
 * - A `pair` or `vector` is never a literal, so it may be mutated. A `list` never is mutated, and a `stream` never ends.
 * - An `escape` is a continuation.
 */
export type TypeKind =
  | ("integer" | "boolean" | "symbol" | "string" | "any" | "record" | "stream" | "effect")
  | ("list" | "pair" | "vector" | "promise" | "escape" | "procedure");

export interface Type {
  readonly kind: TypeKind;
  /** What it holds. For a procedure: its result, then its parameters. */
  readonly parts: readonly Type[];
  /** Two types are the same if their keys are. */
  readonly key: string;
}

export function type(kind: TypeKind, ...parts: Type[]): Type {
  return { kind, parts, key: `${kind}(${parts.map((part) => part.key)})` };
}

export const INTEGER = type("integer");
export const BOOLEAN = type("boolean");
export const SYMBOL = type("symbol");
export const STRING = type("string");
export const ANY = type("any");
export const RECORD = type("record");
export const STREAM = type("stream");
export const EFFECT = type("effect");

export const listOf = (item: Type): Type => type("list", item);
export const procedure = (parameters: readonly Type[], result: Type): Type => type("procedure", result, ...parameters);

/** The only procedures that an `any` or a record holds. */
export const ACTION = procedure([INTEGER], INTEGER);

export function mentions({ kind, parts }: Type, ...kinds: TypeKind[]): boolean {
  return kinds.includes(kind) || parts.some((part) => mentions(part, ...kinds));
}
