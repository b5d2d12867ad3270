/** One call of a transformer, as the primitives that work on syntax see it. */
import { Instance, type Pair, type Value } from "../../../../data/values.js";
import { derivedFrom, madeFrom, type Site } from "../../../../ir/builder.js";
import { type Macro, resolve } from "../bindings.js";
import type { Context } from "../context.js";
import type { Meter } from "../meter.js";
import { quoted, unquoted } from "../quoting.js";
import { Change, type ScopeSet } from "../scopes.js";
import type { Stage } from "../stage.js";
import {
  type AtomSyntax,
  changed,
  headName,
  type Identifier,
  identifier,
  isIdentifier,
  type Syntax,
} from "../syntax.js";

/**
 * Symbols that stand for identifiers, as explicit renaming and syntactic closures need. Each has its name, then a space
 * of no width and a number.
 */
export class Aliases {
  private readonly identifiers = new Map<string, Identifier>();
  private readonly symbols = new Map<ScopeSet, Map<string, string>>();

  symbolFor(name: Identifier): string {
    const symbols = this.symbols.get(name.scopes) ?? new Map<string, string>();
    const symbol = symbols.get(name.value) ?? `${name.value}\u200b${this.identifiers.size}`;
    this.symbols.set(name.scopes, symbols.set(name.value, symbol));
    if (!this.identifiers.has(symbol)) this.identifiers.set(symbol, name);
    return symbol;
  }

  identifierFor(symbol: Value): Identifier | undefined {
    return typeof symbol === "string" ? this.identifiers.get(symbol) : undefined;
  }
}

export class Invocation {
  /** Which syntax the plain data that the transformer was given came from. */
  private readonly lists = new Map<Pair, Syntax>();
  private readonly items = new Map<Pair, Syntax>();
  /** The first identifier of each symbol, for those that it moves to new pairs. */
  private readonly names = new Map<Value, Identifier>();

  constructor(
    readonly meter: Meter,
    readonly stage: Stage,
    readonly aliases: Aliases,
    /** The form that uses the macro, and where what the macro makes stands. */
    readonly use: Site,
    readonly site: Site,
    /** What a name has that is written at the use, and one that is written in the macro's definition. */
    readonly useScopes: ScopeSet,
    readonly definitionScopes: ScopeSet,
    readonly freshScopes: () => ScopeSet,
  ) {}

  /** Syntax as plain data. An identifier is its bare name if it has the `plain` scopes, or if that is "all". */
  toData(syntax: Syntax, plain: ScopeSet | "all" | null): Value {
    const atom = (part: AtomSyntax): Value => {
      if (!isIdentifier(part)) return part.value;
      const isBare = plain === "all" || part.scopes === plain || /^#[:!]/.test(part.value);
      const symbol = isBare ? part.value : this.aliases.symbolFor(part);
      if (!this.names.has(symbol)) this.names.set(symbol, part);
      return symbol;
    };
    const pair = (holder: Pair, item: Syntax, list: Syntax | undefined): void => {
      this.items.set(holder, item);
      if (list !== undefined) this.lists.set(holder, list);
    };
    return quoted(syntax, this.meter, { atom, pair });
  }

  /** Plain data as syntax. A bare name gets `scopes`, unless it `returns` to the identifier that it was made of. */
  toSyntax(data: Value, scopes: ScopeSet, returns: boolean): Syntax {
    const atom = (value: Value, holder: Pair | undefined): Syntax | undefined => {
      const alias = this.aliases.identifierFor(value);
      const item = holder && this.items.get(holder);
      const known = item?.shape === "atom" && item.value === (alias?.value ?? value) ? item : this.names.get(value);
      if (alias !== undefined) return identifier(alias.value, alias.scopes, known ?? this.site);
      return isIdentifier(known) && !returns ? identifier(known.value, scopes, known) : known;
    };
    return unquoted(data, scopes, this.site, this.meter, { atom, list: (first) => this.lists.get(first) });
  }

  /** What `define-syntax` gave a name, or with a key `define-property`; false if nothing. */
  lookUp(name: Identifier, key?: Identifier): Value {
    const binding = resolve(name);
    if (key === undefined) return binding?.kind === "macro" ? binding.value() : false;
    const keyBinding = resolve(key);
    return (binding && keyBinding && this.stage.properties.get(binding)?.get(keyBinding)?.()) ?? false;
  }
}

export interface MacroTools {
  readonly meter: Meter;
  readonly stage: Stage;
  readonly aliases: Aliases;
}

/** A macro whose transformer is a Scheme procedure. What it adds to its input gets a new scope at each use. */
export function proceduralMacro(tools: MacroTools, text: Syntax, context: Context, value: () => Value): Macro {
  const { meter, stage, aliases } = tools;
  return {
    kind: "macro",
    text,
    context,
    value,
    takesAssignments() {
      const transformer = value();
      return transformer instanceof Instance && transformer.type.name === "variable-transformer";
    },
    transform(form, { clock, scopes }) {
      const transformer = value();
      const [enter, leave] = [Change.entering(clock.input), Change.leaving(clock.input, clock.scope(null, null))];
      const site = text.origin === "library" ? derivedFrom(form) : madeFrom(form);
      const fresh = (): ScopeSet => text.scopes.home.scopes.add(clock.scope(null, null));
      const invocation = new Invocation(meter, stage, aliases, form, site, enter.apply(scopes), text.scopes, fresh);
      const name = isIdentifier(form) ? form.value : (headName(form) ?? "");
      const output = stage.call(transformer, changed(form, enter), invocation, name, form);
      return changed(unquoted(output, invocation.useScopes, site, meter), leave);
    },
  };
}
