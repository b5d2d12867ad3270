import { InputError } from "../../ir/source.js";
import { jsonLine } from "../../output/json.js";
import { checkReportText } from "../../output/text/check.js";
import { checkText } from "../../tasks/check.js";
import { FORMATS, formatOf } from "../flags.js";
import { MAX_DATA_BYTES, readingHosts } from "../host.js";
import { findInputs, nameOf, readText } from "../inputs.js";
import type { Job } from "../job.js";
import { EXIT } from "../messages.js";
import { parseReports, reportOn } from "../stored-report.js";

export function check(job: Job, paths: readonly string[]): Promise<number> {
  const { report: saved, maxSteps } = job.flags;
  if (saved === "-" && paths.includes("-")) throw new InputError("only one of the report and the program can be -");
  const inputs = findInputs(paths, job.reading.confinement);
  const reports =
    saved === undefined
      ? undefined
      : parseReports(readText(saved, `the report ${saved}`, MAX_DATA_BYTES), nameOf(saved));
  const nextHost = readingHosts(job.reading.confinement);

  return job.each(inputs, ({ text, options }) => {
    const report = reports && reportOn(options.file, reports, inputs.length === 1);
    const checked = checkText(text, { ...options, maxSteps, report, host: nextHost() });
    if (formatOf(job.flags, FORMATS.check) === "json") job.write(jsonLine(checked.report));
    else job.writeText(checkReportText(checked, report !== undefined, job.view));

    if (checked.report.complete) return checked.report.sound ? EXIT.done : EXIT.found;
    if (report?.complete !== false) return job.incomplete(options.file);
    job.messages.error(options.file, "the saved report is of an incomplete analysis, so it cannot be checked");
    return EXIT.exhausted;
  });
}
