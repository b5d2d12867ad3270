import { describe, expect, test } from "vitest";
import { PRIMITIVES, primitivesOn } from "../../src/builtins/primitives.js";
import { SHELVES } from "../../src/builtins/shelves.js";
import { Kind } from "../../src/data/kinds.js";
import { Primitive } from "../../src/domain/primitive.js";
import { recordPrimitive } from "../../src/domain/records.js";
import { POINT } from "./arguments.js";
import { checkPrimitive } from "./coverage.js";

/** For a longer search: PRIMITIVE_RUNS=5000 PRIMITIVE_SEED=2 npx vitest run test/domain/primitives */
const settings = { runs: Number(process.env.PRIMITIVE_RUNS ?? 60), seed: Number(process.env.PRIMITIVE_SEED ?? 1) };

const NEVER_RETURN = new Set(
  [
    "%exit emergency-exit %uncaught %wrong-type %permission-denied %abort %no-syntax-match",
    "%escape %escaped %unknown %declared %not-analysed %no-destination",
    // These need a macro's use, or an argument that only the expander can make.
    "%syntax-match %syntax-fill %apply-rules %syntax-local-value %environment %syntax->data %data->syntax",
  ].flatMap((names) => names.split(" ")),
);

const RECORD_PRIMITIVES = ["construct", "test", "get", "set"].map((role) =>
  recordPrimitive({ name: `point-${role}`, type: POINT, role, fields: [1] }),
);

describe("the abstract meaning is monotone, and covers the concrete result, heap and failure", () => {
  test.each([...PRIMITIVES.values(), ...RECORD_PRIMITIVES].map((primitive) => [primitive.name, primitive]))(
    "%s",
    (name, primitive) => {
      // A primitive that never got arguments it could return from would have passed for no reason.
      expect(checkPrimitive(primitive, settings) > 0).toBe(!NEVER_RETURN.has(name));
    },
    600_000,
  );
});

describe.each([...SHELVES.keys()])("on the shelf %s", (shelf) => {
  test("each name has one primitive", () => {
    const names = SHELVES.get(shelf)().map(({ name }) => name);
    expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
  });

  test.each([...primitivesOn(shelf)])(
    "the abstract meaning of %s is monotone, and covers the concrete one",
    (_, primitive) => {
      // Some need a very particular argument to return at all, so this asks only that those which say they never do, do not.
      const returned = checkPrimitive(primitive, { ...settings, runs: Math.ceil(settings.runs / 2) });
      expect(primitive.declaration.ends === undefined ? 0 : returned).toBe(0);
    },
    600_000,
  );
});

describe("the check catches", () => {
  const onlyFirst = ([first], heap) => heap.cons(first, first);
  const crash = () => [].at(0).car;
  test.each([
    ["a wrong field", "car", { gives: ([pair], heap) => heap.cdr(pair) }, /result .* is not covered/],
    ["a missing kind", "digit-value", { gives: Kind.Integer }, /result #f is not covered/],
    ["a fresh pair with a wrong field", "cons", { gives: onlyFirst }, /result .* is not covered/],
    ["a copy taken for its original", "vector-copy", { gives: ([vector]) => vector }, /result .* is not covered/],
    ["a lost mutation", "set-car!", { gives: Kind.Void }, /change to .* is not covered/],
    ["an undeclared mutation", "set-car!", { mutates: undefined }, /does not say so/],
    ["an undeclared effect", "random", { effect: undefined }, /has an effect/],
    ["an undeclared change to a port", "close-port", { effect: undefined }, /has an effect/],
    ["an undeclared change to a string", "string-fill!", { overwrites: undefined }, /overwrites argument 0/],
    ["a return from what should end", "car", { ends: "failing" }, /it returns/],
    ["an undeclared failure", "make-vector", { partial: undefined }, /failure other .* is not covered/],
    ["an unchecked index", "string-ref", { gives: Kind.Char }, /failure index-out-of-range .* is not covered/],
    [
      "an item read from the first slot",
      "vector-ref",
      { gives: ([vector], heap) => heap.items(vector, heap.constant(0)), partial: true },
      /result .* is not covered/,
    ],
    [
      "a wrong length",
      "vector-length",
      { gives: (_, heap) => heap.integers([1, Infinity]) },
      /result 0 is not covered/,
    ],
    [
      "a search that never misses",
      "memq",
      {
        gives: ([, list], heap) => heap.only(heap.tails(list), Kind.Pair),
      },
      /is not covered/,
    ],
    ["a missed improper list", "length", { gives: Kind.Integer }, /failure wrong-type .* is not covered/],
    ["a wrong test", "pair?", { tests: PRIMITIVES.get("list?").declaration.tests }, /another type/],
    [
      "a range that is too narrow",
      "fxabs",
      { gives: (_, heap) => heap.integers([1, Infinity]) },
      /result .* is not covered/,
    ],
    ["a crash", "car", { run: crash }, /Cannot read properties/],
    [
      "an answer that shrinks as its argument grows",
      "char->integer",
      { gives: ([char], heap) => heap.of(char.whole ? Kind.Integer : Kind.Integer | Kind.False) },
      /not monotone/,
    ],
  ])(
    "%s",
    (_, name, fault, complaint) => {
      const faulty = new Primitive(name, { ...PRIMITIVES.get(name).declaration, ...fault });
      expect(() => checkPrimitive(faulty)).toThrow(complaint);
    },
    60_000,
  );
});
