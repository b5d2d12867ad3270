import { SyntaxObject } from "../../../data/values.js";
import type { Expression, Program } from "../../../ir/core.js";
import { rewrite } from "../../../ir/rewrite.js";
import { InputError } from "../../../ir/source.js";

/** All that an analysis knows of a syntax object is that it is one. */
class Blank extends SyntaxObject {}

/**
 * A program that will only be analysed, without its hold on the front end, which takes more room than the program does.
 * Its constants of syntax have that hold too, through their scopes.
 */
export function detached(given: Program): Program {
  const { withUnknownCode: _, expand: __, ...parts } = given.withUnknownCode();
  const blank = new Blank();
  const steps = new Map(parts.modules.flatMap((module) => module.steps.map((step) => [step.id, step])));
  const clean = (root: Expression): Expression =>
    rewrite(root, (part) => {
      if (steps.has(part.id)) steps.set(part.id, part);
      return part.kind === "literal" && part.value instanceof SyntaxObject ? { ...part, value: blank } : part;
    });
  return standingAlone({
    ...parts,
    body: clean(parts.body),
    library: parts.library.map((definition) => ({ ...definition, value: clean(definition.value) })),
    transformers: parts.transformers.map(clean),
    modules: parts.modules.map((module) => ({
      ...module,
      steps: module.steps.map((step) => steps.get(step.id) ?? step),
    })),
  });
}

function standingAlone(parts: Omit<Program, "withUnknownCode" | "expand">): Program {
  const program: Program = {
    ...parts,
    withUnknownCode: () => program,
    expand(_datum, at) {
      throw new InputError("a project is only analysed, so nothing in it is evaluated", at);
    },
  };
  return program;
}
