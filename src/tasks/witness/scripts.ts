/** What there is to run: a program, or each top level of a project that nothing imports, after all that it imports. */
import { groupBy, obtain } from "../../data/tables.js";
import type { Exact } from "../../domain/concrete.js";
import { type Expression, isImmediate, type Module, type Program } from "../../ir/core.js";
import { DIALECTS } from "../../languages/scheme/dialects/index.js";
import type { Code } from "../../machines/cesk/code.js";
import { StrictCompiler } from "../../machines/cesk/compile.js";
import { StrictMachine } from "../../machines/cesk/machine.js";
import { newBindings } from "../../machines/kernel/bindings.js";
import type { Parts } from "../../machines/kernel/machine.js";
import type { Stage } from "./trial.js";

/** Steps that are compiled together. */
type Part = Pick<Module, "steps">;

/** The parts of each script, in the order in which they run. */
export function scriptsOf({ modules, fragments, body }: Program): Part[][] {
  const named = groupBy(modules, ({ name }) => name);
  // A file that only declares modules is a top level too, which has no steps and imports them.
  const imported = new Set(modules.flatMap(({ imports, steps }) => (steps.length > 0 ? imports : [])));
  const declared = new Set(modules.flatMap(({ imports }) => imports));
  const isRoot = ({ name, imports, steps }: Module): boolean =>
    (!declared.has(name) || steps.some(isSubmodule)) &&
    (steps.length > 0
      ? !steps.every(({ span }) => fragments?.has(span.source))
      : !imports.every((each) => imported.has(each) || named.get(each)?.[0].steps.some(isSubmodule)));
  // Beside the `if` that starts each top level, the body gives their first values to variables that replace built-ins.
  const firstValues = body.kind === "block" ? body.steps.filter(({ kind }) => kind !== "if") : [];
  const presets = [...groupBy(firstValues, ({ span }) => span.source)].map(([source, steps]) => ({ source, steps }));
  return modules.filter(isRoot).flatMap((root) => {
    const seen = new Set<Module>();
    const inOrder = (module: Module): Module[] => {
      if (seen.has(module)) return [];
      seen.add(module);
      return [...module.imports.flatMap((name) => named.get(name) ?? []).flatMap(inOrder), module];
    };
    const all = inOrder(root);
    const isClear = all.every(({ imports }) => imports.every((name) => named.get(name)?.length === 1));
    if (!isClear || !all.some(({ steps }) => steps.some(doesSomething))) return [];
    const sources = new Set(all.flatMap(({ steps }) => steps.map(({ span }) => span.source)));
    return [[...presets.filter(({ source }) => sources.has(source)), ...all.filter(({ steps }) => steps.length > 0)]];
  });
}

/** A module with tests of its own is a script, whoever imports it. */
function isSubmodule(step: Expression): boolean {
  const asked = step.kind === "if" && step.test.kind === "call" ? step.test.operator : undefined;
  return asked?.kind === "builtin" && asked.name === "%testing?";
}

function doesSomething(step: Expression): boolean {
  return !isImmediate(step.kind === "define" ? step.value : step);
}

/** Compiles each module of a project once, when a run first comes to it. */
export class ModuleCompiler {
  private readonly compiler: StrictCompiler;
  private readonly compiled = new Map<Part, Code>();
  private library: readonly Code[] | undefined;

  /** The user's code is compiled as `change` makes it. */
  constructor(
    private readonly program: Program,
    private readonly change = (code: Expression) => code,
  ) {
    const { surplusValues } = Object.values(DIALECTS).find(({ name }) => name === program.dialect) ?? {};
    this.compiler = new StrictCompiler(newBindings({ dynamic: true }), surplusValues);
  }

  *stagesOf(script: readonly Part[], parts: Parts<Exact>): Iterable<Stage> {
    const library = this.libraryCode();
    const machine = new StrictMachine(parts, this.compiler, library[0], this.program);
    for (const code of library) {
      machine.code = code;
      yield { machine, isOptional: true };
    }
    for (const part of script) {
      machine.code = obtain(this.compiled, part, () => this.codeOf(part));
      yield { machine, isTested: part === script.at(-1) };
    }
  }

  private codeOf({ steps }: Part): Code {
    const { id, span, origin } = this.program.body;
    return this.compiler.compile({
      library: [],
      body: this.change({ kind: "block", id, span, origin, variables: [], steps }),
    });
  }

  /** The library is the whole project's. Each value that it computes stands alone, lest one that reads input stop all scripts. */
  private libraryCode(): readonly Code[] {
    const { library, body } = this.program;
    const nothing: Expression = { kind: "literal", id: body.id, span: body.span, origin: body.origin, value: false };
    this.library ??= [
      library.filter(({ value }) => isImmediate(value)),
      ...library.filter(({ value }) => !isImmediate(value)).map((definition) => [definition]),
    ].map((definitions) => this.compiler.compile({ library: definitions, body: nothing }));
    return this.library;
  }
}
