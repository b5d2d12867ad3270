/** Bodies and top levels. A first pass finds the definitions, so that the second can expand every form in their scope. */
import type { Expression, Variable } from "../../../ir/core.js";
import { type Expander, type Expansion, pending } from "./expander.js";
import { LocalScope, type Scope } from "./scope.js";
import { BadSyntax, type Identifier, keyOf, originOf, type Site, type Syntax } from "./syntax.js";

export interface Definition {
  readonly name: Identifier;
  readonly site: Site;
  /** Where its variable stands, if it is not to be reported as the name's. */
  readonly variableSite?: Site;
  value(): Expression;
}

export interface Form {
  readonly syntax: Syntax;
  readonly scope: Scope;
}

/** An expression, or a way to make a step once all definitions are known. */
export type Step = Form | (() => Expression);

export abstract class Body {
  /** The forms still to scan, the next one last. */
  private readonly unscanned: Form[] = [];

  constructor(
    readonly expander: Expander,
    readonly scope: Scope,
  ) {}

  abstract add(step: Step): void;
  abstract define(definition: Definition): void;

  /** Puts forms in the place of the one being scanned. */
  splice(forms: readonly Syntax[], scope: Scope): void {
    for (let index = forms.length - 1; index >= 0; index--) this.unscanned.push({ syntax: forms[index], scope });
  }

  scan(forms: readonly Syntax[]): void {
    this.splice(forms, this.scope);
    for (let form = this.unscanned.pop(); form !== undefined; form = this.unscanned.pop()) this.scanForm(form);
  }

  protected scanForm(form: Form): void {
    const { syntax, scope } = form;
    this.expander.meter.grow(syntax);
    const binding = scope.resolveHead(syntax);
    if (syntax.kind !== "list") this.add(form);
    else if (binding?.kind === "macro") this.splice([this.expander.transform(binding, syntax, scope)], scope);
    else if (binding?.kind === "keyword" && binding.declare !== undefined) binding.declare(this, syntax, scope);
    else this.add(form);
  }

  protected expandStep(step: Step): Expression {
    return typeof step === "function" ? step() : this.expander.expression(step.syntax, step.scope);
  }

  /** The variable that a second definition of a name assigns to, if this is one. */
  protected redefined(name: Identifier): Variable | undefined {
    const binding = this.scope.own(keyOf(name));
    if (binding?.kind !== "variable") return undefined;
    this.expander.parts.builtins.requireEffects(`a second definition of ${name.value}`, name);
    binding.variable.assigned = true;
    return binding.variable;
  }
}

class LocalBody extends Body {
  private readonly variables: Variable[] = [];
  private readonly steps: Step[] = [];

  add(step: Step): void {
    this.steps.push(step);
  }

  define({ name, site, variableSite = name, value }: Definition): void {
    const variable = this.redefined(name) ?? this.declare(name, variableSite);
    this.add(() => this.expander.build.define(site, variable, value()));
  }

  expand(site: Site): Expansion {
    const { build } = this.expander;
    const last = this.steps.at(-1);
    const isAlone = this.steps.length === 1;
    if (typeof last === "object") this.steps.pop();
    const steps: Expression[] = [];
    for (const step of this.steps) steps.push(this.expandStep(step));
    if (typeof last !== "object") return build.block(site, this.variables, steps);
    return pending(last.syntax, last.scope, (value) => {
      return isAlone ? value : build.block(site, this.variables, steps.concat(value));
    });
  }

  private declare(name: Identifier, site: Site): Variable {
    const variable = this.expander.build.variable(site, name.value);
    this.scope.bind(keyOf(name), { kind: "variable", variable });
    this.variables.push(variable);
    return variable;
  }
}

/** Forms in sequence, in a scope of their own. Definitions may come anywhere among them. */
export function expandBody(expander: Expander, forms: readonly Syntax[], scope: Scope, owner: Site): Expansion {
  if (forms.length === 1 && isPlainExpression(forms[0], scope)) return pending(forms[0], scope, itself);
  const body = new LocalBody(expander, new LocalScope(scope));
  body.scan(forms);
  return body.expand(spanning(forms, owner));
}

const itself = (expression: Expression): Expression => expression;

function isPlainExpression(form: Syntax, scope: Scope): boolean {
  const head = scope.resolveHead(form);
  return head?.kind !== "macro" && (head?.kind !== "keyword" || head.declare === undefined);
}

/** From the first form to the last, if the user wrote them there; else the site of the form that they belong to. */
function spanning(forms: readonly Syntax[], owner: Site): Site {
  if (forms.length === 0 || originOf(owner) !== "user") return owner;
  const { source, start } = forms[0].span;
  const last = forms[forms.length - 1].span;
  const isWithin = source === owner.span.source && last.source === source && start < last.end;
  return isWithin ? { span: { source, start, end: last.end } } : owner;
}

/** Such forms have no value to give, so they must be meant to define names in the scope around them. */
export function endsInDefinition(forms: readonly Syntax[], scope: Scope): boolean {
  const last = scope.resolveHead(forms[forms.length - 1]);
  return last?.kind === "keyword" && last.expand === undefined;
}

/** Makes a new variable in a scope that must not have the name yet. */
export function bindVariable(expander: Expander, name: Identifier, scope: Scope): Variable {
  if (scope.own(keyOf(name)) !== undefined) throw new BadSyntax(`${name.value} is bound twice here`, name);
  const variable = expander.build.variable(name, name.value);
  scope.bind(keyOf(name), { kind: "variable", variable });
  return variable;
}
