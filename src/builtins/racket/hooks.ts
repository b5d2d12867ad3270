/** What Racket's library needs of an analysis. */
import { Kind } from "../../data/kinds.js";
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
    // For the types whose values only declared procedures make.
    primitive("%unknown?", {
      takes: [anything],
      run: () => false,
      gives: ([value], heap) => heap.boolean((value.kinds & Kind.Unknown) !== 0, true),
    }),
    // It gives its second argument, but as an unknown value if the first is nothing else. Otherwise the elements of an
    // unknown sequence would be characters and integers too, and the code that takes them for pairs would be blamed.
    primitive("%blurred", {
      takes: [anything, anything],
      run: ([, value]) => value,
      gives([source, value], heap) {
        if (source.kinds !== Kind.Unknown) return heap.join(value, heap.only(source, Kind.Unknown));
        heap.escape(value);
        return source;
      },
    }),
  ];
}
