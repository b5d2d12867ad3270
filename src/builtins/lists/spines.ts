/** What the abstract heap tells of a list, pair by pair: how long it is, and where a search of it ends. */
import { Kind, type Kinds } from "../../data/kinds.js";
import { mayBe, within } from "../../domain/abstract/approximations.js";
import type { Heap } from "../../domain/abstract/heap.js";
import { UNBOUNDED } from "../../domain/abstract/ranges.js";
import type { AbstractValue } from "../../domain/abstract/value.js";

/** A length past this is not counted. */
const LONGEST = 64;

/** A search is followed pair by pair only if it has at most this many things to compare, with this many keys. */
export const MOST_CANDIDATES = 64;
const MOST_KEYS = 32;

/** The numbers of pairs after which a list may end in one of some kinds. */
export function spineLengths(list: AbstractValue, ends: Kinds, heap: Heap): AbstractValue {
  const seen = new Set<AbstractValue>();
  let lengths = heap.bottom;
  for (let rest = list, count = 0; rest.kinds !== 0; rest = heap.cdr(rest), count++) {
    if (rest.kinds & Kind.Unknown) return heap.join(lengths, heap.integers([count, UNBOUNDED]));
    // What has come round once shows no shorter length than those found.
    if (count === LONGEST || seen.has(rest)) return heap.join(lengths, heap.integers([LONGEST, UNBOUNDED]));
    seen.add(rest);
    if (rest.kinds & ends) lengths = heap.join(lengths, heap.constant(count));
  }
  return lengths;
}

/** What a search compares with its key at a pair of the list, each with what it gives if they match. */
export type Candidates = (pairs: AbstractValue) => readonly (readonly [key: AbstractValue, result: AbstractValue])[];

export type Answers = (left: AbstractValue, right: AbstractValue, heap: Heap) => AbstractValue;

interface Step {
  readonly here: ReturnType<Candidates>;
  readonly next: AbstractValue;
}

/** The step at each of a list's pairs, unless there is too much to compare. */
function stepsOf(tails: AbstractValue, candidates: Candidates, heap: Heap): Map<AbstractValue, Step> | undefined {
  const pairs = tails.kinds & Kind.Unknown ? undefined : heap.pairs(tails, MOST_CANDIDATES);
  const steps = new Map<AbstractValue, Step>();
  let count = 0;
  for (const pair of pairs ?? []) {
    const here = candidates(pair);
    count += here.length;
    if (count > MOST_CANDIDATES) return undefined;
    steps.set(pair, { here, next: heap.cdr(pair) });
  }
  return pairs && steps;
}

/** What a search may give. It stops at a pair that is sure to match, so it gives #f only if it may get past them all. */
export function search(
  key: AbstractValue,
  list: AbstractValue,
  candidates: Candidates,
  answers: Answers,
  heap: Heap,
): AbstractValue {
  const tails = heap.tails(list);
  const keys = heap.constants(key);
  const steps = keys && keys.length <= MOST_KEYS ? stepsOf(tails, candidates, heap) : undefined;
  if (keys === undefined || steps === undefined) {
    const matching = candidates(within(tails, Kind.Pair, heap)).filter(([each]) =>
      mayBe(answers(key, each, heap), Kind.True),
    );
    return heap.joinAll([heap.boolean(false, mayBe(tails, Kind.Null)), ...matching.map(([, result]) => result)]);
  }
  const results = new Set<AbstractValue>();
  for (const known of keys.map((each) => heap.constant(each))) {
    const rests = new Set([list]);
    const passed = new Set<Step>();
    for (const rest of rests) {
      if (rest.kinds & Kind.Null) results.add(heap.constant(false));
      for (const step of heap.pairs(rest, MOST_CANDIDATES)?.map((pair) => steps.get(pair)) ?? []) {
        if (step === undefined || passed.has(step)) continue;
        passed.add(step);
        for (const [other, result] of step.here) {
          const answer = answers(known, other, heap);
          if (answer.kinds & Kind.True) results.add(result);
          if (answer.kinds & Kind.False) rests.add(step.next);
        }
      }
    }
  }
  return heap.joinAll([...results]);
}
