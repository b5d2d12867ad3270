/** Holds what a report claims against the events of a run. It needs nothing of the analysis but the report. */

import { addTo } from "../data/tables.js";
import { Opaque, UNSET } from "../data/values.js";
import type { Exact } from "../domain/concrete.js";
import type { Time } from "../engine/memory.js";
import { isWritten } from "../facts/inventory.js";
import type { CallSite, CheckReport, Finding, Flow, Report, VariableFlow } from "../facts/report.js";
import type { Case, Expression, If, Labelled, Lambda, Program, Variable } from "../ir/core.js";
import { endOf, type Position, positionOf } from "../ir/source.js";
import { Observer, placeOf } from "../machines/kernel/observer.js";
import { Thunk } from "../machines/krivine/states.js";
import type { ReportIndex } from "./report-index.js";
import { showFlow, showValue, type Violations } from "./violations.js";

const MAX_GAPS = 10;

type Lookup<T> = (place: Labelled) => readonly T[];

export class Claims extends Observer<Exact> {
  /** Tells of the values of thunks, once they have them. */
  byNeed: { hold(variable: Variable, thunk: Thunk<Exact>): void } | undefined;
  private readonly report: Report;
  private readonly calls: Lookup<CallSite>;
  private readonly variables: Lookup<VariableFlow>;
  private readonly findings: Lookup<Finding>;
  private readonly permissions: Lookup<NonNullable<Report["permissions"]>[number]>;
  private readonly deadBranches: readonly Finding[];
  /** The edges seen from each call. */
  private readonly edges = new Map<CallSite, Set<string | number>>();
  private readonly evaluated = new Set<Expression>();
  /** The built-in procedures that each place marked `error` has called. */
  private readonly delegates = new Map<unknown, Set<Expression>>();

  /** `errors` are the places that always fail, if the analysis is at hand: a position cannot tell a macro's apart. */
  constructor(
    private readonly index: ReportIndex,
    private readonly program: Program,
    private readonly violations: Violations,
    private readonly errors: ReadonlySet<Expression>,
  ) {
    super();
    this.report = index.report;
    this.calls = index.byPlace(this.report.calls);
    this.variables = index.byPlace(this.report.variables);
    this.findings = index.byPlace(this.report.findings);
    this.permissions = index.byPlace(this.report.permissions ?? []);
    this.deadBranches = this.report.findings.filter(({ rule }) => rule === "dead-branch");
  }

  override call(site: Expression, _time: Time, operator: Exact): void {
    if (site.kind !== "call" || !isWritten(site) || operator === undefined) return;
    this.value(site);
    const calls = this.calls(site);
    const call = calls.find(({ targets }) => this.index.covers(targets, operator));
    if (call === undefined) this.mismatch("call", site, `this calls ${showValue(operator)}`, calls[0]?.targets);
    else if (operator instanceof Opaque) addTo(this.edges, call, this.index.itemOf(operator)[1]);
  }

  override enter(site: Expression, time: Time, callee: Lambda, _calleeTime: Time, waiting = false): void {
    const index = this.index.indexOf(callee);
    if (index !== undefined && (!this.report.procedures[index]?.reached || this.marked(callee, "dead-procedure"))) {
      this.violate(
        "dead",
        callee,
        `${callee.name ?? "this procedure"} is called, but the report says that it never is`,
      );
    }
    if (site.origin === "library") {
      const place = placeOf(site, time);
      if (place?.kind === "call" && isWritten(place) && index !== undefined) this.callBack(place, callee, index);
    } else if (waiting) return;
    else if (callee.origin !== "library") this.succeed(site);
    else if (this.isError(site)) addTo(this.delegates, site, callee);
  }

  override leave(callee: Expression, time: Time): void {
    if (this.delegates.get(time.origin)?.has(callee)) this.succeed(placeOf(callee, time) ?? callee);
  }

  override succeed(site: Expression): void {
    if (this.isError(site)) this.violate("error", site, "this succeeds, but the report says that it always fails");
  }

  override value(source: Expression): void {
    if (source.origin !== "user" || this.deadBranches.length === 0 || this.evaluated.has(source)) return;
    this.evaluated.add(source);
    const here = this.index.positionOf(source);
    if (this.deadBranches.some(({ at, end }) => at.file === here.file && !precedes(here, at) && precedes(here, end))) {
      this.violate("dead", source, "this is evaluated, but lies in a branch that the report calls dead");
    }
  }

