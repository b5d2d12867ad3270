/** What a route says at each step. Whatever happens inside the library is said at the user's call, or not at all. */
import { Kind } from "../../data/kinds.js";
import type { Time } from "../../engine/memory.js";
import type { Expression, Lambda, Variable } from "../../ir/core.js";
import type { Span } from "../../ir/source.js";
import { placeOf } from "../../machines/kernel/observer.js";
import { isWritten, keywordAt } from "../inventory.js";
import { type Member, recordWords } from "../members.js";
import type { Cell } from "./trail.js";

export interface Step {
  readonly span: Span;
  readonly phrase: string;
  /** If two steps in a row are at one place, a minor one is left out. */
  readonly minor?: boolean;
  /** Set if a member's own `makers` make it here. */
  readonly maker?: Expression;
}

export function stepAt(place: { readonly span: Span } | null, phrase: string, minor = false): Step | undefined {
  return place === null ? undefined : { span: place.span, phrase, minor };
}

/** What the user wrote to call a built-in: its name, or the keyword of a form such as `delay`. */
export function builtInName(place: Expression | null): string | undefined {
  if (place === null) return undefined;
  if (place.origin === "derived") return keywordAt(place.span);
  if (place.kind !== "call") return undefined;
  const { operator } = place;
  const { source, start, end } = operator.span;
  // A built-in may have several names.
  if (operator.origin === "user" && operator.kind === "reference") return source.text.slice(start, end);
  if (operator.kind === "builtin" || operator.kind === "record-operation") return operator.name;
  return operator.kind === "reference" ? operator.variable.name : undefined;
}

/** `rest` is the parameter for which a call makes a list. */
export function made(source: Expression, time: Time, member: Member, rest?: Variable): Step | undefined {
  const place = placeOf(source, time);
  if (member.makers?.has(source))
    return {
      span: source.span,
      phrase: `made here, when no arm of this ${keywordAt(source.span)} applies`,
      maker: source,
    };
  if (source.kind === "unknown") return stepAt(place, `comes from ${source.variable.name}, which is not defined`);
  if (member.isUnknown) return stepAt(place, "comes from unknown code");
  if (source.kind === "record-operation" && source.type.tag === undefined) return stepAt(place, "defined here");
  if (source.kind === "builtin" || source.kind === "reference") return stepAt(place, "named here");
  if (rest?.origin === "user") return stepAt(place, `made here, as the list of arguments ${rest.name}`);
  if (source.kind === "lambda" && source.name !== null && place === source) return stepAt(place, "defined here");
  const isImplicit = source.origin === "derived" || source.origin === "library" || source.kind === "call";
  const maker = isImplicit ? builtInName(place) : undefined;
  return stepAt(place, maker === undefined ? "made here" : `made here by ${maker}`);
}

export function passed(site: Expression, time: Time, callee: Lambda, variable: Variable): Step | undefined {
  const place = placeOf(site, time);
  const name = builtInName(place) ?? "a built-in";
  if (callee.origin === "library") return place === site ? stepAt(place, `passed to ${name}`, true) : undefined;
  if (variable.origin !== "user") return undefined;
  const to = callee.name !== null && isWritten(callee) ? ` to ${callee.name}` : "";
  return stepAt(place, `passed${to} as ${variable.name}${place === site ? "" : ` by ${name}`}`);
}

export function returned(site: Expression, time: Time, callee: Lambda): Step | undefined {
  const place = placeOf(site, time);
  if (callee.origin === "library")
    return place === site ? stepAt(place, `returned from ${builtInName(place) ?? "a built-in"}`, true) : undefined;
  if (!isWritten(callee)) return undefined;
  const to = place === site ? "" : ` to ${builtInName(place) ?? "a built-in"}`;
  return stepAt(place, `returned from ${callee.name ?? "a lambda"}${to}`, place !== site);
}

export function bound(variable: Variable, binder: Expression, time: Time): Step | undefined {
  if (variable.origin !== "user") return undefined;
  if (binder.kind === "assign") return stepAt(placeOf(binder, time), `assigned to ${variable.name}`);
  const named = binder.kind === "define" && binder.value.kind === "lambda";
  return named ? undefined : stepAt(variable, `bound to ${variable.name}`);
}

export function stored(site: Expression, time: Time, cell: Cell): Step | undefined {
  return site.origin === "library" ? undefined : stepAt(placeOf(site, time), `stored in ${container(cell)}`);
}

export function taken(site: Expression, time: Time, cell: Cell): Step | undefined {
  return site.origin === "library" ? undefined : stepAt(placeOf(site, time), `taken from ${container(cell)}`);
}

function container({ field }: Cell): string {
  const type = field?.object.type;
  if (field === undefined || !type) return field?.object.kind === Kind.Vector ? "a vector" : "a pair";
  if (type.builtin || type.tag !== undefined) return recordWords(type);
  return `the field ${type.fields[field.index]} of ${type.name}`;
}
