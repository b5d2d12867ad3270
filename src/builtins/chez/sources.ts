/** Where syntax was written, and where libraries are sought. */
import { Kind } from "../../data/kinds.js";
import { listOf, Pair, Text, type Value } from "../../data/values.js";
import { anyListOf } from "../../domain/abstract/approximations.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { anything } from "../../domain/types.js";
import { Invocation } from "../../languages/scheme/expander/macros/invocation.js";
import { isSyntax } from "../../languages/scheme/expander/syntax.js";

export function sourcePrimitives(): Primitive[] {
  return [
    primitive("%library-folders", {
      takes: [],
      run(_, { macroUse }) {
        const folders =
          macroUse instanceof Invocation ? macroUse.stage.files.libraryFolders(macroUse.use.span.source) : ["."];
        return listOf(folders.map((folder) => Text.of(folder)));
      },
      gives: (_, heap) => anyListOf(heap.of(Kind.String), heap),
      effect: true,
    }),
    primitive("%written-at", {
      takes: [anything],
      run([syntax], { macroUse }): Value {
        // To find a line, a macro must read its file up to the offset at each use, which the budget cannot bear.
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
