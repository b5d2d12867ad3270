/** Which findings are written, and which fail the command. The one has no bearing on the other. */
import { type Finding, isAtLeast, type Severity } from "../facts/report.js";
import type { Flags } from "./flags.js";
import { EXIT } from "./messages.js";

export function leastWritten({ minSeverity, possible }: Flags, format: string): Severity {
  return minSeverity ?? (format === "text" && !possible ? "warning" : "note");
}

export function written<T extends { findings: Finding[] }>(report: T, least: Severity): T {
  return { ...report, findings: report.findings.filter(({ severity }) => isAtLeast(severity, least)) };
}

export function exitCodeFor(findings: readonly Finding[], { failOn = "error" }: Flags): number {
  return failOn !== "never" && findings.some(({ severity }) => isAtLeast(severity, failOn)) ? EXIT.found : EXIT.done;
}
