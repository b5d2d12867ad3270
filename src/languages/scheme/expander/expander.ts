/** Expands expressions: names, constants, calls and macro uses here, and each keyword through its binding. */
import { Pair } from "../../../data/values.js";
import type { Expression, Unknown, Variable } from "../../../ir/core.js";
import { InputError } from "../../../ir/source.js";
import type { Builder } from "./builder.js";
import type { Builtins } from "./builtins.js";
import type { Sandbox } from "./define-macro.js";
import type { Files } from "./files.js";
import type { Globals } from "./globals.js";
import type { Libraries } from "./libraries.js";
import type { Meter } from "./meter.js";
import { quoted } from "./quoting.js";
import type { Binding, Macro, Scope } from "./scope.js";
import {
  BadSyntax,
  derivedFrom,
  type Identifier,
  identifiersIn,
  isIdentifier,
  type ListSyntax,
  originOf,
  partsIn,
  type Site,
  type Syntax,
} from "./syntax.js";
import type { UnboundNames } from "./unbound.js";

/** A form whose last part is still to expand. Handing that back, in place of recursing, lets chains be of any length. */
export interface Pending {
  readonly kind: "pending";
  readonly syntax: Syntax;
  readonly scope: Scope;
  readonly complete: (last: Expression) => Expression;
}

export type Expansion = Expression | Pending;

export function pending(syntax: Syntax, scope: Scope, complete: Pending["complete"]): Pending {
  return { kind: "pending", syntax, scope, complete };
}

export function wrap(inner: Expansion, outer: Pending["complete"]): Expansion {
  if (inner.kind !== "pending") return outer(inner);
  return pending(inner.syntax, inner.scope, (last) => outer(inner.complete(last)));
}

/** The parts of the front end, for one program. */
export interface Parts {
  readonly build: Builder;
  readonly meter: Meter;
  readonly builtins: Builtins;
  readonly files: Files;
  readonly globals: Globals;
  readonly libraries: Libraries;
  readonly sandbox: Sandbox;
  readonly unbound: UnboundNames;
}

export class Expander {
  readonly build: Builder;
  readonly meter: Meter;
  /** How many calls have had a constant as their operator. */
  private literalCalls = 0;

  constructor(readonly parts: Parts) {
    this.build = parts.build;
    this.meter = parts.meter;
  }

  expression(syntax: Syntax, scope: Scope): Expression {
    if (syntax.kind !== "list") return this.atomic(syntax, scope);
    this.meter.enter(syntax);
    const expression = this.finish(this.step(syntax, scope));
    this.meter.leave();
    return expression;
  }

  expressions(forms: readonly Syntax[], scope: Scope, from = 0): Expression[] {
    // An array that grows by pushing keeps spare room, which would double the size of the program.
    const expressions = new Array<Expression>(forms.length - from);
    for (let at = from; at < forms.length; at++) expressions[at - from] = this.expression(forms[at], scope);
    return expressions;
  }

  finish(expansion: Expansion): Expression {
    if (expansion.kind !== "pending") return expansion;
    const waiting: Pending[] = [];
    let next: Expansion = expansion;
    for (; next.kind === "pending"; next = this.step(next.syntax, next.scope))
      this.meter.chain(next.syntax, waiting.push(next));
    return waiting.reduceRight((last: Expression, form) => form.complete(last), next);
  }

  transform(macro: Macro, form: ListSyntax, scope: Scope): Syntax {
    this.meter.useMacro(form);
    return macro.transform(this, form, scope);
  }

  /** A call of a built-in procedure, whatever the user has done to its name. */
  callBuiltin(at: Site, name: string, operands: readonly Expression[]): Expression {
    return this.build.call(at, this.bound(this.parts.builtins.find(name), name, at), operands);
  }

  /** The value of a name with the given binding. */
  bound(binding: Binding | undefined, name: string, at: Site): Expression {
    if (binding?.kind === "variable") return this.build.reference(at, binding.variable);
    if (binding?.kind === "primitive") return this.build.builtin(at, binding.name);
    if (binding?.kind === "refused") throw new InputError(binding.message, at.span);
    throw new BadSyntax(`${name} is syntax, and cannot be used as a value`, at);
  }

