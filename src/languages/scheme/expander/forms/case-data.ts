/** `bad-case-datum`. The core language keeps the data of a `case`, but not where each stands. */
import { brief } from "../../../../data/printer/index.js";
import { Bytevector, Text } from "../../../../data/values.js";
import type { Remark } from "../../../../ir/core.js";
import { headName, type ListSyntax, type Syntax } from "../syntax.js";

/** At most one for each clause, given the list that starts each. */
export function badData(heads: readonly ListSyntax[]): Remark[] {
  const remarks: Remark[] = [];
  const say = ({ span }: Syntax, message: string): unknown => remarks.push({ rule: "bad-case-datum", span, message });
  const seen = new Set<string>();
  let hasQuotedHead = false;
  for (const head of heads.filter(({ origin }) => origin === "user")) {
    const isQuoted = isQuotation(head);
    const data = head.items.slice(Number(isQuoted)).filter(({ origin }) => origin === "user");
    const [fault] = data.flatMap((datum) => {
      const message = whyUnmatched(datum) ?? whyRepeated(datum, seen);
      return message === undefined ? [] : { datum, message };
    });
    if (fault !== undefined) say(fault.datum, fault.message);
    // Such a clause does match what was meant, so once is enough to say.
    else if (isQuoted && !hasQuotedHead && data[0]?.shape === "atom") {
      const meant = brief(data[0].value);
      say(head, `case does not evaluate '${meant}, so this clause matches the symbol quote too; write (${meant})`);
      hasQuotedHead = true;
    }
  }
  return remarks;
}

/** Only the mark shows it: `(quote a)` may well be two symbols to look for. */
function isQuotation(list: Syntax): boolean {
  return headName(list) === "quote" && list.span.source.text[list.span.start] === "'";
}

function whyUnmatched(datum: Syntax): string | undefined {
  if (isQuotation(datum))
    return "case does not evaluate its data, so this is a list that starts with quote, and never matches";
  const kind = kindWithParts(datum);
  return kind && `case compares with eqv?, so this ${kind} never matches`;
}

function kindWithParts(datum: Syntax): string | undefined {
  if (datum.shape !== "atom") return datum.shape === "vector" || datum.items.length > 0 ? datum.shape : undefined;
  if (datum.value instanceof Text) return "string";
  return datum.value instanceof Bytevector ? "bytevector" : undefined;
}

function whyRepeated(datum: Syntax, seen: Set<string>): string | undefined {
  const written = datum.shape === "atom" ? brief(datum.value, Number.POSITIVE_INFINITY) : "()";
  if (seen.has(written)) return `${written} has come before in this case, so it never matches here`;
  seen.add(written);
  return undefined;
}
