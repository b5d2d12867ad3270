/** The forms of a script, of a module or of an `eval`, with the habits that a top level allows. */
import { derivedFrom, named } from "../../../ir/builder.js";
import type { Expression, Variable } from "../../../ir/core.js";
import type { Span } from "../../../ir/source.js";
import { type Binding, keywordOf, type Macro, resolve } from "../expander/bindings.js";
import { ScanningBody } from "../expander/body.js";
import type { Context } from "../expander/context.js";
import { hoistDefinitions } from "../expander/forms/hoisting.js";
import { tooDeep } from "../expander/meter.js";
import type { Definition, Expander, Form } from "../expander/protocol.js";
import {
  type Identifier,
  identifiersIn,
  isIdentifier,
  isSameIdentifier,
  properList,
  type Syntax,
} from "../expander/syntax.js";
import { ModuleExports } from "./module-exports.js";
import type { Offer, Sandbox } from "./sandbox.js";
import type { TopLevel } from "./top-level.js";

export interface Step {
  readonly form: Form;
  readonly offer: Offer;
  /** Set if it is a definition. */
  definition?: Definition;
  expand: (() => Expression) | undefined;
  expanded?: Expression;
}

/** Sees each form before it is scanned, and says whether it has dealt with it. */
export type Interceptor = (body: TopBody, form: Form) => boolean;

export class TopBody extends ScanningBody {
  /** Its steps, and among them the modules that it needs. */
  readonly parts: (Step | TopBody)[] = [];
  /** A script can have some too, by Guile's `export`. */
  readonly exports: ModuleExports;
  isScanned = false;
  /** It is scanned, and another has imported it. */
  isImported = false;
  /** An operator to call on the value of each expression. */
  eachResult: Syntax | undefined;
  /** The clauses of `cond-expand` for other systems. What they name is not unused. */
  readonly passedOver: Syntax[] = [];
  /** The forms that `cond-expand` has chosen. An import among them may be for code that absint passes over elsewhere. */
  readonly conditional: Span[] = [];
  readonly macros: Macro[] = [];
  /** What to scan after all else. */
  readonly epilogue: (() => void)[] = [];

  constructor(
    expander: Expander,
    private readonly sandbox: Sandbox,
    /** Of its module, or of its script's file. */
    readonly name: string,
    readonly top: TopLevel,
    readonly context: Context,
    private readonly intercept: Interceptor,
  ) {
    super(expander, () => sandbox);
    this.exports = new ModuleExports(top);
  }

  get steps(): Step[] {
    return this.parts.filter((part): part is Step => !(part instanceof TopBody));
  }

  /** Each form that stands in a file has the limits and the labels to itself. */
  scanWritten(form: Form): void {
    const error = this.expander.attempt(form, () => this.apart(form, () => this.scan(form)));
    if (error !== undefined) this.addStep(form, () => this.expander.failed(form, error));
  }

  override bind(name: Identifier, binding: Binding, context: Context): void {
    if (binding.kind === "macro" && binding.text.origin !== "library") this.macros.push(binding);
    super.bind(name, binding, context);
  }

  /** Ends the first pass. */
  close(): void {
    for (const action of this.epilogue.splice(0)) action();
    this.top.now++;
    this.top.imports.forget();
    this.isScanned = true;
    for (const step of this.steps) if (step.expand === undefined) this.defineIfUnbound(step);
  }

  /** A module that only the second pass finds to be needed goes first. */
  need(module: TopBody): void {
    if (module === this || this.parts.includes(module)) return;
    if (this.isScanned) this.parts.unshift(module);
    else this.parts.push(module);
  }

  /** The second pass. A `set!` of a built-in changes what its name means in code before it, which takes another go. */
  expandAll(): void {
    const { reassigned } = this.top;
    const before = reassigned.length;
    for (const { offer } of this.steps) offer.expand();
    if (reassigned.length === before || this.top.isComplete) return;
    for (const step of this.steps) step.expanded = undefined;
    for (const { offer } of this.steps) offer.expand();
  }

  protected addStep(given: Form, expand?: () => Expression): Step {
    const form = expand === undefined && !this.expander.isLazy ? this.hoist(given) : given;
    const then = this.top.moment();
    const step: Step = {
      form,
      expand,
      offer: this.sandbox.offerOf(() => step.expanded ?? then(() => this.expandStep(step))),
    };
    this.parts.push(step);
    return step;
  }

