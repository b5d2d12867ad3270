/** An abstract value, taken apart into the things that a message can name and a route can follow. */

import { type IdSet, IdSets, membersOf, overlap } from "../data/id-sets.js";
import { INPUT, Kind, type Kinds, NUMBER, OUTPUT, PORT } from "../data/kinds.js";
import { brief } from "../data/printer/index.js";
import { obtain } from "../data/tables.js";
import { type Opaque, type RecordType, type Value, VOID } from "../data/values.js";
import { type Lattice, OBJECT_KINDS } from "../domain/abstract/lattice.js";
import { type AbstractObject, type AbstractValue, objectSet } from "../domain/abstract/value.js";
import type { Site } from "../engine/memory.js";
import { Closure } from "../machines/kernel/environment.js";

export interface Member {
  /** "42", "a pair", "the procedure add" */
  readonly words: string;
  /** The same for the same member of another value. */
  readonly key: unknown;
  /** Set for pairs, vectors and records: what makes them. */
  readonly site?: Site;
  readonly procedure?: Opaque;
  readonly isUnknown?: true;
  /** If set, only what these make is followed. */
  readonly makers?: ReadonlySet<Site>;
  isIn(value: AbstractValue): boolean;
}

const WHOLE_KINDS: readonly (readonly [string, Kinds])[] = [
  ["a number", NUMBER],
  ["a character", Kind.Char],
  ["a string", Kind.String],
  ["a symbol", Kind.Symbol],
  ["a bytevector", Kind.Bytevector],
  ["a port", PORT],
  ["a syntax object", Kind.Syntax],
];

const EXACTLY = new Map<Kinds, string>([
  [Kind.Integer, "an integer"],
  [Kind.Ratio, "a fraction"],
  [Kind.Float, "an inexact number"],
  [Kind.Complex, "a complex number"],
  [Kind.InputPort, "an input port"],
  [Kind.OutputPort, "an output port"],
  [Kind.DuplexPort, "an input/output port"],
  [INPUT, "an input port"],
  [OUTPUT, "an output port"],
]);

const BUILT_IN_RECORDS = new Map([
  ["error", "an error object"],
  ["values", "multiple values"],
]);

const UNKNOWN: Member = {
  words: "an unknown value",
  key: Kind.Unknown,
  isUnknown: true,
  isIn: ({ kinds }) => (kinds & Kind.Unknown) !== 0,
};

/** All that one expression makes is one member, whatever the context. */
export function membersIn(value: AbstractValue, lattice: Lattice): Member[] {
  const sets = new IdSets();
  const scalar = (words: string, part: AbstractValue): Member => ({
    words,
    key: part,
    isIn: (other) => (other.kinds & part.kinds) !== 0 && lattice.overlap(lattice.only(other, part.kinds), part),
  });
  const bySource = <T>(set: IdSet, items: readonly T[], sourceOf: (item: T) => unknown): [T, IdSet][] => {
    const groups = new Map<unknown, { item: T; ids: number[] }>();
    for (const [index, id] of membersOf(set).entries())
      obtain(groups, sourceOf(items[index]), () => ({ item: items[index], ids: [] })).ids.push(id);
    return [...groups.values()].map(({ item, ids }) => [item, sets.of(ids)]);
  };
  return [
    ...lattice.scalarsOf(value).map((known) => scalar(scalarWords(known), lattice.constant(known))),
    ...WHOLE_KINDS.filter(([, kinds]) => value.whole & kinds).map(([words, kinds]) =>
      scalar(EXACTLY.get(value.whole & kinds) ?? words, lattice.of(value.whole & kinds)),
    ),
    ...bySource(value.procedures, lattice.proceduresOf(value), (procedure) =>
      procedure instanceof Closure ? procedure.lambda.source : procedure,
    ).map(
      ([procedure, set]): Member => ({
        words: procedureWords(procedure),
        key: procedure instanceof Closure ? procedure.lambda.source : procedure,
        procedure,
        isIn: ({ procedures }) => overlap(procedures, set),
      }),
    ),
    ...OBJECT_KINDS.flatMap((kind) =>
      bySource(
        objectSet(value, kind),
        lattice.objectsOf(value, kind),
        ({ site, type }) => `${site.id} ${type?.id}`,
      ).map(
        ([object, set]): Member => ({
          words: objectWords(object),
          key: object.site,
          site: object.site,
          isIn: (other) => overlap(objectSet(other, kind), set),
        }),
      ),
    ),
    ...(UNKNOWN.isIn(value) ? [UNKNOWN] : []),
  ];
}

function scalarWords(value: Value): string {
  if (value === VOID) return "an unspecified value";
  if (value === null) return "the empty list";
  return typeof value === "string" ? `the symbol ${brief(value)}` : brief(value);
}

function procedureWords({ name }: Opaque): string {
  if (name === "%continuation") return "a continuation";
  return name === null || name.startsWith("%") ? "a procedure" : `the procedure ${name}`;
}

function objectWords({ kind, type }: AbstractObject): string {
  if (type !== null) return recordWords(type);
  return kind === Kind.Pair ? "a pair" : "a vector";
}

export function recordWords({ name, builtin, tag }: RecordType): string {
  if (tag !== undefined) return name;
  if (!builtin) return `a record of type ${name}`;
  return BUILT_IN_RECORDS.get(name) ?? `a ${name.replace("-", " ")}`;
}
