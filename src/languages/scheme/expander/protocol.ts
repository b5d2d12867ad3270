/** All that a form may ask of the expander. Forms import this, and the core knows no form. */
import type { RecordType } from "../../../data/values.js";
import type { Builder, Site } from "../../../ir/builder.js";
import type { Expression, Remark } from "../../../ir/core.js";
import type { InputError } from "../../../ir/source.js";
import type { Binding, Macro } from "./bindings.js";
import type { Context } from "./context.js";
import type { Meter } from "./meter.js";
import type { Identifier, Syntax } from "./syntax.js";

export interface Form {
  readonly syntax: Syntax;
  readonly context: Context;
}

/** A form whose last part is still to expand. Handing that back, in place of recursing, lets chains be of any length. */
export interface Pending extends Form {
  readonly kind: "pending";
  readonly complete: (last: Expression) => Expression;
}

export type Expansion = Expression | Pending;

export function pending(syntax: Syntax, context: Context, complete: Pending["complete"]): Pending {
  return { kind: "pending", syntax, context, complete };
}

export function wrap(inner: Expansion, outer: Pending["complete"]): Expansion {
  if (inner.kind !== "pending") return outer(inner);
  return pending(inner.syntax, inner.context, (last) => outer(inner.complete(last)));
}

export interface Expander {
  readonly build: Builder;
  readonly meter: Meter;
  /** The program is lazy Scheme. */
  readonly isLazy: boolean;
  expression(syntax: Syntax, context: Context): Expression;
  expressions(forms: readonly Syntax[], context: Context, from?: number): Expression[];
  /** Forms in sequence, in a scope of their own. Definitions may come anywhere among them. */
  body(forms: readonly Syntax[], context: Context, owner: Site): Expansion;
  finish(expansion: Expansion): Expression;
  /** What a name means where code uses it. */
  meaning(name: Identifier, context: Context): Binding | undefined;
  /** The value of a name with the given binding. */
  value(name: Identifier, binding: Binding | undefined, context: Context): Expression;
  /** Likewise for a binding that is sure to be a variable or a primitive. */
  bound(binding: Binding | undefined, name: string, at: Site): Expression;
  transform(macro: Macro, form: Syntax, context: Context): Form;
  /** A name that means a built-in of the common shelf wherever it stands. */
  builtinName(name: string, at: Site): Identifier;
  /** A call of such a built-in. */
  callBuiltin(at: Site, name: string, operands: readonly Expression[]): Expression;
  /** The expression, with findings that are reported if it becomes part of the program. */
  remarked(expression: Expression, remarks: readonly Remark[]): Expression;
  /** What stands for a form that is not analysed. */
  opaque(form: Form, reason: string): Expression;
  /** Expands a form by `work`. If that fails, and the failure is not to end the expansion, the form is opaque. */
  guarded(form: Form, work: () => Expression): Expression;
  /** Likewise for work that gives nothing. It gives the failure, of which `failed` makes opaque code. */
  attempt(form: Form, work: () => void): InputError | undefined;
  failed(form: Form, error: InputError): Expression;
  /** Refuses `what` in lazy Scheme. */
  requireEffects(what: string, at: Site): void;
}

export interface Definition {
  readonly name: Identifier;
  /** The form that makes it. */
  readonly form: Form;
  readonly site: Site;
  /** Where its variable stands, if it is not to be reported as the name's. */
  readonly variableSite?: Site;
  /** It only makes room for a value, so another definition of the name is no mistake. */
  readonly isProvisional?: boolean;
  /** The record type that the name stands for too. */
  readonly type?: RecordType;
  value(): Expression;
}

/** A body or a top level, while a first pass finds its definitions. */
export interface Body {
  readonly expander: Expander;
  /** Puts forms in the place of the one being scanned, and `then` does something once they are scanned too. */
  splice(forms: readonly Syntax[], context: Context, then?: () => void): void;
  /** Adds a step, which is expanded once all definitions are known: by `expand`, or else as an expression. */
  add(form: Form, expand?: () => Expression): void;
  define(definition: Definition): void;
  /** Defines a name as anything but a new variable. */
  bind(name: Identifier, binding: Binding, context: Context): void;
  /** Adds a form that is not analysed. It may define any name that it mentions. */
  addOpaque(form: Form, reason: string): void;
}
