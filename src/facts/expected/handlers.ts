/** The calls that install a handler, and what the text of that handler does with one kind of trouble. */
import { match, P } from "ts-pattern";
import { write } from "../../data/printer/index.js";
import { itemsOf } from "../../data/values.js";
import type { Call, Expression, Lambda, Variable } from "../../ir/core.js";
import type { Outline } from "./outline.js";
import { covers, type Trouble } from "./vocabulary.js";

/** What a handler's parameter holds. A guard calls `decline` if none of its clauses applies. */
type Role = "condition" | "key" | "decline";

export interface Installation {
  /** The procedure that runs under the handler. */
  readonly thunk: Expression | undefined;
  /** Absent if the built-in has its own, which takes everything. */
  readonly handler?: Expression;
  readonly roles: readonly Role[];
  /** The key, type or list of types that the handler is for. */
  readonly wanted?: Expression;
  /** The handler's value is that of the whole. Otherwise the program goes on only if the handler jumps out. */
  readonly unwinds: boolean;
}

/** Every form that handles, from `guard` to `with-handlers` and `false-if-exception`, expands to one of these. */
export function installationAt({ operator, operands }: Call, outline: Outline): Installation | undefined {
  const [first, second, third] = operands;
  const option = (keyword: string): Expression | undefined =>
    operands.find((_, at) => {
      const before = operands[at - 1];
      return before?.kind === "literal" && write(before.value) === keyword;
    });
  const plain = { thunk: second, handler: first, roles: ["condition"] } as const;
  return match<string | undefined, Installation | undefined>(outline.foreignName(operator))
    .with("%guard", () => ({ thunk: first, handler: second, roles: ["condition", "decline"], unwinds: true }))
    .with("catch", () => ({ wanted: first, thunk: second, handler: third, roles: ["key"], unwinds: true }))
    .with("ignore-errors", () => ({ thunk: first, roles: [], unwinds: true }))
    .with("with-exception-catcher", () => ({ ...plain, unwinds: true }))
    .with("bind-condition-handler", () => ({ ...plain, wanted: first, handler: second, thunk: third, unwinds: false }))
    .with(P.union("with-exception-handler", "call-with-exception-handler", "%chibi-with-exception-handler"), () => {
      const unwind = option("#:unwind?");
      const unwinds = unwind !== undefined && !(unwind.kind === "literal" && unwind.value === false);
      return { ...plain, wanted: option("#:unwind-for-type"), unwinds };
    })
    .otherwise(() => undefined);
}

export interface Response {
  /** All that may become of the trouble. What is passed on goes to the handler outside. */
  readonly fates: ReadonlySet<"goes-on" | "passed-on" | "exits">;
  /** The handler writes something. */
  readonly logs: boolean;
}

export function responseTo(trouble: Trouble, installation: Installation, outline: Outline): Response {
  return new Responder(trouble, outline).respond(installation);
}

const EXITS = /^(exit|emergency-exit|quit|primitive-_?exit|%exit)$/;
const RAISES = /^(raise(-[a-z-]+)?|error|errorf|throw|scm-error|assertion-violationf?|abort|signal)$/;
const LOGS = /^(display|write|newline|pp$|put-|log)|print|warn|backtrace/;
const COMPARES = /^(eq\?|eqv\?|equal\?|memq|memv|member|%has-kind\?)$/;
const CAPTURES = /^(call-with-(current|escape)-continuation|call\/[1e]?cc?)$/;

/** How many of the user's procedures deep a handler is read. */
const MAX_DEPTH = 4;

/** Undefined where the text does not tell. */
type Truth = boolean | undefined;

function either(truths: readonly Truth[]): Truth {
  return truths.includes(true) || (truths.includes(undefined) ? undefined : false);
}

class Responder {
  private readonly fates = new Set<"goes-on" | "passed-on" | "exits">();
  private logs = false;
  private readonly roles = new Map<Variable, Role>();
  private readonly returning = new Map<Lambda, boolean>();

  constructor(
    private readonly trouble: Trouble,
    private readonly outline: Outline,
  ) {}

  respond({ handler, roles, wanted, unwinds }: Installation): Response {
    const isWanted = wanted === undefined || this.wants(wanted);
    if (isWanted !== true) this.fates.add("passed-on");
    if (isWanted !== false && (handler === undefined || this.callReturns(handler, roles, 0)))
      this.fates.add(unwinds ? "goes-on" : "passed-on");
    return { fates: this.fates, logs: this.logs };
  }

  private wants(wanted: Expression): Truth {
    const { outline, trouble } = this;
    return match(outline.resolve(wanted))
      .with({ kind: "literal" }, ({ value }) => typeof value !== "string" || covers(value, trouble))
      .with({ kind: "call" }, ({ operator, operands }) =>
        match(outline.foreignName(operator))
          .with("list", () => either(operands.map((each) => this.wants(each))))
          .with("%declared", () => this.wants(operands[0]))
          .otherwise(() => covers("", trouble)),
      )
      .otherwise((type) => (outline.binderOf(type) ? undefined : covers(outline.foreignName(type) ?? "", trouble)));
  }

