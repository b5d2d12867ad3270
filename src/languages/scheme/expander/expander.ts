/** The core of the expander: names, constants, calls and uses of macros. Each keyword does its own work. */

import { Pair } from "../../../data/values.js";
import { type Builder, derivedFrom, type Site } from "../../../ir/builder.js";
import type { Expression, Remark } from "../../../ir/core.js";
import { InputError } from "../../../ir/source.js";
import { type Binding, type Home, type Macro, resolve, resolveHead } from "./bindings.js";
import { expandBody } from "./body.js";
import { type Context, RUN_TIME } from "./context.js";
import type { Meter } from "./meter.js";
import type { Notes } from "./notes.js";
import { opaqueCall } from "./opaque.js";
import { withNamedOperator } from "./operators.js";
import type { Expander, Expansion, Form, Pending } from "./protocol.js";
import { constantOf } from "./quoting.js";
import { BadSyntax, Unsupported } from "./shapes.js";
import type { Stage } from "./stage.js";
import { headName, type Identifier, identifier, isIdentifier, type ListSyntax, type Syntax } from "./syntax.js";

export interface Workshop {
  readonly build: Builder;
  readonly meter: Meter;
  readonly notes: Notes;
  readonly isLazy: boolean;
  /** The file that is run, unless the program is a project. */
  readonly main: string | undefined;
  /** The common shelf. */
  readonly builtins: () => Home;
  readonly stage: () => Stage;
}

export class CoreExpander implements Expander {
  readonly build: Builder;
  readonly meter: Meter;
  readonly isLazy: boolean;
  private readonly notes: Notes;
  /** How many calls have had a constant as their operator. */
  private literalCalls = 0;
  /** The phase in which the operands of an unknown name are being tried as expressions, if any. */
  private trying: object | null = null;

  constructor(private readonly workshop: Workshop) {
    ({ build: this.build, meter: this.meter, isLazy: this.isLazy, notes: this.notes } = workshop);
  }

  expression(syntax: Syntax, context: Context): Expression {
    const { meter } = this;
    const { depth } = meter;
    meter.enter(syntax);
    const expression = this.finish(this.step(syntax, context));
    meter.depth = depth;
    return expression;
  }

  expressions(forms: readonly Syntax[], context: Context, from = 0): Expression[] {
    // An array that grows by pushing keeps spare room, which would double the size of the program.
    const expressions = new Array<Expression>(forms.length - from);
    for (let at = from; at < forms.length; at++) expressions[at - from] = this.expression(forms[at], context);
    return expressions;
  }

  body(forms: readonly Syntax[], context: Context, owner: Site): Expansion {
    return expandBody(this, this.workshop.stage, forms, context, owner);
  }

  finish(expansion: Expansion): Expression {
    if (expansion.kind !== "pending") return expansion;
    const waiting: Pending[] = [];
    let next: Expansion = expansion;
    for (; next.kind === "pending"; next = this.step(next.syntax, next.context))
      this.meter.chain(next.syntax, waiting.push(next));
    return waiting.reduceRight((last: Expression, form) => form.complete(last), next);
  }

  meaning(name: Identifier, { parameters }: Context): Binding | undefined {
    const binding = name.scopes.home.use(name, resolve(name));
    return (binding !== undefined && parameters.size > 0 && parameters.get(binding)) || binding;
  }

  transform(macro: Macro, form: Syntax, outer: Context): Form {
    this.meter.useMacro(form);
    const isAtHome = macro.context.frame === outer.frame && outer.useSite <= macro.context.born;
    const context = isAtHome ? outer.atUseSite() : outer;
    return { syntax: macro.transform(isAtHome ? context.enter(form) : form, context), context };
  }

  builtinName(name: string, at: Site): Identifier {
    return identifier(name, this.workshop.builtins().scopes, derivedFrom(at));
  }

  callBuiltin(at: Site, name: string, operands: readonly Expression[]): Expression {
    return this.build.call(at, this.bound(this.workshop.builtins().find(name), name, at), operands);
  }

