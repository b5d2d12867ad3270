/** The steps that hold others: alternatives, repetitions, and searches of trees. */
import type { Expression, Variable } from "../../../../ir/core.js";
import { type Code, exitsOf, inSequence, type Step } from "./code.js";

/** Each branch gives values to the `merged` variables. One that a branch lacks is #f. */
export function choosing(
  code: Code,
  branches: readonly { readonly steps: readonly Step[]; readonly values: readonly (Variable | undefined)[] }[],
  merged: Variable[],
): Step {
  const matched = code.temporary("matched");
  const attempt = (rest: Expression, { steps, values }: (typeof branches)[number]): Expression =>
    code.attempt(steps, code.call(matched, ...values.map((value) => value ?? code.literal(false))), rest);
  return {
    exits: 1,
    around: (success, exit) => code.let(matched, code.lambda(merged, success), branches.reduceRight(attempt, exit())),
  };
}

/** A pattern that is matched many times. */
export interface Round {
  readonly subject: Variable;
  readonly steps: readonly Step[];
  /** For each of its variables: the value from one round, and the list of those from all. */
  readonly gathers: readonly { readonly one: Variable; readonly all: Variable }[];
}

function accumulators(code: Code, { gathers }: Round) {
  const lists = gathers.map(() => code.temporary("items"));
  return {
    lists,
    extended: (): Expression[] => gathers.map(({ one }, at) => code.builtin("cons", one, lists[at])),
    finishing: gathers.map(({ all }, at) => code.binding(all, code.builtin("reverse", lists[at]))),
  };
}

/** Matches the items of `list`, all or the first `count`. `cell` is the pair of each, and at last what is left. */
export function repeating(code: Code, list: Variable, cell: Variable, round: Round, count?: Variable): Step {
  const [loop, left] = [code.temporary("loop"), code.temporary("count")];
  const { lists, extended, finishing } = accumulators(code, round);
  return {
    exits: exitsOf(round.steps),
    around(success, exit) {
      const fewer = count ? [code.builtin("-", left, code.literal(1))] : [];
      const again = code.call(loop, code.builtin("cdr", cell), ...fewer, ...extended());
      const isPair = code.builtin("pair?", cell);
      const goesOn = count ? code.if(code.builtin(">", left, code.literal(0)), isPair, code.literal(false)) : isPair;
      const item = code.let(round.subject, code.builtin("car", cell), inSequence(round.steps, again, exit));
      const body = code.if(goesOn, item, inSequence(finishing, success, exit));
      const start = code.call(loop, list, ...(count ? [count] : []), ...lists.map(() => code.literal(null)));
      return code.letrec([[loop, code.lambda([cell, ...(count ? [left] : []), ...lists], body)]], start);
    },
  };
}

/** `(path *** target)`: tries `node`, and then each item after the first of a list whose first matches the path. */
export function searching(code: Code, tree: Variable, node: Variable, target: readonly Step[], path: Round): Step {
  const [visit, visitAll] = [code.temporary("search"), code.temporary("search")];
  const [next, later, siblings] = [code.temporary("next"), code.temporary("next"), code.temporary()];
  const { lists, extended, finishing } = accumulators(code, path);
  const above = lists.map(() => code.temporary("items"));
  return {
    exits: 1,
    around(success, exit) {
      const isBranch = code.testing(code.builtin("pair?", node));
      const descent = [isBranch, code.binding(path.subject, code.builtin("car", node)), ...path.steps];
      const below = code.call(visitAll, code.builtin("cdr", node), next, ...extended());
      const deeper = inSequence(descent, below, () => code.call(next));
      const one = code.attempt(target, inSequence(finishing, success, exit), deeper);
      const others = code.lambda([], code.call(visitAll, code.builtin("cdr", siblings), later, ...above));
      const first = code.call(visit, code.builtin("car", siblings), others, ...above);
      const all = code.if(code.builtin("pair?", siblings), first, code.call(later));
      const start = code.call(visit, tree, code.lambda([], exit()), ...lists.map(() => code.literal(null)));
      const procedures: [Variable, Expression][] = [
        [visit, code.lambda([node, next, ...lists], one)],
        [visitAll, code.lambda([siblings, later, ...above], all)],
      ];
      return code.letrec(procedures, start);
    },
  };
}
