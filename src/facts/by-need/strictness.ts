/**
 * For each piece of code, the parameters that have been evaluated once it returns: a greatest fixpoint, with callees and
 * live branches taken from the analysis. It goes by lexical variables, because an abstract address would not say which
 * of its instances was forced.
 */
import type { Opaque } from "../../data/values.js";
import { Primitive } from "../../domain/primitive.js";
import type { Budget } from "../../engine/budget.js";
import type { Variable } from "../../ir/core.js";
import { Closure } from "../../machines/kernel/environment.js";
import {
  type CallCode,
  type ClosureCode,
  type Code,
  closureCode,
  Op,
  type Operand,
  type Part,
  partsOf,
  postOrder,
} from "../../machines/krivine/code.js";
import type { Demands } from "./demands.js";

/** Code that never returns has evaluated them all. */
type Evaluated = ReadonlySet<Variable> | "all";

const NONE: ReadonlySet<Variable> = new Set();

function union(a: Evaluated, b: Evaluated): Evaluated {
  if (a === "all" || b === "all") return "all";
  return a.size === 0 ? b : b.size === 0 || a === b ? a : new Set([...a, ...b]);
}

function intersection(a: Evaluated, b: Evaluated): Evaluated {
  if (a === "all" || b === "all") return a === "all" ? b : a;
  return new Set([...a].filter((variable) => b.has(variable)));
}

export class Strictness {
  private readonly evaluated = new Map<Part, Evaluated>();
  /** The body that each parameter belongs to, and the operand that each other variable is bound to. */
  private readonly bodies = new Map<Variable, Code>();
  private readonly operands = new Map<Variable, Operand>();

  constructor(
    main: Code,
    private readonly demands: Demands,
    budget: Budget,
  ) {
    const parts = postOrder(main);
    for (const part of parts) this.declare(part);
    for (let changed = true; changed; ) {
      budget.check();
      changed = false;
      for (const part of parts) {
        const [before, after] = [this.of(part), this.compute(part)];
        if (after === "all" || (before !== "all" && before.size === after.size)) continue;
        this.evaluated.set(part, after);
        changed = true;
      }
    }
  }

  isStrict(parameter: Variable): boolean {
    const body = this.bodies.get(parameter);
    const evaluated = body === undefined ? NONE : this.of(body);
    return evaluated === "all" || evaluated.has(parameter);
  }

  private declare(part: Part): void {
    if (part.op === Op.Let)
      for (const [index, variable] of part.variables.entries()) this.operands.set(variable, part.operands[index]);
    else if (part.op === Op.Letrec)
      for (const [index, { variable }] of part.slots.entries()) this.operands.set(variable, part.operands[index]);
    else if (part.op === Op.Lambda) {
      for (const { variables, body } of part.clauses) {
        for (const variable of variables) this.bodies.set(variable, innermost(body, part.remaining));
      }
    }
  }

  /** For an operand: once it has been forced. */
  private of(part: Part): Evaluated {
    return this.evaluated.get(part) ?? "all";
  }

  private compute(part: Part): Evaluated {
    switch (part.op) {
      case Op.Share:
      case Op.Force: {
        const { variable } = part.slot;
        const operand = this.operands.get(variable);
        return operand !== undefined ? this.of(operand) : this.bodies.has(variable) ? new Set([variable]) : NONE;
      }
      case Op.Delay:
      case Op.Let:
      case Op.Letrec:
        return this.of(part.body);
      case Op.Sequence:
        return union(this.of(part.value), this.of(part.body));
      case Op.If:
      case Op.Case: {
        const branches = partsOf(part).slice(1);
        return [...(this.demands.branches.get(part) ?? [])]
          .map((index) => this.of(branches[index]))
          .reduce(intersection, "all");
      }
      case Op.Primitive:
        return part.primitive.declaration.ends ? "all" : NONE;
      case Op.Call:
        return part.groups
          .map((_, index) => this.byCallees(part, index))
          .reduce(union, union(this.of(part.operator), this.byFreeVariables(part)));
      default:
        return NONE;
    }
  }

  private byCallees(call: CallCode, index: number): Evaluated {
    const callees = [...(this.demands.callees.get(call)?.[index] ?? [])];
    return callees
      .map((callee) => this.byCallee(callee, call.groups[index], call.groups.length - index - 1))
      .reduce(intersection, "all");
  }

  /** What one procedure evaluates of a group of arguments, which `following` more groups follow. */
  private byCallee(callee: Opaque | null, group: readonly Operand[], following: number): Evaluated {
    const forced = (operands: readonly Operand[]): Evaluated =>
      operands.map((operand) => this.of(operand)).reduce(union, NONE);
    if (callee instanceof Primitive) return callee.declaration.constructs ? NONE : forced(group);
    if (!(callee instanceof Closure)) return NONE;
    const { clauses, remaining } = closureCode(callee);
    const clause = clauses.find(({ least, most }) => least <= group.length && group.length <= most);
    if (remaining > following) return NONE;
    if (clause === undefined || this.of(innermost(clause.body, remaining)) === "all") return "all";
    return forced(group.filter((_, index) => index < clause.least && this.isStrict(clause.variables[index])));
  }

  /** A procedure that the text names has the caller's own instances of its free variables. Its parameters are others. */
  private byFreeVariables({ operator, groups }: CallCode): Evaluated {
    const lambda = this.lambdaOf(operator);
    if (lambda === undefined || lambda.remaining >= groups.length) return NONE;
    const evaluated = lambda.clauses
      .map(({ body }) => this.of(innermost(body, lambda.remaining)))
      .reduce(intersection, "all");
    const own = lambda.source.clauses.flatMap(({ parameters, rest }) => [...parameters, rest]);
    return evaluated === "all" ? evaluated : new Set([...evaluated].filter((variable) => !own.includes(variable)));
  }

  private lambdaOf(operator: Code): ClosureCode | undefined {
    const named = operator.op === Op.Force ? this.operands.get(operator.slot.variable) : operator;
    const value = named?.op === Op.Delay ? named.body : named;
    return value?.op === Op.Lambda ? value : undefined;
  }
}

/** The body of a Core procedure, within the stages that take its further arguments. */
function innermost(body: Code, stages: number): Code {
  let code = body;
  for (let left = stages; left > 0 && code.op === Op.Lambda; left--) code = code.clauses[0].body;
  return code;
}
