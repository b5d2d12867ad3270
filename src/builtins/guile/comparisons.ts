/** Guile's comparisons take any number of arguments, and hold of fewer than two. */
import { BOOLEAN } from "../../data/kinds.js";
import { Primitive } from "../../domain/primitive.js";
import { anything } from "../../domain/types.js";
import { EQUIVALENCE_PRIMITIVES } from "../equivalence/equivalence.js";
import { NUMBER_PRIMITIVES } from "../numbers/index.js";
import { CHARACTER_PRIMITIVES } from "../text/characters.js";
import { STRING_PRIMITIVES } from "../text/strings.js";

const ORDERING = /^(?:[<>]=?|=|(?:char|string)(?:-ci)?(?:[<>]=?|=)\?)$/;

function ordering({ name, declaration }: Primitive): Primitive {
  const { run, gives } = declaration;
  return new Primitive(name, {
    ...declaration,
    takes: [],
    run: (args, runtime) => args.length === 0 || run(args, runtime),
    gives:
      typeof gives === "number" ? gives : (args, heap) => (args.length === 0 ? heap.constant(true) : gives(args, heap)),
  });
}

function equivalence({ name, declaration }: Primitive): Primitive {
  const { run, gives } = declaration;
  return new Primitive(name, {
    ...declaration,
    takes: [],
    rest: anything,
    run: (args, runtime) =>
      args.length === 2 ? run(args, runtime) : args.slice(1).every((next, index) => run([args[index], next], runtime)),
    gives: (args, heap) => (args.length === 2 && typeof gives !== "number" ? gives(args, heap) : heap.of(BOOLEAN)),
  });
}

export function comparisonPrimitives(): Primitive[] {
  const ordered = [...NUMBER_PRIMITIVES, ...CHARACTER_PRIMITIVES, ...STRING_PRIMITIVES];
  return [
    ...ordered.filter(({ name }) => ORDERING.test(name)).map(ordering),
    ...EQUIVALENCE_PRIMITIVES.filter(({ name }) => /^eq(?:v|ual)?\?$/.test(name)).map(equivalence),
  ];
}
