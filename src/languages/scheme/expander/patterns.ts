/** The patterns of `syntax-rules`. */
import { equal } from "../../../data/equality.js";
import type { Value } from "../../../data/values.js";
import type { Meter } from "./meter.js";
import type { Scope } from "./scope.js";
import {
  BadSyntax,
  type Identifier,
  isIdentifier,
  type Key,
  keyOf,
  type ListSyntax,
  listSyntax,
  type Site,
  type Syntax,
  type VectorSyntax,
} from "./syntax.js";

/** What a pattern variable matched: syntax, within one array for each ellipsis around the variable. */
export type Match = Syntax | readonly Match[];

export function isRepeated(match: Match): match is readonly Match[] {
  return Array.isArray(match);
}

export interface PatternVariable {
  /** Its place in an array of matches. */
  readonly slot: number;
  readonly depth: number;
  /** What the outermost ellipsis around it repeats. */
  readonly group: Syntax | undefined;
}

export type Pattern =
  | { readonly kind: "anything" }
  | { readonly kind: "variable"; readonly slot: number }
  | { readonly kind: "literal"; readonly identifier: Identifier }
  | { readonly kind: "constant"; readonly value: Value }
  | Sequence;

interface Sequence {
  readonly kind: "list" | "vector";
  readonly before: readonly Pattern[];
  /** The pattern under an ellipsis, and the range of slots within it. */
  readonly repeated: { readonly pattern: Pattern; readonly from: number; readonly to: number } | undefined;
  readonly after: readonly Pattern[];
  readonly tail: Pattern | undefined;
}

/** What the rules of one macro share. */
export interface Rules {
  readonly scope: Scope;
  readonly meter: Meter;
  isEllipsis(syntax: Syntax | undefined): boolean;
  isLiteral(identifier: Identifier): boolean;
}

export class PatternCompiler {
  readonly variables = new Map<Key, PatternVariable>();

  constructor(private readonly rules: Rules) {}

  compile(syntax: Syntax, depth = 0, group?: Syntax): Pattern {
    this.rules.meter.grow(syntax);
    if (syntax.kind !== "atom") return this.sequence(syntax, depth, group);
    if (!isIdentifier(syntax)) return { kind: "constant", value: syntax.value };
    if (this.rules.isLiteral(syntax)) return { kind: "literal", identifier: syntax };
    if (this.rules.isEllipsis(syntax))
      throw new BadSyntax(`${syntax.value} must follow a pattern, once in a list`, syntax);
    if (syntax.value === "_") return { kind: "anything" };
    if (this.variables.has(keyOf(syntax))) throw new BadSyntax(`${syntax.value} occurs twice in this pattern`, syntax);
    const slot = this.variables.size;
    this.variables.set(keyOf(syntax), { slot, depth, group });
    return { kind: "variable", slot };
  }

  private sequence(syntax: ListSyntax | VectorSyntax, depth: number, group: Syntax | undefined): Sequence {
    this.rules.meter.enter(syntax);
    const before: Pattern[] = [];
    const after: Pattern[] = [];
    let repeated: Sequence["repeated"];
    for (let index = 0; index < syntax.items.length; index++) {
      const item = syntax.items[index];
      if (repeated === undefined && this.rules.isEllipsis(syntax.items[index + 1])) {
        const from = this.variables.size;
        repeated = { pattern: this.compile(item, depth + 1, group ?? item), from, to: this.variables.size };
        index++;
      } else (repeated === undefined ? before : after).push(this.compile(item, depth, group));
    }
    const tail = syntax.kind === "list" && syntax.tail !== null ? this.compile(syntax.tail, depth, group) : undefined;
    this.rules.meter.leave();
    return { kind: syntax.kind, before, repeated, after, tail };
  }
}

/** Matches one use of a macro. */
export class Matcher {
  readonly matches: Match[] = [];

  constructor(
    private readonly rules: Rules,
    private readonly useScope: Scope,
    private readonly site: Site,
  ) {}

  match(pattern: Pattern, syntax: Syntax): boolean {
    switch (pattern.kind) {
      case "anything":
        return true;
      case "variable":
        this.matches[pattern.slot] = syntax;
        return true;
      case "literal":
        return isIdentifier(syntax) && this.meansTheSame(pattern.identifier, syntax);
      case "constant":
        return syntax.kind === "atom" && equal(pattern.value, syntax.value);
      case "vector":
        return syntax.kind === "vector" && this.sequence(pattern, syntax.items, null);
      case "list":
        if (syntax.kind === "list") return this.sequence(pattern, syntax.items, syntax.tail);
        return this.sequence(pattern, [], syntax);
    }
  }

  private meansTheSame(literal: Identifier, used: Identifier): boolean {
    const binding = this.rules.scope.resolve(literal);
    return binding === this.useScope.resolve(used) && (binding !== undefined || literal.value === used.value);
  }

  private sequence({ before, repeated, after, tail }: Sequence, items: readonly Syntax[], end: Syntax | null): boolean {
    const spare = items.length - before.length - after.length;
    if (spare < 0 || (tail === undefined && (end !== null || (repeated === undefined && spare > 0)))) return false;
    this.rules.meter.copy(this.site, items.length);
    for (let index = 0; index < before.length; index++) if (!this.match(before[index], items[index])) return false;
    if (repeated !== undefined) {
      const resume = before.length + spare;
      for (let index = 0; index < after.length; index++)
        if (!this.match(after[index], items[resume + index])) return false;
      if (!this.repeat(repeated, items.slice(before.length, resume))) return false;
    }
    return (
      tail === undefined || this.match(tail, listSyntax(repeated ? [] : items.slice(before.length), end, this.site))
    );
  }

  private repeat({ pattern, from, to }: NonNullable<Sequence["repeated"]>, items: readonly Syntax[]): boolean {
    if (pattern.kind === "variable") {
      this.matches[from] = items;
      return true;
    }
    const columns = Array.from({ length: to - from }, (): Match[] => []);
    for (const item of items) {
      if (!this.match(pattern, item)) return false;
      for (let slot = from; slot < to; slot++) columns[slot - from].push(this.matches[slot]);
    }
    for (let slot = from; slot < to; slot++) this.matches[slot] = columns[slot - from];
    return true;
  }
}
