import { CAR, CDR, type Filter } from "../../data/filter.js";
import { Kind } from "../../data/kinds.js";
import { Pair, type Value, VOID } from "../../data/values.js";
import { demand } from "../../domain/abstract/approximations.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { anything, aPair } from "../../domain/types.js";
import { wrongType } from "../support/checks.js";

/** `cadr` for the path "ad". Its last letter is the first step. */
function accessor(path: string, known: readonly (Filter | null)[] = []): Primitive {
  const last = path.length - 1;
  const expected = (step: number): string => `a pair as the c${path.slice(step + 1)}r of its argument`;
  return primitive(`c${path}r`, {
    takes: [aPair],
    run(args) {
      let value: Value = args[0];
      for (let step = last; step >= 0; step--) {
        if (!(value instanceof Pair)) return wrongType(expected(step), value, 0);
        value = path[step] === "a" ? value.car : value.cdr;
      }
      return value;
    },
    gives([pair], heap) {
      let value = pair;
      for (let step = last; step >= 0; step--) {
        if (step < last) value = demand(value, Kind.Pair, expected(step), heap);
        value = path[step] === "a" ? heap.car(value) : heap.cdr(value);
        const filter = known[last - step];
        if (filter) value = heap.narrow(value, filter);
      }
      return value;
    },
    selects: [...path].map((letter) => (letter === "a" ? CAR : CDR)).reverse(),
    knowing: (filters) => accessor(path, filters),
    deep: true,
  });
}

function paths(length: number): string[] {
  return length === 0 ? [""] : paths(length - 1).flatMap((path) => [`a${path}`, `d${path}`]);
}

export const PAIR_PRIMITIVES: readonly Primitive[] = [
  primitive("cons", {
    takes: [anything, anything],
    run: (args) => new Pair(args[0], args[1]),
    gives: ([car, cdr], heap) => heap.cons(car, cdr),
    constructs: true,
  }),
  primitive("car", {
    takes: [aPair],
    run: (args) => args[0].car,
    gives: ([pair], heap) => heap.car(pair),
    selects: [CAR],
  }),
  primitive("cdr", {
    takes: [aPair],
    run: (args) => args[0].cdr,
    gives: ([pair], heap) => heap.cdr(pair),
    selects: [CDR],
  }),
  primitive("set-car!", {
    takes: [aPair, anything],
    run([pair, value]) {
      pair.car = value;
      return VOID;
    },
    gives([pair, value], heap) {
      heap.setCar(pair, value);
      return heap.of(Kind.Void);
    },
    mutates: "anywhere",
  }),
  primitive("set-cdr!", {
    takes: [aPair, anything],
    run([pair, value]) {
      pair.cdr = value;
      return VOID;
    },
    gives([pair, value], heap) {
      heap.setCdr(pair, value);
      return heap.of(Kind.Void);
    },
    mutates: "anywhere",
  }),
  ...[2, 3, 4].flatMap(paths).map((path) => accessor(path)),
];
