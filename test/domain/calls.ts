import { PRIMITIVES, primitivesOn } from "../../src/builtins/primitives.js";
import { write } from "../../src/data/printer/index.js";
import { itemsOf, Pair } from "../../src/data/values.js";
import { describeFailure } from "../../src/domain/complaints.js";
import { Budget } from "../../src/engine/budget.js";
import { readValue } from "../../src/languages/scheme/reader/index.js";
import { Failed } from "../../src/runtime/failure.js";
import { memoryHost } from "../../src/runtime/memory-host.js";
import { Runtime } from "../../src/runtime/runtime.js";

export function runtimeWith(host = {}) {
  return new Runtime(memoryHost(host), new Budget());
}

/** A primitive's concrete meaning, on arguments that its declaration admits. */
export function call(name, args, runtime = runtimeWith()) {
  const primitive = PRIMITIVES.get(name) ?? primitivesOn("r6rs-data").get(name);
  const counted = args.length >= primitive.least && args.length <= primitive.most;
  if (!counted || !args.every((value, index) => primitive.typeAt(index).accepts(value))) throw new TypeError(name);
  return primitive.declaration.run(args, runtime);
}

/** Evaluates a sequence of nested primitive calls, quotations and definitions, without a machine. */
export function evaluate(text, runtime = runtimeWith()) {
  const variables = new Map();
  const valueFor = (form) => {
    if (typeof form === "string") return variables.get(form);
    if (!(form instanceof Pair)) return form;
    const [head, ...operands] = itemsOf(form);
    if (head === "quote") return operands[0];
    if (head === "define") return variables.set(operands[0], valueFor(operands[1]));
    return call(head, operands.map(valueFor), runtime);
  };
  return itemsOf(readValue(`(${text})`, 0).value)
    .map(valueFor)
    .at(-1);
}

/** The last value as `write` prints it, or the failure's rule, category and detail. */
export function outcome(text, runtime = runtimeWith()) {
  try {
    return write(evaluate(text, runtime));
  } catch (error) {
    if (!(error instanceof Failed)) throw error;
    const { rule, category, detail } = error.failure;
    if (rule === "index-out-of-range") return describeFailure({ ...error.failure, subject: rule });
    return [rule, category, detail].filter(Boolean).join(": ");
  }
}

/** Rows of "program ⇒ outcome". */
export function examples(table) {
  return table.raw[0]
    .trim()
    .split("\n")
    .map((row) => row.split("⇒").map((side) => side.trim()));
}
