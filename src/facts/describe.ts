/** Abstract values and times, in the terms of the report. */
import { Kind, type Kinds, NUMBER, PORT } from "../data/kinds.js";
import { write } from "../data/printer/index.js";
import { obtain } from "../data/tables.js";
import type { Opaque, RecordType } from "../data/values.js";
import type { AbstractValue } from "../domain/abstract/value.js";
import type { Context } from "../engine/memory.js";
import type { Lambda } from "../ir/core.js";
import { positionOf, showPosition } from "../ir/source.js";
import { Closure } from "../machines/kernel/environment.js";
import type { Facts } from "./facts.js";
import type { Inventory } from "./inventory.js";
import type { Flow } from "./report.js";

/** "number" takes in "integer". */
export const KIND_NAMES: readonly (readonly [string, Kinds])[] = [
  ["integer", Kind.Integer],
  ["number", NUMBER & ~Kind.Integer],
  ["char", Kind.Char],
  ["string", Kind.String],
  ["symbol", Kind.Symbol],
  ["bytevector", Kind.Bytevector],
  ["port", PORT],
  ["syntax", Kind.Syntax],
  ["pair", Kind.Pair],
  ["vector", Kind.Vector],
  ["unknown", Kind.Unknown],
];

/** One member of a flow. */
export type Item = readonly ["procedures", number] | readonly ["primitives" | "constants" | "kinds", string];

/** `indexOf` finds one of the user's procedures in the report. */
export function procedureItem(procedure: Opaque, indexOf: (lambda: Lambda) => number | undefined): Item {
  const lambda = procedure instanceof Closure ? procedure.lambda.source : undefined;
  const index = lambda && indexOf(lambda);
  if (index !== undefined) return ["procedures", index];
  const { name } = procedure;
  if (name === "%continuation") return ["kinds", "continuation"];
  const builtIn = name !== null && !name.startsWith("%") && (lambda === undefined || lambda.origin === "library");
  return builtIn ? ["primitives", name] : ["kinds", "procedure"];
}

/** Core's data are named by their constructors, and the library's records by what they are for. */
export function recordItem({ name, fields, tag, builtin }: RecordType): Item {
  if (tag !== undefined) return [fields.length === 0 ? "constants" : "kinds", name];
  return ["kinds", builtin ? name.replace(/^<|>$/g, "") : "record"];
}

export class Describer {
  private readonly flows = new Map<AbstractValue, Flow>();

  constructor(private readonly facts: Facts) {}

  flow(value: AbstractValue): Flow {
    const { procedures, primitives, constants, kinds } = obtain(this.flows, value, () => this.describe(value));
    return { procedures: [...procedures], primitives: [...primitives], constants: [...constants], kinds: [...kinds] };
  }

  private describe(held: AbstractValue): Flow {
    const { fixpoint, inventory } = this.facts;
    const { lattice } = fixpoint.domain;
    const value = lattice.only(this.facts.resolve(held), ~(Kind.Unset | Kind.BlackHole));
    const vague = lattice.vagueKinds(value);
    const anyNumber = (vague & NUMBER & ~Kind.Integer) !== 0;
    const scalars = lattice.scalarsOf(anyNumber ? lattice.only(value, ~NUMBER) : value);
    const kinds = KIND_NAMES.filter(([name, kinds]) => vague & kinds && !(anyNumber && name === "integer"));
    const items: Item[] = [
      ...scalars.map((scalar): Item => ["constants", write(scalar)]),
      ...kinds.map(([name]): Item => ["kinds", name]),
      ...lattice.objectsOf(value, Kind.Record).flatMap(({ type }) => (type === null ? [] : [recordItem(type)])),
      ...lattice
        .proceduresOf(value)
        .map((procedure) => procedureItem(procedure, (lambda) => inventory.indexOf(lambda))),
    ];
    const words = (part: Item[0]): string[] =>
      [...new Set(items.flatMap(([of, word]) => (of === part ? [String(word)] : [])))].sort();
    const procedures = words("procedures")
      .map(Number)
      .sort((a, b) => a - b);
    return { procedures, primitives: words("primitives"), constants: words("constants"), kinds: words("kinds") };
  }
}

/** A number in a context is taken for the label of a place. */
export function describeContext(context: Context, { labelled }: Inventory): string[] {
  return context.map((part) => {
    const place = typeof part === "number" ? labelled.get(part) : undefined;
    if (place !== undefined) return showPosition(positionOf(place.span));
    return typeof part === "number" ? `#${part}` : part;
  });
}
