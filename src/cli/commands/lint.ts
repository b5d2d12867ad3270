import type { Severity } from "../../facts/report.js";
import { baselineWords } from "../../output/baseline.js";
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
  const usesBaseline = flags.baseline !== undefined || flags.writeBaseline !== undefined;
  const baselines = usesBaseline ? new (await import("../baseline/index.js")).Baselines(job, files, paths) : undefined;
  const all = lintProject(files, { ...options, routes, causes: least === "note", flows: format === "html" });
  job.reading.refuseOverwriting();
  const refused = files.skipped.filter(({ named }) => named);
  const succeeds = all.report.complete && refused.length === 0;
  const report = baselines?.apply(all, succeeds) ?? all.report;
  const linted = { ...all, report };
  report.hints.push(...job.reading.takeHints());
  if (format === "sarif" || format === "html") report.hints.push(...baselineWords(report));

  const shown = written(report, least);
  if (format === "text") job.write(lintText(linted, { least, quiet: flags.quiet }, job.view));
  else if (format === "json") job.write(jsonLine(shown));
  else if (format === "html") job.write(await pageOf(linted, files.name, least));
  else {
    const { toSarif } = await import("../../output/sarif.js");
    const opaque = report.files.flatMap((file) => file.opaque);
    job.write(jsonLine(toSarif([{ ...shown, file: files.name, opaque }], [], VERSION)));
  }

  for (const { file, reason } of refused) messages.error(file, reason);
  if (!succeeds && flags.writeBaseline !== undefined)
    messages.error(flags.writeBaseline, "the baseline was not written, since findings may be missing");
  if (!report.complete) return job.incomplete("absint", report.exhausted);
  if (refused.length > 0) return EXIT.badInput;
  // To record findings is to accept them.
  return flags.writeBaseline !== undefined && flags.baseline === undefined
    ? EXIT.done
    : exitCodeFor(report.findings, flags);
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
