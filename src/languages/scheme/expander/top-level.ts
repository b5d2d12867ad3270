import type { Variable } from "../../../ir/core.js";
import { type Binding, Scope } from "./scope.js";
import type { Key } from "./syntax.js";

/** The names that a top level sees without defining or importing them. */
export interface Surroundings {
  find(name: string): Binding | undefined;
  /** Whether this built-in syntax holds until a definition replaces it, rather than giving way throughout. */
  isReserved(name: string): boolean;
  names(): Iterable<string>;
}

interface Entry {
  readonly since: number;
  readonly binding: Binding;
}

/**
 * The scope of a program or of a library. All its definitions are found before any expression is expanded, so that
 * procedures can refer forwards. Yet a keyword can be redefined half-way, so each binding knows when it began.
 */
export class TopLevel extends Scope {
  readonly top = this;
  /** The number of the form in hand. */
  now = 0;
  /** It imports a library that absint does not have, which may define any name. */
  importsUnknown = false;
  /** Its own forms are expanded: any that follow come from `eval`. */
  isComplete = false;
  private readonly history = new Map<Key, Entry[]>();
  private readonly imports = new Map<string, Binding>();
  private readonly undefinedNames = new Map<string, Variable>();

  constructor(private readonly surroundings: Surroundings) {
    super();
  }

  find(key: Key): Binding | undefined {
    const entries = this.history.get(key);
    if (entries === undefined) return this.inherited(key);
    if (entries[0].since > this.now) {
      const inherited = this.inherited(key);
      const isSyntax = inherited?.kind === "keyword" || inherited?.kind === "macro";
      const holds = isSyntax && typeof key === "string" && (this.imports.has(key) || this.surroundings.isReserved(key));
      return holds ? inherited : entries[0].binding;
    }
    let low = 0;
    for (let high = entries.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (entries[middle].since <= this.now) low = middle;
      else high = middle - 1;
    }
    return entries[low].binding;
  }

  own(key: Key): Binding | undefined {
    return this.history.get(key)?.at(-1)?.binding;
  }

  bind(key: Key, binding: Binding): void {
    const entry = { since: this.now, binding };
    if (this.history.get(key)?.push(entry) === undefined) this.history.set(key, [entry]);
  }

  import(name: string, binding: Binding): void {
    this.imports.set(name, binding);
    if (this.history.has(name)) this.bind(name, binding);
  }

  /** What the key would mean if this top level did not define it. */
  inherited(key: Key): Binding | undefined {
    return typeof key === "string" ? (this.imports.get(key) ?? this.surroundings.find(key)) : undefined;
  }

  /** The one variable that stands for a name that nothing defines, made by `create` if it is new. */
  undefinedVariable(name: string, create: () => Variable): Variable {
    const variable = this.undefinedNames.get(name) ?? create();
    this.undefinedNames.set(name, variable);
    return variable;
  }

  /** The variable of a name that was in use before `eval` came to define it. */
  awaited(key: Key): Variable | undefined {
    return this.isComplete && typeof key === "string" ? this.undefinedNames.get(key) : undefined;
  }

  *names(): Iterable<string> {
    for (const key of this.history.keys()) if (typeof key === "string") yield key;
    yield* this.imports.keys();
    yield* this.surroundings.names();
  }
}
