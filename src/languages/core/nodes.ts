/** Makes labelled expressions for Core's data and operators. */
import { Instance, type RecordType } from "../../data/values.js";
import type { Expression, Labelled, Origin, Variable } from "../../ir/core.js";
import type { Labels } from "../../ir/labels.js";
import type { Span } from "../../ir/source.js";
import { FALSE_TAG, TRUE_TAG } from "./prelude.js";
import type { Name, Operator } from "./terms.js";

/** A program's constructors: one record type for each tag and arity. */
export class Constructors {
  private readonly types = new Map<string, RecordType>();

  constructor(private readonly labels: Labels) {}

  typeOf(tag: number, arity: number): RecordType {
    const name = `Pack{${tag},${arity}}`;
    let type = this.types.get(name);
    if (type === undefined) {
      const fields = Array.from({ length: arity }, (_, index) => `field${index + 1}`);
      type = { id: this.labels.next(), name, fields, builtin: false, tag };
      this.types.set(name, type);
    }
    return type;
  }
}

export class Nodes {
  constructor(
    private readonly labels: Labels,
    private readonly constructors: Constructors,
    private readonly author: Extract<Origin, "user" | "library">,
  ) {}

  /** The label of something that stands in the text. */
  written(span: Span): Labelled {
    return { id: this.labels.next(), span, origin: this.author };
  }

  /** The label of something that an operator or a special form stands for. */
  derived(span: Span): Labelled {
    return { id: this.labels.next(), span, origin: this.author === "user" ? "derived" : this.author };
  }

  variable({ name, span }: Name, global = false): Variable {
    return { ...this.written(span), name, global };
  }

  reference(variable: Variable, label: Labelled): Expression {
    return { ...label, kind: "reference", variable };
  }

  pack(tag: number, arity: number, label: Labelled): Expression {
    const type = this.constructors.typeOf(tag, arity);
    if (arity === 0) return { ...label, kind: "literal", value: new Instance(type, []) };
    const fields = type.fields.map((_, index) => index);
    return { ...label, kind: "record-operation", name: type.name, type, role: "construct", fields };
  }

  primitiveCall(name: string, operands: readonly Expression[], span: Span): Expression {
    return {
      ...this.derived(span),
      kind: "call",
      operator: { ...this.derived(span), kind: "builtin", name },
      operands,
    };
  }

  /** Chooses by one of Core's booleans, which are data. */
  conditional(subject: Expression, consequent: Expression, alternative: Expression, span: Span): Expression {
    const alternatives = [
      { tag: TRUE_TAG, variables: [], body: consequent },
      { tag: FALSE_TAG, variables: [], body: alternative },
    ];
    return { ...this.derived(span), kind: "case", subject, alternatives, isTest: true };
  }

  operation(operator: Operator, left: Expression, right: Expression, span: Span): Expression {
    switch (operator) {
      case "+":
      case "-":
      case "*":
        return this.primitiveCall(operator, [left, right], span);
      case "/":
        return this.primitiveCall("%divide", [left, right], span);
      case "&":
        return this.conditional(left, right, this.boolean(false, span), span);
      case "|":
        return this.conditional(left, this.boolean(true, span), right, span);
      default: {
        const holds = operator !== "~=";
        const test = this.primitiveCall(operator === "==" || !holds ? "=" : operator, [left, right], span);
        const [consequent, alternative] = [this.boolean(holds, span), this.boolean(!holds, span)];
        return { ...this.derived(span), kind: "if", test, consequent, alternative };
      }
    }
  }

  private boolean(truth: boolean, span: Span): Expression {
    return this.pack(truth ? TRUE_TAG : FALSE_TAG, 0, this.derived(span));
  }
}
