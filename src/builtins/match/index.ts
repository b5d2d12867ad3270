/** What the code of a `match` calls. The forms themselves are in languages/scheme/expander/match. */
import { Kind } from "../../data/kinds.js";
import { brief } from "../../data/printer/index.js";
import { Pair, type Value } from "../../data/values.js";
import { type Primitive, primitive, type Shelves } from "../../domain/primitive.js";
import { anything } from "../../domain/types.js";
import { Failed } from "../../runtime/failure.js";

/** Negative for a cycle, which no repetition then matches. */
function countPairs(list: Value): number {
  let count = 0;
  for (let rest = list, landmark: Value = null; rest instanceof Pair; rest = rest.cdr) {
    if (rest === landmark) return -1;
    count++;
    if ((count & (count - 1)) === 0) landmark = rest;
  }
  return count;
}

function matchPrimitives(): Primitive[] {
  return [
    primitive("%count-pairs", {
      takes: [anything],
      run: ([list]) => countPairs(list),
      gives: Kind.Integer,
      deep: true,
    }),
    // An analysis seldom sees that some clause must match, so this failure is one that no finding covers.
    primitive("%no-match", {
      takes: [anything],
      run([value]) {
        throw new Failed({ rule: "other", category: "match", detail: `no pattern matches ${brief(value)}`, value });
      },
      gives(_, heap) {
        heap.fail({ rule: "other", category: "match" });
        return heap.bottom;
      },
      ends: "failing",
    }),
  ];
}

export const MATCH_SHELVES: Shelves = { match: matchPrimitives };
