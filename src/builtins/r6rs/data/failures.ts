/** Failures that R6RS tells apart from an `&assertion`. data/conditions.scm gives each its condition. */
import type { Kinds } from "../../../data/kinds.js";
import type { Value } from "../../../data/values.js";
import { type Declaration, Primitive } from "../../../domain/primitive.js";
import { Failed, type FineCategory } from "../../../runtime/failure.js";
import type { Runtime } from "../../../runtime/runtime.js";

export function failAs(category: FineCategory, detail: string, culprits: readonly Value[], runtime: Runtime): never {
  runtime.culprits = culprits;
  throw new Failed({ rule: "other", category, detail });
}

/** An abstract meaning that may also fail in these ways. */
export function orFails(gives: Declaration["gives"], ...categories: FineCategory[]): Exclude<typeof gives, Kinds> {
  return (args, heap) => {
    for (const category of categories) heap.fail({ rule: "other", category });
    return typeof gives === "number" ? heap.of(gives) : gives(args, heap);
  };
}

/** A transcoder's failure. Any shelf's primitive may meet one, so it has a category only if `transcoding` gives it one. */
export class Untranslatable extends Failed {
  constructor(
    readonly detail: string,
    readonly culprits: readonly Value[],
  ) {
    super({ rule: "other", detail });
  }
}

/** The primitive, with a transcoder's failures told apart. */
export function transcoding(category: "encoding" | "decoding", { name, declaration }: Primitive): Primitive {
  return new Primitive(name, {
    ...declaration,
    run(args, runtime) {
      try {
        return declaration.run(args, runtime);
      } catch (thrown) {
        if (thrown instanceof Untranslatable) failAs(category, thrown.detail, thrown.culprits, runtime);
        throw thrown;
      }
    },
    gives: orFails(declaration.gives, category),
  });
}
