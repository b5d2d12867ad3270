import type { Severity } from "../../facts/report.js";
import { jsonLine } from "../../output/json.js";
import { lintText } from "../../output/text/lint.js";
import { type Linted, lintProject } from "../../tasks/lint.js";
import { FORMATS, formatOf } from "../flags.js";
import type { Job } from "../job.js";
import { EXIT } from "../messages.js";
import { projectOf } from "../project.js";
import { exitCodeFor, leastWritten, written } from "../severities.js";
import { VERSION } from "../version.js";

export async function lint(job: Job, paths: readonly string[]): Promise<number> {
  const { flags, messages } = job;
  const format = formatOf(flags, FORMATS.lint);
  const least = leastWritten(flags, format);
  const { files, options } = await projectOf(job, paths);
  const routes = least === "note" && format !== "json";
  const linted = lintProject(files, { ...options, routes, flows: format === "html" });
  const { report } = linted;
  report.hints.push(...job.reading.takeHints());

  const shown = written(report, least);
  if (format === "text") job.write(lintText(linted, { least, quiet: flags.quiet }, job.view));
  else if (format === "json") job.write(jsonLine(shown));
  else if (format === "html") job.write(await pageOf(linted, files.name, least));
  else {
    const { toSarif } = await import("../../output/sarif.js");
    const opaque = report.files.flatMap((file) => file.opaque);
    job.write(jsonLine(toSarif([{ ...shown, file: files.name, opaque }], [], VERSION)));
  }

  const refused = files.skipped.filter(({ named }) => named);
  for (const { file, reason } of refused) messages.error(file, reason);
  if (!report.complete) return job.incomplete("absint", report.exhausted);
  return refused.length > 0 ? EXIT.badInput : exitCodeFor(report.findings, flags);
}

/** The page has the findings and the source of all programs, and the flows of the first. */
async function pageOf({ report, sources, first }: Linted, file: string, least: Severity): Promise<string> {
  const { toHtml } = await import("../../output/html/index.js");
  const { emptyReport } = await import("../../facts/build-report.js");
  const { complete, exhausted, findings, hints } = report;
  const opaque = report.files.flatMap((each) => each.opaque);
  const flows = first?.report ?? emptyReport({ schemaVersion: 1, file, language: "scheme", options: {} }, "time", 0);
  return toHtml(
    { report: { ...flows, file, complete, exhausted, findings, opaque, hints }, sources, facts: first?.facts },
    least,
  );
}
