/** Where syntax was written, for Chez Scheme's annotations. */
import { Kind } from "../../data/kinds.js";
import { Pair, Text, type Value } from "../../data/values.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { anything } from "../../domain/types.js";
import { isSyntax } from "../../languages/scheme/expander/syntax.js";

export function sourcePrimitives(): Primitive[] {
  return [
    primitive("%written-at", {
      takes: [anything],
      run([syntax], { macroUse }): Value {
        // A transformer cannot open the file, which is the only way to turn an offset into a line.
        if (macroUse || !isSyntax(syntax) || syntax.origin !== "user") return false;
        const { source, start, end } = syntax.span;
        return new Pair(Text.of(source.file), new Pair(start, end));
      },
      gives(_, heap) {
        const [text, offset] = [heap.of(Kind.String), heap.of(Kind.Integer)];
        return heap.join(heap.of(Kind.False), heap.cons(text, heap.cons(offset, offset, 1)));
      },
    }),
  ];
}
