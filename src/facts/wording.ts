/** A fault in words: whose it is, which value offends, and how that value gets there. */
import { Kind } from "../data/kinds.js";
import { brief } from "../data/printer.js";
import { Text } from "../data/values.js";
import { complain } from "../domain/complaints.js";
import type { Expression } from "../syntax/core.js";
import { positionOf, showPosition } from "../syntax/source.js";
import type { Facts } from "./facts.js";
import type { Fault } from "./faults.js";
import { type Member, membersIn } from "./members.js";
import type { Incident } from "./outcomes.js";
import type { Finding, RouteStep } from "./report.js";
import type { Routes } from "./routes/index.js";
import { builtInName } from "./routes/phrases.js";

/** A message names at most this many values. */
const MAX_NAMED = 4;

/** Without `routes`, it does not say where the value comes from. */
export function wordFault(fault: Fault, facts: Facts, routes: Routes | undefined): Pick<Finding, "message" | "route"> {
  const [incident] = fault.incidents;
  const [place] = fault.sites;
  const members = offenders(fault, facts);
  const [member] = offenders({ ...fault, incidents: [incident] }, facts);
  const steps = routes && (member ? routes.toFailure(incident, member) : []);
  const words = [...new Set([member, ...members].flatMap((each) => each?.words ?? []))];
  const sentence =
    fault.rule === "uncaught-exception"
      ? uncaught(fault, facts, words)
      : complain(asWritten(incident, place), listed(words), fault.severity === "note");
  const owner = fault.rule === "wrong-arity" ? undefined : ownerName(place, facts);
  const context = fault.severity === "warning" ? " in some calls" : "";
  const message = `${owner === undefined ? "" : `in ${owner}, `}${sentence}${context}`;
  if (steps === undefined) return { message };
  const last = { at: positionOf(place.span), phrase: arrival(incident, place) };
  const route = [...(member ? steps : definition(incident)), last];
  return { message: message + (member ? origin(steps[0], last, member, words.length) : ""), route };
}

/** The known values that fail in the same way as the first. */
function offenders({ incidents }: Fault, { fixpoint }: Facts): Member[] {
  const { lattice } = fixpoint.domain;
  const [{ failure: first }] = incidents;
  const value = incidents
    .map(({ failure }) => failure)
    .filter(
      ({ subject, detail, argument }) =>
        subject === first.subject && detail === first.detail && argument === first.argument,
    )
    .reduce((all, { value }) => lattice.join(all, value ?? all), lattice.bottom);
  return membersIn(value.kinds === Kind.Unknown ? value : lattice.only(value, ~Kind.Unknown), lattice);
}

/** A primitive that fails inside a library procedure goes by the name that the user called. */
function asWritten({ failure, site }: Incident, place: Expression): Incident["failure"] {
  const name = site.origin === "library" ? builtInName(place) : undefined;
  if (name === undefined || failure.subject === name) return failure;
  if (failure.rule === "not-a-procedure")
    return { ...failure, rule: "wrong-type", subject: name, detail: "a procedure" };
  if (failure.rule === "wrong-arity") return { ...failure, detail: `${failure.detail} by ${name}` };
  if (failure.rule !== "wrong-type") return failure;
  const isHelper = failure.subject?.startsWith("%");
  if (isHelper) return { ...failure, subject: name, argument: undefined };
  return { ...failure, subject: `${failure.subject}, called by ${name},` };
}

function listed(words: readonly string[]): string {
  const shown = words.length > MAX_NAMED ? [...words.slice(0, MAX_NAMED - 1), "other values"] : words;
  return shown.length < 2 ? (shown[0] ?? "a value") : `${shown.slice(0, -1).join(", ")} or ${shown.at(-1)}`;
}

function uncaught({ severity, sites: [place], incidents }: Fault, facts: Facts, words: readonly string[]): string {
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
function ownerName(place: Expression, { inventory }: Facts): string | undefined {
  for (let owner = inventory.ownerOf(place); owner !== null; owner = inventory.ownerOf(owner)) {
    const { source, start } = owner.span;
    const isLoop = /^[([]let\s/.test(source.text.slice(start, start + 5));
    if (owner.name !== null && owner.origin === "user" && !isLoop) return owner.name;
  }
  return undefined;
}

function origin(first: RouteStep | undefined, last: RouteStep, { words, procedure }: Member, named: number): string {
  if (first === undefined || showPosition(first.at) === showPosition(last.at)) return "";
  const verb = first.phrase.startsWith("defined")
    ? "is defined"
    : procedure && first.phrase.startsWith("named")
      ? "is named"
      : "is made";
  const subject =
    named === 1 && !procedure ? "that value" : words.replace(/^an? /, "the ").replace(/^the procedure (?=.)/, "");
  return `; ${subject} ${verb} at ${showPosition(first.at)}`;
}

function definition({ site }: Incident): RouteStep[] {
  if (site.kind !== "reference" || site.variable.origin === "library") return [];
  return [{ at: positionOf(site.variable.span), phrase: `${site.variable.name} is defined here` }];
}

function arrival({ failure: { rule, subject }, site }: Incident, place: Expression): string {
  const by = site.origin === "library" ? builtInName(place) : undefined;
  switch (rule) {
    case "wrong-arity":
    case "not-a-procedure":
      return by === undefined ? "called here" : `called here by ${by}`;
    case "wrong-type":
      return `given to ${by ?? subject?.replace(/^%/, "") ?? "a built-in"}`;
    case "division-by-zero":
      return "used as a divisor";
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
