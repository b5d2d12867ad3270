import { primitiveNamed } from "../../builtins/primitives.js";
import type { Primitive } from "../../domain/primitive.js";
import { recordPrimitive } from "../../domain/records.js";
import { type BindingOptions, Bindings } from "../../passes/bindings.js";

/** The passes' table of variables, with the machines' own primitives in it. */
export type MachineBindings = Bindings<Primitive>;

export function newBindings(options: Omit<BindingOptions<Primitive>, "primitiveOf">): MachineBindings {
  return new Bindings({
    ...options,
    primitiveOf: (source) => (source.kind === "builtin" ? primitiveNamed(source.name) : recordPrimitive(source)),
  });
}
