/** Finds the handler that the text puts around a place, also through the user's procedures that take a thunk. */
import type { Call, Expression, Variable } from "../../ir/core.js";
import type { Span } from "../../ir/source.js";
import { installationAt, responseTo } from "./handlers.js";
import type { Outline } from "./outline.js";
import { isPlainTest } from "./test-forms.js";
import { COMMON_SLIPS, type Trouble } from "./vocabulary.js";

/** How many procedures may hand a thunk on before one calls it. */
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

export class Catches {
  /** Without it the search is exponential in its depth. */
  private readonly known = new Map<string, Catch | undefined>();

  constructor(
    private readonly outline: Outline,
    private readonly isInFailingTest: (span: Span) => boolean,
  ) {}

  /** Climbs from a place to the nearest handler that does not pass the trouble on. */
  catchOf(place: Expression, trouble: Trouble, depth = 0): Catch | undefined {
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
      if (inner !== place && outline.isKept(inner)) return undefined;
    }
    return undefined;
  }

  /** The handler under which a variable's procedure runs, if it never runs without one. */
  private catchOfUses(variable: Variable, trouble: Trouble, depth: number): Catch | undefined {
    const key = `${variable.id} ${trouble} ${depth}`;
    if (!this.known.has(key)) this.known.set(key, this.searchUses(variable, trouble, depth));
    return this.known.get(key);
  }

  private searchUses(variable: Variable, trouble: Trouble, depth: number): Catch | undefined {
    let caught: Catch | undefined;
    for (const use of this.outline.referencesTo(variable)) {
      // What keeps a procedure to call it later, as a web framework does, is guarding itself against that procedure.
      if (this.isPutOff(use)) return undefined;
      const parent = this.outline.parentOf(use);
      const here = this.isInFailingTest(use.span)
        ? { code: [], logs: false, isSure: true, isChoosy: false }
        : this.catchOf(use, trouble, depth);
      if (here === undefined && parent?.kind === "call" && parent.operator === use) return undefined;
      caught ??= here;
    }
    return caught;
  }

  /** Whether a parameter is used after its procedure has returned. */
  private isPutOff(use: Expression): boolean {
    const { outline } = this;
    const binder = outline.binderOf(use);
    for (let outer = outline.parentOf(use); binder && outer && outer !== binder; outer = outline.parentOf(outer))
      if (outer.kind === "lambda" && outline.isKept(outer)) return true;
    return false;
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
}
