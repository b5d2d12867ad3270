/** The laws on which the fixpoint rests. Values are interned, so `toBe` is equality. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Filter } from "../../src/data/filter.js";
import { IdSets, includes, membersOf, overlap } from "../../src/data/id-sets.js";
import { ANY, Kind, NUMBER, SCALAR } from "../../src/data/kinds.js";
import { kindOf, Opaque, type RecordType, Text, type Value, VOID } from "../../src/data/values.js";
import { Lattice, OBJECT_KINDS } from "../../src/domain/abstract/lattice.js";
import type { AbstractValue } from "../../src/domain/abstract/value.js";
import { read } from "./calculate.js";

class Stranger extends Opaque {
  readonly name = null;
  constructor(readonly kind: Kind.Procedure | Kind.Thunk) {
    super();
  }
}

const lattice = new Lattice();
const { bottom } = lattice;
const join = (...values: AbstractValue[]) => values.reduce((all, value) => lattice.join(all, value), bottom);
const times = <T>(count: number, make: (index: number) => T) => Array.from({ length: count }, (_, at) => make(at));

const TYPES: RecordType[] = times(3, (id) => ({ id, name: `type${id}`, fields: [], builtin: false }));
const SYMBOLS = ["a", "b", "c", "1"];
const SCALARS: Value[] = [
  ...[false, true, null, VOID, ...SYMBOLS, ...["1", "a", "b", "c", "d", "e"].map((text) => Text.of(text))],
  ..."0 1 2 3 4 5 100000000000000000000 0. -0. 1. 2. +nan.0 +inf.0 1/2 +i #\\a #\\1".split(" ").map(read),
];

/** Each stands for one value or object. There are enough for a set of them to take several words. */
const ATOMS = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...SCALARS.map((scalar) => lattice.constant(scalar))) },
  fc.constantFrom(...times(80, (at) => lattice.constant(new Stranger(at % 2 ? Kind.Procedure : Kind.Thunk)))),
  fc.constantFrom(
    ...times(120, (id) => {
      const kind = OBJECT_KINDS[id % 3];
      const type = kind === Kind.Record ? TYPES[(id >> 2) % 3] : null;
      return lattice.object({ kind, site: { id }, location: id, type, fields: [] });
    }),
  ),
);

const wholes = fc.constantFrom(Kind.Integer, NUMBER, Kind.Symbol, Kind.String, SCALAR, Kind.Unknown);
const ranges = fc
  .tuple(fc.constantFrom(-Infinity, -1, 0, 1, 3), fc.constantFrom(-1, 0, 2, 3, 9, Infinity))
  .filter(([low, high]) => low <= high);
const vague = fc.oneof(
  wholes.map((kinds) => lattice.of(kinds)),
  ranges.map((range) => lattice.integers(range)),
  fc
    .tuple(fc.constantFrom(Kind.String, Kind.Bytevector), fc.nat(3))
    .map(([kind, n]) => lattice.measuring(kind, [n, n])),
);
const values = fc
  .array(fc.oneof({ weight: 15, arbitrary: ATOMS }, { weight: 2, arbitrary: vague }), {
    maxLength: 20,
    size: "max",
  })
  .map((parts) => join(...parts));
const kinds = fc.oneof(fc.constant(ANY), fc.noBias(fc.nat(2 * Kind.Unknown - 1)));
const tags = fc.subarray([...SYMBOLS, ...TYPES]);
const filters: fc.Arbitrary<Filter> = fc.record({
  kinds,
  among: fc.option(tags, { freq: 2 }),
  except: fc.subarray([...SYMBOLS, ...TYPES, 0]),
  range: fc.option(ranges, { freq: 2, nil: undefined }),
});

