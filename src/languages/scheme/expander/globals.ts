import type { Variable } from "../../../ir/core.js";
import type { Builder } from "./builder.js";
import type { Builtins } from "./builtins.js";
import type { Binding } from "./scope.js";
import { derivedFrom, type Identifier, keyOf, type Site } from "./syntax.js";
import type { Surroundings, TopLevel } from "./top-level.js";

/** A user's variable that may have to start out as the built-in whose name it takes. */
export interface Replacement {
  readonly name: Identifier;
  readonly variable: Variable;
  readonly builtin: Binding;
}

/** The user's top-level variables, and the built-ins as the user's code sees them. */
export class Globals implements Surroundings {
  readonly variables: Variable[] = [];
  /** The built-ins that a definition replaces. */
  readonly redefined = new Map<Variable, Replacement>();
  /** The built-ins that a `set!` replaces. The library keeps the originals. */
  readonly reassigned: Replacement[] = [];
  private readonly standIns = new Map<string, Binding>();

  constructor(
    private readonly build: Builder,
    private readonly builtins: Builtins,
  ) {}

  find(name: string): Binding | undefined {
    return this.standIns.get(name) ?? this.builtins.visible(name);
  }

  isReserved(name: string): boolean {
    return this.builtins.isReserved(name);
  }

  names(): Iterable<string> {
    return this.builtins.names();
  }

  declare(top: TopLevel, name: Identifier, site: Site): Variable {
    const variable = top.awaited(keyOf(name)) ?? this.build.variable(site, name.value, true);
    const builtin = this.builtinBehind(top, name);
    if (builtin !== undefined) this.redefined.set(variable, { name, variable, builtin });
    top.bind(keyOf(name), { kind: "variable", variable });
    this.variables.push(variable);
    return variable;
  }

  /** The built-in value that a top-level definition of the name would hide. */
  builtinBehind(top: TopLevel, name: Identifier): Binding | undefined {
    const inherited = top.inherited(keyOf(name));
    return isBuiltinValue(inherited) ? inherited : undefined;
  }

  /** From here on, the name of a built-in stands for a variable that can be assigned. */
  reassign(name: Identifier, builtin: Binding): Variable {
    const variable = this.build.variable(derivedFrom(name), name.value, true);
    this.standIns.set(name.value, { kind: "variable", variable });
    this.variables.push(variable);
    this.reassigned.push({ name, variable, builtin });
    return variable;
  }
}

export function isBuiltinValue(binding: Binding | undefined): boolean {
  return (
    binding?.kind === "primitive" ||
    (binding?.kind === "variable" && binding.variable.origin === "library" && binding.variable.global)
  );
}
