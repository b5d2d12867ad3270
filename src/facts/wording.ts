/** A fault in words: whose it is, which value offends, and how that value gets there. */

import { PRIMITIVES } from "../builtins/primitives.js";
import { Kind } from "../data/kinds.js";
import { brief } from "../data/printer/index.js";
import { Text } from "../data/values.js";
import { complain } from "../domain/complaints.js";
import { aList } from "../domain/types.js";
import type { Expression, Reference } from "../ir/core.js";
import { positionOf, showPosition } from "../ir/source.js";
import { Closure } from "../machines/kernel/environment.js";
import type { Failure } from "../runtime/failure.js";
import { shownAt } from "./blame.js";
import type { Warning } from "./dead-code.js";
import type { Facts } from "./facts.js";
import type { Fault } from "./faults.js";
import { keywordAt } from "./inventory.js";
import { type Member, membersIn } from "./members.js";
import { madeByArm } from "./missing-arms.js";
import type { Incident } from "./outcomes.js";
import type { Finding, RouteStep } from "./report.js";
import { type Routes, shown } from "./routes/index.js";
import { builtInName, type Step } from "./routes/phrases.js";

/** A message names at most this many values. */
const MAX_NAMED = 4;

export type Wording = Pick<Finding, "message" | "route" | "cause">;

/** How much is told of an offending value: nothing more, where it was made, or all its way. */
export type NoteDetail = "message" | "cause" | "route";

export function wordFault(fault: Fault, facts: Facts, routes: Routes, detail: NoteDetail = "route"): Wording {
  const [incident] = fault.incidents;
  const [place] = fault.sites;
  const members = offenders(fault, facts);
  const [member] = fault.arm
    ? [madeByArm(facts, new Set([fault.arm]))]
    : offenders({ ...fault, incidents: [incident] }, facts);
  const words = [...new Set([member, ...members].flatMap((each) => each?.words ?? []))];
  const owner = fault.rule === "wrong-arity" ? undefined : ownerName(place, facts);
  const isBlamed = shownAt(fault) !== place;
  const lead = isBlamed ? `this call must fail at ${showPosition(positionOf(place.span))}: ` : "";
  const context = fault.severity === "warning" && !fault.blamed && !fault.arm ? " in some calls" : "";
  const message = `${lead}${owner === undefined ? "" : `in ${owner}, `}${sentence(fault, facts, member, words)}${context}`;
  if (detail !== "route") {
    const cause = detail === "cause" && member ? routes.causeOf(incident, member) : undefined;
    return { message, ...(cause && { cause }) };
  }
  const last = { span: place.span, phrase: arrival(incident, place) };
  if (member === undefined) return { message, route: shown([...definition(incident), last]) };
  const { route, cause } = routes.toFailure(incident, member, last);
  const why = fault.arm ? missingArm(fault.arm) : origin(route, member, words.length);
  return { message: message + why, route, ...(cause && { cause }) };
}

/** A branch that a variable keeps dead gets the route of that variable's value. */
export function wordWarning({ message, tested }: Warning, facts: Facts, routes: Routes): Wording {
  if (tested === undefined) return { message };
  const points = [...(routes.trail.points.get(tested)?.values() ?? [])];
  const [member] = points.flatMap(({ value }) =>
    value ? membersIn(facts.resolve(value), facts.fixpoint.domain.lattice) : [],
  );
  if (member === undefined) return { message };
  const route = [...routes.to(points, member), ...shown([{ span: tested.span, phrase: "tested here" }])];
  return { message: message + origin(route, member, 0), route };
}

function sentence(fault: Fault, facts: Facts, member: Member | undefined, words: readonly string[]): string {
  if (fault.rule === "uncaught-exception") return uncaught(fault, facts, words);
  const [incident] = fault.incidents;
  const [place] = fault.sites;
  const value = `${isAboutTail(incident) ? "a list that ends in " : ""}${listed(words)}`;
  return complain(
    asReceived(asWritten(incident, place, facts), member?.procedure),
    value,
    fault.severity === "note" || (fault.arm !== undefined && !fault.blamed),
  );
}

