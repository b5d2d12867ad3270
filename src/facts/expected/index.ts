/** Failures that a test or a handler expects. The text decides, since a project's solver does not know its handlers. */
import { type Expression, type Lambda, type Program, type Variable, walk } from "../../ir/core.js";
import type { Span } from "../../ir/source.js";
import { keywordAt } from "../inventory.js";
import type { Finding, Severity } from "../report.js";
import { Catches } from "./catches.js";
import { isShort } from "./extent.js";
import { Outline } from "./outline.js";
import { insideFailingTests } from "./test-forms.js";
import { COMMON_SLIPS, type Trouble } from "./vocabulary.js";

/** What a handler would see of the findings of each rule. */
const TROUBLES: Readonly<Partial<Record<string, Trouble>>> = {
  "wrong-type": "wrong-type",
  "wrong-arity": "wrong-arity",
  "not-a-procedure": "not-a-procedure",
  "division-by-zero": "division-by-zero",
  "index-out-of-range": "index-out-of-range",
  "uninitialised-variable": "uninitialised-variable",
  "unbound-variable": "unbound-variable",
  "unspecified-value": "wrong-type",
  "format-arguments": "other",
  "immutable-literal": "other",
  "uncaught-exception": "raise",
};

/** Code that is there to fail drops its value, and may never call the procedure that it passes. */
const SIDE_EFFECTS = ["discarded-value", "dead-procedure"];

/** No test expects these. A handler may, if it asks for them by name. */
const ABOUT_NAMES = ["unbound-variable", "missing-import"];

/** How many of the user's procedures may lie between a failure and its handler. */
const MOST_PROCEDURES = 8;

export class Expectations {
  private readonly isInFailingTest: (span: Span) => boolean;
  private index: Outline | undefined;
  private catches: Catches | undefined;

  constructor(private readonly program: Program) {
    this.isInFailingTest = insideFailingTests(program);
  }

  /** Whether the code at a finding stands where a test or a handler waits for it to fail. */
  expects(rule: string, span: Span): boolean {
    if (!ABOUT_NAMES.includes(rule) && this.isInFailingTest(span)) return true;
    const troubles = SIDE_EFFECTS.includes(rule) ? COMMON_SLIPS : troublesOf(rule, span);
    return troubles.some((trouble) => this.placesAt(span).some((place) => this.isMeant(place, trouble, false)));
  }

  /** A failure in a procedure that is used only where a failure is expected is a note. */
  severityOf({ rule, severity }: Pick<Finding, "rule" | "severity">, span: Span): Severity {
    return severity === "note" || this.isAlwaysCaught(rule, span, severity === "error") ? "note" : severity;
  }

  private isAlwaysCaught(rule: string, span: Span, isCertain: boolean): boolean {
    if (ABOUT_NAMES.includes(rule)) return false;
    // What fails for any caller fails for those outside the program too.
    const exposed = new Set(isCertain ? this.program.exposed : []);
    return troublesOf(rule, span).some((trouble) => {
      // Each place must lie in a procedure, and its uses that are not expected to fail become places in turn.
      const places = this.outline.at(span);
      const procedures = new Set<Variable>();
      let isExpected = false;
      for (const place of places) {
        const procedure = this.procedureAround(place);
        if (procedure === undefined || exposed.has(procedure) || procedures.size > MOST_PROCEDURES) return false;
        if (procedures.has(procedure)) continue;
        procedures.add(procedure);
        const uses = this.outline.referencesTo(procedure);
        const others = uses.filter((use) => !this.isInFailingTest(use.span) && !this.isMeant(use, trouble, true));
        if (uses.length === 0) return false;
        isExpected ||= others.length < uses.length;
        for (const use of others) places.push(use);
      }
      return isExpected;
    });
  }

  private get outline(): Outline {
    this.index ??= new Outline(this.program);
    return this.index;
  }

  /** Only a program that can install a handler is worth indexing. */
  private placesAt(span: Span): Expression[] {
    const { raiseFailure, unknownCode } = this.program;
    return raiseFailure === null && unknownCode === null ? [] : this.outline.at(span);
  }

  /** With `isCall`, the failure lies in the procedure that the place names. */
  private isMeant(place: Expression, trouble: Trouble, isCall: boolean): boolean {
    this.catches ??= new Catches(this.outline, this.isInFailingTest);
    const caught = this.catches.catchOf(place, trouble);
    if (caught === undefined) return false;
    // These findings say that nothing takes the exception, so it is enough that something does.
    if (trouble === "raise" || trouble === "error") return caught.isSure;
    if (caught.isChoosy) return true;
    if (trouble === "unbound-variable" || (trouble === "wrong-arity" && this.isEarnest(place))) return false;
    // A handler that reports whatever a whole task raises is a last resort, however small the task.
    if (caught.logs && isCall && !this.isGivenArguments(place)) return false;
    return isShort(caught.code, this.outline, caught.logs || isCall);
  }

  /** The variable of the innermost named procedure around a place. */
  private procedureAround(place: Expression): Variable | undefined {
    const { outline } = this;
    for (let outer = outline.parentOf(place); outer; outer = outline.parentOf(outer)) {
      const variable = outline.variableOf(outer);
      if (variable?.origin === "user" && outline.resolve(outer).kind === "lambda") return variable;
    }
    return undefined;
  }

  private isGivenArguments(name: Expression): boolean {
    const call = this.outline.parentOf(name);
    return call?.kind === "call" && call.operator === name && call.operands.length > 0;
  }

  /** A call that hands a procedure's own arguments to a known procedure is meant to work: no input makes its count right. */
  private isEarnest(call: Expression): boolean {
    const { outline } = this;
    if (call.kind !== "call") return false;
    const { kind } = outline.resolve(call.operator);
    let binder: Lambda | undefined;
    walk(call, (part) => {
      binder ??= outline.binderOf(part);
      return part.kind !== "lambda";
    });
    return binder?.origin === "user" && (kind === "lambda" || kind === "builtin" || kind === "record-operation");
  }
}

function troublesOf(rule: string, span: Span): Trouble[] {
  const trouble = TROUBLES[rule];
  if (trouble === undefined) return [];
  return [trouble === "raise" && keywordAt(span) === "error" ? "error" : trouble];
}
