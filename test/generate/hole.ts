/** Type-directed generation, for any language: a grammar's productions fill holes, and make smaller ones. */
import type { Random } from "fast-check";
import type { Code, Node } from "./tree.js";
import { procedure, type Type, type TypeKind, type } from "./types.js";

export interface Binding {
  readonly name: string;
  readonly type: Type;
  /** It may only be called, with this as an extra first argument, which makes its recursion end. */
  readonly fuel?: string;
}

export interface Production {
  readonly weight: number;
  /** The kind of hole that it fills. Default: any but an effect. */
  readonly fills?: TypeKind;
  /** Gives undefined if it does not suit the hole. */
  readonly make: (hole: Hole) => Code | undefined;
}

export interface Grammar {
  readonly productions: readonly Production[];
  /** The kinds of type to make up, each as often as it is listed. */
  readonly kinds: readonly TypeKind[];
  /** Whether every procedure has one parameter. */
  readonly curried?: boolean;
  /** A closed expression of the type. `choose(n)` is below n, and 0 gives the simplest. */
  literal(type: Type, choose: (n: number) => number): string;
}

export function rule(weight: number, make: Production["make"]): Production {
  return { weight, make };
}

export function ruleFor(fills: TypeKind, weight: number, make: Production["make"]): Production {
  return { weight, fills, make };
}

const PARTS: Partial<Record<TypeKind, number>> = { list: 1, vector: 1, promise: 1, pair: 2 };

/** A place for an expression of some type, with the variables in scope there and a size to aim for. */
export class Hole {
  constructor(
    private readonly source: { readonly grammar: Grammar; readonly random: Random; names: number },
    readonly type: Type,
    readonly scope: readonly Binding[],
    private readonly size: number,
  ) {}

  below(n: number): number {
    return this.source.random.nextInt(0, n - 1);
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** From `least` to `most` results of `make`. */
  several<T>(least: number, most: number, make: () => T): T[] {
    return Array.from({ length: least + this.below(most - least + 1) }, make);
  }

  /** Often a type that is in use already, so that values have somewhere to flow. */
  someType(depth = 2): Type {
    const known = this.variable(({ kind, key }) => kind !== "escape" && key.length < 30 * depth);
    if (known !== undefined && this.below(3) === 0) return known.type;
    const { kinds, curried } = this.source.grammar;
    const kind = this.pick(depth > 0 ? kinds : kinds.filter((kind) => kind !== "procedure" && !PARTS[kind]));
    const part = () => this.someType(depth - 1);
    if (kind === "procedure") return procedure(curried ? [part()] : this.several(0, 2, part), part());
    return type(kind, ...Array.from({ length: PARTS[kind] ?? 0 }, part));
  }

  fresh(type: Type = this.someType()): Binding {
    return { name: `${type.kind === "procedure" ? "f" : "x"}${this.source.names++}`, type };
  }

  /** One of the bindings that pass the test, more often a recent one. */
  binding(test: (binding: Binding) => boolean): Binding | undefined {
    const found = this.scope.filter(test);
    return found.length === 0 ? undefined : found[Math.max(this.below(found.length), this.below(found.length))];
  }

  variable(test: (type: Type) => boolean): Binding | undefined {
    return this.binding(({ type, fuel }) => fuel === undefined && test(type));
  }

  /** The same hole, with more in scope. */
  with(...bindings: Binding[]): Hole {
    return new Hole(this.source, this.type, [...this.scope, ...bindings], this.size);
  }

  /** A smaller expression. */
  of(type: Type = this.type): Node {
    const size = Math.floor((this.size * (3 + this.below(4))) / 10);
    return new Hole(this.source, type, this.scope, size).fill();
  }

  /** A variable or a literal. */
  atom(type: Type = this.type): string {
    const variable = this.variable(({ key }) => key === type.key);
    if (variable !== undefined && this.below(6) > 0) return variable.name;
    return this.source.grammar.literal(type, (n) => this.below(n));
  }

  /** A top-level form, which shrinking may remove if nothing else uses its names. */
  form(make: () => Code): Node {
    const firstName = this.source.names;
    const code = make();
    return { code, sort: "form", simplest: "", firstName, endName: this.source.names };
  }

  private fill(): Node {
    const simplest = this.source.grammar.literal(this.type, () => 0);
    return { ...this.form(() => (this.size > 0 && this.produce()) || this.atom()), sort: this.type.key, simplest };
  }

  private produce(): Code | undefined {
    const { kind } = this.type;
    const candidates = this.source.grammar.productions.filter(({ fills }) =>
      fills ? fills === kind : kind !== "effect",
    );
    const total = candidates.reduce((sum, { weight }) => sum + weight, 0);
    for (let attempt = 0; attempt < 10; attempt++) {
      let ticket = this.source.random.nextDouble() * total;
      const made = candidates
        .find(({ weight }) => {
          ticket -= weight;
          return ticket < 0;
        })
        ?.make(this);
      if (made !== undefined) return made;
    }
    return undefined;
  }
}
