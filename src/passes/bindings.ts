import type { Field, SymbolTest } from "../data/filter.js";
import type { Kinds } from "../data/kinds.js";
import { obtain } from "../data/tables.js";
import type { RecordType } from "../data/values.js";
import {
  type Builtin,
  type Expression,
  isImmediate,
  type Lambda,
  type RecordOperation,
  type Reference,
  type Unit,
  type Variable,
  walk,
} from "../ir/core.js";
import { findEarlyReferences, type Initialisation } from "./initialisation.js";

/** What the passes need to know of a primitive's argument. */
export interface ArgumentType {
  readonly kinds: Kinds;
  readonly doubtful?: Kinds;
  readonly record?: RecordType;
  readonly symbols?: SymbolTest;
}

/** What they need to know of a primitive. */
export interface Operation {
  readonly name: string;
  readonly most: number;
  readonly declaration: {
    readonly gives: Kinds | object;
    readonly ends?: string;
    readonly tests?: ArgumentType;
    readonly selects?: readonly Field[] | "at-index";
    readonly mutates?: string;
    readonly effect?: true;
    readonly unknown?: true;
  };
  typeAt(index: number): ArgumentType;
}

export interface BindingOptions<P> {
  primitiveOf(expression: Builtin | RecordOperation): P | undefined;
  /** Code that is not here yet, such as `eval`'s, may define or assign globals. */
  readonly dynamic?: boolean;
  /** The globals that it may, if not all of the user's. */
  readonly evaluable?: ReadonlySet<Variable>;
  /** Every variable has its cell before anything is evaluated, so no reference is early. */
  readonly byNeed?: boolean;
}

/** What the text alone tells about a program's variables. */
export class Bindings<P extends Operation = Operation> {
  /** The names that are used but never defined. */
  readonly undefinedNames = new Set<Variable>();
  /** The targets of a `set!`, or of more than one definition. */
  private readonly assigned = new Set<Variable>();
  private readonly early = new Set<Reference | Variable>();
  private readonly definitions = new Map<Variable, Expression>();
  private readonly operations = new Map<RecordOperation, P | undefined>();
  private readonly noReturn = new Set<Variable>();
  private reenters = false;
  private inspects = false;
  private dynamic: boolean;

  constructor(private readonly options: BindingOptions<P>) {
    this.dynamic = options.dynamic ?? false;
  }

  /** Gives those of the variables that `canPreset` which need a first value. No reference to those is early. */
  add(unit: Unit, canPreset?: ReadonlySet<Variable>): Initialisation["presets"] {
    const procedures: [Variable, Lambda][] = [];
    const visit = (expression: Expression): void => {
      if (expression.kind === "unknown") this.undefinedNames.add(expression.variable);
      else if (expression.kind === "assign") this.assigned.add(expression.variable);
      else if (expression.kind === "if") this.inspects ||= expression.inspects === true;
      else if (expression.kind === "control") {
        this.reenters ||= expression.operator === "capture";
        this.dynamic ||= expression.operator === "eval";
      } else if (expression.kind === "define") {
        const { variable, value } = expression;
        if ((this.definitions.get(variable) ?? value) !== value) this.assigned.add(variable);
        this.definitions.set(variable, value);
        if (value.kind === "lambda") procedures.push([variable, value]);
      }
    };
    for (const root of [...unit.library, unit.body]) walk(root, visit);
    const { references, presets } = this.options.byNeed
      ? NOTHING_EARLY
      : findEarlyReferences(unit.body, {
          canPreset,
          isOpen: (variable) => this.isOpen(variable),
          valueOf: (variable) => (this.assigned.has(variable) ? undefined : this.definitions.get(variable)),
          changesNothing: (operator) => this.changesNothing(operator),
        });
    for (const reference of references) this.early.add(reference).add(reference.variable);
    this.findNoReturn(procedures.filter(([variable]) => this.isFixed(variable)));
    return presets;
  }

  /** Whether any code may test permissions. */
  get testsPermissions(): boolean {
    return this.inspects || this.dynamic;
  }

