/** Failures that a test or a handler expects. The text decides, since a project's solver does not know its handlers. */
import { type Call, type Expression, type Lambda, type Program, type Variable, walk } from "../../ir/core.js";
import type { Span } from "../../ir/source.js";
import { keywordAt } from "../inventory.js";
import type { Finding, Severity } from "../report.js";
import { isShort } from "./extent.js";
import { installationAt, responseTo } from "./handlers.js";
import { Outline } from "./outline.js";
import { insideFailingTests, isPlainTest } from "./test-forms.js";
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
const MAX_DEPTH = 6;

/** The handler that takes a failure, after which the program may go on. */
interface Catch {
  /** The code that it protects, on the way to the failure. */
  readonly code: readonly Expression[];
  readonly logs: boolean;
  /** It takes every such failure. */
  readonly isSure: boolean;
  /** It takes this kind of failure, and not all others. */
  readonly isChoosy: boolean;
}

export class Expectations {
  private readonly isInFailingTest: (span: Span) => boolean;
  private readonly catches = new Map<string, Catch | undefined>();
  private index: Outline | undefined;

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
    const isCaught = (place: Expression, trouble: Trouble, callers: readonly Variable[]): boolean => {
      const procedure = this.procedureAround(place);
      if (procedure === undefined || exposed.has(procedure) || callers.length === MAX_DEPTH) return false;
      const inner = [...callers, procedure];
      const uses = this.outline.referencesTo(procedure).filter((use) => this.procedureAround(use) !== procedure);
      const isSafe = (use: Expression): boolean =>
        this.isInFailingTest(use.span) || this.isMeant(use, trouble, true) || isCaught(use, trouble, inner);
      return !callers.includes(procedure) && uses.length > 0 && uses.every(isSafe);
    };
    return troublesOf(rule, span).some((trouble) =>
      this.outline.at(span).some((place) => isCaught(place, trouble, [])),
    );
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
    const caught = this.catchOf(place, trouble, 0);
    if (caught === undefined) return false;
    // These findings say that nothing takes the exception, so it is enough that something does.
    if (trouble === "raise" || trouble === "error") return caught.isSure;
    if (caught.isChoosy) return true;
    if (trouble === "unbound-variable" || (trouble === "wrong-arity" && this.isEarnest(place))) return false;
    // A handler that reports whatever a whole task raises is a last resort, however small the task.
    if (caught.logs && isCall && !this.isGivenArguments(place)) return false;
    return isShort(caught.code, this.outline, caught.logs || isCall);
  }

  /** Climbs from a place to the nearest handler that does not pass the trouble on. */
  private catchOf(place: Expression, trouble: Trouble, depth: number): Catch | undefined {
    const { outline } = this;
    for (let inner = place, outer = outline.parentOf(inner); outer; inner = outer, outer = outline.parentOf(inner)) {
      const installation = outer.kind === "call" ? installationAt(outer, outline) : undefined;
      if (installation?.thunk === inner && (inner.kind === "lambda" || inner.kind === "reference")) {
        const { fates, logs } = responseTo(trouble, installation, outline);
        if (!fates.has("goes-on") && fates.has("passed-on")) continue;
        if (!fates.has("goes-on") || isPlainTest(outer.span)) return undefined;
        const isChoosy = COMMON_SLIPS.some((other) => !responseTo(other, installation, outline).fates.has("goes-on"));
        return { code: [inner], logs, isSure: !fates.has("passed-on"), isChoosy };
      }
      if (inner.kind !== "lambda" && inner !== place) continue;
      const holder = outer.kind === "call" ? this.parameterFor(inner, outer) : this.localFor(inner);
      const isThunk = inner.kind === "lambda" || (inner.kind === "reference" && this.mayBeProcedure(inner));
      if (holder !== undefined && isThunk && depth < MAX_DEPTH) {
        const caught = this.catchOfUses(holder, trouble, depth + 1);
        if (caught) return isPlainTest(outer.span) ? undefined : { ...caught, code: [...caught.code, inner] };
      }
      // A procedure that is returned or stored runs at another time.
      if (inner !== place && outer.kind !== "call" && outline.variableOf(inner)?.global !== false) return undefined;
    }
    return undefined;
  }

  /** The handler under which a variable's procedure runs, if it never runs without one. */
  private catchOfUses(variable: Variable, trouble: Trouble, depth: number): Catch | undefined {
    const key = `${variable.id} ${trouble} ${depth}`;
    if (!this.catches.has(key)) this.catches.set(key, this.searchUses(variable, trouble, depth));
    return this.catches.get(key);
  }

  private searchUses(variable: Variable, trouble: Trouble, depth: number): Catch | undefined {
    let caught: Catch | undefined;
    for (const use of this.outline.referencesTo(variable)) {
      const parent = this.outline.parentOf(use);
      const here = this.isInFailingTest(use.span)
        ? { code: [], logs: false, isSure: true, isChoosy: false }
        : this.catchOf(use, trouble, depth);
      if (here === undefined && parent?.kind === "call" && parent.operator === use) return undefined;
      caught ??= here;
    }
    return caught;
  }

  /** The parameter of the user's procedure that gets an operand. */
  private parameterFor(operand: Expression, { operator, operands }: Call): Variable | undefined {
    const callee = this.outline.resolve(operator);
    const clauses = callee.kind === "lambda" ? callee.clauses : [];
    const clause = clauses.findLast(({ parameters }) => parameters.length >= operands.length) ?? clauses.at(-1);
    return clause?.parameters[operands.indexOf(operand)];
  }

  /** The variable in which a macro keeps its thunk. */
  private localFor(value: Expression): Variable | undefined {
    const variable = this.outline.variableOf(value);
    return variable?.origin === "user" || variable?.global || this.outline.parentOf(value)?.kind !== "let"
      ? undefined
      : variable;
  }

  private mayBeProcedure(name: Expression): boolean {
    const found = this.outline.resolve(name);
    return found.kind === "lambda" || this.outline.binderOf(found) !== undefined;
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
