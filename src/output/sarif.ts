/** Findings as a SARIF 2.1.0 log, which code hosts and editors show in place. */
import { isAbsolute, sep } from "node:path";
import { pathToFileURL } from "node:url";
import type { CodeFlow, Location, Log, Notification, ReportingDescriptor, Result } from "sarif";
import { type Finding, type Report, type RouteStep, RULES, type Rule } from "../facts/report.js";
import type { Example } from "../facts/rules/description.js";
import { RULE_DESCRIPTIONS } from "../facts/rules/index.js";
import type { Position } from "../ir/source.js";
import { witnessHeading } from "./witness.js";

/** A program that could not be analysed. */
export interface Refusal {
  file: string;
  at?: Position;
  message: string;
}

export type Findings = Pick<Report, "file" | "complete" | "findings" | "opaque" | "hints">;

const SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";

/** One run for all the programs. What was not analysed to the end fails the invocation; opaque code only warns. */
export function toSarif(reports: readonly Findings[], refusals: readonly Refusal[], version: string): Log {
  const incomplete = reports
    .filter((report) => !report.complete)
    .map(({ file }) => ({ file, message: "The analysis ran out of its budget, so findings may be missing." }));
  const failures = [...refusals, ...incomplete].map(failure);
  const notifications = [...failures, ...reports.flatMap(caveats)];
  return {
    $schema: SCHEMA,
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "absint", version, rules: RULES.map(descriptor) } },
        invocations: [{ executionSuccessful: failures.length === 0, toolExecutionNotifications: notifications }],
        columnKind: "unicodeCodePoints",
        results: reports.flatMap((report) => report.findings.map(result)),
      },
    ],
  };
}

function descriptor(id: Rule): ReportingDescriptor {
  const { severity, summary, description, example, fix, fixed } = RULE_DESCRIPTIONS[id];
  const listing = (files: Example): string[] =>
    Object.entries(files).map(([file, text]) => `${file}:\n\n${text.trimEnd().replace(/^/gm, "    ")}`);
  const help = [`${summary} ${description}`, ...listing(example), fix, ...listing(fixed)].join("\n\n");
  return {
    id,
    shortDescription: { text: summary },
    fullDescription: { text: `${summary} ${description}` },
    help: { text: help, markdown: help },
    defaultConfiguration: { level: severity === "graded" ? "error" : severity },
  };
}

function result({ rule, severity, at, end, message, cause, route = [], witness }: Finding): Result {
  return {
    ruleId: rule,
    ruleIndex: RULES.indexOf(rule),
    level: severity,
    message: { text: message },
    locations: [location(at.file, at, end)],
    relatedLocations: cause && [{ ...location(cause.file, cause), id: 1, message: { text: "the value is made here" } }],
    codeFlows: route.length === 0 ? undefined : [codeFlow([...route, { at, phrase: message }])],
    stacks: witness && [
      {
        message: { text: witnessHeading(witness) },
        frames: witness.stack.map((call) => ({ location: location(call.file, call) })),
      },
    ],
  };
}

function codeFlow(route: readonly RouteStep[]): CodeFlow {
  const locations = route.map(({ at, phrase }) => ({
    location: { ...location(at.file, at), message: { text: phrase } },
  }));
  return { threadFlows: [{ locations }] };
}

function failure({ file, at, message }: Refusal): Notification {
  return { level: "error", message: { text: message }, locations: [location(at?.file ?? file, at)] };
}

function caveats({ opaque, hints }: Findings): Notification[] {
  return [
    ...opaque.map(
      ({ at, end, reason }): Notification => ({
        level: "warning",
        message: { text: `This code is opaque, and was not analysed: ${reason}` },
        locations: [location(at.file, at, end)],
      }),
    ),
    ...hints.map((text): Notification => ({ level: "note", message: { text } })),
  ];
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
