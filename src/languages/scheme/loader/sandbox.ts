/** Runs transformers on a machine of their own, which can only read source files, and has only the definitions that they need. */
import { Pair, type Value } from "../../../data/values.js";
import { derivedFrom, type Site } from "../../../ir/builder.js";
import { type Expression, isImmediate, type Unit, type Variable, walk } from "../../../ir/core.js";
import { InputError } from "../../../ir/source.js";
import type { Failure } from "../../../runtime/failure.js";
import type { Binding } from "../expander/bindings.js";
import type { Definition, Expander, Form } from "../expander/protocol.js";
import { BadSyntax, Unsupported } from "../expander/shapes.js";
import type { Stage } from "../expander/stage.js";
import type { Linker } from "./linker.js";
import type { MacroFiles } from "./macro-files.js";

export type Outcome =
  { readonly value: Value } | ({ readonly message: string } & Partial<Pick<Failure<never>, "rule" | "category">>);

/**
 * Evaluates units on one machine, which keeps its globals. It may be called again while it runs. `raiseFailure` is the
 * library's hook, once a unit can install a handler, and `use` is what the primitives on syntax find.
 */
export type Evaluator = (unit: Unit, raiseFailure: Variable | null, use: object | null) => Outcome;

/** A step of the program, as transformers may come to need it. */
export interface Offer {
  readonly order: number;
  expand(): Expression;
}

/** A module or script. A transformer that needs any of an imported module needs all its effects. */
interface Owner {
  readonly isImported: boolean;
  readonly steps: readonly { readonly offer: Offer; readonly definition?: unknown }[];
}

interface Transformer extends Form {
  expand(): Expression;
}

export class Sandbox implements Stage {
  readonly properties = new Map<Binding, Map<Binding, () => Value>>();
  /** The code that the user wrote to run during expansion. */
  readonly written: Transformer[] = [];
  /** The globals whose definitions it has evaluated. */
  readonly needed = new Set<Variable>();
  /** The latest definition of each global, until the machine has evaluated it. */
  private readonly offers = new Map<Variable, { offer: Offer; owner?: Owner }>();
  private readonly instantiated = new Set<Owner>();
  private offered = 0;
  /** A step has failed, so a transformer may find a table empty that a real system would have filled. */
  private isUnready = false;
  private machine: Evaluator | undefined;
  private raiseFailure: Variable | null = null;
  /** Calls the procedure in the pair's car on the arguments in its cdr. It is compiled once. */
  private caller: { readonly cell: Pair; readonly unit: Unit } | undefined;

  constructor(
    private readonly expander: Expander,
    private readonly linker: Linker,
    readonly files: MacroFiles,
    private readonly evaluator: () => Evaluator,
    /** Whether some of the program was not found, so that a transformer may lack a name through no fault of its own. */
    private readonly lacksCode: () => boolean,
  ) {}

  offerOf(expand: () => Expression): Offer {
    return { order: this.offered++, expand };
  }

  offer(variable: Variable, offer: Offer, owner?: Owner): void {
    this.offers.set(variable, { offer, owner });
  }

  offerDefinition(variable: Variable, { form, site, value }: Definition): void {
    const expand = this.keep(form, () =>
      this.expander.build.define(site, variable, this.expander.guarded(form, value)),
    );
    this.offer(variable, this.offerOf(expand));
  }

  perform(form: Form, given = (): Expression => this.expander.expression(form.syntax, form.context)): void {
    this.evaluate(form.context.staging === "only" ? this.keep(form, given)() : given());
  }

  later(form: Form, name: string, given: () => Expression): () => Value {
    const expand = this.keep(form, given);
    let value: Value | undefined;
    let isBusy = false;
    return () => {
      if (value !== undefined) return value;
      if (isBusy) throw new BadSyntax(`the macro ${name} needs itself in order to expand`, form.syntax);
      isBusy = true;
      try {
        value = this.valueOf(this.evaluate(expand()), name, form.syntax);
        return value;
      } finally {
        isBusy = false;
      }
    };
  }

  call(transformer: Value, form: Value, use: object, name: string, at: Site): Value {
    this.caller ??= this.makeCaller(at);
    const { cell, unit } = this.caller;
    cell.car = transformer;
    cell.cdr = form;
    return this.valueOf(
      this.files.during(() => this.run(unit, use)),
      name,
      at,
    );
  }