  /** The user's variables that some syntax names, itself or through the macros that it names. */
  variablesNamedIn(root: Syntax, scope: Scope): Set<Variable> {
    const variables = new Set<Variable>();
    const texts = new Set<{ text: Syntax; scope: Scope }>([{ text: root, scope }]);
    for (const { text, scope } of texts) {
      const identifiers = identifiersIn(text);
      this.meter.grow(root, identifiers.length);
      for (const identifier of identifiers) {
        const binding = scope.resolve(identifier);
        if (binding?.kind === "variable" && binding.variable.origin !== "library") variables.add(binding.variable);
        if (binding?.kind === "macro" && originOf(binding.text) !== "library") texts.add(binding);
      }
    }
    return variables;
  }

  private step(first: Syntax, scope: Scope): Expansion {
    let form = first;
    while (form.kind === "list") {
      this.meter.grow(form);
      const binding = scope.resolveHead(form);
      if (binding?.kind === "macro") form = this.transform(binding, form, scope);
      else if (binding?.kind !== "keyword") return this.application(form, binding, scope);
      else if (binding.expand !== undefined) return binding.expand(this, form, scope);
      else if (binding.declare === undefined) throw new BadSyntax(`${binding.name} is out of place here`, form);
      else throw new BadSyntax(`${binding.name} cannot stand where an expression is needed`, form);
    }
    return this.atomic(form, scope);
  }

  private atomic(syntax: Syntax, scope: Scope): Expression {
    this.meter.grow(syntax);
    if (isIdentifier(syntax)) return this.name(syntax, scope.resolve(syntax), scope);
    if (syntax.kind === "atom" && syntax.value instanceof Pair) {
      throw new BadSyntax("circular, labelled or very deep data can be quoted, but cannot be code", syntax);
    }
    return this.build.literal(syntax, quoted(syntax, this.meter));
  }

  private name(identifier: Identifier, binding: Binding | undefined, scope: Scope): Expression {
    if (binding !== undefined && binding.kind !== "foreign") return this.bound(binding, identifier.value, identifier);
    const name = identifier.value;
    if (name.startsWith("#:") || name === "#!default") return this.build.literal(identifier, name);
    const home = scope.homeOf(identifier);
    const variable = home.undefinedVariable(name, () => this.build.variable(derivedFrom(identifier), name, true));
    const excused = binding !== undefined || home.importsUnknown;
    return this.build.unknown(identifier, variable, excused ? undefined : this.parts.unbound.warning(name, scope));
  }

  /** A call, given what its operator is bound to if that is a name. */
  application(form: ListSyntax, binding: Binding | undefined, scope: Scope): Expression {
    if (form.items.length === 0) throw new BadSyntax("() is not an expression: write '() for the empty list", form);
    const head = form.items[0];
    const operator = isIdentifier(head) ? this.name(head, binding, scope) : this.expression(head, scope);
    if (operator.kind === "unknown")
      return this.build.call(form, operator, this.unknownOperands(form, operator, scope));
    if (form.tail !== null) throw new BadSyntax("a call cannot have a dot among its operands", form);
    if (operator.kind === "literal") this.literalCalls++;
    return this.build.call(form, operator, this.expressions(form.items, scope, 1));
  }

  /**
   * An unknown name may be a macro. Operands that are no expressions, or that call a constant as the pattern `(1 2)`
   * would, show that it is one. Then it may use any variable that they name, and carry out any `set!` among them.
   */
  private unknownOperands(form: ListSyntax, operator: Unknown, scope: Scope): Expression[] {
    const { build, literalCalls, meter } = this;
    const { depth } = meter;
    try {
      const operands = form.tail === null ? this.expressions(form.items, scope, 1) : undefined;
      if (operands !== undefined && this.literalCalls === literalCalls) return operands;
    } catch (error) {
      if (!(error instanceof BadSyntax)) throw error;
      meter.depth = depth;
    }
    this.literalCalls = literalCalls;
    const site = derivedFrom(form);
    const anything = (): Expression => build.unknown(site, operator.variable, undefined);
    return [
      ...Array.from(this.variablesNamedIn(form, scope), (variable) => build.reference(site, variable)),
      ...Array.from(this.variablesSetIn(form, scope), (variable) => build.assign(site, variable, anything())),
    ];
  }

  private variablesSetIn(form: ListSyntax, scope: Scope): Set<Variable> {
    const variables = new Set<Variable>();
    if (this.parts.builtins.dialect === "lazy") return variables;
    for (const part of partsIn(form)) {
      if (part.kind !== "list" || !isIdentifier(part.items[1]) || scope.keywordOf(part.items[0]) !== "set!") continue;
      const binding = scope.resolve(part.items[1]);
      if (binding?.kind === "variable" && binding.variable.origin !== "library") variables.add(binding.variable);
    }
    return variables;
  }
}
