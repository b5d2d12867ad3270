/** The top-level names of a Core program: its own, then the prelude's. */

import { nearName } from "../../data/near-name.js";
import type { Define, Expression, Remark, Variable } from "../../ir/core.js";
import { Lowering, type TopLevel } from "./lower.js";
import type { Nodes } from "./nodes.js";
import { preludeDefinitions } from "./prelude.js";
import type { Definition, Name } from "./terms.js";

/** Each search for a near name looks at every name, so a file full of unbound ones gets only so many. */
const MOST_SUGGESTIONS = 200;

/** A name for a constructor stands for it directly, so that the data made at each use are kept apart. */
function constructorNamed({ value }: Definition, { span }: Name, nodes: Nodes): Expression | undefined {
  return value.kind === "pack" ? nodes.pack(value.tag, value.arity, nodes.written(span)) : undefined;
}

/** The prelude, of which only what is named gets lowered. Its code sees no definition of the program's. */
export class Prelude implements TopLevel {
  readonly library: Define[] = [];
  private readonly definitions = new Map(preludeDefinitions().map((definition) => [definition.name.name, definition]));
  private readonly variables = new Map<string, Variable>();

  constructor(private readonly nodes: Nodes) {}

  leavesToPrelude(): boolean {
    return true;
  }

  resolve(name: Name): Expression {
    const expression = this.lookUp(name, this.nodes);
    if (expression === undefined) throw new Error(`the prelude does not define ${name.name}`);
    return expression;
  }

  names(): string[] {
    return ["abort", ...this.definitions.keys()];
  }

  /** A use of one of the prelude's names, labelled by the `nodes` of the code that uses it. */
  lookUp(name: Name, nodes: Nodes): Expression | undefined {
    if (name.name === "abort") return nodes.primitiveCall("%abort", [], name.span);
    const definition = this.definitions.get(name.name);
    if (definition === undefined) return undefined;
    return (
      constructorNamed(definition, name, nodes) ??
      nodes.reference(this.variableOf(definition), nodes.written(name.span))
    );
  }

  private variableOf(definition: Definition): Variable {
    let variable = this.variables.get(definition.name.name);
    if (variable === undefined) {
      variable = this.nodes.variable(definition.name, true);
      this.variables.set(variable.name, variable);
      this.library.push(new Lowering(this.nodes, this).define(variable, definition));
    }
    return variable;
  }
}

/** The program's definitions. A later one replaces an earlier one of the same name, for all the program's code. */
export class Globals implements TopLevel {
  readonly defined = new Map<string, { variable: Variable; definition: Definition }>();
  readonly unbound = new Map<string, Variable>();
  readonly remarks: Remark[] = [];
  private suggestions = 0;

  constructor(
    definitions: readonly Definition[],
    private readonly nodes: Nodes,
    private readonly prelude: Prelude,
  ) {
    for (const definition of definitions) {
      this.defined.delete(definition.name.name);
      this.defined.set(definition.name.name, { variable: nodes.variable(definition.name, true), definition });
    }
  }

  leavesToPrelude(name: string): boolean {
    return !this.defined.has(name);
  }

  resolve(name: Name, locals: () => Iterable<string>): Expression {
    const { nodes } = this;
    const own = this.defined.get(name.name);
    if (own === undefined) return this.prelude.lookUp(name, nodes) ?? this.unknown(name, locals);
    return constructorNamed(own.definition, name, nodes) ?? nodes.reference(own.variable, nodes.written(name.span));
  }

  private unknown(name: Name, locals: () => Iterable<string>): Expression {
    const variable = this.unbound.get(name.name) ?? this.nodes.variable(name, true);
    this.unbound.set(name.name, variable);
    const near =
      this.suggestions++ < MOST_SUGGESTIONS
        ? nearName(name.name, [...locals(), ...this.defined.keys(), ...this.prelude.names()])
        : undefined;
    const message = `${name.name} is not defined${near === undefined ? "" : `; did you mean ${near}?`}`;
    this.remarks.push({ rule: "unbound-variable", span: name.span, message });
    return { ...this.nodes.written(name.span), kind: "unknown", variable };
  }
}
