/** What the expander needs of the machine that runs transformers. */
import type { Value } from "../../../data/values.js";
import type { Site } from "../../../ir/builder.js";
import type { Expression, Variable } from "../../../ir/core.js";
import type { Source } from "../../../ir/source.js";
import type { Binding } from "./bindings.js";
import type { Definition, Form } from "./protocol.js";
import type { ScopeSet } from "./scopes.js";

/** The source files, as transformers see them. */
export interface SourceFiles {
  exists(path: string): boolean;
  text(path: string): string | undefined;
  /** Where a library that a file imports may lie. */
  libraryFolders(from: Source): string[];
  /** Data as it is, but with the syntax of each form that the transformer has read from a file, so with its place. */
  placed(value: Value, scopes: ScopeSet, from: Source): Value;
}

export interface Stage {
  readonly files: SourceFiles;
  /** Makes a definition available to transformers. It is evaluated only if one of them needs it. */
  offerDefinition(variable: Variable, definition: Definition): void;
  /** Evaluates a form now, for its effect. */
  perform(form: Form, expand?: () => Expression): void;
  /** Gives a way to get the value of a transformer's expression, which is evaluated when it is first asked for. */
  later(form: Form, name: string, expand: () => Expression): () => Value;
  /** Calls a transformer on a form. `use` is what the primitives find while it runs. */
  call(transformer: Value, form: Value, use: object, name: string, at: Site): Value;
  /** What `define-property` has attached to each binding, by key. */
  readonly properties: Map<Binding, Map<Binding, () => Value>>;
}
