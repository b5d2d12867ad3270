/**
 * Hygiene by sets of scopes (Flatt, 2016). Each binding form and each use of a macro makes a scope, and each piece of
 * syntax has a set of them. A name refers to the binding whose set is the largest subset of its own.
 */
import { createRequire } from "node:module";
import type { Map as PersistentMap } from "immutable";
import type { Binding, Home } from "./bindings.js";

interface Entry {
  readonly scopes: ScopeSet;
  /** An import is not looked up until it is needed. */
  binding: Binding | (() => Binding | undefined);
}

export class Scope {
  /** The bindings in whose sets it is the newest scope. */
  bindings: Map<string, Entry[]> | undefined = undefined;
  /** Some set has an index that a new binding here would outdate. */
  indexed = false;
  private first: ScopeSet | undefined = undefined;
  private others: Map<ScopeSet, ScopeSet> | undefined = undefined;

  constructor(
    /** A newer scope has a greater one. */
    readonly id: number,
    /** The code that it is local to. A template in that code drops it, since the template's output goes elsewhere. */
    readonly phase: object | null,
    /** The body whose definitions ignore it, as they do the scopes of use sites and of a spliced `let-syntax`. */
    readonly splicedIn: object | null,
  ) {}

  /** The set of this scope and some older ones. Equal sets are one object. */
  over(older: ScopeSet): ScopeSet {
    this.first ??= new ScopeSet(older.origin, this, older);
    if (this.first.older === older) return this.first;
    this.others ??= new Map();
    const set = this.others.get(older) ?? new ScopeSet(older.origin, this, older);
    this.others.set(older, set);
    return set;
  }
}

/** What all the sets of one module or script share. */
interface Origin {
  readonly home: Home;
  /** The names that any of their scopes bind. All others go straight to the home. */
  readonly localNames: Set<string>;
  /** How often their indices have been outdated. */
  epoch: number;
}

/** Sets of this size and its multiples keep an index. Few programs nest so deep, and only they load `immutable`. */
const INDEX_STRIDE = 128;

type Index = PersistentMap<string, ScopeSet>;

/** A list of scopes, the newest first. Its oldest member is the top level that the syntax comes from: its home. */
export class ScopeSet {
  readonly size: number;
  readonly older: ScopeSet;
  private index: { readonly epoch: number; readonly binders: Index } | undefined = undefined;

  constructor(
    readonly origin: Origin,
    readonly newest: Scope | null,
    older: ScopeSet | null,
  ) {
    this.older = older ?? this;
    this.size = older === null ? 0 : older.size + 1;
  }

  static of(home: Home): ScopeSet {
    return new ScopeSet({ home, localNames: new Set(), epoch: 0 }, null, null);
  }

  get home(): Home {
    return this.origin.home;
  }

  add(scope: Scope): ScopeSet {
    const newer: Scope[] = [];
    let set: ScopeSet = this;
    for (; set.newest !== null && set.newest.id > scope.id; set = set.older) newer.push(set.newest);
    if (set.newest !== scope) set = scope.over(set);
    for (let index = newer.length - 1; index >= 0; index--) set = newer[index].over(set);
    return set;
  }

  /** The scopes that pass a test, over a home's own set. */
  keep(test: (scope: Scope) => boolean, base = this.home.scopes): ScopeSet {
    const kept: Scope[] = [];
    for (let set: ScopeSet = this; set.newest !== null; set = set.older) if (test(set.newest)) kept.push(set.newest);
    return kept.reduceRight((older, scope) => scope.over(older), base);
  }

  resolve(name: string): Binding | undefined {
    if (!this.origin.localNames.has(name)) return this.home.find(name);
    for (let set = this.binderOf(name); set !== undefined; set = set.older.binderOf(name)) {
      let best: Entry | undefined;
      for (const entry of set.newest?.bindings?.get(name) ?? []) {
        if (entry.scopes.size > (best?.scopes.size ?? 0) && set.includes(entry.scopes)) best = entry;
      }
      if (best !== undefined) return typeof best.binding === "function" ? best.binding() : best.binding;
    }
    return this.home.find(name);
  }

  /** What a binder with this very set has defined the name as. */
  own(name: string): Binding | undefined {
    if (this.newest === null) return this.home.own(name);
    const binding = this.newest.bindings?.get(name)?.find(({ scopes }) => scopes === this)?.binding;
    return typeof binding === "function" ? undefined : binding;
  }