/** The procedure that `let-values` makes to receive values is not one that the user knows of. */
export function asReceived<V>(failure: Failure<V>, callee: unknown): Failure<V> {
  const { counts } = failure;
  const receiver = callee instanceof Closure ? callee.lambda.source : undefined;
  return counts && receiver?.origin === "derived"
    ? { ...failure, subject: keywordAt(receiver.span), counts: { ...counts, of: "values", by: undefined } }
    : failure;
}

/** A primitive that has checked the top of a list finds fault only with what lies further down. */
function isAboutTail({ failure: { subject = "", detail, argument } }: Incident): boolean {
  return argument === undefined && detail === aList.description && !!PRIMITIVES.get(subject)?.types.includes(aList);
}

/** The known values that fail in the same way as the first. */
function offenders({ incidents }: Fault, { fixpoint, resolve }: Facts): Member[] {
  const { lattice } = fixpoint.domain;
  const [{ failure: first }] = incidents;
  const value = incidents
    .map(({ failure }) => failure)
    .filter(
      ({ subject, detail, argument, counts }) =>
        subject === first.subject &&
        detail === first.detail &&
        argument === first.argument &&
        counts?.given === first.counts?.given,
    )
    .reduce((all, { value }) => lattice.join(all, resolve(value ?? all)), lattice.bottom);
  return membersIn(value.kinds === Kind.Unknown ? value : lattice.only(value, ~Kind.Unknown), lattice);
}

/** A primitive that fails inside a library procedure goes by the name that the user called. */
export function asWritten<V>(
  { failure, site }: { failure: Failure<V>; site: Expression },
  place: Expression,
  facts: Facts,
): Failure<V> {
  // In Core it may be what the operator returns that is called.
  const isCurried = facts.fixpoint.program.language === "core" && site.kind === "call" && site.operands.length > 1;
  if (isCurried && failure.rule === "not-a-procedure") return { ...failure, subject: undefined };
  // An import may have renamed the built-in, and a dialect's name may stand for another.
  const written = site === place && failure.subject !== undefined ? writtenBuiltIn(place) : undefined;
  if (written !== undefined) return { ...failure, subject: written };
  const name = site.origin === "library" ? builtInName(place) : undefined;
  if (name === undefined || failure.subject === name) return failure;
  if (failure.rule === "not-a-procedure")
    return { ...failure, rule: "wrong-type", subject: name, detail: "a procedure" };
  if (failure.counts) return { ...failure, counts: { ...failure.counts, by: name } };
  if (failure.rule === "index-out-of-range") return { ...failure, subject: name };
  if (failure.rule !== "wrong-type") return failure;
  const own = site.kind === "call" ? facts.fixpoint.executable.bindings.primitive(site.operator) : undefined;
  if (own !== undefined && own.name === failure.subject) {
    const handed = place.kind === "call" ? place.operands.find(isLibraryName) : undefined;
    const subject = handed ? `${writtenName(handed) ?? handed.variable.name}, called by ${name},` : name;
    return { ...failure, subject, argument: undefined };
  }
  return { ...failure, subject: `${failure.subject}, called by ${name},` };
}

/** The name by which a call's text knows the built-in that it calls. */
function writtenBuiltIn(place: Expression): string | undefined {
  if (place.kind !== "call" || (place.operator.kind !== "builtin" && !isLibraryName(place.operator))) return undefined;
  return writtenName(place.operator);
}

