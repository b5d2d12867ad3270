/** The patterns of `syntax-rules` and `syntax-case`. They match syntax, and the lists and vectors that hold it. */
import { equal } from "../../../../data/equality.js";
import { Pair, type Value, Vector } from "../../../../data/values.js";
import type { Site } from "../../../../ir/builder.js";
import { keywordOf, meanTheSame } from "../bindings.js";
import type { Meter } from "../meter.js";
import { BadSyntax } from "../shapes.js";
import {
  AtomSyntax,
  type Identifier,
  isIdentifier,
  isSameIdentifier,
  isSyntax,
  type ListSyntax,
  restOf,
  type Syntax,
  type VectorSyntax,
} from "../syntax.js";

/** What a pattern variable matched, within one array for each ellipsis around the variable. */
export type Match = Value | readonly Match[];

export function isRepeated(match: Match): match is readonly Match[] {
  return Array.isArray(match);
}

export interface PatternVariable {
  readonly name: Identifier;
  /** Its place in an array of matches. */
  readonly slot: number;
  readonly depth: number;
  /** Stands for the outermost ellipsis around it. */
  readonly group: object | undefined;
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
  readonly meter: Meter;
  readonly literals: readonly Identifier[];
  isEllipsis(syntax: Syntax | undefined): boolean;
}

/** An import may have renamed it. */
function isUsualEllipsis(name: Identifier): boolean {
  return name.value === "..." || (name.origin === "user" && keywordOf(name) === "...");
}

/** `ellipsis` takes the place of `...`. */
export function rulesOf(meter: Meter, literals: readonly Identifier[], ellipsis?: Identifier): Rules {
  const isEllipsis = (syntax: Syntax | undefined): boolean =>
    isIdentifier(syntax) &&
    (ellipsis === undefined ? isUsualEllipsis(syntax) : isSameIdentifier(syntax, ellipsis)) &&
    !literals.some((literal) => isSameIdentifier(literal, syntax));
  return { meter, literals, isEllipsis };
}

export class PatternCompiler {
  readonly variables: PatternVariable[] = [];

  constructor(private readonly rules: Rules) {}

  compile(syntax: Syntax, depth = 0, group?: Syntax): Pattern {
    const { rules, variables } = this;
    rules.meter.grow(syntax);
    if (syntax.shape !== "atom") return this.sequence(syntax, depth, group);
    if (!isIdentifier(syntax) || /^#[:!]/.test(syntax.value)) return { kind: "constant", value: syntax.value };
    if (rules.literals.some((literal) => isSameIdentifier(literal, syntax)))
      return { kind: "literal", identifier: syntax };
    if (rules.isEllipsis(syntax)) throw new BadSyntax(`${syntax.value} must follow a pattern, once in a list`, syntax);
    if (syntax.value === "_") return { kind: "anything" };
    if (this.find(syntax) !== undefined) throw new BadSyntax(`${syntax.value} occurs twice in this pattern`, syntax);
    return { kind: "variable", slot: variables.push({ name: syntax, slot: variables.length, depth, group }) - 1 };
  }

  find(identifier: Identifier): PatternVariable | undefined {
    return this.variables.find(({ name }) => isSameIdentifier(name, identifier));
  }

  private sequence(syntax: ListSyntax | VectorSyntax, depth: number, group: Syntax | undefined): Sequence {
    this.rules.meter.enter(syntax);
    const before: Pattern[] = [];
    const after: Pattern[] = [];
    let repeated: Sequence["repeated"];
    for (let index = 0; index < syntax.items.length; index++) {
      const item = syntax.items[index];
      if (repeated === undefined && this.rules.isEllipsis(syntax.items[index + 1])) {
        const from = this.variables.length;
        repeated = { pattern: this.compile(item, depth + 1, group ?? item), from, to: this.variables.length };
        index++;
      } else (repeated === undefined ? before : after).push(this.compile(item, depth, group));
    }
    const tail = syntax.tail === null ? undefined : this.compile(syntax.tail, depth, group);
    this.rules.meter.leave();
    return { kind: syntax.shape, before, repeated, after, tail };
  }
}

/** A list, or anything else as a list of no items. */
interface Opened {
  readonly items: readonly Value[];
  /** Null if the list is proper. */
  readonly end: Value;
}

function open(list: Value): Opened {
  if (isSyntax(list)) return list.shape === "list" ? { items: list.items, end: list.tail } : { items: [], end: list };
  const items: Value[] = [];
  let rest = list;
  for (let landmark: Value = null; rest instanceof Pair && rest !== landmark; rest = rest.cdr) {
    if ((items.push(rest.car) & (items.length - 1)) === 0) landmark = rest;
  }
  if (!isSyntax(rest) || rest.shape !== "list") return { items, end: rest };
  return { items: items.concat(rest.items), end: rest.tail };
}

/** Matches one form. */
export class Matcher {
  readonly matches: Match[] = [];

  /** The rest of a list, which has no text of its own, stands at `site`. */
  constructor(
    private readonly meter: Meter,
    private readonly site: Site,
  ) {}

  match(pattern: Pattern, value: Value): boolean {
    switch (pattern.kind) {
      case "anything":
        return true;
      case "variable":
        this.matches[pattern.slot] = value;
        return true;
      case "literal":
        return isIdentifier(value) && meanTheSame(pattern.identifier, value);
      case "constant":
        return equal(pattern.value, value instanceof AtomSyntax ? value.value : value);
      case "vector": {
        const isVector = value instanceof Vector || (isSyntax(value) && value.shape === "vector");
        return isVector && this.sequence(pattern, value, { items: value.items, end: null });
      }
      case "list":
        if (value instanceof Pair && pattern.repeated === undefined) return this.pairs(pattern, value);
        return this.sequence(pattern, value, open(value));
    }
  }

  /** Looks at no more of a list than the pattern does, since transformers go down lists by `(first . rest)`. */
  private pairs(pattern: Sequence, list: Pair): boolean {
    const { before, tail } = pattern;
    let rest: Value = list;
    let index = 0;
    for (; index < before.length && rest instanceof Pair; rest = rest.cdr)
      if (!this.match(before[index++], rest.car)) return false;
    if (index === before.length && tail !== undefined) return this.match(tail, rest);
    return !(rest instanceof Pair) && this.sequence({ ...pattern, before: before.slice(index) }, rest, open(rest));
  }

  private sequence({ before, repeated, after, tail }: Sequence, whole: Value, { items, end }: Opened): boolean {
    const spare = items.length - before.length - after.length;
    if (spare < 0 || (tail === undefined && (end !== null || (repeated === undefined && spare > 0)))) return false;
    this.meter.copy(this.site, items.length);
    for (let index = 0; index < before.length; index++) if (!this.match(before[index], items[index])) return false;
    if (repeated !== undefined) {
      const resume = before.length + spare;
      for (let index = 0; index < after.length; index++)
        if (!this.match(after[index], items[resume + index])) return false;
      if (!this.repeat(repeated, items.slice(before.length, resume))) return false;
    }
    if (tail === undefined) return true;
    const isList = isSyntax(whole) && whole.shape === "list";
    return this.match(tail, isList ? restOf(whole, repeated ? items.length : before.length, this.site) : end);
  }

  private repeat({ pattern, from, to }: NonNullable<Sequence["repeated"]>, items: readonly Value[]): boolean {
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
