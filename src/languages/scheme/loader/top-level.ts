import { obtain } from "../../../data/tables.js";
import { type Builder, derivedFrom, type Site } from "../../../ir/builder.js";
import type { Remark, Variable } from "../../../ir/core.js";
import type { Dialect } from "../dialects/dialect.js";
import { type Binding, type Home, isBuiltinValue } from "../expander/bindings.js";
import { ScopeSet } from "../expander/scopes.js";
import type { Identifier } from "../expander/syntax.js";
import type { Imports } from "./imports.js";
import { isSlip } from "./slips.js";

interface Entry {
  readonly since: number;
  readonly binding: Binding;
}

/** A user's variable that may have to start out as the built-in whose name it takes. */
export interface Replacement {
  readonly name: Identifier;
  readonly variable: Variable;
  readonly builtin: Binding;
}

/** A stem this short is part of too many names to tell anything. */
const SHORTEST_STEM = 3;

const UNSEEN: Binding = { kind: "foreign" };

/**
 * The scope of a script or of a module. All its definitions are found before any expression is expanded, so that
 * procedures can refer forwards. Yet a keyword can be redefined half-way, so each binding knows when it began.
 */
export class TopLevel implements Home {
  readonly scopes = ScopeSet.of(this);
  readonly operandsReversed: boolean;
  readonly recordsByContents: boolean | undefined;
  readonly arrange: Home["arrange"];
  /** The number of the form in hand. */
  now = 0;
  /** Its own forms are expanded: any that follow come from `eval`. */
  isComplete = false;
  /** A `set!` may define a name, as in an old script. */
  setDefines = false;
  /** It may gain any name at run time, or from C. */
  isOpen = false;
  /** The names that it has beside its own, where it is the rest of a script's file. */
  outer: TopLevel | undefined;
  /** What a name may be that other files define, which are brought in by means that absint cannot follow. */
  elsewhere: ((name: string) => Binding | undefined) | undefined;
  /** Whether such files may assign a name. */
  rebound: ((name: string, binding: Binding) => boolean) | undefined;
  readonly variables: Variable[] = [];
  /** The built-ins that a definition replaces, and those that a `set!` does. The library keeps the originals. */
  readonly redefined: Replacement[] = [];
  readonly reassigned: Replacement[] = [];
  /** One for each name that it borrows, at the first use. */
  readonly complaints = new Map<string, Remark>();
  /** The unbound names of its opaque code. */
  readonly mentioned = new Set<string>();
  readonly undefinedNames = new Map<string, Variable>();
  /** The names that are taken for misspellings, though code out of sight could define them. */
  readonly slips = new Set<string>();
  private readonly history = new Map<string, Entry[]>();
  private readonly standIns = new Map<string, Binding>();
  private readonly excused = new Set<string>();
  private readonly stems = new Set<string>();

  constructor(
    readonly dialect: Dialect,
    readonly imports: Imports,
    private readonly build: Builder,
    /** Whether built-in syntax of this name holds until a definition replaces it, rather than giving way throughout. */
    private readonly isReserved: (name: string) => boolean,
  ) {
    this.operandsReversed = dialect.operands === "right-to-left";
    this.recordsByContents = dialect.recordsByContents;
    this.arrange = dialect.arrange;
  }

  find(name: string): Binding | undefined {
    const entries = this.history.get(name);
    if (entries === undefined) return this.inherited(name);
    if (entries[0].since > this.now) {
      const inherited = this.inherited(name);
      const isSyntax = inherited?.kind === "keyword" || inherited?.kind === "macro";
      return isSyntax && this.isReserved(name) ? inherited : entries[0].binding;
    }
    let low = 0;
    for (let high = entries.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (entries[middle].since <= this.now) low = middle;
      else high = middle - 1;
    }
    return entries[low].binding;
  }

  own(name: string): Binding | undefined {
    return this.history.get(name)?.at(-1)?.binding;
  }

  ownNames(): Iterable<string> {
    return this.history.keys();
  }

  bind(name: string, binding: Binding): void {
    obtain(this.history, name, () => []).push({ since: this.now, binding });
  }

  /** What the name would mean if this top level did not define it. */
  inherited(name: string): Binding | undefined {
    return this.standIns.get(name) ?? this.outer?.own(name) ?? this.imports.find(name);
  }

