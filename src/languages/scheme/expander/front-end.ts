/** Puts the parts of the expander together, and makes units of top-level forms. */
import type { Value } from "../../../data/values.js";
import { type Dialect, type Expression, type Unit, walk } from "../../../ir/core.js";
import type { Span } from "../../../ir/source.js";
import { markEarlyReferences } from "../../../passes/initialisation.js";
import { Builder } from "./builder.js";
import { Builtins } from "./builtins.js";
import { type Evaluator, Sandbox } from "./define-macro.js";
import { Expander, type Parts } from "./expander.js";
import type { Files } from "./files.js";
import { Globals, type Replacement } from "./globals.js";
import { Libraries } from "./libraries.js";
import { Linker } from "./linker.js";
import { Meter, tooDeep } from "./meter.js";
import { unquoted } from "./quoting.js";
import { derivedFrom, type Identifier, type Site, type Syntax } from "./syntax.js";
import { TopBody } from "./top-body.js";
import { TopLevel } from "./top-level.js";
import { UnboundNames } from "./unbound.js";

/** What the front end needs of the layers above it. */
export interface Services {
  readonly primitives: ReadonlyMap<string, unknown>;
  /** A sandboxed machine for macro transformers. It keeps globals between units, and throws `InputError` on failure. */
  evaluator(): Evaluator;
  checkBudget(): void;
}

export class FrontEnd {
  readonly parts: Parts;
  readonly linker: Linker;
  private readonly expander: Expander;
  private readonly top: TopLevel;
  /** How many of the reassigned built-ins have had their first value in an earlier unit. */
  private initialised = 0;

  constructor(dialect: Dialect, files: Files, services: Services) {
    const build = new Builder();
    const builtins = new Builtins(dialect, services.primitives, () => this.expander);
    this.parts = {
      build,
      builtins,
      files,
      globals: new Globals(build, builtins),
      libraries: new Libraries(() => this.expander),
      meter: new Meter(
        () => services.checkBudget(),
        () => files.sources.reduce((sum, { text }) => sum + text.length, 0),
      ),
      sandbox: new Sandbox(() => services.evaluator()),
      unbound: new UnboundNames(),
    };
    this.expander = new Expander(this.parts);
    this.linker = new Linker(builtins);
    this.top = new TopLevel(this.parts.globals);
  }

  /** Says beforehand that the program assigns to a built-in, so that every use of the name sees the assignment. */
  expectAssignment(name: Identifier): void {
    const { builtins, globals, sandbox } = this.parts;
    const builtin = builtins.visible(name.value);
    if (builtin === undefined) return;
    const variable = globals.reassign(name, builtin);
    sandbox.offer(variable, () => this.firstValue({ name, variable, builtin }));
  }

  /** Expands the program, marks its early references and links it. */
  program(forms: readonly Syntax[], site: Site): Unit {
    const { build, builtins, globals, libraries } = this.parts;
    libraries.register(forms);
    const steps = this.steps(forms, site);
    const body = build.block(site, [], steps);
    const unit = { library: this.linker.link(body), body };
    if (builtins.dialect === "lazy") return unit;
    const usedEarly = markEarlyReferences(unit, { evaluates: this.linker.evaluates, canPreset: globals.redefined });
    const presets = [...globals.redefined.values()].filter(({ variable }) => usedEarly.has(variable));
    if (presets.length === 0) return unit;
    const first = presets.map((preset) => this.firstValue(preset));
    const library = [...unit.library, ...first.flatMap((step) => this.linker.link(step))];
    return { library, body: build.block(site, [], [...first, ...steps]) };
  }

  /** The unit for an `eval`. It may run at any moment, so any of the user's globals may still be undefined. */
  evaluated(datum: Value, at: Span): Unit {
    const { build, globals, meter } = this.parts;
    const site: Site = { span: at, origin: "derived" };
    meter.reset();
    globals.redefined.clear();
    const steps = this.steps([this.guarded(site, () => unquoted(datum, site, meter))], site);
    const presets = [...globals.redefined.values()].map((preset) => this.firstValue(preset));
    const body = build.block(site, [], [...presets, ...steps]);
    const unit = { library: this.linker.link(body), body };
    markEarlyReferences(unit);
    walk(body, (expression) => {
      if (expression.kind !== "reference" || !expression.variable.global) return;
      if (expression.variable.origin !== "library") expression.early = expression.variable.early = true;
    });
    return unit;
  }

  private steps(forms: readonly Syntax[], site: Site): Expression[] {
    const steps = this.guarded(site, () => TopBody.expand(this.expander, this.top, forms));
    const { reassigned } = this.parts.globals;
    const first = reassigned.slice(this.initialised).map((replacement) => this.firstValue(replacement));
    this.initialised = reassigned.length;
    return [...first, ...steps];
  }

  private firstValue({ name, variable, builtin }: Replacement): Expression {
    const site = derivedFrom(name);
    variable.assigned = true;
    return this.parts.build.define(site, variable, this.expander.bound(builtin, name.value, site));
  }

  /** The depth limit suits Node's default stack, but a caller may have used up much of that already. */
  private guarded<T>(site: Site, expand: () => T): T {
    try {
      return expand();
    } catch (error) {
      const overflowed = error instanceof RangeError && error.message.includes("call stack");
      throw overflowed ? tooDeep(this.parts.meter.latest ?? site) : error;
    }
  }
}
