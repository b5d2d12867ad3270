import { InputError } from "../../ir/source.js";
import { jsonLine } from "../../output/json.js";
import type { Findings, Refusal } from "../../output/sarif.js";
import { reportText } from "../../output/text/report.js";
import { analyseText } from "../../tasks/analyse.js";
import type { Analysed } from "../../tasks/results.js";
import { reason } from "../descriptors.js";
import { FORMATS, formatOf } from "../flags.js";
import { findInputs, type Input } from "../inputs.js";
import type { Job } from "../job.js";
import { EXIT } from "../messages.js";
import { VERSION } from "../version.js";

const FAILING = { error: ["error"], warning: ["error", "warning"], never: [] };

export async function analyse(job: Job, paths: readonly string[]): Promise<number> {
  const inputs = findInputs(paths);
  switch (formatOf(job.flags, FORMATS.analyse)) {
    case "text":
      return analyseEach(job, inputs, job.flags.possible ?? false, (analysed) =>
        job.writeText(reportText(analysed, job.flags, job.view)),
      );
    case "json":
      return analyseEach(job, inputs, false, ({ report }) => job.write(jsonLine(report)));
    case "sarif":
      return writeSarif(job, inputs);
    case "html": {
      if (inputs.length > 1) throw new InputError(`a page shows one program, but ${inputs.length} were given`);
      const { toHtml } = await import("../../output/html/index.js");
      return analyseEach(job, inputs, true, (analysed) => job.write(toHtml(analysed)));
    }
  }
}

async function writeSarif(job: Job, inputs: readonly Input[]): Promise<number> {
  const { toSarif } = await import("../../output/sarif.js");
  const reports: Findings[] = [];
  const refusals: Refusal[] = [];
  const code = await analyseEach(
    job,
    inputs,
    true,
    ({ report: { file, complete, findings } }) => reports.push({ file, complete, findings }),
    (file, error) =>
      refusals.push({ file, at: error instanceof InputError ? error.at : undefined, message: reason(error) }),
  );
  if (reports.length > 0) job.write(jsonLine(toSarif(reports, refusals, VERSION)));
  return code;
}

function analyseEach(
  job: Job,
  inputs: readonly Input[],
  routes: boolean,
  write: (analysed: Analysed) => void,
  onFailure?: (file: string, error: unknown) => void,
): Promise<number> {
  const failing: readonly string[] = FAILING[job.flags.failOn ?? "error"];
  return job.each(
    inputs,
    ({ text, options }) => {
      const analysed = analyseText(text, { ...options, routes });
      write(analysed);
      const { complete, exhausted, findings } = analysed.report;
      if (!complete) return job.incomplete(options.file, exhausted);
      return findings.some(({ severity }) => failing.includes(severity)) ? EXIT.found : EXIT.done;
    },
    onFailure,
  );
}
