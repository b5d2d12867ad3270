/** Values in words, for the edges of a state graph. */
import { Kind } from "../data/kinds.js";
import { brief } from "../data/printer/index.js";
import { UNSET } from "../data/values.js";
import type { AbstractValue } from "../domain/abstract/value.js";
import type { Exact } from "../domain/concrete.js";
import type { Expression, Lambda } from "../ir/core.js";
import { positionOf } from "../ir/source.js";
import { Closure } from "../machines/kernel/environment.js";
import { Thunk } from "../machines/krivine/states.js";
import { Describer } from "./describe.js";
import type { Facts } from "./facts.js";

/** A thunk goes by its place, not by the value that it may get. */
export function abstractWords(facts: Facts): (value: AbstractValue) => string {
  const { domain } = facts.fixpoint;
  const describer = new Describer(facts);
  return (value) => {
    const { procedures, primitives, constants, kinds } = describer.flow(domain.only(value, ~Kind.Thunk));
    const named = procedures.map((index) => lambdaName(facts.inventory.procedures[index][0]));
    const words = [...constants, ...kinds, ...primitives, ...named, ...new Set(domain.thunks(value).map(exactWords))];
    return [words.slice(0, -1).join(", "), ...words.slice(-1)].filter((part) => part !== "").join(" or ");
  };
}

export function exactWords(value: Exact): string {
  if (value === undefined || value === UNSET) return "";
  if (value instanceof Thunk) return placed("thunk", value.code.source);
  return value instanceof Closure ? lambdaName(value.lambda.source) : brief(value);
}

function lambdaName(lambda: Lambda): string {
  return lambda.name ?? placed("lambda", lambda);
}

function placed(noun: string, { origin, span }: Expression): string {
  const { line, column } = positionOf(span);
  return origin === "library" ? noun : `${noun} ${line}:${column}`;
}
