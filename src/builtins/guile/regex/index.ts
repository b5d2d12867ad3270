/** Regular expressions. A match is a vector of the string, and then a pair of bounds for each group. */
import { Kind } from "../../../data/kinds.js";
import { type Integer, Pair, Text, type Value, Vector, VOID } from "../../../data/values.js";
import { type Primitive, primitive } from "../../../domain/primitive.js";
import { anExactInteger, aString, ofKinds } from "../../../domain/types.js";
import { checkIndex, checkRange, refuse } from "../../support/checks.js";
import { Matcher } from "./matcher.js";

const aMatch = ofKinds<Vector>("a match", Kind.Vector);

/** `flags` has the bits of regexp/extended, regexp/icase and regexp/newline. */
function matcherOf(pattern: Text, flags: Integer): Matcher {
  const bits = Number(flags);
  return new Matcher(pattern.toString(), {
    basic: (bits & 1) === 0,
    ignoresCase: (bits & 2) !== 0,
    byLine: (bits & 4) !== 0,
  });
}

function bound({ items }: Vector, group: Integer, side: "car" | "cdr"): Value {
  const bounds = items[checkIndex(group, items.length - 1) + 1];
  const index = bounds instanceof Pair ? bounds[side] : undefined;
  return typeof index === "number" ? index : refuse("that vector is no match");
}

export function regexPrimitives(): Primitive[] {
  return [
    primitive("%check-regexp", {
      takes: [aString, anExactInteger],
      run([pattern, flags]) {
        matcherOf(pattern, flags);
        return VOID;
      },
      gives: Kind.Void,
      partial: true,
    }),
    // The last argument has the bits of regexp/notbol and regexp/noteol.
    primitive("%search", {
      takes: [aString, anExactInteger, aString, anExactInteger, anExactInteger],
      run([pattern, flags, text, start, ends]) {
        const [from] = checkRange(text.codes.length, start);
        const options = { midStart: (Number(ends) & 1) !== 0, midEnd: (Number(ends) & 2) !== 0 };
        const marks = matcherOf(pattern, flags).search(text.codes, from, options);
        if (marks === undefined) return false;
        return new Vector([
          text,
          ...marks.flatMap((mark, index) => (index % 2 ? [] : [new Pair(mark, marks[index + 1])])),
        ]);
      },
      gives([, , text], heap) {
        const bounds = heap.cons(heap.of(Kind.Integer), heap.of(Kind.Integer));
        return heap.join(heap.constant(false), heap.vector(heap.join(text, bounds)));
      },
      partial: true,
    }),
    primitive("match:string", {
      takes: [aMatch],
      run: ([{ items }]) => (items[0] instanceof Text ? items[0] : refuse("that vector is no match")),
      gives: Kind.String,
      partial: true,
    }),
    ...(["car", "cdr"] as const).map((side) =>
      primitive(side === "car" ? "%match-start" : "%match-end", {
        takes: [aMatch, anExactInteger],
        run: ([match, group]) => bound(match, group, side),
        gives: Kind.Integer,
        partial: true,
      }),
    ),
  ];
}