  private makeCaller(at: Site): { cell: Pair; unit: Unit } {
    const { expander } = this;
    return expander.build.labels.within("transformers", "call", () => {
      const site = derivedFrom(at);
      const cell = new Pair(null, null);
      const parts = ["car", "cdr"].map((part) =>
        expander.build.call(site, expander.build.builtin(site, part), [expander.build.literal(site, cell)]),
      );
      const body = expander.callBuiltin(site, "%transform", parts);
      return { cell, unit: this.unitOf(body) };
    });
  }

  /** Gives a way to expand some code once, as of the present point of its top level. */
  private keep(form: Form, work: () => Expression): () => Expression {
    const { build, meter } = this.expander;
    const { syntax, context } = form;
    const then = context.top.moment();
    let expanded: Expression | undefined;
    const expand = (): Expression => {
      const place = syntax.span.source.text.slice(syntax.span.start, syntax.span.start + 80);
      expanded ??= then(() => build.labels.within("transformers", place, () => meter.afresh(syntax, work)));
      return expanded;
    };
    if (syntax.origin === "user") this.written.push({ syntax, context, expand });
    return expand;
  }

  private valueOf(outcome: Outcome, name: string, at: Site): Value {
    if (!("message" in outcome)) return outcome.value;
    const { rule, category, message } = outcome;
    const lacksName = rule === "unbound-variable" || rule === "uninitialised-variable";
    if (rule === "unmodelled" || ((lacksName || (this.isUnready && category !== "syntax")) && this.lacksCode()))
      throw new Unsupported(`the macro ${name} cannot be expanded: ${message}`, at);
    if (category === "syntax") throw new BadSyntax(`no clause of the macro ${name} matches this use`, at);
    const complaint = `the macro ${name} fails to expand: ${message}`;
    throw rule === "uncaught-exception" ? new BadSyntax(complaint, at) : new InputError(complaint, at.span);
  }

  /** A step that fails does no harm unless the code needs what it was to do. */
  private evaluate(root: Expression): Outcome {
    const steps = this.stepsFor(root);
    const isInert = (step: Expression): boolean => step.kind === "define" && isImmediate(step.value);
    const first = steps.filter(isInert);
    const groups = [
      ...(first.length > 0 ? [this.expander.build.block(derivedFrom(root), [], first)] : []),
      ...steps.filter((step) => !isInert(step)),
    ];
    for (const body of groups) if ("message" in this.run(this.unitOf(body), null)) this.isUnready = true;
    return this.run(this.unitOf(root), null);
  }

  private unitOf(body: Expression): Unit {
    const { linker } = this;
    const library = linker.link(body);
    if (linker.handles) this.raiseFailure ??= linker.require("%raise-failure", library);
    return { library, body };
  }

  private run(unit: Unit, use: object | null): Outcome {
    this.machine ??= this.evaluator();
    return this.machine(unit, this.raiseFailure, use);
  }

  /** The steps that the code needs and the machine has not had, in the program's order. */
  private stepsFor(root: Expression): Expression[] {
    const needed = new Map<Offer, Expression>();
    const unvisited = [root];
    const take = (offer: Offer): void => {
      const step = offer.expand();
      needed.set(offer, step);
      unvisited.push(step);
    };
    const taken = new Set<Variable>();
    for (let next = unvisited.pop(); next !== undefined; next = unvisited.pop()) {
      walk(next, (expression) => {
        if ((expression.kind !== "reference" && expression.kind !== "assign") || taken.has(expression.variable)) return;
        const { offer, owner } = this.offers.get(expression.variable) ?? {};
        if (offer === undefined) return;
        taken.add(expression.variable);
        take(offer);
        if (!owner?.isImported || this.instantiated.has(owner)) return;
        this.instantiated.add(owner);
        for (const step of owner.steps) if (step.definition === undefined) take(step.offer);
      });
    }
    for (const variable of taken) {
      this.offers.delete(variable);
      this.needed.add(variable);
    }
    return [...needed].sort(([a], [b]) => a.order - b.order).map(([, step]) => step);
  }
}
