/** Findings as a SARIF 2.1.0 log, which code hosts and editors show in place. */
import { isAbsolute, sep } from "node:path";
import { pathToFileURL } from "node:url";
import type { CodeFlow, Location, Log, Notification, Result } from "sarif";
import { type Finding, type Report, type RouteStep, RULES, type Rule, type Severity } from "../facts/report.js";
import type { Position } from "../ir/source.js";

/** A program that could not be analysed. */
export interface Refusal {
  file: string;
  at?: Position;
  message: string;
}

export type Findings = Pick<Report, "file" | "complete" | "findings">;

const SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";

const DESCRIPTIONS: Record<Rule, readonly [Severity, string]> = {
  "wrong-arity": ["error", "A procedure is called with a number of arguments that it does not take."],
  "not-a-procedure": ["error", "A value that is not a procedure is called."],
  "wrong-type": ["error", "A built-in procedure is given a value of the wrong type."],
  "division-by-zero": ["error", "A number is divided by exact zero."],
  "uninitialised-variable": ["error", "A variable is used before it has a value."],
  "missing-case": ["error", "A case expression has no alternative for a value that reaches it."],
  "permission-denied": ["error", "Stack inspection reaches a fail form."],
  "uncaught-exception": ["note", "A call of error or raise may reach no handler."],
  "unbound-variable": ["warning", "Nothing defines this name."],
  "dead-procedure": ["warning", "A procedure is never called."],
  "dead-branch": ["warning", "A branch is never taken."],
  "never-forced": ["warning", "A delayed expression is never evaluated."],
  "syntax-error": ["error", "A form cannot be read or expanded."],
  "missing-import": ["warning", "A name is not imported, but a known module exports it."],
  "unused-import": ["warning", "A module is imported, but none of its names is used."],
  "bad-export": ["error", "An exported or imported name is not defined."],
  "duplicate-definition": ["warning", "A name is defined twice."],
};

/** One run for all the programs. What was not analysed to the end shows as a failed invocation. */
export function toSarif(reports: readonly Findings[], refusals: readonly Refusal[], version: string): Log {
  const incomplete = reports
    .filter((report) => !report.complete)
    .map(({ file }) => ({ file, message: "The analysis ran out of its budget, so findings may be missing." }));
  const notifications = [...refusals, ...incomplete].map(notification);
  const rules = RULES.map((id) => {
    const [level, text] = DESCRIPTIONS[id];
    return { id, shortDescription: { text }, defaultConfiguration: { level } };
  });
  return {
    $schema: SCHEMA,
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "absint", version, rules } },
        invocations: [{ executionSuccessful: notifications.length === 0, toolExecutionNotifications: notifications }],
        columnKind: "unicodeCodePoints",
        results: reports.flatMap((report) => report.findings.map(result)),
      },
    ],
  };
}

function result({ rule, severity, at, end, message, route = [] }: Finding): Result {
  return {
    ruleId: rule,
    ruleIndex: RULES.indexOf(rule),
    level: severity,
    message: { text: message },
    locations: [location(at.file, at, end)],
    codeFlows: route.length === 0 ? undefined : [codeFlow([...route, { at, phrase: message }])],
  };
}

function codeFlow(route: readonly RouteStep[]): CodeFlow {
  const locations = route.map(({ at, phrase }) => ({
    location: { ...location(at.file, at), message: { text: phrase } },
  }));
  return { threadFlows: [{ locations }] };
}

function notification({ file, at, message }: Refusal): Notification {
  return { level: "error", message: { text: message }, locations: [location(at?.file ?? file, at)] };
}

function location(file: string, at?: Position, end?: Position): Location {
  const region = at && { startLine: at.line, startColumn: at.column, endLine: end?.line, endColumn: end?.column };
  return { physicalLocation: { artifactLocation: { uri: uriOf(file) }, region } };
}

/** A relative path stays relative, which is how a code host finds the file in its repository. */
function uriOf(file: string): string {
  const segments = (path: string): string => path.split("/").map(encodeURIComponent).join("/");
  if (!isAbsolute(file)) return segments(file.replaceAll(sep, "/").replace(/^(\.\/)+/, ""));
  // A URL may keep some characters that a URI may not.
  return pathToFileURL(file).href.replace(/[[\]|^]/g, encodeURIComponent);
}
