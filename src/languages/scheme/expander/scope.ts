/** What names mean. Hygiene is by renaming: see `AtomSyntax.renames`. */
import { createRequire } from "node:module";
import type { Map as PersistentMap } from "immutable";
import type { Variable } from "../../../ir/core.js";
import type { Body } from "./body.js";
import type { Expander, Expansion } from "./expander.js";
import { type Identifier, isIdentifier, type Key, keyOf, type ListSyntax, type Syntax } from "./syntax.js";
import type { TopLevel } from "./top-level.js";

export type Binding =
  | { readonly kind: "variable"; readonly variable: Variable }
  | { readonly kind: "primitive"; readonly name: string }
  /** Imported by name from a library that absint does not have. */
  | { readonly kind: "foreign" }
  /** Built in elsewhere, but not here: any use of it is refused. */
  | { readonly kind: "refused"; readonly message: string }
  | Macro
  | Keyword;

export interface Macro {
  readonly kind: "macro";
  /** Its definition, and the scope of that. */
  readonly text: Syntax;
  readonly scope: Scope;
  transform(expander: Expander, form: ListSyntax, scope: Scope): Syntax;
}

/** Native syntax. With neither method it is auxiliary, as `else` is. */
export interface Keyword {
  readonly kind: "keyword";
  readonly name: string;
  /** Its meaning as an expression. */
  readonly expand?: (expander: Expander, form: ListSyntax, scope: Scope) => Expansion;
  /** Its meaning among the forms of a body or of the top level, if that differs. */
  readonly declare?: (body: Body, form: ListSyntax, scope: Scope) => void;
}

export abstract class Scope {
  abstract readonly top: TopLevel;
  abstract find(key: Key): Binding | undefined;
  abstract bind(key: Key, binding: Binding): void;
  /** What this very scope binds the key to. */
  abstract own(key: Key): Binding | undefined;

  resolve(identifier: Identifier): Binding | undefined {
    let binding = this.find(keyOf(identifier));
    for (let step = identifier.renames; binding === undefined && step !== undefined; step = step.original.renames) {
      binding = step.scope.find(keyOf(step.original));
    }
    return binding;
  }

  /** What the first item of a form is bound to, if it is a name. */
  resolveHead(syntax: Syntax): Binding | undefined {
    const head = syntax.kind === "list" ? syntax.items[0] : undefined;
    return isIdentifier(head) ? this.resolve(head) : undefined;
  }

  /** The native keyword that an identifier stands for here, under whatever name. */
  keywordOf(syntax: Syntax | undefined): string | undefined {
    const binding = isIdentifier(syntax) ? this.resolve(syntax) : undefined;
    return binding?.kind === "keyword" ? binding.name : undefined;
  }

  /** The top level at which the search for an identifier ends: for a renamed one, that of its macro. */
  homeOf(identifier: Identifier): TopLevel {
    let home = this.top;
    for (let step = identifier.renames; step !== undefined; step = step.original.renames) home = step.scope.top;
    return home;
  }
}

/** Up to this depth, a search just walks outwards. Few programs go deeper, and only they load `immutable`. */
const SHALLOW_SCOPES = 128;

type Snapshot = PersistentMap<Key, Binding>;

export class LocalScope extends Scope {
  readonly top: TopLevel;
  /** How many spliced scopes, this one included, a search goes through in a row. */
  readonly splices: number;
  private readonly parent: LocalScope | undefined;
  private readonly depth: number;
  private bindings: Map<Key, Binding> | undefined;
  /** All the local bindings around this scope, which keeps a `let*` of thousands of variables linear. */
  private readonly around: Snapshot | undefined;
  private snapshot: Snapshot | undefined;

  /** A `spliced` scope is made while the scope around it still gains definitions, so it can take no snapshot. */
  constructor(parent: Scope, spliced = false) {
    super();
    this.top = parent.top;
    this.parent = parent instanceof LocalScope ? parent : undefined;
    this.depth = this.parent === undefined ? 0 : this.parent.depth + 1;
    this.splices = spliced ? (this.parent?.splices ?? 0) + 1 : 0;
    this.around = this.depth > SHALLOW_SCOPES && !spliced ? this.parent?.takeSnapshot() : undefined;
  }

  find(key: Key): Binding | undefined {
    for (let scope: LocalScope | undefined = this; scope !== undefined; scope = scope.parent) {
      const binding = scope.bindings?.get(key);
      if (binding !== undefined) return binding;
      if (scope.around !== undefined) return scope.around.get(key) ?? this.top.find(key);
    }
    return this.top.find(key);
  }

  own(key: Key): Binding | undefined {
    return this.bindings?.get(key);
  }

  bind(key: Key, binding: Binding): void {
    this.bindings ??= new Map();
    this.bindings.set(key, binding);
  }

  /** The local names in sight, nearest first. */
  *names(): Iterable<string> {
    for (let scope: LocalScope | undefined = this; scope !== undefined; scope = scope.parent) {
      for (const key of scope.bindings?.keys() ?? []) if (typeof key === "string") yield key;
    }
  }

  private takeSnapshot(): Snapshot {
    if (this.snapshot === undefined) {
      const around = this.around ?? this.parent?.takeSnapshot() ?? emptySnapshot();
      this.snapshot = this.bindings === undefined ? around : around.merge(this.bindings);
    }
    return this.snapshot;
  }
}

function emptySnapshot(): Snapshot {
  const immutable: typeof import("immutable") = createRequire(import.meta.url)("immutable");
  return immutable.Map();
}