  bind(name: string, binding: Entry["binding"]): void {
    const { newest, origin } = this;
    if (newest === null) {
      const found = typeof binding === "function" ? binding() : binding;
      if (found !== undefined) origin.home.bind(name, found);
      return;
    }
    origin.localNames.add(name);
    if (newest.indexed) origin.epoch++;
    newest.bindings ??= new Map();
    const entries = newest.bindings.get(name);
    const known = entries?.find(({ scopes }) => scopes === this);
    if (known !== undefined) known.binding = binding;
    else if (entries === undefined) newest.bindings.set(name, [{ scopes: this, binding }]);
    else entries.push({ scopes: this, binding });
  }

  /** The names that its scopes bind, the nearest first. */
  *localNames(): Iterable<string> {
    for (let set: ScopeSet = this; set.newest !== null; set = set.older) yield* set.newest.bindings?.keys() ?? [];
  }

  private includes(other: ScopeSet): boolean {
    let [mine, theirs]: ScopeSet[] = [this, other];
    for (; mine !== theirs && theirs.newest !== null; mine = mine.older) {
      if (mine.newest === null || mine.newest.id < theirs.newest.id) return false;
      if (mine.newest === theirs.newest) theirs = theirs.older;
    }
    return this.origin === other.origin;
  }

  /** The longest tail of this set whose newest scope binds the name at all. */
  private binderOf(name: string): ScopeSet | undefined {
    for (let set: ScopeSet = this; set.newest !== null; set = set.older) {
      if (set.size % INDEX_STRIDE === 0) return set.binders().get(name);
      if (set.newest.bindings?.has(name)) return set;
    }
    return undefined;
  }

  /** `binderOf` for every name, which keeps a `let*` of thousands of variables linear. */
  private binders(): Index {
    if (this.index?.epoch === this.origin.epoch) return this.index.binders;
    const stretch: ScopeSet[] = [];
    let below: ScopeSet = this;
    for (; stretch.length < INDEX_STRIDE; below = below.older) stretch.push(below);
    const binders = (below.size === 0 ? emptyIndex() : below.binders()).withMutations((index) => {
      for (const set of stretch.reverse()) {
        if (set.newest !== null) set.newest.indexed = true;
        for (const name of set.newest?.bindings?.keys() ?? []) index.set(name, set);
      }
    });
    this.index = { epoch: this.origin.epoch, binders };
    return binders;
  }
}

function emptyIndex(): Index {
  const immutable: typeof import("immutable") = createRequire(import.meta.url)("immutable");
  return immutable.Map();
}

/** Edits to sets of scopes, the last one first, that are still on their way down a piece of syntax. */
export class Change {
  private lastInput: ScopeSet | undefined = undefined;
  private lastOutput: ScopeSet | undefined = undefined;

  constructor(
    private readonly edit: (set: ScopeSet) => ScopeSet,
    /** Set for the way into and out of a transformer. Where one follows the other, they cancel. */
    private readonly way: "in" | "out" | null,
    private readonly earlier: Change | null,
  ) {}

  static adding(scope: Scope, earlier: Change | null = null): Change {
    return new Change((set) => set.add(scope), null, earlier);
  }

  /** Marks what a transformer is given. All uses share the mark, so what one keeps for a later one is still input. */
  static entering(mark: Scope): Change {
    return new Change((set) => set.add(mark), "in", null);
  }

  /** Takes the mark off again, and gives the use's scope to all that lacks it. */
  static leaving(mark: Scope, scope: Scope): Change {
    return new Change((set) => (set.newest === mark ? set.older : set.add(scope)), "out", null);
  }

  static replacing(scopes: ScopeSet): Change {
    return new Change(() => scopes, null, null);
  }

  /** Takes syntax of one home to another. */
  static moving(from: Home, to: Home): Change {
    return new Change((set) => (set.home === from ? set.keep(() => true, to.scopes) : set), null, null);
  }

  after(earlier: Change | null): Change | null {
    if (earlier === null) return this;
    const edits: Change[] = [];
    for (let change: Change | null = this; change !== null; change = change.earlier) edits.push(change);
    return edits.reduceRight<Change | null>(
      (before, { edit, way }) =>
        way === "out" && before?.way === "in" ? before.earlier : new Change(edit, way, before),
      earlier,
    );
  }

  /** Neighbouring syntax mostly has the same set, so each edit remembers its last answer. */
  apply(input: ScopeSet): ScopeSet {
    if (this.lastInput === input && this.lastOutput !== undefined) return this.lastOutput;
    const edits: Change[] = [];
    let change: Change | null = this;
    for (; change !== null && change.lastInput !== input; change = change.earlier) edits.push(change);
    let set = change?.lastOutput ?? input;
    for (let index = edits.length - 1; index >= 0; index--) {
      set = edits[index].edit(set);
      edits[index].lastInput = input;
      edits[index].lastOutput = set;
    }
    return set;
  }
}
