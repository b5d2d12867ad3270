import type { Field, Filter, SymbolTest } from "../data/filter.js";
import { Kind, type Kinds } from "../data/kinds.js";
import { Opaque, type RecordType, type Value } from "../data/values.js";
import type { Runtime } from "../runtime/runtime.js";
import type { Heap } from "./abstract/heap.js";
import type { AbstractValue } from "./abstract/value.js";

/** What an argument must be. `T` is how the concrete meaning then sees it. */
export interface Type<T extends Value = Value> {
  /** For messages: "a pair". */
  readonly description: string;
  /** No value of another kind passes. */
  readonly kinds: Kinds;
  /** Kinds of which only some values pass, as only some floats are integers. */
  readonly doubtful?: Kinds;
  /** If set, the only record type that passes. */
  readonly record?: RecordType;
  /** If set, which symbols pass. */
  readonly symbols?: SymbolTest;
  accepts(value: Value): value is T;
}

type Values<Types extends readonly Type[]> = {
  [Index in keyof Types]: Types[Index] extends Type<infer T> ? T : never;
};

/** How many values a template takes. Fewer than the least always fail. */
export interface Appetite {
  readonly least: number;
  readonly most: number;
  /** What more than the most do. With `fails-alone` they fail unless some module has brought in another `format`. */
  readonly surplus: "fails" | "fails-alone" | "ignored";
}

/** Both meanings of a primitive. Each may assume that the arguments are right in number and type. */
export interface Declaration<
  Required extends readonly Type[] = readonly Type[],
  Optional extends readonly Type[] = readonly Type[],
  Rest extends Value = Value,
> {
  readonly takes: Required;
  readonly optional?: Optional;
  readonly rest?: Type<Rest>;
  /** The concrete meaning. It throws `Failed` to fail. */
  run(args: [...Values<Required>, ...Partial<Values<Optional>>, ...Rest[]], runtime: Runtime): Value;
  /**
   * The abstract meaning: any value of some scalar kinds, or a monotone function. No argument is empty, and each is cut
   * down to its type. An unknown argument of a scalar type has become any value of that type.
   */
  readonly gives: Kinds | ((args: readonly AbstractValue[], heap: Heap) => AbstractValue);
  /** It may fail on arguments of the right types, for a reason that is no finding, such as a missing file, or an index that its abstract meaning does not check. */
  readonly partial?: true;
  /** It never returns: it always fails, or it ends the program. */
  readonly ends?: "failing" | "exiting";
  /** For a type predicate: the type that it tests for, by which a branch narrows its variable. */
  readonly tests?: Type;
  /** It gives what lies at this path in its one argument, or the item at the index that is its second. */
  readonly selects?: readonly Field[] | "at-index";
  /** For a longer path: the same primitive, given what is known of each value on the way. */
  readonly knowing?: (filters: readonly (Filter | null)[]) => Primitive;
  /**
   * It stores values in the pairs, vector or record that is its first argument: anywhere in it, or only at the index
   * that is its second.
   */
  readonly mutates?: "anywhere" | "at-index";
  /** The index of the argument, a string or a bytevector, whose contents it changes. It has an `effect` too. */
  readonly overwrites?: number;
  /** It fills in a template, its first argument, from a list. This says how long that must be, if the template shows. */
  readonly fills?: (template: string) => Appetite | undefined;
  /** It looks below the top of its arguments, so the lazy machine must force them all the way down. */
  readonly deep?: true;
  /** It only stores its arguments, so the lazy machine need not force them. */
  readonly constructs?: true;
  /** Its abstract meaning may give an unknown value, though no argument is one. */
  readonly unknown?: true;
  /** It changes or depends on something other than its arguments' contents: a port, a string, the clock. */
  readonly effect?: true;
}

export class Primitive extends Opaque {
  readonly kind = Kind.Procedure;
  /** The fewest and the most arguments that it takes. */
  readonly least: number;
  readonly most: number;
  /** The types of its required and optional arguments. */
  readonly types: readonly Type[];
  /** For each of those and then for the rest, the kinds that are sure to pass. */
  readonly sure: readonly Kinds[];
  readonly run: Declaration["run"];

  constructor(
    readonly name: string,
    readonly declaration: Declaration,
  ) {
    super();
    const { takes, optional, rest } = declaration;
    this.types = optional ? [...takes, ...optional] : takes;
    this.sure = [...this.types, rest].map((type) => (!type || type.record ? 0 : type.kinds & ~(type.doubtful ?? 0)));
    this.run = declaration.run;
    this.least = takes.length;
    this.most = rest ? Number.POSITIVE_INFINITY : this.types.length;
  }

  override get arities(): readonly Primitive[] {
    return [this];
  }

  /** The type of an argument, which must be one that it takes. */
  typeAt(index: number): Type {
    return this.types[index] ?? this.declaration.rest;
  }
}

export function primitive<
  const Required extends readonly Type[],
  const Optional extends readonly Type[] = [],
  Rest extends Value = never,
>(name: string, declaration: Declaration<Required, Optional, Rest>): Primitive {
  return new Primitive(name, declaration as unknown as Declaration);
}

/** Ways to make the primitives of some shelves, by the shelf's name. */
export type Shelves = Readonly<Record<string, () => readonly Primitive[]>>;