  isAssigned(variable: Variable): boolean {
    return this.assigned.has(variable);
  }

  /** The text alone cannot rule out that a reference, or some reference to a variable, comes before the definition. */
  isEarly(subject: Reference | Variable): boolean {
    return this.early.has(subject);
  }

  /** Whether other code may change it behind the program's back. */
  isOpen(variable: Variable): boolean {
    return (
      this.dynamic &&
      variable.global &&
      variable.origin !== "library" &&
      (this.options.evaluable?.has(variable) ?? true)
    );
  }

  /** Whether each binding has one value for good. A continuation can run a definition again. */
  isStable(variable: Variable): boolean {
    if (this.early.has(variable) || !this.isFixed(variable)) return false;
    const value = this.definitions.get(variable);
    return !this.reenters || value === undefined || isImmediate(value);
  }

  /** Whether a continuation may be captured, and so called again. */
  get capturesContinuations(): boolean {
    return this.reenters;
  }

  /** The expression that gives a variable its one value, if it has a definition. */
  definitionOf(variable: Variable): Expression | undefined {
    return this.isStable(variable) ? this.definitions.get(variable) : undefined;
  }

  /** The primitive that an expression is sure to be, with nothing to evaluate. */
  primitive(expression: Expression): P | undefined {
    if (expression.kind === "builtin") return this.options.primitiveOf(expression);
    if (expression.kind === "record-operation")
      return obtain(this.operations, expression, () => this.options.primitiveOf(expression));
    if (expression.kind !== "reference" || this.early.has(expression) || !this.isFixed(expression.variable))
      return undefined;
    const value = this.definitions.get(expression.variable);
    return value === undefined || value.kind === "reference" ? undefined : this.primitive(value);
  }

  /** The lambda that an operator is sure to be, if it has a value at all. */
  procedure(operator: Expression): Lambda | undefined {
    if (operator.kind !== "reference" || !this.isFixed(operator.variable)) return undefined;
    const value = this.definitions.get(operator.variable);
    return value?.kind === "lambda" ? value : undefined;
  }

  /** Whether an operator is a procedure that never returns, as `error` is. */
  neverReturns(operator: Expression): boolean {
    if (operator.kind === "reference" && this.noReturn.has(operator.variable)) return true;
    return this.primitive(operator)?.declaration.ends !== undefined;
  }

  private isFixed(variable: Variable): boolean {
    return !this.assigned.has(variable) && !this.isOpen(variable);
  }

  /** Ports and strings hold no procedure, so the only other effects that count are those of unknown code. */
  private changesNothing(operator: Builtin | RecordOperation): boolean {
    const declaration = this.primitive(operator)?.declaration;
    return declaration !== undefined && !declaration.mutates && !(declaration.effect && declaration.unknown);
  }

  /** A greatest fixpoint. If it takes many rounds, it is not worth having. */
  private findNoReturn(procedures: readonly [Variable, Lambda][]): void {
    const candidates = new Map(procedures);
    for (const variable of candidates.keys()) this.noReturn.add(variable);
    for (let round = 0, changed = true; changed; round++) {
      changed = false;
      for (const [variable, { clauses }] of candidates) {
        if (round < MAX_ROUNDS && !clauses.some(({ body }) => this.mayReturn(body))) continue;
        candidates.delete(variable);
        this.noReturn.delete(variable);
        changed = true;
      }
    }
  }

  private mayReturn(root: Expression): boolean {
    for (let tail = root; ; ) {
      if (tail.kind === "let" || tail.kind === "with-mark") tail = tail.body;
      else if (tail.kind === "block") tail = tail.steps[tail.steps.length - 1];
      else if (tail.kind !== "if") return tail.kind !== "call" || !this.neverReturns(tail.operator);
      else if (this.mayReturn(tail.consequent)) return true;
      else tail = tail.alternative;
    }
  }
}

const MAX_ROUNDS = 20;

const NOTHING_EARLY: Initialisation = { references: [], presets: new Set() };
