/** What the expander needs of the machine that runs transformers. */
import type { Value } from "../../../data/values.js";
import type { Site } from "../../../ir/builder.js";
import type { Expression, Variable } from "../../../ir/core.js";
import type { Binding } from "./bindings.js";
import type { Definition, Form } from "./protocol.js";

export interface Stage {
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
