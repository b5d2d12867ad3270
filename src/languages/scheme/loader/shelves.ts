/** The built-ins: native keywords, primitives, and library code, of which only the forms that get named are read. */
import { obtain } from "../../../data/tables.js";
import type { RecordType } from "../../../data/values.js";
import type { Site } from "../../../ir/builder.js";
import type { Define, Expression, Variable } from "../../../ir/core.js";
import { type Arity, type Catalogue, COMMON_SHELF, primitiveKey, type ShelfText } from "../catalogue.js";
import { type Binding, type Home, resolve } from "../expander/bindings.js";
import { ScanningBody } from "../expander/body.js";
import { type Clock, Context } from "../expander/context.js";
import type { Definition, Expander, Form } from "../expander/protocol.js";
import { ScopeSet } from "../expander/scopes.js";
import { BadSyntax } from "../expander/shapes.js";
import type { Stage } from "../expander/stage.js";
import { headName, type Identifier, isIdentifier, LibrarySource, type Syntax, syntaxOf } from "../expander/syntax.js";
import { readSource } from "../reader/index.js";

export interface ShelfTools {
  readonly catalogue: Catalogue;
  readonly expander: Expander;
  readonly clock: Clock;
  readonly stage: () => Stage;
  keywords(shelf: string): readonly (readonly [string, Binding])[];
}

export class Shelves {
  private readonly shelves = new Map<string, Shelf>();
  private readonly definitions = new Map<Variable, Define | (() => Define)>();
  private readonly declarations = new Map<string, Binding>();

  constructor(readonly tools: ShelfTools) {}

  get common(): Shelf {
    return this.named(COMMON_SHELF);
  }

  /** In lazy Scheme the shelf `lazy` is part of the common one, so that all the library is lazy through it. */
  named(name: string): Shelf {
    const { catalogue, expander } = this.tools;
    return obtain(this.shelves, name, () => {
      const names = name === COMMON_SHELF && expander.isLazy ? ["lazy", name] : [name];
      return new Shelf(
        name,
        names.flatMap((each) => catalogue.shelf(each) ?? []),
        this,
      );
    });
  }

  /** The definition of a global of the library, expanded when it is first asked for. */
  definitionOf(variable: Variable): Define | undefined {
    const definition = this.definitions.get(variable);
    if (typeof definition !== "function") return definition;
    const expanded = definition();
    this.definitions.set(variable, expanded);
    return expanded;
  }

  define(owner: string, name: string, site: Site, value: () => Expression, type?: RecordType): Binding {
    const { build, meter } = this.tools.expander;
    const variable = build.labels.within(owner, name, () => build.variable(site, name, true));
    const expand = (): Define => build.labels.within(owner, name, () => build.define(site, variable, value()));
    this.definitions.set(variable, () => meter.afresh(site, expand));
    return { kind: "variable", variable, phase: "all", type };
  }

  /** A procedure that takes so many arguments, and hands them to unknown code. */
  declared(name: string, arities: readonly Arity[] = [{ least: 0, most: Number.POSITIVE_INFINITY }]): Binding {
    const { expander } = this.tools;
    const { build } = expander;
    const site: Site = { span: { source: new LibrarySource(name, ""), start: 0, end: 0 }, origin: "library" };
    const clause = (count: number, hasRest: boolean) => {
      const all = Array.from({ length: count + Number(hasRest) }, () => build.variable(site, "argument"));
      const operator = expander.callBuiltin(site, "%declared", [
        build.literal(site, name),
        build.literal(site, "unknown"),
      ]);
      const body = build.call(
        site,
        operator,
        all.map((variable) => build.reference(site, variable)),
      );
      return { parameters: all.slice(0, count), rest: all[count] ?? null, body };
    };
    const clauses = ({ least, most }: Arity) =>
      Number.isFinite(most)
        ? Array.from({ length: most - least + 1 }, (_, more) => clause(least + more, false))
        : [clause(least, true)];
    return obtain(this.declarations, `${name} ${JSON.stringify(arities)}`, () =>
      this.define("declared", name, site, () => build.lambda(site, name, arities.flatMap(clauses))),
    );
  }
}

export class Shelf implements Home {
  readonly scopes = ScopeSet.of(this);
  readonly operandsReversed = false;
  private readonly bindings = new Map<string, Binding | undefined>();
  /** A form means by its own name, while it is read, what the shelf would mean without it. */
  private readonly reading = new Set<string>();
  private readonly undefinedNames = new Map<string, Variable>();
  private sight: readonly Shelf[] | undefined;
  private keywords: ReadonlyMap<string, Binding> | undefined;

  constructor(
    readonly name: string,
    private readonly texts: readonly ShelfText[],
    private readonly shelves: Shelves,
  ) {}

