import type { Program } from "../ir/core.js";
import { DIALECTS } from "../languages/scheme/dialects/index.js";
import type { Code } from "./cesk/code.js";
import { StrictCompiler } from "./cesk/compile.js";
import { StrictMachine } from "./cesk/machine.js";
import { ProjectMachine } from "./cesk/project.js";
import { type MachineBindings, newBindings } from "./kernel/bindings.js";
import type { Machine, Parts } from "./kernel/machine.js";
import { LazyCompiler } from "./krivine/compile.js";
import { LazyMachine } from "./krivine/machine.js";
import type { KrivineSwitch } from "./krivine/switches.js";

/** A program, compiled for the machine that its language runs on. All its machines share the code, and so its labels. */
export interface Executable {
  readonly program: Program;
  readonly bindings: MachineBindings;
  machine<V>(parts: Parts<V>): Machine<V>;
}

/** Unless it `prints` its result, a lazy program evaluates only the top of it. */
export function compile(program: Program, krivine: readonly KrivineSwitch[], prints = true): Executable {
  if (program.language !== "scheme") {
    const compiler = new LazyCompiler(program, krivine);
    return {
      program,
      bindings: compiler.bindings,
      machine: (parts) => new LazyMachine(parts, compiler, program, prints),
    };
  }
  const { compiler, code } = strictCode(program);
  return {
    program,
    bindings: compiler.bindings,
    machine: (parts) => new StrictMachine(parts, compiler, code, program),
  };
}

export interface ProjectExecutable extends Executable {
  machine<V>(parts: Parts<V>): ProjectMachine<V>;
}

export function compileProject(project: Program): ProjectExecutable {
  const program = project.withUnknownCode();
  const { compiler, code } = strictCode(program);
  return {
    program,
    bindings: compiler.bindings,
    machine: (parts) => new ProjectMachine(parts, compiler, code, program),
  };
}

function strictCode(program: Program): { compiler: StrictCompiler; code: Code } {
  const { surplusValues } = Object.values(DIALECTS).find(({ name }) => name === program.dialect) ?? {};
  const compiler = new StrictCompiler(newBindings({ evaluable: program.evaluable }), surplusValues);
  return { compiler, code: compiler.compile(program, program.unknownCode === null) };
}
