/** What Racket's library needs of an analysis. */
import { ANY, Kind } from "../../data/kinds.js";
import { nothing } from "../../domain/abstract/approximations.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { anything, aString, aSymbol } from "../../domain/types.js";
import { Failed } from "../../runtime/failure.js";

export function hookPrimitives(): Primitive[] {
  return [
    // For what an analysis could never rule out, such as a key that is missing. It is no finding.
    primitive("%refuse", {
      takes: [aSymbol, aString],
      run([subject, detail]) {
        throw new Failed({ rule: "other", subject, detail: detail.toString() });
      },
      gives: nothing,
      partial: true,
      ends: "failing",
    }),
    // A procedure that takes many types treats an unknown value apart with these two. Otherwise the items of an unknown
    // sequence would be characters and integers too, and the code that takes them for pairs would be blamed.
    primitive("%unknown?", {
      takes: [anything],
      run: () => false,
      gives: ([value], heap) => heap.boolean((value.kinds & Kind.Unknown) !== 0, true),
    }),
    primitive("%known", {
      takes: [anything],
      run: ([value]) => value,
      gives: ([value], heap) => heap.only(value, ANY),
    }),
  ];
}
