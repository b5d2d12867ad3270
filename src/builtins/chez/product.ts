/** In Chez Scheme an exact zero times any number is an exact zero. */
import { Kind } from "../../data/kinds.js";
import { Primitive } from "../../domain/primitive.js";
import { ARITHMETIC } from "../numbers/arithmetic.js";
import { mayHold } from "../numbers/kinds.js";

function withExactZero({ name, declaration }: Primitive): Primitive {
  const { run, gives } = declaration;
  return new Primitive(name, {
    ...declaration,
    run: (args, runtime) => (args.includes(0) ? 0 : run(args, runtime)),
    gives(args, heap) {
      const usual = typeof gives === "number" ? heap.of(gives) : gives(args, heap);
      const mayBeZero = args.some((factor) => mayHold(factor, Kind.Integer, (value) => value === 0));
      return mayBeZero ? heap.join(usual, heap.constant(0)) : usual;
    },
  });
}

export function productPrimitives(): Primitive[] {
  return ARITHMETIC.filter(({ name }) => name === "*").map(withExactZero);
}
