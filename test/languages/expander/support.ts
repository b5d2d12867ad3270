import { Budget } from "../../../src/engine/budget.js";
import { walk } from "../../../src/ir/core.js";
import { Printer } from "../../../src/ir/printer.js";
import { InputError, positionOf } from "../../../src/ir/source.js";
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

/** What the front end finds in a program, as "line:column rule: message". */
export function remarks(text, options?) {
  return load(text, options).remarks.map(({ rule, span, message }) => {
    const { line, column } = positionOf(span);
    return `${line}:${column} ${rule}: ${message}`;
  });
}

/** The findings and the opaque text of a project, whose `files` map paths to text. */
export function project(files, dialect?) {
  const sources = Object.entries(files).map(([file, text]) => ({ file, text }));
  const program = load("", { files, project: { sources, targets: Object.keys(files), tolerant: true, dialect } });
  return {
    findings: program.remarks.map(({ rule, span, message }) => `${span.source.file} ${rule}: ${message}`),
    opaque: program.opaque.map(textOf),
    program,
  };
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

/** The steps of a program as text. */
export function expanded(text, options) {
  return show(load(text, options).body);
}

export function show(body) {
  const printer = new Printer();
  return body.steps.map((step) => printer.print(step)).join(" ");
}
