/** Core programs as they are written. */
import type { Integer } from "../../data/values.js";
import { InputError, type Span } from "../../ir/source.js";

export type Operator = "*" | "/" | "+" | "-" | "==" | "~=" | "<" | "<=" | ">" | ">=" | "&" | "|";

export interface Name {
  readonly kind: "name";
  readonly name: string;
  readonly span: Span;
}

/** `name = value`. With parameters, the value is a lambda whose span starts at the name. */
export interface Definition {
  readonly name: Name;
  readonly value: Term;
  readonly span: Span;
}

export interface Branch {
  readonly tag: number;
  readonly fields: readonly Name[];
  readonly body: Term;
}

/** A term's span leaves out brackets around the whole of it. */
export type Term = { readonly span: Span } & (
  | Name
  | { readonly kind: "integer"; readonly value: Integer }
  | { readonly kind: "pack"; readonly tag: number; readonly arity: number }
  | { readonly kind: "application"; readonly operator: Term; readonly operands: readonly Term[] }
  | { readonly kind: "operation"; readonly operator: Operator; readonly left: Term; readonly right: Term }
  | { readonly kind: "lambda"; readonly parameters: readonly Name[]; readonly body: Term }
  | { readonly kind: "let" | "letrec"; readonly definitions: readonly Definition[]; readonly body: Term }
  | { readonly kind: "case"; readonly subject: Term; readonly branches: readonly Branch[] }
);

export type TermOf<K extends Term["kind"]> = Term & { readonly kind: K };

/** How deep terms may nest, which keeps the recursive passes over them within the host's stack. */
const TERM_DEPTH = 1000;

export function checkDepth(depth: number, span: Span): void {
  if (depth <= TERM_DEPTH) return;
  throw new InputError(`expressions here are nested more than ${TERM_DEPTH} deep, which is absint's limit`, span);
}