  /** Whether it may give a value. All else that it may do is noted on the way. */
  private returns(expression: Expression, depth: number): boolean {
    const all = (parts: readonly Expression[]): boolean => parts.every((part) => this.returns(part, depth));
    return match(expression)
      .with({ kind: "if" }, ({ test, consequent, alternative }) => {
        const truth = this.truth(test, depth);
        const arms = truth === undefined ? [consequent, alternative] : [truth ? consequent : alternative];
        return all([test]) && arms.map((arm) => all([arm])).includes(true);
      })
      .with({ kind: "let" }, ({ values, body }) => all([...values, body]))
      .with({ kind: "block" }, ({ steps }) => all(steps))
      .with({ kind: "call" }, ({ operator, operands }) => {
        if (!all([...operands, operator])) return false;
        const name = this.outline.foreignName(operator);
        // A guard that is written with call/cc hands its clauses, as a thunk, to the continuation outside.
        const body = operands[0]?.kind === "lambda" ? operands[0].clauses[0]?.body : undefined;
        if (body && CAPTURES.test(name ?? "")) return all([body]);
        if (body && this.isContinuation(operator) && !all([body])) return false;
        if (name === "apply" && operands.length > 0) return this.callReturns(operands[0], [], depth);
        const [port] = operands;
        this.logs ||= name === "format" && port !== undefined && !(port.kind === "literal" && port.value !== true);
        return this.callReturns(operator, this.rolesOf(operands), depth);
      })
      .otherwise(() => true);
  }

  private callReturns(operator: Expression, roles: readonly (Role | undefined)[], depth: number): boolean {
    const name = this.outline.foreignName(operator) ?? "";
    this.logs ||= LOGS.test(name);
    if (EXITS.test(name)) this.fates.add("exits");
    else if (RAISES.test(name) || this.roleOf(operator) === "decline") this.fates.add("passed-on");
    else if (this.isContinuation(operator)) this.fates.add("goes-on");
    else {
      const callee = this.outline.resolve(operator);
      if (callee.kind !== "lambda" || depth === MAX_DEPTH) return true;
      if (!this.returning.has(callee)) {
        this.returning.set(callee, true);
        const body = this.enter(callee, roles);
        this.returning.set(callee, body === undefined || this.returns(body, depth + 1));
      }
      return this.returning.get(callee) === true;
    }
    return false;
  }

  private truth(test: Expression, depth: number): Truth {
    return match(this.outline.resolve(test))
      .with({ kind: "literal" }, ({ value }) => value !== false)
      .with({ kind: "let" }, ({ body }) => this.truth(body, depth))
      .with({ kind: "if" }, ({ test, consequent, alternative }) => {
        const truth = this.truth(test, depth);
        if (truth !== undefined) return this.truth(truth ? consequent : alternative, depth);
        const [one, other] = [consequent, alternative].map((arm) => this.truth(arm, depth));
        return one === other ? one : undefined;
      })
      .with({ kind: "call" }, (call) => this.answer(call, depth))
      .otherwise(() => undefined);
  }

  private answer({ operator, operands }: Call, depth: number): Truth {
    const { outline, trouble } = this;
    const name = outline.foreignName(operator) ?? "";
    const roles = this.rolesOf(operands);
    if (name === "not" && operands.length === 1) {
      const truth = this.truth(operands[0], depth);
      return truth === undefined ? undefined : !truth;
    }
    const callee = outline.resolve(operator);
    if (callee.kind === "lambda") {
      const body = depth < MAX_DEPTH ? this.enter(callee, roles) : undefined;
      return body && this.truth(body, depth + 1);
    }
    if (!roles.some(Boolean) || outline.binderOf(callee)) return undefined;
    if (COMPARES.test(name)) {
      const datum = operands.map((operand) => outline.resolve(operand)).find((each) => each.kind === "literal");
      if (datum === undefined) return undefined;
      const words = roles.includes("key") || name === "%has-kind?" ? (itemsOf(datum.value) ?? [datum.value]) : [""];
      return either(words.map((word) => covers(write(word), trouble)));
    }
    if (roles[0] !== "condition") return undefined;
    if (callee.kind === "call" && outline.foreignName(callee.operator) === "condition-predicate")
      return callee.operands.length === 1 ? this.wants(callee.operands[0]) : undefined;
    // An accessor may give anything. A predicate of the user's own type takes no failure.
    return name === "" || /\?$|^ass/.test(name) ? covers(name, trouble) : undefined;
  }

  /** Gives the body, whose parameters now have the roles of the arguments. */
  private enter({ clauses: [clause] }: Lambda, roles: readonly (Role | undefined)[]): Expression | undefined {
    for (const [at, role] of roles.entries())
      if (role && clause?.parameters[at]) this.roles.set(clause.parameters[at], role);
    return clause?.body;
  }

  private rolesOf(operands: readonly Expression[]): (Role | undefined)[] {
    return operands.map((operand) => this.roleOf(operand));
  }

  private roleOf(expression: Expression): Role | undefined {
    const found = this.outline.resolve(expression);
    if (found.kind === "call") return this.outline.foreignName(found.operator) === "exception-kind" ? "key" : undefined;
    return found.kind === "reference" ? this.roles.get(found.variable) : undefined;
  }

  private isContinuation(operator: Expression): boolean {
    const { outline } = this;
    const receiver = outline.binderOf(outline.resolve(operator));
    const call = receiver && outline.parentOf(receiver);
    return call?.kind === "call" && CAPTURES.test(outline.foreignName(call.operator) ?? "");
  }
}
