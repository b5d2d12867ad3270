import { childrenOf, type Define, type Expression, type Variable } from "../../../ir/core.js";
import { MAX_CODE_DEPTH } from "../../limits.js";
import type { Builtins } from "./builtins.js";
import { tooDeep } from "./meter.js";

/** Finds what code needs of the library, for one machine: each definition is handed over once. */
export class Linker {
  /** The variables of the unknown names met so far. */
  readonly unknowns = new Set<Variable>();
  /** Whether any code met so far uses `%eval`. */
  evaluates = false;
  private readonly linked = new Set<Variable>();

  constructor(private readonly builtins: Builtins) {}

  /** The definitions that the code needs beyond those linked before. Refuses code too deep for later passes. */
  link(root: Expression): Define[] {
    const found = new Map<Variable, Define>();
    const expressions = [root];
    const depths = [0];
    for (let next = expressions.pop(); next !== undefined; next = expressions.pop()) {
      const depth = depths.pop() ?? 0;
      if (depth > MAX_CODE_DEPTH) throw tooDeep(next);
      if (next.kind === "unknown") this.unknowns.add(next.variable);
      else if (next.kind === "control") this.evaluates ||= next.operator === "eval";
      else if (next.kind === "reference" && this.isMissing(next.variable) && !found.has(next.variable)) {
        const definition = this.builtins.definitionOf(next.variable);
        if (definition === undefined) continue;
        found.set(next.variable, definition);
        expressions.push(definition);
        depths.push(0);
      }
      const chained = next.kind === "if" ? next.alternative : next.kind === "let" ? next.body : undefined;
      const levels = 1 + Number(next.kind === "lambda") + Number(this.builtins.dialect === "lazy");
      for (const child of childrenOf(next)) {
        expressions.push(child);
        depths.push(child === chained ? depth : depth + levels);
      }
    }
    for (const variable of found.keys()) this.linked.add(variable);
    return [...found.values()];
  }

  /** Links one more of the library's procedures, adding what that takes to `library`. */
  require(name: string, library: Define[]): Variable {
    const binding = this.builtins.find(name);
    const definition = binding?.kind === "variable" ? this.builtins.definitionOf(binding.variable) : undefined;
    if (definition === undefined) throw new Error(`the library does not define ${name}`);
    if (this.isMissing(definition.variable)) {
      this.linked.add(definition.variable);
      library.push(definition, ...this.link(definition));
    }
    return definition.variable;
  }

  has(name: string): boolean {
    const binding = this.builtins.find(name);
    return binding?.kind === "variable" && this.linked.has(binding.variable);
  }

  private isMissing(variable: Variable): boolean {
    return variable.global && variable.origin === "library" && !this.linked.has(variable);
  }
}
