import { type RecordType, type Value, VOID } from "../data/values.js";
import type { Clause, Control, Define, Expression, If, Mark, Origin, RecordOperation, Variable } from "./core.js";
import { Labels } from "./labels.js";
import type { Span } from "./source.js";

/** Where code stands and who wrote it. */
export interface Site {
  readonly span: Span;
  readonly origin: Origin;
}

/** The site of what built-in syntax adds to a form. */
export function derivedFrom({ span, origin }: Site): Site {
  return { span, origin: origin === "library" ? "library" : "derived" };
}

/** The site of what a user's macro adds to a form. */
export function madeFrom({ span, origin }: Site): Site {
  return { span, origin: origin === "user" ? "macro" : origin };
}

/** Makes labelled core expressions. Each kind has its fields in one order, which keeps later passes fast. */
export class Builder {
  readonly labels = new Labels();

  variable(at: Site, name: string, global = false): Variable {
    return { id: this.labels.next(), span: at.span, origin: at.origin, name, global };
  }

  literal(at: Site, value: Value): Expression {
    return { kind: "literal", id: this.labels.next(), span: at.span, origin: at.origin, value };
  }

  /** The value of a form that has none to give. */
  nothing(form: Site): Expression {
    return this.literal(derivedFrom(form), VOID);
  }

  reference(at: Site, variable: Variable): Expression {
    return { kind: "reference", id: this.labels.next(), span: at.span, origin: at.origin, variable };
  }

  builtin(at: Site, name: string): Expression {
    return { kind: "builtin", id: this.labels.next(), span: at.span, origin: at.origin, name };
  }

  unknown(at: Site, variable: Variable): Expression {
    return { kind: "unknown", id: this.labels.next(), span: at.span, origin: at.origin, variable };
  }

  recordOperation(
    at: Site,
    name: string,
    type: RecordType,
    role: RecordOperation["role"],
    fields: number[],
  ): Expression {
    const id = this.labels.next();
    return { kind: "record-operation", id, span: at.span, origin: at.origin, name, type, role, fields };
  }

  lambda(at: Site, name: string | null, clauses: readonly Clause[]): Expression {
    return { kind: "lambda", id: this.labels.next(), span: at.span, origin: at.origin, name, clauses };
  }

  call(at: Site, operator: Expression, operands: readonly Expression[], reversed = false): Expression {
    return { kind: "call", id: this.labels.next(), span: at.span, origin: at.origin, operator, operands, reversed };
  }

  if(at: Site, test: Expression, consequent: Expression, alternative: Expression): If {
    return { kind: "if", id: this.labels.next(), span: at.span, origin: at.origin, test, consequent, alternative };
  }

  let(
    at: Site,
    variables: readonly Variable[],
    values: readonly Expression[],
    body: Expression,
    reversed = false,
  ): Expression {
    return { kind: "let", id: this.labels.next(), span: at.span, origin: at.origin, variables, values, body, reversed };
  }

  /** Steps that end in a definition, or no steps at all, have no value to give. */
  block(at: Site, variables: readonly Variable[], given: readonly Expression[]): Expression {
    const last = given.at(-1);
    const steps = last === undefined || last.kind === "define" ? [...given, this.nothing(last ?? at)] : given;
    return { kind: "block", id: this.labels.next(), span: at.span, origin: at.origin, variables, steps };
  }

  define(at: Site, variable: Variable, value: Expression): Define {
    return { kind: "define", id: this.labels.next(), span: at.span, origin: at.origin, variable, value };
  }

  assign(at: Site, variable: Variable, value: Expression): Expression {
    return { kind: "assign", id: this.labels.next(), span: at.span, origin: at.origin, variable, value };
  }

  control(at: Site, operator: Control["operator"], operands: readonly Expression[]): Expression {
    return { kind: "control", id: this.labels.next(), span: at.span, origin: at.origin, operator, operands };
  }

  withMark(at: Site, mark: Mark, value: Expression, body: Expression): Expression {
    return { kind: "with-mark", id: this.labels.next(), span: at.span, origin: at.origin, mark, value, body };
  }

  currentMark(at: Site, mark: Mark): Expression {
    return { kind: "current-mark", id: this.labels.next(), span: at.span, origin: at.origin, mark };
  }
}

/** A lambda takes the name of the variable that it is bound to. */
export function named(value: Expression, name: string): Expression {
  return value.kind === "lambda" && value.name === null ? { ...value, name } : value;
}
