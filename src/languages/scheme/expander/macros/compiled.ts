/** What `syntax-case` and `syntax` hand to their primitives as constants, and what a match gives. */
import { SyntaxObject } from "../../../../data/values.js";
import type { Site } from "../../../../ir/builder.js";
import type { ScopeSet } from "../scopes.js";
import type { Match, Pattern } from "./patterns.js";
import type { SyntaxRules } from "./syntax-rules.js";
import type { Template } from "./templates.js";

export class CompiledPattern extends SyntaxObject {
  constructor(
    readonly pattern: Pattern,
    readonly site: Site,
  ) {
    super();
  }
}

export class Matches extends SyntaxObject {
  constructor(readonly matches: readonly Match[]) {
    super();
  }
}

export class CompiledTemplate extends SyntaxObject {
  constructor(
    readonly template: Template,
    /** Where each of its pattern variables is found: in which of the matches that it is given, and at which slot. */
    readonly sources: readonly (readonly [matches: number, slot: number])[],
    readonly rescope: (scopes: ScopeSet) => ScopeSet,
  ) {
    super();
  }
}

/** `syntax-rules`, where it stands for a procedure. */
export class CompiledRules extends SyntaxObject {
  constructor(
    readonly rules: SyntaxRules,
    readonly rescope: (scopes: ScopeSet) => ScopeSet,
  ) {
    super();
  }
}
