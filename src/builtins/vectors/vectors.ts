import { Kind } from "../../data/kinds.js";
import { Vector, VOID } from "../../data/values.js";
import { elementsOf, mayBeProper } from "../../domain/abstract/approximations.js";
import type { Heap } from "../../domain/abstract/heap.js";
import type { AbstractValue } from "../../domain/abstract/value.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { aList, anExactInteger, anything, aVector } from "../../domain/types.js";
import { listOfLength } from "../lists/lists.js";
import { spineLengths } from "../lists/spines.js";
import { checkIndex, checkRange, filled, itemsOfList } from "../support/checks.js";
import { atIndex, inRange } from "../support/indices.js";
import { aRange, concatenate, copyInto, slice, toList } from "../support/sequences.js";

function store(vector: AbstractValue, items: AbstractValue, heap: Heap, indices?: AbstractValue): AbstractValue {
  heap.setItems(vector, items, indices);
  return heap.of(Kind.Void);
}

function copy([vector, start, , fill]: readonly AbstractValue[], heap: Heap): AbstractValue {
  return heap.vector(heap.join(heap.items(vector), fill ?? heap.bottom), start ? undefined : heap.lengths(vector));
}

export const VECTOR_PRIMITIVES: readonly Primitive[] = [
  primitive("vector", {
    takes: [],
    rest: anything,
    run: (items) => new Vector(items.slice()),
    gives: (items, heap) => heap.vectorOf(items),
    constructs: true,
  }),
  primitive("make-vector", {
    takes: [anExactInteger],
    optional: [anything],
    run: ([length, fill = 0], runtime) => new Vector(filled(length, fill, runtime)),
    gives: ([length, fill], heap) => heap.vector(fill ?? heap.constant(0), length),
    partial: true,
  }),
  primitive("vector-length", {
    takes: [aVector],
    run: (args) => args[0].items.length,
    gives: ([vector], heap) => heap.lengths(vector),
  }),
  primitive("vector-ref", {
    takes: [aVector, anExactInteger],
    run(args) {
      const { items } = args[0];
      return items[checkIndex(args[1], items.length)];
    },
    gives: atIndex(([vector, index], heap) => heap.items(vector, index)),
    selects: "at-index",
  }),
  primitive("vector-set!", {
    takes: [aVector, anExactInteger, anything],
    run(args) {
      const { items } = args[0];
      items[checkIndex(args[1], items.length)] = args[2];
      return VOID;
    },
    gives: atIndex(([vector, index, value], heap) => store(vector, value, heap, index)),
    partial: true,
    mutates: "at-index",
  }),
  primitive("vector-fill!", {
    takes: [aVector, anything],
    optional: aRange,
    run([{ items }, fill, start, end]) {
      items.fill(fill, ...checkRange(items.length, start, end));
      return VOID;
    },
    gives: inRange(([vector, fill], heap) => store(vector, fill, heap), 2),
    partial: true,
    mutates: "anywhere",
  }),
  primitive("vector-copy", {
    takes: [aVector],
    // With SRFI 43's fill, the end may lie past the vector's.
    optional: [...aRange, anything],
    run([{ items }, start, end = items.length, fill], runtime) {
      if (fill === undefined || end <= items.length) return new Vector(slice(items, runtime, start, end));
      return new Vector(slice(items, runtime, start).concat(filled(Number(end) - items.length, fill, runtime)));
    },
    gives: (args, heap) => (args.length > 3 ? copy : inRange(copy))(args, heap),
    partial: true,
  }),
  primitive("vector-copy!", {
    takes: [aVector, anExactInteger, aVector],
    optional: aRange,
    run([target, at, source, start, end], runtime) {
      copyInto(target.items, at, slice(source.items, runtime, start, end));
      return VOID;
    },
    gives: ([target, , source], heap) => store(target, heap.items(source), heap),
    partial: true,
    mutates: "anywhere",
  }),
  primitive("vector-append", {
    takes: [],
    rest: aVector,
    run(vectors, runtime) {
      const parts = vectors.map((vector) => vector.items);
      return new Vector(concatenate(parts, runtime));
    },
    gives: (vectors, heap) => heap.vector(heap.items(heap.joinAll(vectors))),
  }),
  primitive("vector->list", {
    takes: [aVector],
    optional: aRange,
    run: ([vector, start, end], runtime) => toList(slice(vector.items, runtime, start, end), runtime),
    gives: inRange(([vector, start], heap) =>
      listOfLength(start ? heap.of(Kind.Integer) : heap.lengths(vector), heap.items(vector), heap),
    ),
    partial: true,
  }),
  primitive("list->vector", {
    takes: [aList],
    optional: aRange,
    run([list, start, end], runtime) {
      const items = itemsOfList(list, runtime, 0);
      return new Vector(start === undefined ? items : slice(items, runtime, start, end));
    },
    gives([list, start], heap) {
      if (start !== undefined) heap.fail({ rule: "other" });
      const elements = elementsOf(list, heap);
      return mayBeProper(list, heap)
        ? heap.vector(elements, start ? undefined : spineLengths(list, Kind.Null, heap))
        : heap.bottom;
    },
    deep: true,
  }),
];
