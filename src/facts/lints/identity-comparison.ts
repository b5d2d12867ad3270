/** `identity-comparison`. */
import { Kind, type Kinds } from "../../data/kinds.js";
import { itemsOf, kindOf, Pair, type Value } from "../../data/values.js";
import { type Call, type Expression, walk } from "../../ir/core.js";
import { agreed, type Lint } from "./lint.js";
import type { Survey } from "./survey.js";
import { writtenName } from "./text.js";

const BY_CONTENTS: ReadonlyMap<string, string> = new Map([
  ["eq?", "equal?"],
  ["memq", "member"],
  ["assq", "assoc"],
]);

const PLURALS: ReadonlyMap<Kinds, string> = new Map([
  [Kind.String, "strings"],
  [Kind.Float, "inexact numbers"],
]);

export function identityComparisons(survey: Survey): Lint[] {
  return agreed(survey.calls, (call) => {
    const name = survey.primitiveOf(call)?.name ?? "";
    const better = BY_CONTENTS.get(name);
    if (better === undefined || call.operands.length !== 2) return undefined;
    const what = compared(call, name, survey)
      .map((kinds) => PLURALS.get(kinds))
      .find(Boolean);
    if (what === undefined) return undefined;
    const message = `${writtenName(call.operator) ?? name} compares ${what} by identity, so equal ones may differ; use ${better}`;
    return { rule: "identity-comparison", severity: "warning", span: call.span, message };
  });
}

/** For each thing that the call compares, the kinds that it may have. */
function compared({ operands }: Call, name: string, survey: Survey): Kinds[] {
  // That is someone trying out what the system does.
  if (operands.every(({ kind }) => kind === "literal")) return [];
  const [first, second] = operands;
  if (name !== "eq?") return [kindsOf(first, survey), ...keysOf(survey.resolve(second), name === "assq").map(kindOf)];
  if (operands.some(({ kind }) => kind === "literal")) return operands.map((operand) => kindsOf(operand, survey));
  const isMeant = (one: Expression, other: Expression): boolean => isMarker(one, other, survey) || isMadeOf(one, other);
  return isMeant(first, second) || isMeant(second, first) ? [] : operands.map((operand) => kindsOf(operand, survey));
}

/** `(eq? (trim s) s)` asks whether a copy was made. */
function isMadeOf(operand: Expression, other: Expression): boolean {
  let found = false;
  if (other.kind === "reference")
    walk(operand, (part) => {
      found ||= part.kind === "reference" && part.variable === other.variable;
    });
  return found;
}

function kindsOf(operand: Expression, survey: Survey): Kinds {
  if (operand.origin !== "user") return 0;
  if (operand.kind === "literal") return kindOf(operand.value);
  const gives = operand.kind === "call" ? survey.primitiveOf(operand)?.declaration.gives : undefined;
  return survey.flowOf(operand)?.kinds ?? (typeof gives === "number" ? gives : 0);
}

function keysOf(list: Expression, areEntries: boolean): Value[] {
  const items = (list.kind === "literal" && list.origin === "user" && itemsOf(list.value)) || [];
  return areEntries ? items.filter((item) => item instanceof Pair).map(({ car }) => car) : items;
}

/** A string that is made once and named may stand for "nothing", to be told by its identity from all other values. */
function isMarker(operand: Expression, other: Expression, survey: Survey): boolean {
  if (operand.kind !== "reference" || survey.valueOf(operand.variable) === undefined) return false;
  const [own, others] = [survey.flowOf(operand), survey.flowOf(other)];
  if (own === undefined || others === undefined) return true;
  const { lattice } = survey.facts.fixpoint.domain;
  if (own.kinds !== Kind.String) return false;
  return others.kinds !== Kind.String || (own.whole === 0 && others.whole === 0 && lattice.includes(others, own));
}
