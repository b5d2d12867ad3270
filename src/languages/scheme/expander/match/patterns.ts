/** The patterns of the Wright–Shinn `match`. Its special words go by their names, whatever they are bound to. */
import type { RecordType } from "../../../../data/values.js";
import { type Macro, resolve } from "../bindings.js";
import type { Meter } from "../meter.js";
import { BadSyntax, identifierOf, partsOf } from "../shapes.js";
import {
  type Identifier,
  identifier,
  isIdentifier,
  isSameIdentifier,
  type ListSyntax,
  type Syntax,
  type VectorSyntax,
} from "../syntax.js";

export type Pattern =
  | { readonly kind: "variable"; readonly name: Identifier }
  | { readonly kind: "literal"; readonly datum: Syntax }
  | { readonly kind: "null" }
  | { readonly kind: "pair"; readonly head: Pattern; readonly tail: Pattern }
  | Repetition
  | { readonly kind: "vector"; readonly items: Pattern }
  | { readonly kind: "and" | "or" | "not"; readonly parts: readonly Pattern[] }
  | { readonly kind: "test"; readonly predicate: Syntax }
  | { readonly kind: "apply"; readonly procedure: Syntax; readonly result: Pattern }
  | RecordPattern
  | { readonly kind: "get!" | "set!"; readonly name: Identifier }
  | { readonly kind: "search"; readonly path: Pattern; readonly target: Pattern };

export interface Repetition {
  readonly kind: "repetition";
  readonly item: Pattern;
  readonly least: number;
  readonly most: number;
  readonly tail: Pattern;
}

export interface RecordPattern {
  readonly kind: "record";
  readonly name: Identifier;
  /** Undefined if the name's value is only known to a run. */
  readonly type: RecordType | undefined;
  readonly fields: readonly { readonly index: number; readonly pattern: Pattern }[];
}

const ANYTHING: Pattern = { kind: "and", parts: [] };
const NULL: Pattern = { kind: "null" };

type Sequence = ListSyntax | VectorSyntax;

function wordOf(syntax: Syntax | undefined): string | undefined {
  return isIdentifier(syntax) ? syntax.value : undefined;
}

export class PatternParser {
  constructor(private readonly meter: Meter) {}

  /** `quasi` counts the quasiquotes around it. */
  parse(syntax: Syntax, quasi = 0): Pattern {
    if (syntax.shape === "list") return this.from(syntax, 0, quasi);
    if (syntax.shape === "vector") return { kind: "vector", items: this.from(syntax, 0, quasi) };
    if (quasi > 0 || !isIdentifier(syntax) || /^#[:!]|^#nil$/.test(syntax.value)) {
      return { kind: "literal", datum: syntax };
    }
    if (syntax.value === "...") throw new BadSyntax("... must follow a pattern in a list or vector", syntax);
    return syntax.value === "_" ? ANYTHING : { kind: "variable", name: syntax };
  }

  /** The pattern that the items from an index on make. `(a . (? f))` reads as `(a ? f)`, so any may start a form. */
  private from(list: Sequence, index: number, quasi: number): Pattern {
    if (index === list.items.length) return list.tail === null ? NULL : this.parse(list.tail, quasi);
    this.meter.enter(list);
    this.meter.grow(list);
    const mayBeForm = list.shape === "list" && list.tail === null;
    const pattern =
      quasi > 0
        ? this.quasiFrom(list, index, quasi, mayBeForm)
        : (this.repetition(list, index) ?? (mayBeForm && this.form(list, index))) || this.pair(list, index, 0, 0);
    this.meter.leave();
    return pattern;
  }

  private pair(list: Sequence, index: number, quasi: number, tailQuasi: number): Pattern {
    return { kind: "pair", head: this.parse(list.items[index], quasi), tail: this.from(list, index + 1, tailQuasi) };
  }

  private quasiFrom(list: Sequence, index: number, quasi: number, mayBeForm: boolean): Pattern {
    const [first, second] = [list.items[index], list.items[index + 1]];
    const word = mayBeForm && index + 2 === list.items.length ? wordOf(first) : undefined;
    if (word === "unquote" && quasi === 1) return this.parse(second);
    if (word === "quasiquote") return this.pair(list, index, quasi, quasi + 1);
    if (word?.startsWith("unquote") && quasi > 1) return this.pair(list, index, quasi, quasi - 1);
    if (
      quasi > 1 ||
      first.shape !== "list" ||
      first.items.length !== 2 ||
      wordOf(first.items[0]) !== "unquote-splicing"
    ) {
      return this.pair(list, index, quasi, quasi);
    }
    const [spliced, tail] = [this.parse(first.items[1]), this.from(list, index + 1, quasi)];
    return tail === NULL ? spliced : { kind: "repetition", item: spliced, least: 0, most: Infinity, tail };
  }