  use(name: Identifier, found: Binding | undefined): Binding | undefined {
    const { value } = name;
    if (found === undefined && /^#[:!]/.test(value)) return undefined;
    const neighbours = this.mayBeReplaced(value, found) ? this.elsewhere?.(value) : undefined;
    const binding = neighbours ?? found ?? this.outOfSight(name) ?? this.imports.borrow(value)?.binding;
    if (binding === undefined) return undefined;
    if (value === "load" && isBuiltinValue(binding)) this.open();
    const complaint = this.imports.loanOf(value, binding)?.complaint;
    const isWritten = name.origin === "user" || name.origin === "macro";
    if (complaint !== undefined && isWritten && !this.complaints.has(value))
      this.complaints.set(value, { ...complaint, span: name.span });
    return binding;
  }

  /** What stands for an unbound name that a missing module or unseen code may define, unless it is plainly misspelt. */
  private outOfSight(name: Identifier): Binding | undefined {
    const { value } = name;
    const binding = this.imports.supplied(value) ?? this.unseen(value);
    if (binding === undefined || this.excused.has(value) || this.elsewhere?.(value) !== undefined) return binding;
    const inSight = [...name.scopes.localNames(), ...this.ownNames(), ...this.imports.inSight];
    if (!isSlip(name, inSight) || this.imports.borrow(value) !== undefined) return binding;
    this.slips.add(value);
    return undefined;
  }

  /** A file that is loaded by hand often defines what only some releases of one Scheme have built in. */
  private mayBeReplaced(name: string, found: Binding | undefined): boolean {
    const isBuiltIn = isBuiltinValue(found) || (found?.kind === "foreign" && found.declared === true);
    return (
      this.elsewhere !== undefined && isBuiltIn && this.imports.find(name) === found && !this.imports.isCommon(name)
    );
  }

  guesses(name: string, binding: Binding): boolean {
    const isRebound = this.rebound?.(name, binding) && binding === this.find(name);
    return isRebound || this.imports.loanOf(name, binding)?.isGuess === true;
  }

  /** What stands for a name that code out of sight may define, if it may. */
  unseen(name: string): Binding | undefined {
    const isExcused = this.isOpen || this.excused.has(name) || [...this.stems].some((stem) => name.includes(stem));
    return this.elsewhere?.(name) ?? (isExcused ? UNSEEN : undefined);
  }

  excuse(names: readonly string[], stem = ""): void {
    for (const name of names) this.excused.add(name);
    const bare = stem.replace(/^[<&:]|>$/g, "");
    if (bare.length >= SHORTEST_STEM) this.stems.add(bare);
  }

  mention(name: string): void {
    this.mentioned.add(name);
  }

  open(): void {
    this.isOpen = true;
  }

  undefinedVariable(name: string, at: Site): Variable {
    return obtain(this.undefinedNames, name, () =>
      this.build.variable({ span: at.span, origin: "derived" }, name, true),
    );
  }

  /** The variable for a first definition of a name. `eval` may define one that was in use before. */
  declare(name: Identifier, site: Site, isPlain: boolean): Variable {
    const awaited = isPlain && this.isComplete ? this.undefinedNames.get(name.value) : undefined;
    const variable = awaited ?? this.build.variable(site, name.value, true);
    const builtin = isPlain ? this.builtinBehind(name.value) : undefined;
    if (builtin !== undefined) this.redefined.push({ name, variable, builtin });
    this.variables.push(variable);
    return variable;
  }

  /** The built-in value that a definition of the name would hide. */
  builtinBehind(name: string): Binding | undefined {
    const inherited = this.inherited(name);
    return isBuiltinValue(inherited) ? inherited : undefined;
  }

  reassign(name: Identifier, builtin: Binding): Variable {
    const variable = this.build.variable(derivedFrom(name), name.value, true);
    this.standIns.set(name.value, { kind: "variable", variable, phase: "all" });
    this.variables.push(variable);
    this.reassigned.push({ name, variable, builtin });
    return variable;
  }

  moment(): <T>(work: () => T) => T {
    const then = this.now;
    return (work) => {
      const { now } = this;
      this.now = then;
      try {
        return work();
      } finally {
        this.now = now;
      }
    };
  }
}
