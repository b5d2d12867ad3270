import type { Binding, Home } from "./bindings.js";
import { Change, Scope, type ScopeSet } from "./scopes.js";
import { changed, type Syntax } from "./syntax.js";

/** Numbers one program's scopes. */
export class Clock {
  last = 0;
  /** What syntax has while a transformer holds it. It is newer than any other scope. */
  readonly input = new Scope(Number.POSITIVE_INFINITY, null, null);

  scope(phase: object | null, splicedIn: object | null): Scope {
    return new Scope(++this.last, phase, splicedIn);
  }
}

/** The phase of the program's own code. Each transformer's code has a phase of its own. */
export const RUN_TIME = Object.freeze({});

interface Fields {
  /** The script, module or shelf that is being expanded. */
  readonly top: Home;
  /** What a name that the user wrote here has. Unhygienic macros give it to the names that they make. */
  readonly scopes: ScopeSet;
  /** Stands for the innermost body or binding form. */
  readonly frame: object;
  readonly phase: object;
  /** Among the forms of a body: whether they are for transformers, and not for the program or as well as for it. */
  readonly staging: "only" | "also" | null;
  /** The id of the last use-site scope that the code here got in this frame, or 0. */
  readonly useSite: number;
  /** What `syntax-parameterize` has put in the place of each parameter. */
  readonly parameters: ReadonlyMap<Binding, Binding>;
  /** Adds the scope that this context has beyond the one around it. */
  readonly entry: Change | null;
}

/** Where a form stands. */
export class Context implements Fields {
  readonly top: Home;
  readonly scopes: ScopeSet;
  readonly frame: object;
  readonly phase: object;
  readonly staging: Fields["staging"];
  readonly useSite: number;
  readonly parameters: Fields["parameters"];
  readonly entry: Change | null;
  /** How many scopes had been made when it was. */
  readonly born: number;

  private constructor(
    readonly clock: Clock,
    from: Fields,
    changes: Partial<Fields>,
  ) {
    this.top = from.top;
    this.scopes = changes.scopes ?? from.scopes;
    this.frame = changes.frame ?? from.frame;
    this.phase = changes.phase ?? from.phase;
    this.staging = changes.staging === undefined ? from.staging : changes.staging;
    this.useSite = changes.useSite ?? from.useSite;
    this.parameters = changes.parameters ?? from.parameters;
    this.entry = changes.entry ?? from.entry;
    this.born = clock.last;
  }

  static of(top: Home, clock: Clock): Context {
    const empty = { staging: null, useSite: 0, parameters: new Map(), entry: null };
    return new Context(clock, { top, scopes: top.scopes, frame: top, phase: RUN_TIME, ...empty }, {});
  }

  get isTopLevel(): boolean {
    return this.frame === this.top;
  }

  /** Within a binding form. With `earlier`, `enter` adds that form's other scopes too. */
  nested(earlier: Change | null = null): Context {
    const scope = this.clock.scope(this.phase, null);
    const entry = Change.adding(scope, earlier);
    return this.with({ scopes: this.scopes.add(scope), frame: scope, staging: null, useSite: 0, entry });
  }

  /** Within a scope whose forms still belong to the body around it. Unless it `hides` them, so do their definitions. */
  spliced(hides = false): Context {
    const scope = this.clock.scope(null, hides ? null : this.frame);
    return this.with({ scopes: this.scopes.add(scope), entry: Change.adding(scope) });
  }

  /** Within the use of a macro of the same frame, whose operands must differ from what its templates add. */
  atUseSite(): Context {
    const scope = this.clock.scope(this.phase === RUN_TIME ? null : this.phase, this.frame);
    return this.with({ scopes: this.scopes.add(scope), useSite: scope.id, entry: Change.adding(scope) });
  }

  /** Within the code of a transformer. */
  raised(): Context {
    return this.with({ phase: {}, frame: {}, staging: null, useSite: 0 });
  }

  staged(staging: "only" | "also"): Context {
    return this.with({ staging, phase: staging === "only" ? {} : this.phase });
  }

  parameterized(parameter: Binding, binding: Binding): Context {
    return this.with({ parameters: new Map(this.parameters).set(parameter, binding) });
  }

  /** Brings syntax from the context around this one into it. */
  enter<T extends Syntax>(syntax: T): T {
    return this.entry === null ? syntax : changed(syntax, this.entry);
  }

  enterAll(forms: readonly Syntax[]): Syntax[] {
    return forms.map((form) => this.enter(form));
  }

  /** The scopes with which a definition here binds a name that has these. */
  binderScopes(scopes: ScopeSet): ScopeSet {
    return scopes.keep(({ splicedIn }) => splicedIn !== this.frame);
  }

  /** The scopes that a template here keeps of these. */
  templateScopes(scopes: ScopeSet): ScopeSet {
    return scopes.keep(({ phase }) => phase !== this.phase);
  }

  private with(changes: Partial<Fields>): Context {
    return new Context(this.clock, this, changes);
  }
}
