/** Reads saved JSON reports for `check --report`. Only the fields that version 1 has always had are required. */
import { basename, resolve } from "node:path";
import type { Report } from "../facts/report.js";
import { InputError } from "../ir/source.js";

const SCHEMA_VERSION = 1;

/** Throws unless `value`, found at `path` in the report, has this shape. */
type Shape = (value: unknown, path: string) => void;

/** The reports in a file: one to a line, or a single one laid out over many. */
export function parseReports(text: string, file: string): Report[] {
  const lines = text.split(/\r\n?|\n/).map((json, index) => ({ json, place: `${file}, line ${index + 1},` }));
  const filled = lines.filter(({ json }) => json.trim() !== "");
  if (filled.length === 0) throw new InputError(`${file} is empty; write it with absint analyse --format json`);
  const oneToALine = filled.length > 1 && /^\s*\{.*\}\s*$/s.test(filled[0].json);
  return (oneToALine ? filled : [{ json: text, place: file }]).map(({ json, place }) => {
    try {
      return validated(JSON.parse(json));
    } catch (error) {
      if (error instanceof SyntaxError) {
        throw new InputError(`${place} is not JSON (${error.message}); write it with absint analyse --format json`);
      }
      if (error instanceof InputError)
        throw new InputError(`${place} is no report that can be checked: ${error.message}`);
      throw error;
    }
  });
}

/** The report on `file`, under that name: it may have been saved from another folder, or the program moved. */
export function reportOn(file: string, reports: readonly Report[], onlyProgram: boolean): Report {
  const matches = [
    reports.filter((report) => resolve(report.file) === resolve(file)).slice(-1),
    reports.filter((report) => basename(report.file) === basename(file)),
    onlyProgram ? reports : [],
  ].find((candidates) => candidates.length === 1);
  if (matches === undefined) throw new InputError("the saved report has nothing on this file");
  const [report] = matches;
  if (report.file === file) return report;
  const rename = (key: string, value: unknown): unknown => (key === "file" && value === report.file ? file : value);
  return JSON.parse(JSON.stringify(report), rename);
}

function validated(document: unknown): Report {
  if (!isRecord(document)) throw new InputError("it is not a JSON object");
  const { schemaVersion, procedures } = document;
  if ("runs" in document) throw new InputError("it is a SARIF log; write it with --format json");
  if ("sound" in document) throw new InputError("it is the result of check, not of analyse");
  if (typeof schemaVersion === "number" && schemaVersion > SCHEMA_VERSION) {
    throw new InputError(
      `its schemaVersion is ${schemaVersion}, from a later absint; this one reads ${SCHEMA_VERSION}`,
    );
  }
  reportShape(Array.isArray(procedures) ? procedures.length : 0)(document, "");
  return completed(document as unknown as Report);
}

/** Gives the fields that are not required a value that claims nothing. */
function completed(report: Report): Report {
  return {
    ...report,
    dialect: report.dialect ?? "generic",
    opaque: report.opaque ?? [],
    hints: [],
    procedures: report.procedures.map((procedure) => ({ ...procedure, end: procedure.end ?? procedure.at })),
    calls: report.calls.map((call) => ({
      ...call,
      caller: call.caller ?? null,
      higherOrder: call.higherOrder ?? false,
    })),
    findings: report.findings.map((finding) => ({ ...finding, end: finding.end ?? finding.at })),
  };
}

function reportShape(procedureCount: number): Shape {
  const text = satisfying("a string", (value) => typeof value === "string");
  const flag = oneOf(true, false);
  const amount = satisfying("a number", (value) => typeof value === "number");
  const ordinal = satisfying("a whole number from 1", (value) => Number.isInteger(value) && Number(value) >= 1);
  const index = satisfying(
    `an index into procedures, of which there are ${procedureCount}`,
    (value) => Number.isInteger(value) && Number(value) >= 0 && Number(value) < procedureCount,
  );
  const at = record({ file: text, line: ordinal, column: ordinal });
  const end = optional(at);
  const flow = record({ procedures: list(index), primitives: list(text), constants: list(text), kinds: list(text) });
  const parameter = record({ name: text, demand: optional(oneOf("strict", "lazy", "absent")) });
  const name = satisfying("a string or null", (value) => value === null || typeof value === "string");
  const route = optional(list(record({ at })));
  const witness = optional(record({ steps: amount, stack: list(at) }));
  const caller: Shape = (value, path) => (value === null ? undefined : index(value, path));
  return record({
    schemaVersion: oneOf(SCHEMA_VERSION),
    file: text,
    language: oneOf("scheme", "lazy", "core"),
    options: record({}),
    complete: flag,
    procedures: list(record({ name, at, end, reached: flag, parameters: list(parameter), oneShot: optional(flag) })),
    result: flow,
    calls: list(record({ at, end, targets: flow, callbacks: list(index), caller: optional(caller) })),
    variables: list(record({ name: text, at, values: flow })),
    thunks: optional(list(record({ at, entries: oneOf("never", "once", "many") }))),
    permissions: optional(list(record({ at, outcome: oneOf("granted", "denied", "either") }))),
    raises: optional(list(record({ at, handlers: list(at), uncaught: flag }))),
    findings: list(
      record({ rule: text, severity: oneOf("error", "warning", "note"), at, end, message: text, route, witness }),
    ),
    dialect: optional(text),
    opaque: optional(list(record({ at, end: at, reason: text }))),
    stats: record({ states: amount, steps: amount, milliseconds: optional(amount) }),
  });
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function mismatch(value: unknown, path: string, expected: string): InputError {
  if (value === undefined) return new InputError(`${path} is missing`);
  const found = Array.isArray(value) ? "an array" : isRecord(value) ? "an object" : JSON.stringify(value).slice(0, 40);
  return new InputError(`${path} is ${found}, but must be ${expected}`);
}

function satisfying(expected: string, test: (value: unknown) => boolean): Shape {
  return (value, path) => {
    if (!test(value)) throw mismatch(value, path, expected);
  };
}

function oneOf(...choices: unknown[]): Shape {
  return satisfying(choices.map((choice) => JSON.stringify(choice)).join(" or "), (value) => choices.includes(value));
}

function optional(shape: Shape): Shape {
  return (value, path) => (value === undefined ? undefined : shape(value, path));
}

function list(item: Shape): Shape {
  return (value, path) => {
    if (!Array.isArray(value)) throw mismatch(value, path, "an array");
    for (const [index, each] of value.entries()) item(each, `${path}[${index}]`);
  };
}

function record(fields: Record<string, Shape>): Shape {
  return (value, path) => {
    if (!isRecord(value)) throw mismatch(value, path, "an object");
    for (const [name, shape] of Object.entries(fields)) shape(value[name], path === "" ? name : `${path}.${name}`);
  };
}
