/** Failures that follow from declarations, and failures in words. */
import { brief } from "../data/printer/index.js";
import type { Value } from "../data/values.js";
import type { Arity, Counts, Extent, Failure } from "../runtime/failure.js";
import type { Primitive } from "./primitive.js";

export function wrongArity<V>(name: string | null, takes: readonly Arity[], given: number, value: V): Failure<V> {
  return { rule: "wrong-arity", subject: name ?? "the procedure", counts: { takes, given, of: "arguments" }, value };
}

function miscount({ takes, given, of, by }: Counts, is: string): string {
  const ascending: Arity[] = [];
  for (const { least, most } of takes.toSorted((a, b) => a.least - b.least)) {
    const last = ascending.at(-1);
    if (last === undefined || least > last.most + 1) ascending.push({ least, most });
    else ascending[ascending.length - 1] = { least: last.least, most: Math.max(last.most, most) };
  }
  const counts = ascending.map(({ least, most }) => {
    if (most === Number.POSITIVE_INFINITY) return `at least ${least}`;
    return least === most ? `${least}` : `${least} ${most === least + 1 ? "or" : "to"} ${most}`;
  });
  const wanted = counts.join(" or ") || "no list of";
  if (of === "fields") return `names ${wanted} of the ${given} fields of ${by}`;
  const noun = /^(at least )?1$/.test(wanted) ? of.slice(0, -1) : of;
  const how = of === "values" ? "given" : "called with";
  return `takes ${wanted} ${noun}, but ${is} ${how} ${given}${by === undefined ? "" : ` by ${by}`}`;
}

export function wrongType<V>(primitive: Primitive, argument: number, value: V): Failure<V> {
  return {
    rule: "wrong-type",
    subject: primitive.name,
    detail: primitive.typeAt(argument).description,
    argument,
    value,
  };
}

/** Says what is wrong, given the offending value in words. What is only `possible` is said with "may". */
export function complain(failure: Failure<unknown>, value: string | undefined, possible = false): string {
  const { rule, subject, detail, argument } = failure;
  const is = possible ? "may be" : "is";
  const who = subject?.replace(/^%/, "") ?? "the procedure";
  switch (rule) {
    case "wrong-arity":
      return `${who} ${failure.counts ? miscount(failure.counts, is) : detail}`;
    case "not-a-procedure":
      return subject === undefined
        ? `${value} ${is} called, but is not a procedure`
        : `${who} ${is} ${value}, not a procedure`;
    case "wrong-type":
      return `${who} expects ${detail}${argument ? ` as argument ${argument + 1}` : ""}, but ${is} given ${value}`;
    case "division-by-zero":
      return `${who} ${possible ? "may divide" : "divides"} by zero`;
    case "index-out-of-range":
      return `${who}: ${outside(failure, possible)}`;
    case "uninitialised-variable":
      return detail ?? `${who} ${is} used before its definition has run`;
    case "unbound-variable":
      return `${who} is not defined`;
    case "missing-case":
      if (detail !== undefined) return `the test ${is} ${value}, not ${detail}`;
      return possible ? `the value may be ${value}, which no alternative matches` : `no alternative matches ${value}`;
    case "permission-denied":
      return `permission ${is} denied`;
    case "uncaught-exception":
      return detail ?? `uncaught exception: ${value}`;
    case "unmodelled":
      return `${detail}`;
    case "other":
      return `${subject === undefined ? "" : `${who}: `}${detail}${value === undefined ? "" : `: ${value}`}`;
  }
}

function outside({ index = [0, 0], end, length }: Failure<unknown>, possible: boolean): string {
  const within =
    length === undefined ? "the list" : length[1] === Infinity ? "any length" : `a length of ${extent(length)}`;
  if (end !== undefined)
    return `the range from ${extent(index)} to ${extent(end)} ${possible ? "may" : "does"} not lie within ${within}`;
  // A run names a list's negative index as it does any negative count.
  if (length === undefined && index[1] < 0) return `${index[1]} is negative`;
  const which = index[0] === index[1] ? `index ${index[0]}` : `an index of ${extent(index)}`;
  return `${which} ${possible ? "may be" : "is"} out of range for ${within}`;
}

function extent([least, most]: Extent): string {
  if (least === most) return `${least}`;
  if (most === Infinity) return `${least} or more`;
  return least === -Infinity ? `${most} or less` : `${least} to ${most}`;
}

export function describeFailure(failure: Failure<Value | undefined>): string {
  return complain(failure, failure.value === undefined ? undefined : brief(failure.value));
}
