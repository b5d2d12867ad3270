/**
 * Finds the references that may be evaluated before their variable's definition, so that no others need a check.
 *
 * The steps of each block are gone through in order. Once a step that may call a procedure has begun, all the code in it
 * is *live*, and so is the definition of every variable that live code names. A reference is early if it is live before
 * its variable is defined. A definition that calls and changes nothing, such as that of a procedure, merely holds its
 * lambdas: they are not live until something live names its variable.
 */
import {
  type Block,
  type Builtin,
  childrenOf,
  type Expression,
  type RecordOperation,
  type Reference,
  type Variable,
} from "../ir/core.js";

export interface InitialisationOptions {
  /** Whether `eval` can name it. */
  isOpen(variable: Variable): boolean;
  /** The value of a variable that has one definition, and is never assigned. */
  valueOf(variable: Variable): Expression | undefined;
  changesNothing(primitive: Builtin | RecordOperation): boolean;
  /** Variables that the caller will give a first value if need be, so that no reference to them is early. */
  readonly canPreset: ReadonlySet<Variable> | undefined;
}

export interface Initialisation {
  readonly references: Iterable<Reference>;
  /** Those of `canPreset` that need a first value. */
  readonly presets: ReadonlySet<Variable>;
}

/** What one step of a block does with that block's variables. */
interface Step {
  readonly defines: Slot | undefined;
  /** References evaluated by the step itself, and those within its lambdas. */
  readonly direct: Use[];
  readonly delayed: Use[];
}

interface Use {
  readonly reference: Reference;
  readonly slot: Slot;
}

interface Slot {
  readonly frame: Frame;
  defined: boolean;
  named: boolean;
  /** The uses in its definitions, until it is named. */
  held: Use[][];
}

/** A block that is being walked. */
interface Frame {
  readonly activation: Activation;
  step: Step | undefined;
}

/** The body of a lambda, or the top level. */
interface Activation {
  /** How many calls and mutations the walk has passed in it, not counting those in lambdas within. */
  actions: number;
}

export function findEarlyReferences(root: Expression, options: InitialisationOptions): Initialisation {
  const pass = new Pass(options);
  pass.run(root);
  return pass;
}

class Pass implements Initialisation {
  readonly references = new Set<Reference>();
  readonly presets = new Set<Variable>();
  private readonly slots = new Map<Variable, Slot>();
  private readonly harmless = new Map<Expression, boolean>();
  /** Expressions to visit and actions to take, the next one last: chains of `if` and `let` can be of any length. */
  private readonly agenda: (Expression | (() => void))[] = [];
  private activation: Activation = { actions: 0 };

  constructor(private readonly options: InitialisationOptions) {}

  run(root: Expression): void {
    this.agenda.push(root);
    for (let next = this.agenda.pop(); next !== undefined; next = this.agenda.pop()) {
      if (typeof next === "function") next();
      else this.visit(next);
    }
  }

  private visit(expression: Expression): void {
    if (expression.kind === "reference") this.use(expression);
    else if (expression.kind === "block" && expression.steps.some(({ kind }) => kind === "define"))
      this.enter(expression);
    else {
      if (expression.kind === "lambda") {
        const outer = this.activation;
        this.activation = { actions: 0 };
        this.agenda.push(() => (this.activation = outer));
      } else if (this.acts(expression)) this.activation.actions++;
      for (const child of childrenOf(expression)) this.agenda.push(child);
    }
  }

  private use(reference: Reference): void {
    const slot = this.slots.get(reference.variable);
    const step = slot?.frame.step;
    if (slot === undefined || step === undefined) return;
    (slot.frame.activation === this.activation ? step.direct : step.delayed).push({ reference, slot });
  }

  private enter(block: Block): void {
    const frame: Frame = { activation: this.activation, step: undefined };
    for (const step of block.steps) {
      if (step.kind !== "define") continue;
      const named = this.options.isOpen(step.variable);
      this.slots.set(step.variable, { frame, defined: false, named, held: [] });
    }
    for (const expression of block.steps.toReversed()) {
      const defines = expression.kind === "define" ? this.slots.get(expression.variable) : undefined;
      const step: Step = { defines, direct: [], delayed: [] };
      let actionsBefore = 0;
      const begin = (): void => {
        frame.step = step;
        actionsBefore = frame.activation.actions;
      };
      this.agenda.push(() => this.take(step, frame.activation.actions > actionsBefore), expression, begin);
    }
  }

  private take({ defines, direct, delayed }: Step, acts: boolean): void {
    if (acts || defines === undefined) {
      this.enliven([direct, delayed]);
      if (defines !== undefined) defines.defined = true;
      return;
    }
    for (const use of direct) this.check(use);
    defines.defined = true;
    if (defines.named) this.enliven([direct, delayed]);
    else defines.held.push(direct, delayed);
  }

  private enliven(groups: Use[][]): void {
    for (let uses = groups.pop(); uses !== undefined; uses = groups.pop()) {
      for (const use of uses) {
        this.check(use);
        use.slot.named = true;
        for (const held of use.slot.held.splice(0)) groups.push(held);
      }
    }
  }

  private check({ reference, slot }: Use): void {
    if (slot.defined) return;
    if (this.options.canPreset?.has(reference.variable)) this.presets.add(reference.variable);
    else this.references.add(reference);
  }

  /** Whether evaluating this very expression, its parts aside, may run the user's code or store a value. */
  private acts(expression: Expression): boolean {
    const { kind } = expression;
    if (kind === "call") return !this.isHarmless(expression.operator);
    return kind === "assign" || kind === "control" || kind === "with-mark";
  }

  /** Whether an operator is known to call none of its arguments and to change nothing, as `cons` and `vector` are. */
  private isHarmless(operator: Expression): boolean {
    const value = operator.kind === "reference" ? this.options.valueOf(operator.variable) : operator;
    if (value?.kind === "builtin" || value?.kind === "record-operation") return this.options.changesNothing(value);
    if (value?.kind !== "lambda" || value.origin !== "library") return false;
    if (!this.harmless.has(value)) {
      this.harmless.set(value, false);
      this.harmless.set(value, !this.containsAction(value));
    }
    return this.harmless.get(value) === true;
  }

  /** Only for the library's procedures, which are small. */
  private containsAction(expression: Expression): boolean {
    return this.acts(expression) || childrenOf(expression).some((child) => this.containsAction(child));
  }
}
