import { NUMBER_PRIMITIVES } from "../../src/builtins/numbers/index.js";
import { write } from "../../src/data/printer/index.js";
import { itemsOf, Pair } from "../../src/data/values.js";
import { Budget } from "../../src/engine/budget.js";
import { readValue } from "../../src/languages/scheme/reader/index.js";
import { memoryHost } from "../../src/runtime/memory-host.js";
import { Runtime } from "../../src/runtime/runtime.js";

export const NUMERIC = new Map(NUMBER_PRIMITIVES.map((primitive) => [primitive.name, primitive]));

export function newRuntime() {
  return new Runtime(memoryHost(), new Budget());
}

export function read(text) {
  return readValue(text, 0, {}).value;
}

/** Evaluates nested calls of numeric primitives, without a machine, and writes the result. */
export function calculate(text, runtime = newRuntime()) {
  const evaluate = (expression) => {
    if (!(expression instanceof Pair)) return expression;
    const primitive = NUMERIC.get(expression.car);
    const args = itemsOf(expression.cdr).map(evaluate);
    if (!args.every((value, index) => primitive.typeAt(index).accepts(value))) throw new TypeError(text);
    return primitive.declaration.run(args, runtime);
  };
  return write(evaluate(read(text)));
}

/** Cases of the form `expression => result`, set apart by semicolons or lines. */
export function cases(text) {
  return text
    .trim()
    .split(/\s*[;\n]\s*/)
    .map((line) => line.split(" => "));
}
