import type { Severity } from "../../facts/report.js";
import { InputError } from "../../ir/source.js";
import { jsonLine } from "../../output/json.js";
import type { Findings, Refusal } from "../../output/sarif.js";
import { reportText } from "../../output/text/report.js";
import { reason } from "../../project/disk.js";
import type { ProjectFiles } from "../../project/index.js";
import { analyseText } from "../../tasks/analyse.js";
import { programsOf, reportInProject } from "../../tasks/project.js";
import type { Analysed } from "../../tasks/results.js";
import { FORMATS, formatOf } from "../flags.js";
import { findInputs } from "../inputs.js";
import type { Job, Subject } from "../job.js";
import { exitCodeFor, leastWritten, written } from "../severities.js";
import { VERSION } from "../version.js";

interface Work {
  readonly subjects: readonly Subject[];
  readonly project?: ProjectFiles;
  readonly least: Severity;
}

export async function analyse(job: Job, paths: readonly string[]): Promise<number> {
  const format = formatOf(job.flags, FORMATS.analyse);
  const least = leastWritten(job.flags, format);
  const work = { ...(await subjectsOf(job, paths, format === "html")), least };
  switch (format) {
    case "text":
      return analyseEach(job, work, least === "note", (analysed) =>
        job.writeText(reportText(analysed, { least, quiet: job.flags.quiet }, job.view)),
      );
    case "json":
      return analyseEach(job, work, false, ({ report }) => job.write(jsonLine(written(report, least))));
    case "sarif":
      return writeSarif(job, work);
    case "html": {
      const { length } = work.subjects;
      if (length > 1) throw new InputError(`a page shows one program, but ${length} were given; try --project`);
      const { toHtml } = await import("../../output/html/index.js");
      return analyseEach(job, work, true, (analysed) => job.write(toHtml(analysed, least)));
    }
  }
}

async function subjectsOf(job: Job, paths: readonly string[], onlyOne: boolean): Promise<Omit<Work, "least">> {
  if (!job.flags.project) return { subjects: findInputs(paths, job.reading.confinement) };
  const { oneProgramOf, projectOf } = await import("../project.js");
  const opened = await projectOf(job, paths);
  const { files, options } = opened;
  return { subjects: onlyOne ? [oneProgramOf(job, opened)] : programsOf(files, options, false), project: files };
}

async function writeSarif(job: Job, work: Work): Promise<number> {
  const { toSarif } = await import("../../output/sarif.js");
  const reports: Findings[] = [];
  const refusals: Refusal[] = [];
  const code = await analyseEach(
    job,
    work,
    true,
    ({ report: { file, complete, findings, opaque, hints } }) =>
      reports.push(written({ file, complete, findings, opaque, hints }, work.least)),
    (file, error) =>
      refusals.push({ file, at: error instanceof InputError ? error.at : undefined, message: reason(error) }),
  );
  if (reports.length > 0) job.write(jsonLine(toSarif(reports, refusals, VERSION)));
  return code;
}

function analyseEach(
  job: Job,
  { subjects, project, least }: Work,
  routes: boolean,
  write: (analysed: Analysed) => void,
  onFailure?: (file: string, error: unknown) => void,
): Promise<number> {
  return job.each(
    subjects,
    (program) => {
      const analysed = analyseText(program.text, { ...program.options, routes, causes: least === "note" });
      const report = project ? reportInProject(analysed.report, project, program === subjects[0]) : analysed.report;
      write({ ...analysed, report: { ...report, hints: [...report.hints, ...job.reading.takeHints()] } });
      return report.complete ? exitCodeFor(report.findings, job.flags) : job.incomplete(report.file, report.exhausted);
    },
    onFailure,
  );
}