/** Undefined if a macro or a form such as Guile's `@` made the reference. */
function writtenName({ origin, span: { source, start, end } }: Expression): string | undefined {
  const text = source.text.slice(start, end);
  return origin === "user" && !/^[([]/.test(text) ? text : undefined;
}

function isLibraryName(operand: Expression): operand is Reference {
  return operand.kind === "reference" && operand.variable.origin === "library";
}

function listed(words: readonly string[]): string {
  const some = words.length > MAX_NAMED ? [...words.slice(0, MAX_NAMED - 1), "other values"] : words;
  return some.length < 2 ? (some[0] ?? "a value") : `${some.slice(0, -1).join(", ")} or ${some.at(-1)}`;
}

function uncaught({ severity, sites: [place], incidents }: Fault, facts: Facts, words: readonly string[]): string {
  if (builtInName(place) === "assert")
    return severity === "note" ? "the assertion may fail" : "the assertion always fails";
  const lead = severity === "note" ? "an exception may go uncaught" : "an exception is never caught";
  const said = writtenMessage(place) ?? incidents[0].failure.detail ?? heldMessages(incidents, facts);
  return `${lead}: ${said ?? listed(words)}`;
}

/** The constants that a call of `error` starts with. */
function writtenMessage(place: Expression): string | undefined {
  if (place.kind !== "call" || builtInName(place) !== "error") return undefined;
  const [first, second] = place.operands.map((operand) => (operand.kind === "literal" ? operand.value : undefined));
  if (first instanceof Text) return brief(first);
  if (!(second instanceof Text)) return undefined;
  return typeof first === "string" ? `${brief(first)}: ${brief(second)}` : brief(second);
}

function heldMessages(incidents: readonly Incident[], { fixpoint: { domain, space } }: Facts): string | undefined {
  const { lattice } = domain;
  const messages = incidents
    .flatMap(({ failure: { value } }) => (value ? lattice.objectsOf(value, Kind.Record) : []))
    .flatMap(({ type, fields }) => (type?.builtin ? (fields[type.fields.indexOf("message")] ?? []) : []))
    .flatMap((address) => lattice.scalarsOf(space.everHeld(address)).map((message) => brief(message)));
  return messages.length === 0 ? undefined : listed([...new Set(messages)]);
}

/** The innermost procedure with a name of its own: that of a named `let` tells little. */
export function ownerName(place: Expression, { inventory }: Facts): string | undefined {
  for (let owner = inventory.ownerOf(place); owner !== null; owner = inventory.ownerOf(owner)) {
    if (owner.name !== null && owner.origin === "user" && keywordAt(owner.span) !== "let") return owner.name;
  }
  return undefined;
}

function origin(route: readonly RouteStep[], { words, procedure }: Member, named: number): string {
  const [{ at, phrase }] = route;
  const isElsewhere = showPosition(at) !== showPosition(route[route.length - 1].at);
  if (!isElsewhere || !/^(made|defined) /.test(phrase)) return "";
  const name = words.replace(/^an? /, "the ").replace(/^the procedure (?=.)/, "");
  const subject = named === 1 && procedure === undefined ? "that value" : name;
  return `; ${subject} is ${phrase.startsWith("defined") ? "defined" : "made"} at ${showPosition(at)}`;
}

function missingArm({ span }: Expression): string {
  const form = keywordAt(span);
  const lack = form === "when" || form === "unless" ? "may skip its body" : "has no else";
  return `; the ${form} at ${showPosition(positionOf(span))} ${lack}`;
}

function definition({ site }: Incident): Step[] {
  if (site.kind !== "reference" || site.variable.origin === "library") return [];
  return [{ span: site.variable.span, phrase: `${site.variable.name} is defined here` }];
}

function arrival({ failure: { rule, subject }, site }: Incident, place: Expression): string {
  const by = site.origin === "library" ? builtInName(place) : writtenBuiltIn(place);
  const through = site === place ? undefined : by;
  switch (site.kind === "case" ? "missing-case" : rule) {
    case "wrong-arity":
    case "not-a-procedure":
      return through === undefined ? "called here" : `called here by ${through}`;
    case "wrong-type":
      return `given to ${by ?? subject?.replace(/^%/, "") ?? "a built-in"}`;
    case "division-by-zero":
      return "used as a divisor";
    case "index-out-of-range":
      return "used as an index";
    case "missing-case":
      return "matched here";
    case "uncaught-exception":
      return "raised here";
    case "permission-denied":
      return "denied here";
    default:
      return "needed here";
  }
}
