import type { KrivineSwitch } from "../options.js";
import type { Program } from "../syntax/core.js";
import type { Bindings } from "./bindings.js";
import { StrictCompiler } from "./cesk/compile.js";
import { StrictMachine } from "./cesk/machine.js";
import type { Machine, Parts } from "./machine.js";

/** A program, compiled for the machine that its language runs on. All its machines share the code, and so its labels. */
export interface Executable {
  readonly program: Program;
  readonly bindings: Bindings;
  machine<V>(parts: Parts<V>): Machine<V>;
}

export function compile(program: Program, _krivine: readonly KrivineSwitch[]): Executable {
  const compiler = new StrictCompiler(false);
  const code = compiler.compile(program);
  return {
    program,
    bindings: compiler.bindings,
    machine: (parts) => new StrictMachine(parts, compiler, code, program),
  };
}