  protected defineVariable(definition: Definition): void {
    this.makeDefinition(
      this.addStep(definition.form, () => definition.value()),
      definition,
    );
  }

  protected override scanForm(form: Form): void {
    this.top.now++;
    if (!this.intercept(this, form)) super.scanForm(form);
  }

  private makeDefinition(step: Step, definition: Definition): void {
    const { form, site, value } = definition;
    const variable = this.redefined(definition) ?? this.declare(definition);
    step.definition = definition;
    step.expand = () => this.expander.build.define(site, variable, this.expander.guarded(form, value));
    this.sandbox.offer(variable, step.offer, this);
  }

  private declare({ name, form: { context }, variableSite = name, type }: Definition): Variable {
    const isPlain = context.binderScopes(name.scopes) === this.top.scopes;
    const variable = this.expander.build.labels.within(this.name, name.value, () =>
      this.top.declare(name, variableSite, isPlain),
    );
    this.bind(name, { kind: "variable", variable, phase: "all", type }, context);
    return variable;
  }

  /** What a transformer needs before all definitions are known is expanded again for the program. */
  private expandStep(step: Step): Expression {
    const { expander, eachResult } = this;
    const { form, expand } = step;
    const { syntax, context } = form;
    const whole = eachResult && !expand ? properList([eachResult, syntax], syntax.scopes, derivedFrom(syntax)) : syntax;
    const work = expand ?? (() => expander.expression(whole, context));
    const expression = expander.guarded(form, () => this.apart(form, work, step.definition?.name.value));
    if (this.isScanned) step.expanded = expression;
    return expression;
  }

  /** The limit on depth suits Node's default stack, but a caller may have used up much of that already. */
  private apart<T>({ syntax }: Form, work: () => T, name?: string): T {
    const { build, meter } = this.expander;
    const module = this.isScanned ? this.name : `first pass of ${this.name}`;
    try {
      return build.labels.within(module, name ?? openingOf(syntax.span), () => meter.afresh(syntax, work));
    } catch (error) {
      const overflowed = error instanceof RangeError && error.message.includes("call stack");
      throw overflowed ? tooDeep(meter.latest?.origin === "user" ? meter.latest : syntax) : error;
    }
  }

  /** A name that a conditional may define starts as the built-in, or with no useful value. */
  private hoist(form: Form): Form {
    const { expander, top } = this;
    const declare = (name: Identifier): void => {
      if (this.own(name, form.context)?.kind === "variable") return;
      const site = derivedFrom(name);
      const builtin = top.builtinBehind(name.value);
      const value = (): Expression =>
        builtin ? expander.bound(builtin, name.value, site) : expander.build.nothing(site);
      this.define({ name, form, site, isProvisional: true, value });
    };
    return { syntax: hoistDefinitions(expander, form, declare), context: form.context };
  }

  /** In a script, `(set! name value)` defines a name that nothing else does, unless it builds on a value from elsewhere. */
  private defineIfUnbound(step: Step): void {
    const { syntax, context } = step.form;
    if (syntax.shape !== "list" || syntax.items.length !== 3 || syntax.tail !== null) return;
    const [head, name, value] = syntax.items;
    if (keywordOf(head) !== "set!" || !isIdentifier(name) || resolve(name) !== undefined || !this.top.setDefines)
      return;
    const isProcedure = value.shape === "list" && keywordOf(value.items[0]) === "lambda";
    if (!isProcedure && identifiersIn(value).some((other) => isSameIdentifier(other, name))) return;
    this.expander.requireEffects("set!", syntax);
    const expand = (): Expression => named(this.expander.expression(value, context), name.value);
    this.makeDefinition(step, { name, form: step.form, site: syntax, isProvisional: true, value: expand });
  }
}

/** Enough of a form's text to tell it from most others: up to the name, if it seems to define one. */
function openingOf({ source, start, end }: Span): string {
  const text = source.text.slice(start, Math.min(end, start + 80));
  return /^.def\S*[\s([]+[^\s()[\]]+/.exec(text)?.[0] ?? text;
}
