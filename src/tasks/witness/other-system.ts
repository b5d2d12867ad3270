/** The choices that docs/differences.md lists, made as a generic run does not make them. */

import { equal } from "../../data/equality.js";
import { Float, Pair, Text, type Value, Vector, VOID } from "../../data/values.js";
import type { Expression } from "../../ir/core.js";
import { rewrite } from "../../ir/rewrite.js";
import type { Span } from "../../ir/source.js";

/** These stand for several systems. */
export const OPEN_DIALECTS: readonly string[] = ["generic", "r7rs", "r6rs"];

/** In these, a system may evaluate operands in any order. */
export const ANY_ORDER: readonly string[] = [...OPEN_DIALECTS, "chez"];

/** What some system gives for a call of a primitive, or undefined if all agree. */
export function otherResult(
  name: string,
  args: readonly Value[],
  isQuoted: (value: Pair) => boolean,
): Value | undefined {
  const [first, second] = args;
  const isInexact = args.some((value) => value instanceof Float);
  switch (name) {
    case "*":
      return isInexact && args.includes(0) ? 0 : undefined;
    case "/":
      if (first === 0 && second instanceof Float) return 0;
      return first instanceof Float && second === 0 ? new Float(first.value / 0) : undefined;
    case "expt":
      return isInexact && (first === 1 || second === 0) ? 1 : undefined;
    case "eq?":
      if (first instanceof Float) return false;
      return isShared(first, second, isQuoted) || undefined;
    case "eqv?":
      return isShared(first, second, isQuoted) || undefined;
    default:
      return undefined;
  }
}

/** What some system gives where a run gives no value. A dialect shares these primitives with the others. */
export function specified(name: string, args: readonly Value[]): Value {
  if (name === "list-set!") return args[2];
  if (name === "string-copy!") return args[1];
  return name === "delete-file" || /^close-.*port$/.test(name) || VOID;
}

/** Some systems keep a root or a power exact where they can. */
export function exactIfWhole(name: string, args: readonly Value[], result: Value): Value {
  const isWhole = result instanceof Float && Number.isSafeInteger(result.value);
  return isWhole && TRANSCENDENTAL.has(name) && !args.some((value) => value instanceof Float) ? result.value : result;
}

const TRANSCENDENTAL = new Set(["exp", "log", "sin", "cos", "tan", "asin", "acos", "atan", "sqrt", "expt"]);

function isShared(first: Value, second: Value, isQuoted: (value: Pair) => boolean): boolean {
  const isConstant = (value: Value): boolean =>
    (value instanceof Vector && value.items.length === 0) ||
    (value instanceof Text && (!value.mutable || value.codes.length === 0)) ||
    (value instanceof Pair && isQuoted(value));
  return isConstant(first) && isConstant(second) && equal(first, second);
}

/** A token of the text, as far as brackets go. */
const TOKEN = /#\\.|"(?:\\.|[^"\\])*"|;.*|[([]\s*cond-expand\s|[()[\]]/g;

/** Whether a place stands in a clause of `cond-expand`, as the refusal of all systems but some does. */
export function isForSomeSystems({ source, start }: Span): boolean {
  const open: boolean[] = [];
  for (const [token] of source.text.slice(0, start).matchAll(TOKEN)) {
    if (/^[([]/.test(token)) open.push(token.length > 1);
    else if (/^[)\]]/.test(token)) open.pop();
  }
  return open.includes(true);
}

/** The same code, with the user's operands evaluated from right to left. */
export function turned(root: Expression): Expression {
  return rewrite(root, (part) =>
    (part.kind === "call" || part.kind === "let") && part.origin === "user" ? { ...part, reversed: true } : part,
  );
}
