/** What Racket can ask of a procedure, and of a syntax object's place. */
import { Kind } from "../../data/kinds.js";
import { type Opaque, Text, type Value } from "../../data/values.js";
import { type Primitive, primitive } from "../../domain/primitive.js";
import { anExactInteger, anything, aProcedure } from "../../domain/types.js";
import type { Span } from "../../ir/source.js";
import { isSyntax } from "../../languages/scheme/expander/syntax.js";

type Arities = Opaque["arities"];

/** A test of a procedure's arities against a number of arguments. */
function arityTest(name: string, holds: (arities: NonNullable<Arities>, count: number) => boolean): Primitive {
  const answer = ({ arities }: Opaque, count: Value): boolean => arities === undefined || holds(arities, Number(count));
  return primitive(name, {
    takes: [aProcedure, anExactInteger],
    run: ([procedure, count]) => answer(procedure, count),
    gives([procedures, counts], heap) {
      const known = heap.constants(counts);
      if (known === undefined || procedures.kinds & Kind.Unknown) return heap.boolean(true, true);
      const answers = heap.procedures(procedures).flatMap((each) => known.map((count) => answer(each, count)));
      return heap.boolean(answers.includes(true), answers.includes(false));
    },
  });
}

/** A list that a template has made has no place. */
function place(name: string, kind: Kind, part: (span: Span) => Value): Primitive {
  return primitive(name, {
    takes: [anything],
    run: ([form]) => isSyntax(form) && part(form.span),
    gives: kind | Kind.False,
  });
}

export function reflectionPrimitives(): Primitive[] {
  return [
    arityTest("%takes?", (arities, count) => arities.some(({ least, most }) => least <= count && count <= most)),
    arityTest("%takes-more?", (arities, count) => arities.some(({ most }) => count < most)),
    place("syntax-source", Kind.String, ({ source }) => Text.of(source.file)),
    place("syntax-line", Kind.Integer, ({ source, start }) => source.position(start).line),
    place("syntax-column", Kind.Integer, ({ source, start }) => source.position(start).column - 1),
    place("syntax-position", Kind.Integer, ({ start }) => start + 1),
    place("syntax-span", Kind.Integer, ({ start, end }) => end - start),
  ];
}