  value(name: Identifier, binding: Binding | undefined, context: Context): Expression {
    const { build } = this;
    if (binding === undefined && /^#[:!]/.test(name.value)) return build.literal(name, name.value);
    if (binding?.kind === "foreign" && binding.declared) {
      const site = derivedFrom(name);
      return this.callBuiltin(site, "%declared", [build.literal(site, name.value), build.literal(site, "unknown")]);
    }
    const isAbsent = binding?.kind === "variable" && binding.phase === "transformers" && context.phase === RUN_TIME;
    if (binding === undefined || binding.kind === "foreign" || isAbsent) {
      const unknown = build.unknown(name, name.scopes.home.undefinedVariable(name.value, name));
      if (binding === undefined) this.notes.unbound(unknown, name);
      return unknown;
    }
    if (binding.kind === "variable" && typeof binding.phase === "object" && binding.phase !== context.phase) {
      const outer = name.scopes.home.find(name.value);
      if (outer === undefined) throw new Unsupported(`a macro needs ${name.value} before it has a value`, name);
      return this.value(name, outer, context);
    }
    const value = this.bound(binding, name.value, name);
    if (!name.scopes.home.guesses(name.value, binding)) return value;
    const site = derivedFrom(name);
    return build.if(site, this.callBuiltin(site, "%either", []), this.callBuiltin(site, "%unknown", []), value);
  }

  remarked(expression: Expression, remarks: readonly Remark[]): Expression {
    return this.notes.remarked(expression, remarks);
  }

  opaque(form: Form, reason: string): Expression {
    return this.notes.opaque(opaqueCall(this, form, reason), reason);
  }

  attempt(form: Form, work: () => void): InputError | undefined {
    const { depth } = this.meter;
    try {
      work();
      return undefined;
    } catch (error) {
      if (!this.survives(error, form, true)) throw error;
      this.meter.depth = depth;
      return error;
    }
  }

  guarded(form: Form, work: () => Expression): Expression {
    const { depth } = this.meter;
    try {
      return work();
    } catch (error) {
      return this.recover(error, form, depth, true);
    }
  }

  requireEffects(what: string, at: Site): void {
    if (this.isLazy) throw this.refusal(noEffects(what), at);
  }

  failed(form: Form, error: InputError): Expression {
    const call = this.meter.afresh(form.syntax, () => opaqueCall(this, form, error.message));
    const head = resolveHead(form.syntax);
    return this.notes.failed(call, error, head?.kind === "macro" ? head.context.top : undefined);
  }

  /** A lazy program may well require a strict module that has effects, so there they are only opaque. */
  private refusal(message: string, at: Site): InputError {
    const isElsewhere = at.origin !== "library" && at.span.source.file !== this.workshop.main;
    return isElsewhere ? new Unsupported(message, at) : new InputError(message, at.span);
  }

  private survives(error: unknown, form: Form, isWhole: boolean): error is InputError {
    const isOperand = error instanceof BadSyntax && this.trying === form.context.phase;
    return !isOperand && this.notes.survives(error, form, isWhole);
  }

  private recover(error: unknown, form: Form, depth: number, isWhole: boolean): Expression {
    if (!this.survives(error, form, isWhole)) throw error;
    this.meter.depth = depth;
    return this.failed(form, error);
  }

  private step(first: Syntax, outer: Context): Expansion {
    const { depth } = this.meter;
    let [syntax, context] = [first, outer];
    try {
      for (;;) {
        this.meter.grow(syntax);
        syntax = withNamedOperator(this, syntax, context);
        const name = syntax.shape === "list" ? syntax.items[0] : syntax;
        const binding = isIdentifier(name) ? this.meaning(name, context) : undefined;
        if (binding?.kind === "macro") ({ syntax, context } = this.transform(binding, syntax, context));
        else if (syntax.shape !== "list") return this.atomic(syntax, binding, context);
        else if (binding?.kind !== "keyword") return this.application(syntax, binding, context);
        else if (binding.expand !== undefined) return binding.expand(this, syntax, context);
        else if (binding.declare === undefined) throw new BadSyntax(`${binding.name} is out of place here`, syntax);
        else throw new BadSyntax(`${headName(syntax)} cannot stand where an expression is needed`, syntax);
      }
    } catch (error) {
      return this.recover(error, { syntax: first, context: outer }, depth, false);
    }
  }

  private atomic(syntax: Syntax, binding: Binding | undefined, context: Context): Expression {
    if (isIdentifier(syntax)) return this.value(syntax, binding, context);
    if (syntax.shape === "atom" && syntax.value instanceof Pair) {
      throw new BadSyntax("circular, labelled or very deep data can be quoted, but cannot be code", syntax);
    }
    return this.build.literal(syntax, constantOf(syntax, this.meter, context));
  }

  bound(binding: Binding | undefined, name: string, at: Site): Expression {
    if (binding?.kind === "variable") return this.build.reference(at, binding.variable);
    if (binding?.kind === "primitive") return this.build.builtin(at, binding.key);
    if (binding?.kind === "refused") throw this.refusal(binding.message, at);
    if (binding?.kind === "pattern") throw new BadSyntax(`${name} is a pattern variable: use it in a template`, at);
    throw new BadSyntax(`${name} is syntax, and cannot be used as a value`, at);
  }

  private application(form: ListSyntax, binding: Binding | undefined, context: Context): Expression {
    if (form.items.length === 0) throw new BadSyntax("() is not an expression: write '() for the empty list", form);
    if (binding?.kind === "foreign" && binding.opaque) return this.opaque({ syntax: form, context }, binding.opaque);
    const head = form.items[0];
    const operator = isIdentifier(head) ? this.value(head, binding, context) : this.expression(head, context);
    if (operator.kind === "unknown") return this.unknownCall(form, operator, context);
    if (form.tail !== null) throw new BadSyntax("a call cannot have a dot among its operands", form);
    if (operator.kind === "literal") this.literalCalls++;
    const { top } = context;
    const operands = this.expressions(top.arrange?.(form.items) ?? form.items, context, 1);
    return this.build.call(form, operator, operands, top.operandsReversed && form.origin !== "derived");
  }

  /**
   * A name that nothing defines may be a macro from elsewhere. Operands that are no expressions, or that call a constant
   * as the pattern `(1 2)` would, show that it is one.
   */
  private unknownCall(form: ListSyntax, operator: Expression, context: Context): Expression {
    const call = this.asOperands(context, () =>
      form.tail === null ? this.build.call(form, operator, this.expressions(form.items, context, 1)) : undefined,
    );
    return call ?? this.opaque({ syntax: form, context }, `${headName(form)} is not defined, and seems to be a macro`);
  }

  /** Undefined if what `work` expands turns out to be no expression. */
  private asOperands(context: Context, work: () => Expression | undefined): Expression | undefined {
    const { literalCalls, meter, trying } = this;
    const { depth } = meter;
    this.trying = context.phase;
    try {
      const expression = work();
      if (this.literalCalls === literalCalls) return expression;
    } catch (error) {
      if (!(error instanceof BadSyntax)) throw error;
      meter.depth = depth;
    } finally {
      this.trying = trying;
    }
    this.literalCalls = literalCalls;
    return undefined;
  }
}

export function noEffects(what: string): string {
  return `${what} is not available in lazy Scheme, which has no mutation, continuations, exception handlers or eval`;
}
