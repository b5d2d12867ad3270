/** `define-macro`: its transformers are Scheme procedures, run on a machine of their own that performs no I/O. */
import { Instance, Opaque, Port, type Value } from "../../../data/values.js";
import { type Expression, type Unit, type Variable, walk } from "../../../ir/core.js";
import { InputError } from "../../../ir/source.js";
import { markEarlyReferences } from "../../../passes/initialisation.js";
import type { Definition } from "./body.js";
import type { Expander } from "./expander.js";
import { Linker } from "./linker.js";
import { Provenance, quoted, unquoted } from "./quoting.js";
import type { Macro, Scope } from "./scope.js";
import { BadSyntax, derivedFrom, type ListSyntax, listSyntax, madeFrom, type Syntax } from "./syntax.js";

interface Offer {
  readonly order: number;
  readonly step: () => Expression;
}

/** Evaluates units in turn on one machine. `raiseFailure` is the library's hook, once a unit can install a handler. */
export type Evaluator = (unit: Unit, raiseFailure: Variable | null) => Value;

export class Sandbox {
  private machine: { evaluate: Evaluator; linker: Linker } | undefined;
  /** The latest definition of each global, until the machine has evaluated it. */
  private readonly offers = new Map<Variable, Offer>();
  private offered = 0;
  /** The macros whose transformers are being expanded. */
  private readonly unfinished = new Set<Definition>();

  constructor(private readonly evaluator: () => Evaluator) {}

  /** Makes a top-level definition available to transformers. It is evaluated only if one of them needs it. */
  offer(variable: Variable, step: () => Expression): void {
    this.offers.set(variable, { order: this.offered++, step });
  }

  macro(expander: Expander, definition: Definition, text: Syntax, scope: Scope): Macro {
    const transformer = expander.build.variable(derivedFrom(definition.name), definition.name.value, true);
    this.offer(transformer, () => expander.build.define(definition.site, transformer, definition.value()));
    return {
      kind: "macro",
      text,
      scope,
      transform: (_, form) => this.transform(expander, definition, transformer, form),
    };
  }

  private transform(expander: Expander, definition: Definition, transformer: Variable, form: ListSyntax): Syntax {
    const { build, meter } = expander;
    const name = definition.name.value;
    if (form.tail !== null)
      throw new BadSyntax(`a use of the macro ${name} cannot have a dot among its operands`, form);
    if (this.unfinished.has(definition)) throw new BadSyntax(`the macro ${name} needs itself in order to expand`, form);
    const provenance = new Provenance();
    const site = madeFrom(form);
    const operands = quoted(listSyntax(form.items.slice(1), null, site), meter, provenance);
    const call = build.control(site, "apply", [build.reference(site, transformer), build.literal(site, operands)]);
    this.unfinished.add(definition);
    let steps: Expression[];
    try {
      steps = [...this.definitionsFor(call), call];
    } finally {
      this.unfinished.delete(definition);
    }
    const output = this.evaluate(expander, build.block(site, [], steps), name, form);
    return unquoted(output, site, meter, provenance, (value) => {
      if (value instanceof Opaque || value instanceof Port || value instanceof Instance) {
        throw new BadSyntax(`the macro ${name} puts a procedure, port or record into its expansion`, form);
      }
    });
  }

  private evaluate(expander: Expander, body: Expression, name: string, form: ListSyntax): Value {
    this.machine ??= { evaluate: this.evaluator(), linker: new Linker(expander.parts.builtins) };
    const { evaluate, linker } = this.machine;
    const unit = { library: linker.link(body), body };
    const raiseFailure = linker.has("with-exception-handler") ? linker.require("%raise-failure", unit.library) : null;
    markEarlyReferences(unit);
    try {
      return evaluate(unit, raiseFailure);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`the macro ${name} fails to expand: ${error.message}`, form.span);
    }
  }

  /** The definitions that the code needs and the machine lacks, in the program's order. */
  private definitionsFor(root: Expression): Expression[] {
    const needed = new Map<Variable, { order: number; step: Expression }>();
    const unvisited = [root];
    for (let next = unvisited.pop(); next !== undefined; next = unvisited.pop()) {
      walk(next, (expression) => {
        if (expression.kind !== "reference" && expression.kind !== "assign") return;
        const offer = this.offers.get(expression.variable);
        if (offer === undefined || needed.has(expression.variable)) return;
        const step = offer.step();
        needed.set(expression.variable, { order: offer.order, step });
        unvisited.push(step);
      });
    }
    for (const variable of needed.keys()) this.offers.delete(variable);
    return [...needed.values()].sort((a, b) => a.order - b.order).map(({ step }) => step);
  }
}
