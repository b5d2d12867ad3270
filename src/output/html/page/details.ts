/** The panel that says all that is known of the selected place. */
import type { CallSite, Demand, Finding, Flow, VariableFlow } from "../../../facts/report.js";
import { shortContext } from "../../graph/words.js";
import { witnessHeading } from "../../witness.js";
import type { Place } from "../places.js";
import { aside, type Content, code, html, listed, paragraph } from "./dom.js";
import type { Model } from "./model.js";

export const DEMANDS: Record<Demand, string> = {
  strict: "strict: evaluated whenever the call returns",
  lazy: "lazy: may or may not be evaluated",
  absent: "absent: never evaluated",
};

export const ENTRIES = {
  never: "thunk that is never entered",
  once: "thunk that is entered at most once",
  many: "thunk that may be entered many times",
};

export const ONE_SHOT = "one-shot: each closure is called at most once";

const PERMISSIONS = {
  granted: "always granted",
  denied: "always denied",
  either: "granted on some paths, denied on others",
};

export function details(model: Model, place: Place): Content[] {
  const heading = (...content: Content[]): Content => html("h2", {}, [...content, aside(model.placeName(place.at))]);
  const procedures = model.proceduresAt(place);
  const variables = place.variables.filter(({ values }) => !holdsOnly(values, procedures));
  const content = [
    ...procedures.flatMap((index) => [
      heading("Procedure ", code(model.report.procedures[index].name ?? "lambda")),
      ...procedureFacts(model, index),
    ]),
    ...place.calls.flatMap((call) => [
      heading(call.higherOrder ? "Higher-order call" : "Call"),
      ...callFacts(model, call),
    ]),
    ...variables.flatMap((variable) => [heading("Variable ", code(variable.name)), ...variableFacts(model, variable)]),
  ];
  if (content.length === 0) content.push(heading("Expression"));
  return [...content, ...verdicts(model, place), ...place.findings.flatMap((finding) => findingFacts(model, finding))];
}

/** The variable of a procedure's definition says nothing that the procedure does not. */
function holdsOnly({ procedures, primitives, constants, kinds }: Flow, defined: readonly number[]): boolean {
  const others = primitives.length + constants.length + kinds.length;
  return others === 0 && procedures.length > 0 && procedures.every((index) => defined.includes(index));
}

function procedureFacts(model: Model, index: number): Content[] {
  const { at, reached, parameters, oneShot } = model.report.procedures[index];
  const callers = model.callersOf(index).map((call) => {
    const way = call.callbacks.includes(index) ? "through the library" : call.higherOrder ? "higher-order" : "";
    return [model.link(call.at), " in ", code(model.nameOf(call.caller)), aside(way)];
  });
  for (const { caller, loop } of model.loops) {
    if (loop === index)
      callers.unshift([model.link(at), " in ", code(model.nameOf(caller)), aside("the loop's start")]);
  }
  const demands = parameters.flatMap(({ name, demand }) => (demand ? [[code(name), ` is ${DEMANDS[demand]}`]] : []));
  const content = [...listed("Called from", callers), ...listed("Parameters", demands)];
  const dead = callers.length > 0 ? "It is never entered." : "It is never called.";
  if (!reached) content.unshift(paragraph(dead));
  else if (callers.length === 0) content.unshift(paragraph("It is called only from outside the program's source."));
  if (oneShot) content.push(paragraph(`It is ${ONE_SHOT}.`));
  return content;
}

function callFacts(model: Model, { targets, callbacks, caller, contexts = [] }: CallSite): Content[] {
  const called = callbacks.map((index) => model.procedureItem(index));
  return [
    ...flow(model, "May call", targets, "Nothing is called here."),
    ...listed("Which calls back", called),
    ...contexts.flatMap(({ context, targets }) => inContext(model, context, targets)),
    ...listed("Inside", caller === null ? [] : [model.procedureItem(caller)]),
  ];
}

function variableFacts(model: Model, { values, contexts = [] }: VariableFlow): Content[] {
  return [
    ...flow(model, "May be", values, "No value reaches it."),
    ...contexts.flatMap(({ context, values }) => inContext(model, context, values)),
  ];
}

function inContext(model: Model, context: readonly string[], values: Flow): Content[] {
  return listed(`In context [${shortContext(context, model.report.file)}]`, model.flowItems(values));
}

function flow(model: Model, heading: string, values: Flow, ifEmpty: string): Content[] {
  const items = model.flowItems(values);
  if (items.length > 0) return listed(heading, items);
  return [paragraph(model.report.complete ? ifEmpty : "Nothing was found in time.")];
}

function verdicts(model: Model, { demand, thunk, permission, raise }: Place): Content[] {
  const content: Content[] = [];
  if (demand !== undefined) content.push(paragraph(`This parameter is ${DEMANDS[demand]}.`));
  if (thunk !== undefined) content.push(paragraph(`This makes a ${ENTRIES[thunk]}.`));
  if (permission !== undefined) content.push(paragraph(`This test is ${PERMISSIONS[permission]}.`));
  if (raise === undefined) return content;
  const ends = raise.handlers.map((at) => ["the handler at ", model.stepLink(at)]);
  if (raise.uncaught) ends.push(["no handler"]);
  return [...content, ...listed("What it raises may reach", ends)];
}

function findingFacts(model: Model, { severity, message, rule, route = [], witness }: Finding): Content[] {
  const steps = route.map(({ at, phrase }) => [model.stepLink(at), ` ${phrase}`]);
  return [
    html("p", { class: `finding ${severity}` }, [html("b", {}, [severity]), ` ${message}`, aside(rule)]),
    ...listed("How the value gets here", steps, "ol"),
    ...(witness
      ? listed(
          witnessHeading(witness),
          witness.stack.map((at) => [model.stepLink(at)]),
          "ol",
        )
      : []),
  ];
}
