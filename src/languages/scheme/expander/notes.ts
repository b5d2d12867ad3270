/** What the expander has to say about the code that it makes. It may make code and drop it, so notes hang on nodes. */
import { nearName } from "../../../data/near-name.js";
import type { Expression, Remark } from "../../../ir/core.js";
import { InputError } from "../../../ir/source.js";
import type { Home } from "./bindings.js";
import type { Form } from "./protocol.js";
import { Unsupported } from "./shapes.js";
import type { Identifier } from "./syntax.js";

/** `macroHome` is where the macro is defined whose use has failed. */
export type Note =
  | { readonly kind: "unbound"; readonly home: Home; readonly nearLocal: string | undefined }
  | { readonly kind: "remarks"; readonly remarks: readonly Remark[] }
  | { readonly kind: "opaque"; readonly reason: string; readonly error?: InputError; readonly macroHome?: Home };

/** Each search goes through every local name in sight, so a program full of unknown names gets only so many. */
const MAX_SEARCHES = 5_000;

export class Notes {
  private readonly notes = new WeakMap<Expression, Note>();
  private searches = 0;

  /** If it is `tolerant`, no failure ends the expansion. */
  constructor(public tolerant: boolean) {}

  of(expression: Expression): Note | undefined {
    return this.notes.get(expression);
  }

  unbound(unknown: Expression, { value, scopes }: Identifier): void {
    const nearLocal = this.searches++ < MAX_SEARCHES ? nearName(value, scopes.localNames()) : undefined;
    this.notes.set(unknown, { kind: "unbound", home: scopes.home, nearLocal });
  }

  remarked(expression: Expression, remarks: readonly Remark[]): Expression {
    if (remarks.length > 0) this.notes.set(expression, { kind: "remarks", remarks });
    return expression;
  }

  opaque(call: Expression, reason: string): Expression {
    this.notes.set(call, { kind: "opaque", reason });
    return call;
  }

  failed(call: Expression, error: InputError, macroHome: Home | undefined): Expression {
    this.notes.set(call, { kind: "opaque", reason: error.message, error, macroHome });
    return call;
  }

  /** Whether the form that has failed so becomes opaque. What a macro adds has no text of its own to be. */
  survives(error: unknown, { syntax }: Form, isWhole = false): error is InputError {
    if (syntax.origin === "library" || (syntax.origin !== "user" && !isWhole)) return false;
    return error instanceof Unsupported || (this.tolerant && error instanceof InputError);
  }
}
