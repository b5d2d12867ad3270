import { write } from "../../../src/data/printer/index.js";
import { Budget } from "../../../src/engine/budget.js";
import { walk } from "../../../src/ir/core.js";
import { InputError } from "../../../src/ir/source.js";
import { loadProgram } from "../../../src/languages/program.js";
import { servicesWithin } from "../../../src/tasks/load.js";

export const SERVICES = servicesWithin(new Budget());

/** `files` maps paths to the text of the files that the program can read. */
export function load(text, { files = {}, ...options } = {}) {
  const disk = new Map(Object.entries(files));
  return loadProgram(text, { readFile: (path) => disk.get(path), ...options }, SERVICES);
}

/** The refusal of a program, as "line:column message". */
export function refusal(text, options) {
  try {
    load(text, options);
  } catch (error) {
    if (error instanceof InputError) return `${error.at.line}:${error.at.column} ${error.message}`;
    throw error;
  }
  return "accepted";
}

export function all(root, kind) {
  const found = [];
  walk(root, (expression) => {
    if (kind === undefined || expression.kind === kind) found.push(expression);
  });
  return found;
}

export function textOf({ span }) {
  return span.source.text.slice(span.start, span.end);
}

/**
 * The steps of a program as text. A second variable of one name is `x2`, a library's is `$x`, a primitive is `#x`
 * and an unknown name is `?x`.
 */
export function expanded(text, options) {
  return show(load(text, options).body);
}

export function show(body) {
  const names = new Map();
  const counts = new Map();
  const name = (variable) => {
    if (variable.origin === "library") return `$${variable.name}`;
    if (!names.has(variable)) {
      const count = (counts.get(variable.name) ?? 0) + 1;
      counts.set(variable.name, count);
      names.set(variable, count === 1 ? variable.name : `${variable.name}${count}`);
    }
    return names.get(variable);
  };
  const list = (...parts) => `(${parts.flat().join(" ")})`;
  const clause = ({ parameters, rest, body }) => [list(parameters.map(name), rest ? [".", name(rest)] : []), one(body)];
  const printers = {
    literal: ({ value }) => (typeof value === "string" || write(value)[0] === "(" ? `'${write(value)}` : write(value)),
    reference: ({ variable }) => name(variable),
    builtin: ({ name }) => `#${name}`,
    unknown: ({ variable }) => `?${variable.name}`,
    "record-operation": ({ role, type, fields }) => list(role, type.name, fields),
    lambda: ({ clauses }) => list("lambda", clauses.flatMap(clause)),
    call: ({ operator, operands }) => list([operator, ...operands].map(one)),
    if: ({ test, consequent, alternative }) => list("if", [test, consequent, alternative].map(one)),
    let: ({ variables, values, body }) =>
      list("let", list(variables.flatMap((v, at) => [name(v), one(values[at])])), one(body)),
    block: ({ steps }) => list("block", steps.map(one)),
    define: ({ variable, value }) => list("define", name(variable), one(value)),
    assign: ({ variable, value }) => list("set!", name(variable), one(value)),
    control: ({ operator, operands }) => list(`%${operator}`, operands.map(one)),
    "with-mark": ({ mark, value, body }) => list("%with-mark", mark, one(value), one(body)),
    "current-mark": ({ mark }) => list("%mark", mark),
  };
  const one = (expression) => printers[expression.kind](expression);
  return body.steps.map(one).join(" ");
}
