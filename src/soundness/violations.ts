import { brief } from "../data/printer/index.js";
import { Opaque, type Value } from "../data/values.js";
import type { Progress } from "../engine/explore.js";
import type { CheckReport, Flow, Report } from "../facts/report.js";
import { type Position, positionOf, showPosition } from "../ir/source.js";
import { Closure } from "../machines/kernel/environment.js";

/** One miss leads to many more, and the first are the ones to act on. */
const MAX_VIOLATIONS = 12;
const MAX_LISTED = 12;

export class Violations {
  readonly found: CheckReport["violations"] = [];
  private readonly seen = new Set<string>();

  constructor(private readonly progress: Readonly<Progress>) {}

  /** Keeps the first on each topic at each place. */
  add(topic: string, at: Position, message: () => string): void {
    const key = `${topic} ${showPosition(at)}`;
    if (this.found.length === MAX_VIOLATIONS || this.seen.has(key)) return;
    this.seen.add(key);
    const step = this.progress.steps;
    this.found.push({ at, step, message: `at step ${step}, ${message()}` });
  }
}

export function showValue(value: Value): string {
  const lambda = value instanceof Closure ? value.lambda.source : undefined;
  if (lambda === undefined || lambda.origin === "library")
    return (value instanceof Opaque && value.name) || brief(value);
  return showProcedure({ name: lambda.name, at: positionOf(lambda.span) });
}

export function showFlow({ procedures, primitives, constants, kinds }: Flow, report: Report): string {
  const named = procedures.map((index) => showProcedure(report.procedures[index]));
  const all = [...named, ...primitives, ...constants, ...kinds.map((kind) => `<${kind}>`)];
  if (all.length === 0) return "nothing";
  return `only ${all.slice(0, MAX_LISTED).join(", ")}${all.length > MAX_LISTED ? ", …" : ""}`;
}

function showProcedure({ name, at }: { name: string | null; at: Position }): string {
  return `${name ?? "lambda"}@${at.line}:${at.column}`;
}
