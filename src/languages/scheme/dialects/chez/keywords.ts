/** Chez Scheme's `case`, which compares with `equal?`, and takes a single datum without brackets. */
import { Bytevector, Text } from "../../../../data/values.js";
import { derivedFrom } from "../../../../ir/builder.js";
import type { Keyword } from "../../expander/bindings.js";
import { expressionKeyword } from "../../expander/forms/keyword.js";
import { operandsOf, partsOf } from "../../expander/shapes.js";
import { headName, properList, type Syntax } from "../../expander/syntax.js";
import { filledIn } from "../r6rs/template.js";

function needsEqual(datum: Syntax): boolean {
  return datum.shape === "atom"
    ? datum.value instanceof Text || datum.value instanceof Bytevector
    : datum.shape === "vector" || datum.items.length > 0;
}

const CASE = expressionKeyword("case", (expander, form, context) => {
  const [key, ...given] = operandsOf(form, "key clause …", 1);
  const here = expander.builtinName("case", form);
  const clauses = given.map((clause) => {
    const [head, ...body] = partsOf(clause, "a clause: ((datum …) body …)", 1);
    const data = headName(clause) === "else" ? undefined : head.shape === "list" ? head.items : [head];
    return { clause, head, data, body };
  });
  if (!clauses.some(({ data }) => data?.some(needsEqual))) {
    const bracketed = clauses.map(({ clause, head, data, body }) =>
      data === undefined || head.shape === "list"
        ? clause
        : properList([properList(data, head.scopes, head), ...body], clause.scopes, clause),
    );
    return expander.expression(properList([here, key, ...bracketed], form.scopes, form), context);
  }
  const tests = clauses.map(({ clause, data, body }) =>
    data === undefined
      ? clause
      : properList([filledIn(["member", "key", ["quote", data]], here), ...body], clause.scopes, derivedFrom(clause)),
  );
  return expander.expression(filledIn(["let", [["key", key]], ["cond", ...tests]], here), context);
});

export const CHEZ_KEYWORDS: readonly Keyword[] = [CASE];
