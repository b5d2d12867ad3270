import { childrenOf, type Define, type Expression, type Variable, walk } from "../../../ir/core.js";
import { MAX_CODE_DEPTH } from "../../limits.js";
import { tooDeep } from "../expander/meter.js";
import type { Shelves } from "./shelves.js";

/** Finds what code needs of the library, for one machine: each definition is handed over once. */
export class Linker {
  /** The variables of the unknown names met so far. */
  readonly unknowns = new Set<Variable>();
  /** Whether any code met so far uses `%eval`, and whether any may get an unknown value. */
  evaluates = false;
  meetsUnknown = false;
  /** Whether any installs an exception handler. */
  handles = false;
  private readonly linked = new Set<Variable>();
  private readonly evaluators = new Map<Variable, boolean>();

  constructor(private readonly shelves: Shelves) {}

  /**
   * The definitions that the code needs beyond those linked before, each after those that it needs.
   * Refuses code too deep for later passes.
   */
  link(root: Expression, found: Define[] = []): Define[] {
    for (const variable of this.visit(root)) {
      const definition = this.linked.has(variable) ? undefined : this.shelves.definitionOf(variable);
      if (definition === undefined) continue;
      this.linked.add(variable);
      this.link(definition, found).push(definition);
    }
    return found;
  }

  /** Links one more of the common shelf's procedures, adding what that takes to `library`. */
  require(name: string, library: Define[]): Variable {
    const binding = this.shelves.common.find(name);
    const definition = binding?.kind === "variable" ? this.shelves.definitionOf(binding.variable) : undefined;
    if (definition === undefined) throw new Error(`the library does not define ${name}`);
    if (!this.linked.has(definition.variable)) {
      this.linked.add(definition.variable);
      this.link(definition, library).push(definition);
    }
    return definition.variable;
  }

  /** Whether some code names a built-in that comes to `%eval`. */
  reachesEval(root: Expression): boolean {
    let reaches = false;
    walk(root, (expression) => {
      if (expression.kind === "control") reaches ||= expression.operator === "eval";
      else if (expression.kind === "reference" && isLibrarys(expression.variable))
        reaches ||= this.isEvaluator(expression.variable);
      return !reaches;
    });
    return reaches;
  }

  private isEvaluator(variable: Variable): boolean {
    if (!this.evaluators.has(variable)) {
      this.evaluators.set(variable, false);
      const definition = this.shelves.definitionOf(variable);
      this.evaluators.set(variable, definition !== undefined && this.reachesEval(definition));
    }
    return this.evaluators.get(variable) === true;
  }

  /** The library's variables that some code names. */
  private visit(root: Expression): Set<Variable> {
    const { catalogue, expander } = this.shelves.tools;
    const named = new Set<Variable>();
    const expressions = [root];
    const depths = [0];
    for (let next = expressions.pop(); next !== undefined; next = expressions.pop()) {
      const depth = depths.pop() ?? 0;
      if (depth > MAX_CODE_DEPTH) throw tooDeep(next);
      if (next.kind === "unknown") this.unknowns.add(next.variable);
      else if (next.kind === "builtin") this.meetsUnknown ||= catalogue.givesUnknown(next.name);
      else if (next.kind === "control") this.evaluates ||= next.operator === "eval";
      else if (next.kind === "with-mark") this.handles ||= next.mark === "handlers" && installs(next.value);
      else if ((next.kind === "reference" || next.kind === "assign") && isLibrarys(next.variable))
        named.add(next.variable);
      const chained = next.kind === "if" ? next.alternative : next.kind === "let" ? next.body : undefined;
      const levels = 1 + Number(next.kind === "lambda") + Number(expander.isLazy);
      for (const child of childrenOf(next)) {
        expressions.push(child);
        depths.push(child === chained ? depth : depth + levels);
      }
    }
    return named;
  }
}

function isLibrarys({ global, origin }: Variable): boolean {
  return global && origin === "library";
}

/** Whether a list of handlers has a new one, and is not just one that was installed before. */
function installs(handlers: Expression): boolean {
  return handlers.kind === "call" && handlers.operands.length === 2;
}