  private repetition(list: Sequence, index: number): Pattern | undefined {
    const word = wordOf(list.items[index + 1]) ?? "";
    if (word === "***" && index + 3 === list.items.length) {
      return { kind: "search", path: this.parse(list.items[index]), target: this.parse(list.items[index + 2]) };
    }
    const bound = (offset: number): number => {
      const count = list.items[index + offset];
      if (count?.shape === "atom" && typeof count.value === "number") return count.value;
      throw new BadSyntax(`${word} must be followed by the number of repetitions`, list.items[index + 1]);
    };
    const repeat = (least: number, most: number, words: number): Pattern => {
      const [item, tail] = [this.parse(list.items[index]), this.from(list, index + 1 + words, 0)];
      return { kind: "repetition", item, least, most, tail };
    };
    if (word === "..." || word === "___") return repeat(0, Infinity, 1);
    if (word === "..1" || word === "**1") return repeat(1, Infinity, 1);
    if (word === "=.." || word === "..=") return repeat(bound(2), bound(2), 2);
    return word === "*.." || word === "..*" ? repeat(bound(2), bound(3), 3) : undefined;
  }

  /** Undefined if the items only look like a form, and so are variables. */
  private form(list: Sequence, index: number): Pattern | undefined {
    const word = wordOf(list.items[index]);
    const count = list.items.length - index - 1;
    const operand = list.items[index + 1];
    const patterns = (from: number): Pattern[] => list.items.slice(index + from).map((item) => this.parse(item));
    switch (word) {
      case "quote":
        return count === 1 ? { kind: "literal", datum: operand } : undefined;
      case "quasiquote":
        return count === 1 ? this.parse(operand, 1) : undefined;
      case "and":
      case "or":
        return { kind: word, parts: patterns(1) };
      case "not":
        return count > 0 ? { kind: word, parts: patterns(1) } : undefined;
      case "?":
        return count > 0 ? { kind: "and", parts: [{ kind: "test", predicate: operand }, ...patterns(2)] } : undefined;
      case "=":
        return count === 2 ? { kind: "apply", procedure: operand, result: patterns(2)[0] } : undefined;
      case "get!":
      case "set!":
        return count === 1 ? { kind: word, name: identifierOf(operand) } : undefined;
      case "$":
      case "struct":
      case "@":
      case "object":
        return isIdentifier(operand) ? this.record(word, operand, list.items.slice(index + 2)) : undefined;
      default:
        return undefined;
    }
  }

  /** Only `$` is special in every implementation. The other words are so only before the name of a record type. */
  private record(word: string, name: Identifier, specs: readonly Syntax[]): Pattern | undefined {
    const type = typeOf(name) ?? (word === "$" ? typeOf(predicateFor(name)) : undefined);
    if (type === undefined && word !== "$") return undefined;
    const fields = specs.map((spec, position) => {
      if (word === "$" || word === "struct") {
        if (type === undefined || position < type.fields.length) return { index: position, pattern: this.parse(spec) };
        throw new BadSyntax(`${name.value} has fewer fields than this pattern`, spec);
      }
      const [field, inner] = partsOf(spec, "(field pattern)", 2, 2);
      const index = type?.fields.indexOf(identifierOf(field).value) ?? -1;
      if (index < 0) throw new BadSyntax(`${wordOf(field)} is not a field of ${name.value}`, field);
      return { index, pattern: this.parse(inner) };
    });
    return { kind: "record", name, type, fields };
  }
}

/** R6RS's `define-record-type` binds a macro, which knows the hidden name of the machine's type. */
type LaidOut = Macro & { readonly layout?: { readonly type: Identifier } };

function typeOf(name: Identifier): RecordType | undefined {
  const binding = resolve(name);
  if (binding?.kind === "macro") {
    const { layout }: LaidOut = binding;
    return layout && typeOf(layout.type);
  }
  return binding?.kind === "variable" || binding?.kind === "record-type" ? binding.type : undefined;
}

/** CHICKEN's `(define-record point …)` binds `point?`, but not `point`. */
function predicateFor(name: Identifier): Identifier {
  return identifier(`${name.value}?`, name.scopes, name);
}

/** The names that a pattern binds, with repeats. */
export function namesOf(pattern: Pattern): Identifier[] {
  switch (pattern.kind) {
    case "variable":
    case "get!":
    case "set!":
      return [pattern.name];
    case "pair":
      return [pattern.head, pattern.tail].flatMap(namesOf);
    case "repetition":
      return [pattern.item, pattern.tail].flatMap(namesOf);
    case "search":
      return [pattern.path, pattern.target].flatMap(namesOf);
    case "vector":
      return namesOf(pattern.items);
    case "apply":
      return namesOf(pattern.result);
    case "and":
    case "or":
      return pattern.parts.flatMap(namesOf);
    case "record":
      return pattern.fields.flatMap((field) => namesOf(field.pattern));
    default:
      return [];
  }
}

export function distinct(names: readonly Identifier[]): Identifier[] {
  return names.filter((name, at) => names.findIndex((other) => isSameIdentifier(name, other)) === at);
}
