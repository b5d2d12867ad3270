/** The findings that come of walking the text beside the facts: dead code. */

import { match } from "ts-pattern";
import { addTo } from "../data/tables.js";
import { childrenOf, type Expression, walk } from "../ir/core.js";
import type { Source, Span } from "../ir/source.js";
import { Closure } from "../machines/kernel/environment.js";
import { endsInDefault } from "./defaults.js";
import type { Facts } from "./facts.js";
import { keywordAt, spanKey } from "./inventory.js";
import type { Rule } from "./report.js";

export interface Warning {
  readonly rule: Rule;
  readonly severity: "warning" | "note";
  readonly span: Span;
  readonly message: string;
  /** For a dead branch: the variable that is its whole test. */
  readonly tested?: Expression;
}

const CHAINS = new Set(["cond", "case", "or"]);

/** The names of procedures that report mistakes, as `slib:error` does. The text cannot show that they never return. */
const COMPLAINS = /(error|assert|panic|abort)$/;

/** Nothing inside dead code is reported. Unless `judgesDead`, no code is called dead. */
export function textWarnings(facts: Facts, judgesDead: boolean, miscalled: ReadonlySet<number>): Warning[] {
  const { program } = facts.fixpoint;
  const liveness = judgesDead && !program.onlyDefines ? new Liveness(facts) : undefined;
  const warnings: Warning[] = [];
  const skipped = new Set<Expression>();
  walk(program.body, (expression) => {
    if (skipped.has(expression)) return false;
    const { span } = expression;
    if (liveness?.isNeverForced(expression)) {
      warnings.push({
        rule: "never-forced",
        severity: "warning",
        span,
        message: "this expression is delayed, but its value is never needed",
      });
      return false;
    }
    if (expression.kind === "define" && program.usedByMacros.has(expression.variable)) return false;
    if (expression.kind === "lambda" && liveness?.isDeadProcedure(expression)) {
      const message = `${expression.name ?? "this procedure"} is never called`;
      if (!miscalled.has(expression.id)) warnings.push({ rule: "dead-procedure", severity: "warning", span, message });
      return false;
    }
    for (const [branch, warning] of liveness?.deadBranches(expression) ?? []) {
      skipped.add(branch);
      warnings.push(warning);
    }
    return true;
  });
  return warnings;
}

/** The labels of procedures that are called with the wrong number of arguments, which is finding enough. */
export function miscalledIn({ faults, fixpoint }: Facts): number[] {
  return faults
    .flatMap(({ rule, incidents }) => (rule === "wrong-arity" ? incidents : []))
    .flatMap(({ failure: { value } }) => (value === undefined ? [] : fixpoint.domain.procedures(value)))
    .flatMap((procedure) => (procedure instanceof Closure ? procedure.lambda.source.id : []));
}

/** `(if #f #f)` is how Scheme spells an unspecified value. */
function isUnspecified(choice: Expression): boolean {
  const isFalse = (part: Expression): boolean => part.kind === "literal" && part.value === false;
  return choice.kind === "if" && isFalse(choice.test) && isFalse(choice.consequent);
}

function extentOf({ source, start, end }: Span): number {
  return start * (source.text.length + 1) + end;
}

class Liveness {
  /** The extents of the text that is evaluated, each as one number. */
  private extents: Map<Source, Set<number>> | undefined;
  /** The forms that have shown a dead branch. The clauses of one are judged in order. */
  private readonly flawed = new Set<string>();

  constructor(private readonly facts: Facts) {}

  isDeadProcedure(lambda: Expression & { kind: "lambda" }): boolean {
    const { inventory, flows } = this.facts;
    const index = inventory.indexOf(lambda);
    if (lambda.origin !== "user" || index === undefined) return false;
    return !inventory.procedures[index].some((copy) => flows.entered.has(copy));
  }

  /** A lambda that is never forced is a dead procedure. */
  isNeverForced(expression: Expression): boolean {
    if (this.facts.verdicts?.thunks.get(expression) !== "never") return false;
    return (
      expression.origin !== "macro" &&
      expression.kind !== "lambda" &&
      this.deadText(expression, expression) !== undefined
    );
  }

  deadBranches(choice: Expression): [Expression, Warning][] {
    if ((choice.kind !== "if" && choice.kind !== "case") || choice.origin === "macro" || "isQuiet" in choice) return [];
    if (this.facts.fixpoint.program.fragments?.has(choice.span.source)) return [];
    const taken = this.facts.flows.branches.get(choice);
    if (taken === undefined || isUnspecified(choice)) return [];
    const test = CHAINS.has(keywordAt(choice.span) ?? "") ? "an earlier test" : "its test";
    return childrenOf(choice)
      .slice(1)
      .flatMap((branch, index): [Expression, Warning][] => {
        const span = taken.has(index) || this.onlyFails(branch) ? undefined : this.deadText(branch, choice);
        if (span === undefined) return [];
        const reason = match(choice)
          .with(
            { kind: "case", origin: "user" },
            ({ alternatives }) => `no value has the tag ${alternatives[index].tag}`,
          )
          .with({ inspects: true }, () => `permission is always ${index === 0 ? "denied" : "granted"}`)
          .otherwise(() => (index === 0 ? "its test is always false" : `${test} is always true`));
        const isFlag = choice.kind === "if" && choice.test.kind === "reference" && choice.test.origin === "user";
        const message = `this branch is never taken: ${reason}`;
        const form = spanKey(choice.span);
        const isDefensive = index === 1 && choice.kind === "if" && !this.flawed.has(form) && endsInDefault(choice);
        this.flawed.add(form);
        const severity = isDefensive ? "note" : "warning";
        return [[branch, { rule: "dead-branch", severity, span, message, ...(isFlag && { tested: choice.test }) }]];
      });
  }

  /** A branch that only reports a mistake is meant to be dead. */
  private onlyFails(branch: Expression): boolean {
    if (branch.kind === "block") return this.onlyFails(branch.steps[branch.steps.length - 1]);
    if (branch.kind !== "call") return false;
    const { operator } = branch;
    const isNamedSo = "variable" in operator && COMPLAINS.test(operator.variable.name);
    return isNamedSo || this.facts.fixpoint.executable.bindings.neverReturns(operator);
  }

  /** The first of the user's text in a branch, unless a copy of some of that text does run. */
  private deadText(branch: Expression, { span: whole }: Expression): Span | undefined {
    if (this.extents === undefined) {
      this.extents = new Map();
      for (const { span } of this.facts.flows.evaluated) addTo(this.extents, span.source, extentOf(span));
    }
    const extents = this.extents.get(whole.source);
    let first: Span | undefined;
    let runs = false;
    walk(branch, ({ origin, span }) => {
      if (origin !== "user" || span.source !== whole.source) return;
      runs ||= extents?.has(extentOf(span)) === true;
      if (first === undefined || span.start < first.start) first = span;
    });
    return runs ? undefined : first;
  }
}
