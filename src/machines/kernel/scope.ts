/** Lexical addressing: where in an environment each variable's address is found. */
import type { Expression, Variable } from "../../ir/core.js";

/** The level of variables that are kept out of environments. */
export const GLOBAL = -1;

export interface Slot {
  readonly variable: Variable;
  /** Which rib of the environment has it, counting from the closure's own, or `GLOBAL`. */
  readonly level: number;
  readonly index: number;
}

/** The variables that one procedure's or thunk's code can see. */
export class Scope {
  level = 0;
  /** Its free variables, as slots of the scope around it. They make up its rib of level 0. */
  readonly captures: Slot[] = [];
  private readonly slots = new Map<Variable, Slot>();

  constructor(
    private readonly globals: Map<Variable, Slot>,
    private readonly outer: Scope | null = null,
  ) {}

  nested(): Scope {
    return new Scope(this.globals, this);
  }

  /** Adds a rib. */
  declare(variables: readonly Variable[]): void {
    this.level++;
    for (const [index, variable] of variables.entries())
      this.slots.set(variable, { variable, level: this.level, index });
  }

  resolve(variable: Variable): Slot {
    const table = variable.global ? this.globals : this.slots;
    let slot = table.get(variable);
    if (slot !== undefined) return slot;
    if (variable.global) slot = { variable, level: GLOBAL, index: table.size };
    else if (this.outer === null) throw new Error(`${variable.name} is out of scope`);
    else slot = { variable, level: 0, index: this.captures.push(this.outer.resolve(variable)) - 1 };
    table.set(variable, slot);
    return slot;
  }
}

/** Labels what a compiler makes. They are negative, so none is also a label of the program's. */
export class Inventor {
  private last = 0;

  label(): number {
    return --this.last;
  }

  /** A variable for an intermediate result. */
  temporary({ span }: Expression): Variable {
    return { id: this.label(), span, origin: "derived", name: "", global: false };
  }
}
