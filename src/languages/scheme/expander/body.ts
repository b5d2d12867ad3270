/** Bodies and top levels. A first pass finds the definitions, so that the second can expand every form in their scope. */

import { derivedFrom, type Site } from "../../../ir/builder.js";
import type { Expression, Variable } from "../../../ir/core.js";
import { type Binding, resolve, resolveHead } from "./bindings.js";
import type { Context } from "./context.js";
import { withNamedOperator } from "./operators.js";
import { type Body, type Definition, type Expander, type Expansion, type Form, pending } from "./protocol.js";
import { BadSyntax, definedName, Unsupported } from "./shapes.js";
import type { Stage } from "./stage.js";
import { headName, type Identifier, identifiersIn, isIdentifier, type Syntax } from "./syntax.js";

export abstract class ScanningBody implements Body {
  /** What is still to scan or do, the next last. */
  private agenda: (Form | (() => void))[] = [];

  constructor(
    readonly expander: Expander,
    protected readonly stage: () => Stage,
  ) {}

  protected abstract addStep(form: Form, expand?: () => Expression): void;
  protected abstract defineVariable(definition: Definition): void;

  splice(forms: readonly Syntax[], context: Context, then?: () => void): void {
    if (then !== undefined) this.agenda.push(then);
    for (let index = forms.length - 1; index >= 0; index--) this.agenda.push({ syntax: forms[index], context });
  }

  /** Scans a form and all that takes its place, before it goes on with what it was scanning. */
  scan(first: Form): void {
    const outer = this.agenda;
    this.agenda = [first];
    try {
      let written = first;
      for (let next = this.agenda.pop(); next !== undefined; next = this.agenda.pop()) {
        const task = next;
        if (typeof task !== "function" && task.syntax.origin === "user") written = task;
        const form = typeof task === "function" || task.syntax.span === written.syntax.span ? written : task;
        const error = this.expander.attempt(form, typeof task === "function" ? task : () => this.scanForm(task));
        if (error === undefined) continue;
        if (error instanceof Unsupported && isUsersMacro(resolveHead(form.syntax)) && form.context.isTopLevel) {
          // Nothing tells which names its transformer would have made.
          form.context.top.open();
        }
        this.addUnexpanded(form, () => this.expander.failed(form, error));
      }
    } finally {
      this.agenda = outer;
    }
  }

  add(form: Form, expand?: () => Expression): void {
    const { staging } = form.context;
    if (staging !== null) this.stage().perform(form, expand);
    if (staging !== "only") this.addStep(form, expand);
  }

  define(definition: Definition): void {
    const { name, form } = definition;
    if (form.context.staging !== "only") {
      this.defineVariable(definition);
      return;
    }
    const known = this.own(name, form.context);
    const isAgain = known?.kind === "variable" && known.phase === "transformers";
    const variable = isAgain ? known.variable : this.expander.build.variable(derivedFrom(name), name.value, true);
    if (!isAgain) this.bind(name, { kind: "variable", variable, phase: "transformers" }, form.context);
    this.stage().offerDefinition(variable, definition);
  }

  bind(name: Identifier, binding: Binding, context: Context): void {
    context.binderScopes(name.scopes).bind(name.value, binding);
  }

  addOpaque(form: Form, reason: string): void {
    this.addUnexpanded(form, () => this.expander.opaque(form, reason));
  }

  protected own(name: Identifier, context: Context): Binding | undefined {
    return context.binderScopes(name.scopes).own(name.value);
  }

  /** The variable that a second definition of a name assigns to, if this is one. */
  protected redefined({ name, form }: Definition): Variable | undefined {
    const binding = this.own(name, form.context);
    if (binding?.kind !== "variable" || binding.phase === "transformers") return undefined;
    this.expander.requireEffects(`a second definition of ${name.value}`, name);
    return binding.variable;
  }

  protected scanForm(form: Form): void {
    const { syntax, context } = form;
    const { expander } = this;
    expander.meter.grow(syntax);
    const named = withNamedOperator(expander, syntax, context);
    if (named !== syntax) {
      this.splice([named], context);
      return;
    }
    const head = syntax.shape === "list" ? syntax.items[0] : undefined;
    if (syntax.shape !== "list" || !isIdentifier(head)) {
      this.add(form);
      return;
    }
    // Until its definitions are all found, a name that is unbound here may be one of them.
    const mayDefine = definedName(syntax) !== undefined;
    const binding = mayDefine || resolve(head) !== undefined ? expander.meaning(head, context) : undefined;
    if (binding?.kind === "macro") {
      const output = expander.transform(binding, syntax, context);
      this.splice([output.syntax], output.context);
    } else if (binding?.kind === "keyword" && binding.declare !== undefined) binding.declare(this, syntax, context);
    else if (binding?.kind === "foreign" && binding.opaque && mayDefine) this.addOpaque(form, binding.opaque);
    else if (binding === undefined && /^def(ine-|struct$)/.test(head.value) && mayDefine)
      this.addOpaque(form, `${head.value} is not defined, and seems to be a macro`);
    else {
      if (binding?.kind === "foreign" && binding.opaque) excuseNamesIn(form);
      this.add(form);
    }
  }