  override bind(variable: Variable, _time: Time, value: Exact): void {
    if (variable.origin !== "user") return;
    if (value instanceof Thunk) this.byNeed?.hold(variable, value);
    else this.holds(variable, value);
  }

  holds(variable: Variable, value: Exact): void {
    if (value === undefined || value === UNSET) return;
    const listed = this.variables(variable);
    if (listed.some(({ name, values }) => name === variable.name && this.index.covers(values, value))) return;
    const values = listed.find(({ name }) => name === variable.name)?.values;
    this.mismatch("variable", variable, `${variable.name} holds ${showValue(value)}`, values);
  }

  override branch(source: If | Case, index: number): void {
    if (source.kind !== "if" || !source.inspects || source.origin === "library" || !this.isOfProgram(source)) return;
    const actual = index === 0 ? "granted" : "denied";
    if (this.permissions(source).some(({ outcome }) => outcome === actual || outcome === "either")) return;
    this.violate("permission", source, `permission is ${actual}, which the report rules out`);
  }

  override finish(value: Exact): void {
    const { body } = this.program;
    const last = body.kind === "block" ? body.steps[body.steps.length - 1] : body;
    if (value !== undefined && !this.index.covers(this.report.result, value)) {
      this.mismatch("result", last, `the program gives ${showValue(value)}`, this.report.result);
    }
  }

  precision(): Pick<CheckReport, "callEdges" | "gaps"> {
    const all = this.report.calls.map((call) => ({
      at: call.at,
      observed: this.edges.get(call)?.size ?? 0,
      predicted: edgesOf(call),
    }));
    const sum = (part: "observed" | "predicted"): number => all.reduce((total, call) => total + call[part], 0);
    const gaps = all.filter(({ observed, predicted }) => observed > 0 && predicted > observed);
    gaps.sort((a, b) => b.predicted - b.observed - (a.predicted - a.observed));
    return { callEdges: { observed: sum("observed"), predicted: sum("predicted") }, gaps: gaps.slice(0, MAX_GAPS) };
  }

  private callBack(place: Expression, callee: Lambda, index: number): void {
    const calls = this.calls(place);
    const call = calls.find(({ callbacks }) => callbacks.includes(index));
    if (call !== undefined) addTo(this.edges, call, -1 - index);
    else if (!calls.some(({ targets, unknownCallbacks }) => unknownCallbacks || targets.kinds.includes("unknown"))) {
      const listed = { procedures: calls[0]?.callbacks ?? [], primitives: [], constants: [], kinds: [] };
      this.mismatch("callback", place, `${callee.name ?? "a lambda"} is called back from here`, listed);
    }
  }

  /** Whether it is said always to fail. A witness says only that it does once. */
  private isError(site: Expression): boolean {
    if (site.origin !== "user") return this.errors.has(site);
    return this.findings(site).some(
      ({ severity, end, witness }) =>
        severity === "error" && witness === undefined && sameLineAndColumn(end, endOf(site.span)),
    );
  }

  private marked(lambda: Lambda, rule: Finding["rule"]): boolean {
    return lambda.origin === "user" && this.findings(lambda).some((finding) => finding.rule === rule);
  }

  /** False for the code that `eval` makes. */
  private isOfProgram(expression: Expression): boolean {
    return this.index.inventory.labelled.has(expression.id);
  }

  private mismatch(topic: string, place: Labelled, what: string, flow: Flow | undefined): void {
    this.violate(
      topic,
      place,
      `${what}, ${flow ? `where the report has ${showFlow(flow, this.report)}` : "but the report does not list this place"}`,
    );
  }

  private violate(topic: string, { span }: Labelled, message: string): void {
    this.violations.add(topic, positionOf(span), () => message);
  }
}

function edgesOf({ targets: { procedures, primitives, kinds }, callbacks }: CallSite): number {
  const callable = kinds.filter((kind) => kind === "continuation" || kind === "procedure" || kind === "unknown");
  return procedures.length + primitives.length + callable.length + callbacks.length;
}

function precedes(a: Position, b: Position): boolean {
  return a.line < b.line || (a.line === b.line && a.column < b.column);
}

function sameLineAndColumn(a: Position, b: Position): boolean {
  return a.line === b.line && a.column === b.column;
}
