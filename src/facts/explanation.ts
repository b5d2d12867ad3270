/** What the variable or call at a place can be, and how each value gets there. */
import { Kind } from "../data/kinds.js";
import type { AbstractValue } from "../domain/abstract/value.js";
import type { Expression, Variable } from "../ir/core.js";
import type { Span } from "../ir/source.js";
import { Closure } from "../machines/kernel/environment.js";
import type { Facts } from "./facts.js";
import { isWritten } from "./inventory.js";
import { type Member, membersIn } from "./members.js";
import type { RouteStep } from "./report.js";
import { Routes } from "./routes/index.js";
import type { Node } from "./routes/sources.js";
import type { Point, Trail } from "./routes/trail.js";

/** A piece of the user's text, with the copies that macros made of it. */
export interface Subject {
  readonly span: Span;
  readonly copies: readonly (Expression | Variable)[];
}

export interface Explained {
  value: string;
  route: RouteStep[];
}

export interface Answer {
  complete: boolean;
  /** "the variable f", "the call" */
  subject: string;
  /** Whether any run may come to it. */
  reached: boolean;
  /** What it can be or give: each value in words, with a shortest route from where it was made. */
  values: Explained[];
  /** For a call: what it can call. */
  targets?: Explained[];
}

const NAMES = new Set(["reference", "unknown", "builtin"]);

/** A file's smallest variable or call around an offset. A procedure's text is no part of a call around it. */
export function subjectAt({ inventory }: Facts, file: string, offset: number): Subject | undefined {
  const around = ([...inventory.labelled.values()] as (Expression | Variable)[]).flatMap((item) => {
    const { source, start, end } = item.span;
    if (source.file !== file || offset < start || offset >= end) return [];
    if (!("kind" in item)) return [{ item, span: item.span }];
    if (item.kind === "assign" || item.kind === "define") return targetAt(item, offset);
    const counts = item.origin === "user" ? NAMES.has(item.kind) || item.kind === "lambda" : false;
    return counts || (item.kind === "call" && isWritten(item)) ? [{ item, span: item.span }] : [];
  });
  const size = ({ span }: { span: Span }): number => span.end - span.start;
  const [smallest] = around.sort((a, b) => size(a) - size(b) || a.item.id - b.item.id);
  if (smallest === undefined || kindOf(smallest.item) === "lambda") return undefined;
  // Of the calls that one use of a macro makes, the outermost stands for it. It is labelled last.
  const alike = around.filter((each) => size(each) === size(smallest) && kindOf(each.item) === kindOf(smallest.item));
  const copies = alike.map(({ item }) => item);
  return { span: smallest.span, copies: smallest.item.origin === "macro" ? copies.slice(-1) : copies };
}

function kindOf(item: Expression | Variable): string {
  return "kind" in item ? item.kind : "variable";
}

/** The name in a `set!` or a second definition has no label of its own. */
function targetAt({ span, origin, variable }: Expression & { variable: Variable }, offset: number) {
  const { source, start, end } = span;
  const head = /^[([]\s*(?:set!|define)[\s([]+/.exec(source.text.slice(start, end))?.[0];
  if (origin !== "user" || head === undefined || !source.text.startsWith(variable.name, start + head.length)) return [];
  const name = { source, start: start + head.length, end: start + head.length + variable.name.length };
  return name.start <= offset && offset < name.end ? [{ item: variable as Expression | Variable, span: name }] : [];
}

export function explain(facts: Facts, { copies }: Subject): Answer {
  const routes = new Routes(facts);
  const { trail } = routes;
  const { lattice } = facts.fixpoint.domain;
  const explained = (
    values: readonly (AbstractValue | undefined)[],
    routeOf: (member: Member) => RouteStep[],
  ): Explained[] => {
    const all = values.reduce<AbstractValue>((all, value) => lattice.join(all, value ?? all), lattice.bottom);
    const members = membersIn(lattice.only(facts.resolve(all), ~(Kind.Unset | Kind.BlackHole)), lattice);
    return members.map((member) => ({ value: member.words, route: routeOf(member) }));
  };
  const ofNodes = (nodes: readonly Node[], values = nodes.map(({ value }) => value)): Explained[] =>
    explained(values, (member) => routes.to(nodes, member));
  const answer = (parts: Omit<Answer, "complete">): Answer => ({
    complete: facts.complete && !routes.exhausted,
    ...parts,
  });

  const [first] = copies;
  if (!("kind" in first)) {
    const byTime = copies.flatMap((copy) => [...(trail.variables.get(copy as Variable)?.values() ?? [])]);
    const cells = [...new Set(byTime.flatMap((cells) => [...cells]))];
    const reached = cells.some(({ value }) => value.kinds & ~Kind.Unset);
    return answer({ subject: `the variable ${first.name}`, reached, values: ofNodes(cells) });
  }
  const points = (copies as Expression[]).flatMap((copy) => pointsOf(copy, trail));
  if (first.kind !== "call") {
    const { source, start, end } = first.span;
    const isOwn = "variable" in first && first.variable.origin !== "library";
    const name = `${isOwn ? "variable" : "built-in"} ${source.text.slice(start, end)}`;
    return answer({ subject: `the ${name}`, reached: points.length > 0, values: ofNodes(points) });
  }
  const calls = points.filter(({ operator }) => operator !== undefined);
  const targets = explained(
    calls.map(({ operator }) => operator),
    (member) => routes.toOperators(calls, member),
  );
  const values = ofNodes(
    calls,
    calls.flatMap((call) => resultsOf(call, facts, trail)),
  );
  return answer({ subject: "the call", reached: calls.length > 0, targets, values });
}

function pointsOf(expression: Expression, { points }: Trail): Point[] {
  return [...(points.get(expression)?.values() ?? [])].filter(({ value, operator }) => value ?? operator);
}

function resultsOf(call: Point, { fixpoint }: Facts, { results, points }: Trail): (AbstractValue | undefined)[] {
  const returned = [...(call.callees ?? [])].flatMap(([callee, times]) =>
    [...times].map((time) => results.get(callee)?.get(time)),
  );
  // Each stage of a curried procedure is a value of the same lambda.
  const partial = [...(call.partial ?? [])].flatMap((closure) =>
    [...(points.get(closure.lambda.source)?.values() ?? [])]
      .flatMap(({ value }) => (value ? fixpoint.domain.procedures(value) : []))
      .filter((next) => next instanceof Closure && next.lambda === closure.lambda.clauses[0].body)
      .map((next) => fixpoint.domain.constant(next)),
  );
  return [
    call.value,
    call.computed,
    ...returned,
    ...partial,
    call.operator && fixpoint.domain.only(call.operator, Kind.Unknown),
  ];
}