  private addUnexpanded(form: Form, expand: () => Expression): void {
    const { syntax, context } = form;
    const seeming = definedName(syntax);
    const definesSyntax = /syntax|macro/.test(headName(syntax) ?? "");
    // That is only a guess, which must not cost the rest of the body a keyword.
    const name = seeming !== undefined && isBuiltinSyntax(resolve(seeming), definesSyntax) ? undefined : seeming;
    if (name !== undefined || context.isTopLevel) excuseNamesIn(form, name?.value);
    if (name !== undefined && definesSyntax) {
      this.bind(name, { kind: "foreign", opaque: `the macro ${name.value} has an opaque definition` }, context);
    } else if (name !== undefined && this.own(name, context) === undefined) {
      const site = derivedFrom(syntax);
      const value = (): Expression => this.expander.callBuiltin(site, "%unknown", []);
      if (context.staging !== "only") this.addStep(form, expand);
      this.define({ name, form, site, variableSite: derivedFrom(name), isProvisional: true, value });
      return;
    }
    if (context.staging !== "only") this.addStep(form, expand);
  }
}

function isUsersMacro(binding: Binding | undefined): boolean {
  return binding?.kind === "macro" && binding.text.origin !== "library";
}

/** A program may well define its own version of one of the library's macros. */
function isBuiltinSyntax(binding: Binding | undefined, onlyNative: boolean): boolean {
  return binding?.kind === "keyword" || (!onlyNative && binding?.kind === "macro" && !isUsersMacro(binding));
}

function excuseNamesIn({ syntax, context }: Form, stem?: string): void {
  const names = identifiersIn(syntax).map(({ value }) => value);
  context.top.excuse(names.slice(1), stem);
}

interface Step extends Form {
  readonly expand: (() => Expression) | undefined;
}

class LocalBody extends ScanningBody {
  private readonly variables: Variable[] = [];
  private readonly steps: Step[] = [];

  expand(site: Site): Expansion {
    const { expander, variables } = this;
    const last = this.steps.at(-1)?.expand === undefined ? this.steps.pop() : undefined;
    const steps: Expression[] = [];
    for (const step of this.steps) steps.push(step.expand?.() ?? expander.expression(step.syntax, step.context));
    if (last === undefined) return expander.build.block(site, variables, steps);
    return pending(last.syntax, last.context, (value) =>
      steps.length === 0 ? value : expander.build.block(site, variables, steps.concat(value)),
    );
  }

  protected addStep({ syntax, context }: Form, expand?: () => Expression): void {
    this.steps.push({ syntax, context, expand });
  }

  protected defineVariable(definition: Definition): void {
    const { name, form, site, variableSite = name, value } = definition;
    const { expander } = this;
    const known = this.redefined(definition);
    const variable = known ?? expander.build.variable(variableSite, name.value);
    if (known === undefined) {
      this.bind(name, { kind: "variable", variable, phase: form.context.phase, type: definition.type }, form.context);
      this.variables.push(variable);
    }
    this.addStep(form, () => expander.build.define(site, variable, expander.guarded(form, value)));
  }
}

export function expandBody(
  expander: Expander,
  stage: () => Stage,
  forms: readonly Syntax[],
  outer: Context,
  owner: Site,
): Expansion {
  if (forms.length === 1 && isPlainExpression(forms[0])) return pending(forms[0], outer, itself);
  const body = new LocalBody(expander, stage);
  const context = outer.nested();
  for (const form of forms) body.scan({ syntax: context.enter(form), context });
  return body.expand(spanning(forms, owner));
}

const itself = (expression: Expression): Expression => expression;

function isPlainExpression(form: Syntax): boolean {
  const head = resolveHead(form);
  return head?.kind !== "macro" && (head?.kind !== "keyword" || head.declare === undefined);
}

/** From the first form to the last, if the user wrote them there; else the site of the form that they belong to. */
function spanning(forms: readonly Syntax[], owner: Site): Site {
  if (forms.length === 0 || owner.origin !== "user") return owner;
  const { source, start } = forms[0].span;
  const last = forms[forms.length - 1].span;
  const isWithin = source === owner.span.source && last.source === source && start < last.end;
  return isWithin ? { span: { source, start, end: last.end }, origin: "user" } : owner;
}

/** Such forms have no value to give, so they must be meant to define names in the scope around them. */
export function endsInDefinition(forms: readonly Syntax[]): boolean {
  const last = resolveHead(forms[forms.length - 1]);
  if (last?.kind === "macro") return definedName(forms[forms.length - 1]) !== undefined;
  return last?.kind === "keyword" && last.expand === undefined;
}

/** Makes a new variable for a name that has entered the context, and that is not bound there yet. */
export function bindVariable({ build }: Expander, name: Identifier, { phase }: Context): Variable {
  if (name.scopes.own(name.value) !== undefined) throw new BadSyntax(`${name.value} is bound twice here`, name);
  const variable = build.variable(name, name.value);
  name.scopes.bind(name.value, { kind: "variable", variable, phase });
  return variable;
}
