/**
 * A place that always fails hides all the code after it. To see that code, the program is analysed again with a call of
 * unknown code in each such place, until no new one shows.
 */
import { Exhausted, within } from "../engine/budget.js";
import type { Facts, PastErrors } from "../facts/facts.js";
import { type Call, childrenOf, type Expression, type Program } from "../ir/core.js";
import { rewrite } from "../ir/rewrite.js";

const MAX_ROUNDS = 12;

export function pastErrors(first: Facts, analyse: (program: Program) => Facts): PastErrors {
  const rounds: Facts[] = [];
  const errors = new Set<number>();
  for (let facts = first; facts.complete; ) {
    const known = errors.size;
    for (const { severity, sites } of facts.faults)
      if (severity === "error") for (const { id } of sites) errors.add(id);
    if (errors.size === known) return { rounds, last: facts };
    if (rounds.length === MAX_ROUNDS) break;
    const next = within(() => analyse(withUnknownCalls(first.fixpoint.program.withUnknownCode(), errors)));
    if (next instanceof Exhausted) break;
    rounds.push(next);
    facts = next;
  }
  return { rounds, last: undefined };
}

function withUnknownCalls(program: Program, places: ReadonlySet<number>): Program {
  const { labels } = program;
  const body = rewrite(program.body, (place) => {
    if (!places.has(place.id)) return place;
    const label = () => ({ id: labels.next(), span: place.span, origin: "derived" as const });
    const unknown: Call = {
      ...label(),
      kind: "call",
      operator: { ...label(), kind: "builtin", name: "%unknown" },
      operands: [],
    };
    // A variable that is read too early is handed over in a procedure, so that what it comes to hold is not dead.
    // It takes a parameter, since each of Core's procedures must.
    const ignored = () => ({ ...label(), name: "_", global: false });
    const later = (body: Expression): Expression => ({
      ...label(),
      kind: "lambda",
      name: null,
      clauses: [{ parameters: [ignored()], rest: null, body }],
    });
    const parts = place.kind === "case" ? [place.subject] : childrenOf(place);
    const operands = place.kind === "reference" ? [later({ ...place, ...label() })] : parts;
    return {
      id: place.id,
      span: place.span,
      origin: place.origin,
      kind: "call",
      operator: unknown,
      operands,
    };
  });
  return { ...program, body };
}
