/** The forms of a program, of a library or of an `eval`, with the habits that a top level allows. */
import { Text } from "../../../data/values.js";
import type { Expression } from "../../../ir/core.js";
import { Body, type Definition, type Form, type Step } from "./body.js";
import { named } from "./builder.js";
import type { Expander } from "./expander.js";
import { hoistDefinitions } from "./hoisting.js";
import { derivedFrom, headName, type Identifier, identifiersIn, isIdentifier, keyOf, type Syntax } from "./syntax.js";
import type { TopLevel } from "./top-level.js";

export class TopBody extends Body {
  private readonly steps: { step: Step; time: number }[] = [];

  private constructor(
    expander: Expander,
    private readonly top: TopLevel,
  ) {
    super(expander, top);
  }

  static expand(expander: Expander, top: TopLevel, forms: readonly Syntax[]): Expression[] {
    const body = new TopBody(expander, top);
    body.scan(forms);
    const end = top.now + 1;
    try {
      for (const entry of body.steps) entry.step = body.defineIfUnbound(entry.step);
      return body.steps.map(({ step, time }) => {
        top.now = time;
        return body.expandStep(step);
      });
    } finally {
      top.now = end;
      top.isComplete = true;
    }
  }

  add(step: Step): void {
    this.steps.push({ step: typeof step === "function" ? step : this.hoist(step), time: this.top.now });
  }

  define(definition: Definition): void {
    this.add(this.definingStep(definition));
  }

  protected override scanForm(form: Form): void {
    this.top.now++;
    if (this.isIgnored(form)) return;
    const loaded = this.loadedForms(form);
    if (loaded === undefined) super.scanForm(form);
    else this.splice(loaded, this.top);
  }

  private definingStep({ name, site, variableSite = name, value }: Definition): () => Expression {
    const variable = this.redefined(name) ?? this.expander.parts.globals.declare(this.top, name, variableSite);
    const step = (): Expression => this.expander.build.define(site, variable, value());
    this.expander.parts.sandbox.offer(variable, step);
    return step;
  }

  /** A name that a conditional may define starts as the built-in, or with no useful value. */
  private hoist({ syntax, scope }: Form): Form {
    const { build, parts } = this.expander;
    if (parts.builtins.dialect === "lazy") return { syntax, scope };
    const declare = (name: Identifier): void => {
      if (this.top.own(keyOf(name))?.kind === "variable") return;
      const site = derivedFrom(name);
      const builtin = parts.globals.builtinBehind(this.top, name);
      this.define({
        name,
        site,
        value: () => (builtin ? this.expander.bound(builtin, name.value, site) : build.nothing(site)),
      });
    };
    return { syntax: hoistDefinitions(this.expander, syntax, scope, declare), scope };
  }

  /** All that lazy Scheme has of Racket's libraries is built in. */
  private isIgnored({ syntax, scope }: Form): boolean {
    if (this.expander.parts.builtins.dialect !== "lazy" || scope.resolveHead(syntax) !== undefined) return false;
    return headName(syntax) === "require" || headName(syntax) === "provide";
  }

  /** The forms of the file, if this is `(load "file")`. */
  private loadedForms({ syntax, scope }: Form): readonly Syntax[] | undefined {
    if (syntax.kind !== "list" || syntax.items.length !== 2 || headName(syntax) !== "load") return undefined;
    const path = syntax.items[1];
    if (path.kind !== "atom" || !(path.value instanceof Text)) return undefined;
    const { builtins, files } = this.expander.parts;
    return scope.resolveHead(syntax) === builtins.find("load") ? files.load(path) : undefined;
  }

  /** `(set! name value)` defines a name that nothing else does, unless it builds on a value from another file. */
  private defineIfUnbound(step: Step): Step {
    if (typeof step === "function" || step.syntax.kind !== "list") return step;
    const { syntax, scope } = step;
    const [head, name, value] = syntax.items;
    if (syntax.items.length !== 3 || syntax.tail !== null || scope.keywordOf(head) !== "set!") return step;
    if (!isIdentifier(name) || scope.resolve(name) !== undefined) return step;
    const isProcedure = value.kind === "list" && scope.keywordOf(value.items[0]) === "lambda";
    if (!isProcedure && identifiersIn(value).some((other) => keyOf(other) === keyOf(name))) return step;
    this.expander.parts.builtins.requireEffects("set!", syntax);
    const expand = (): Expression => named(this.expander.expression(value, scope), name.value);
    return this.definingStep({ name, site: syntax, value: expand });
  }
}