function law<T extends [unknown, ...unknown[]]>(
  name: string,
  inputs: { [K in keyof T]: fc.Arbitrary<T[K]> },
  holds: (...inputs: T) => void,
): void {
  test(name, () => {
    const property = fc.property(fc.tuple<T>(...inputs), (inputs) => {
      holds(...inputs);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
}

const expectWithin = (inner: AbstractValue, outer: AbstractValue) => expect(lattice.includes(outer, inner)).toBe(true);

describe("join", () => {
  law("is idempotent, with bottom as its unit", [values], (a) => {
    for (const same of [lattice.join(a, a), lattice.join(a, bottom), lattice.join(bottom, a)]) expect(same).toBe(a);
  });

  law("is commutative", [values, values], (a, b) => expect(join(a, b)).toBe(join(b, a)));

  law("is associative", [values, values, values], (a, b, c) => expect(join(join(a, b), c)).toBe(join(a, join(b, c))));

  law("is an upper bound, of no other kinds than its parts", [values, values], (a, b) => {
    expectWithin(a, join(a, b));
    expectWithin(b, join(a, b));
    expect(join(a, b).kinds).toBe(a.kinds | b.kinds);
  });

  law("lists each scalar, or else holds its whole kind", [fc.subarray(SCALARS)], (scalars) => {
    const joined = join(...scalars.map((scalar) => lattice.constant(scalar)));
    const vague = lattice.vagueKinds(joined);
    expect(new Set(lattice.scalarsOf(joined))).toEqual(new Set(scalars.filter((each) => !(kindOf(each) & vague))));
    expect(vague & Kind.Symbol).toBe(0);
  });

  test("turns many integers into their range, and many other numbers into their kind", () => {
    expect(join(...times(100, (n) => lattice.constant(n - 3)))).toBe(lattice.integers([-3, 96]));
    expect(join(...times(5, (n) => lattice.constant(read(`${n}.5`))))).toBe(lattice.of(Kind.Float));
  });
});

describe("only", () => {
  law("cuts a value in two", [values, kinds], (a, kinds) => {
    expect(lattice.only(a, kinds).kinds).toBe(a.kinds & kinds);
    expect(join(lattice.only(a, kinds), lattice.only(a, ~kinds))).toBe(a);
  });

  law("distributes over join", [values, values, kinds], (a, b, kinds) =>
    expect(lattice.only(join(a, b), kinds)).toBe(join(lattice.only(a, kinds), lattice.only(b, kinds))),
  );
});

describe("narrow", () => {
  law("only takes away, and takes nothing the second time", [values, filters], (a, filter) => {
    const narrowed = lattice.narrow(a, filter);
    expectWithin(narrowed, a);
    expect(lattice.narrow(narrowed, filter)).toBe(narrowed);
  });

  law("is monotone", [values, values, filters], (a, b, filter) =>
    expectWithin(lattice.narrow(a, filter), lattice.narrow(join(a, b), filter)),
  );

  law("keeps a value just if it passes", [ATOMS, filters], (atom, filter) => {
    const [symbol] = atom.kinds === Kind.Symbol ? lattice.scalarsOf(atom) : [];
    const tag = (symbol as string) ?? lattice.objectsOf(atom, Kind.Record)[0]?.type;
    const listed = !tag || ((filter.among?.includes(tag) ?? true) && !filter.except.includes(tag));
    const integer = atom.kinds === Kind.Integer ? Number(atom.constants[0].value) : undefined;
    const [low, high] = filter.range ?? [-Infinity, Infinity];
    const lies = integer === undefined || (low <= integer && integer <= high && !filter.except.includes(integer));
    expect(lattice.narrow(atom, filter)).toBe(atom.kinds & filter.kinds && listed && lies ? atom : bottom);
  });
});

describe("overlap", () => {
  law("is symmetric, and finds a shared member", [values, values, ATOMS], (a, b, atom) => {
    expect(lattice.overlap(a, b)).toBe(lattice.overlap(b, a));
    expect(lattice.overlap(join(a, atom), join(b, atom))).toBe(true);
  });

  law("goes by the ranges of integers", [ranges, ranges, fc.nat(4)], (a, b, n) => {
    expect(lattice.overlap(lattice.integers(a), lattice.integers(b))).toBe(a[0] <= b[1] && b[0] <= a[1]);
    expect(lattice.overlap(lattice.integers(a), lattice.constant(n))).toBe(a[0] <= n && n <= a[1]);
  });

  law("tells different members apart", [ATOMS, ATOMS], (a, b) => expect(lattice.overlap(a, b)).toBe(a === b));
});

describe("sets of integers", () => {
  const sets = new IdSets();
  const sorted = (members: number[]) => [...new Set(members)].sort((a, b) => a - b);
  const members = fc.array(fc.oneof(fc.nat(200), fc.constantFrom(0, 31, 32, 63, 64))).map(sorted);

  law("agree with lists", [members, members], (a, b) => {
    const [left, right] = [sets.of(a), sets.of(b)];
    expect(membersOf(left)).toEqual(a);
    expect(sets.union(left, right)).toBe(sets.of(sorted([...a, ...b])));
    expect(includes(left, right)).toBe(b.every((member) => a.includes(member)));
    expect(overlap(left, right)).toBe(b.some((member) => a.includes(member)));
  });
});
