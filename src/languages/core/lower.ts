/** Resolves the names in Core terms, and lowers them to the shared core language. */
import type { Define, Expression, Variable } from "../../ir/core.js";
import type { Span } from "../../ir/source.js";
import type { Nodes } from "./nodes.js";
import { checkDepth, type Definition, type Name, type Term, type TermOf } from "./terms.js";

/** What the names that are not local mean. */
export interface TopLevel {
  /** Whether the program leaves this name to the prelude. */
  leavesToPrelude(name: string): boolean;
  /** `locals` gives the other names in scope, in case this one is a slip. */
  resolve(name: Name, locals: () => Iterable<string>): Expression;
}

interface SpecialForm {
  readonly arity: number;
  lower(nodes: Nodes, operands: readonly Expression[], span: Span): Expression;
}

/** As procedures these would merge all their uses in one context, and make a thunk of every argument. */
const SPECIAL_FORMS: ReadonlyMap<string, SpecialForm> = new Map<string, SpecialForm>([
  ["if", { arity: 3, lower: (nodes, [test, yes, no], span) => nodes.conditional(test, yes, no, span) }],
  [
    "seq",
    { arity: 2, lower: (nodes, steps, span) => ({ ...nodes.derived(span), kind: "block", variables: [], steps }) },
  ],
  ["negate", { arity: 1, lower: (nodes, operands, span) => nodes.primitiveCall("-", operands, span) }],
]);

export class Lowering {
  /** The local variables of each name, the innermost last. */
  private readonly locals = new Map<string, Variable[]>();
  private depth = 0;

  constructor(
    private readonly nodes: Nodes,
    private readonly topLevel: TopLevel,
    private readonly checkBudget?: () => void,
  ) {}

  define(variable: Variable, { value, span }: Definition): Define {
    return { ...this.nodes.written(span), kind: "define", variable, value: this.lower(value, variable.name) };
  }

  /** A lambda takes the name that it is bound to. */
  private lower(term: Term, name: string | null = null): Expression {
    this.checkBudget?.();
    checkDepth(this.depth++, term.span);
    const expression = this.dispatch(term, name);
    this.depth--;
    return expression;
  }

  private dispatch(term: Term, name: string | null): Expression {
    const { nodes } = this;
    switch (term.kind) {
      case "name":
        return this.name(term);
      case "integer":
        return { ...nodes.written(term.span), kind: "literal", value: term.value };
      case "pack":
        return nodes.pack(term.tag, term.arity, nodes.written(term.span));
      case "application":
        return this.application(term);
      case "operation":
        return nodes.operation(term.operator, this.lower(term.left), this.lower(term.right), term.span);
      case "lambda":
        return this.lambda(term, name);
      case "let":
        return this.let(term);
      case "letrec":
        return this.letrec(term);
      case "case":
        return this.case(term);
    }
  }

  private name(name: Name): Expression {
    const local = this.locals.get(name.name)?.at(-1);
    if (local !== undefined) return this.nodes.reference(local, this.nodes.written(name.span));
    return this.topLevel.resolve(name, () => this.locals.keys());
  }

  private application({ operator, operands: terms, span }: TermOf<"application">): Expression {
    const special = this.specialForm(operator);
    const label = this.nodes.written(span);
    if (special === undefined || terms.length < special.arity) {
      return { ...label, kind: "call", operator: this.lower(operator), operands: this.lowerAll(terms) };
    }
    const operands = this.lowerAll(terms);
    const saturated = special.lower(this.nodes, operands.splice(0, special.arity), span);
    return operands.length === 0 ? saturated : { ...label, kind: "call", operator: saturated, operands };
  }

  private specialForm(term: Term): SpecialForm | undefined {
    if (term.kind !== "name" || this.locals.has(term.name)) return undefined;
    return this.topLevel.leavesToPrelude(term.name) ? SPECIAL_FORMS.get(term.name) : undefined;
  }

  private lambda(term: TermOf<"lambda">, name: string | null): Expression {
    const label = this.nodes.written(term.span);
    const parameters = this.bind(term.parameters);
    const body = this.lower(term.body);
    this.unbind(parameters);
    return { ...label, kind: "lambda", name, clauses: [{ parameters, rest: null, body }] };
  }

  private let(term: TermOf<"let" | "letrec">): Expression {
    const label = this.nodes.written(term.span);
    const values = term.definitions.map(({ name, value }) => this.lower(value, name.name));
    const variables = this.bind(term.definitions.map(({ name }) => name));
    const body = this.lower(term.body);
    this.unbind(variables);
    return { ...label, kind: "let", variables, values, body };
  }

  private letrec(term: TermOf<"let" | "letrec">): Expression {
    const label = this.nodes.written(term.span);
    const variables = this.bind(term.definitions.map(({ name }) => name));
    const steps: Expression[] = term.definitions.map((definition, index) => this.define(variables[index], definition));
    steps.push(this.lower(term.body));
    this.unbind(variables);
    return { ...label, kind: "block", variables, steps };
  }

  private case(term: TermOf<"case">): Expression {
    const label = this.nodes.written(term.span);
    const subject = this.lower(term.subject);
    const alternatives = term.branches.map((branch) => {
      const variables = this.bind(branch.fields);
      const body = this.lower(branch.body);
      this.unbind(variables);
      return { tag: branch.tag, variables, body };
    });
    return { ...label, kind: "case", subject, alternatives };
  }

  private lowerAll(terms: readonly Term[]): Expression[] {
    return terms.map((term) => this.lower(term));
  }

  private bind(names: readonly Name[]): Variable[] {
    return names.map((name) => {
      const variable = this.nodes.variable(name);
      const shadowed = this.locals.get(name.name);
      if (shadowed === undefined) this.locals.set(name.name, [variable]);
      else shadowed.push(variable);
      return variable;
    });
  }

  private unbind(variables: readonly Variable[]): void {
    for (const { name } of variables) {
      const stack = this.locals.get(name);
      stack?.pop();
      if (stack?.length === 0) this.locals.delete(name);
    }
  }
}