  find(name: string): Binding | undefined {
    this.sight ??= this.shelvesInSight();
    for (const shelf of this.sight) {
      const binding = shelf.standing(name);
      if (binding !== undefined) return binding;
    }
    return undefined;
  }

  own(name: string): Binding | undefined {
    return this.bindings.get(name);
  }

  bind(name: string, binding: Binding): void {
    this.bindings.set(name, binding);
  }

  /** The names that stand on this very shelf. */
  names(): string[] {
    const { catalogue, keywords } = this.shelves.tools;
    const defined = this.texts.flatMap(({ forms }) => Object.keys(forms));
    return [...keywords(this.name).map(([name]) => name), ...defined, ...catalogue.primitives(this.name)];
  }

  use(_: Identifier, binding: Binding | undefined): Binding | undefined {
    return binding;
  }

  guesses(): boolean {
    return false;
  }

  undefinedVariable(name: string, at: Site): Variable {
    const site: Site = { span: at.span, origin: "derived" };
    return obtain(this.undefinedNames, name, () => this.shelves.tools.expander.build.variable(site, name, true));
  }

  reassign(name: Identifier, builtin: Binding): Variable {
    if (builtin.kind !== "variable") throw new BadSyntax(`${name.value} is a primitive, and cannot be assigned`, name);
    return builtin.variable;
  }

  excuse(): void {}

  open(): void {}

  moment(): <T>(work: () => T) => T {
    return (work) => work();
  }

  private shelvesInSight(): Shelf[] {
    const sight = new Set<Shelf>();
    const visit = (shelf: Shelf): void => {
      if (sight.has(shelf) || shelf.name === COMMON_SHELF) return;
      sight.add(shelf);
      for (const name of shelf.texts.flatMap(({ uses }) => uses)) visit(this.shelves.named(name));
    };
    visit(this);
    return [...sight, this.shelves.common];
  }

  private standing(name: string): Binding | undefined {
    const known = this.bindings.get(name);
    if (known !== undefined || this.bindings.has(name)) return known;
    const text = this.texts.find(({ forms }) => Object.hasOwn(forms, name))?.forms[name];
    if (this.reading.has(name)) return this.native(name);
    const binding = text === undefined ? this.native(name) : this.read(name, text);
    this.bindings.set(name, binding);
    return binding;
  }

  private native(name: string): Binding | undefined {
    this.keywords ??= new Map(this.shelves.tools.keywords(this.name));
    return this.keywords.get(name) ?? this.primitive(name);
  }

  private primitive(name: string): Binding | undefined {
    const has = this.shelves.tools.catalogue.primitives(this.name).has(name);
    return has ? { kind: "primitive", key: primitiveKey(this.name, name) } : undefined;
  }

  private read(name: string, text: string): Binding | undefined {
    const { expander, clock, stage } = this.shelves.tools;
    const syntax = syntaxOf(readSource(new LibrarySource(`built-in ${name}`, text)).data[0], this.scopes);
    const form = { syntax, context: Context.of(this, clock) };
    const isPlain = syntax.shape === "list" && headName(syntax) === "define" && isIdentifier(syntax.items[1]);
    this.reading.add(name);
    try {
      const alias = isPlain ? this.aliasOf(syntax.items[2]) : undefined;
      if (alias !== undefined) return alias;
      const body = new ShelfBody(expander, stage, this.name, this.shelves);
      expander.build.labels.within(this.name, name, () => expander.meter.afresh(syntax, () => body.scan(form)));
      return this.bindings.get(name);
    } finally {
      this.reading.delete(name);
    }
  }

  /** What a definition merely gives another name to: a name, `(%primitive name)` or `(%from shelf name)`. */
  private aliasOf(value: Syntax | undefined): Binding | undefined {
    if (isIdentifier(value)) return resolve(value);
    const [, first, second] = value?.shape === "list" ? value.items : [];
    if (!isIdentifier(first)) return undefined;
    if (headName(value) === "%primitive")
      return this.primitive(first.value) ?? this.shelves.common.primitive(first.value);
    return headName(value) === "%from" && isIdentifier(second)
      ? this.shelves.named(first.value).find(second.value)
      : undefined;
  }
}

class ShelfBody extends ScanningBody {
  constructor(
    expander: Expander,
    stage: () => Stage,
    private readonly shelf: string,
    private readonly shelves: Shelves,
  ) {
    super(expander, stage);
  }

  protected addStep({ syntax }: Form): void {
    throw new Error(`${syntax.span.source.file} has a form that is no definition`);
  }

  protected defineVariable({ name, form, value, type }: Definition): void {
    this.bind(name, this.shelves.define(this.shelf, name.value, name, value, type), form.context);
  }
}
