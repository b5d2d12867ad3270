import { InputError } from "../../ir/source.js";
import { jsonLine } from "../../output/json.js";
import { explanationText } from "../../output/text/explanation.js";
import { projectPath, statOf } from "../../project/disk.js";
import { explainText } from "../../tasks/explain.js";
import { FORMATS, formatOf } from "../flags.js";
import { nameOf } from "../inputs.js";
import type { Job, Subject } from "../job.js";
import { EXIT } from "../messages.js";

export async function explain(job: Job, place: string): Promise<number> {
  // A place copied from a finding may bring its last colon along.
  const [, path, line, column] = /^(.+):([1-9]\d*):([1-9]\d*):?$/s.exec(place) ?? [];
  if (path === undefined) {
    throw new InputError(`${place} is not a place: write FILE:LINE:COLUMN, counting from 1, as in shapes.scm:7:26`);
  }
  const file = job.flags.project && path !== "-" ? projectPath(path) : nameOf(path);
  return job.each([await subjectOf(job, path, file)], ({ text, options }) => {
    const { explanation, source } = explainText(text, { file, line: Number(line), column: Number(column) }, options);
    if (formatOf(job.flags, FORMATS.explain) === "json") job.write(jsonLine(explanation));
    else job.write(explanationText(explanation, source, job.view));
    return explanation.complete ? EXIT.done : job.incomplete(options.file);
  });
}

/** In a project, values may come from any file beneath the root. */
async function subjectOf(job: Job, path: string, file: string): Promise<Subject> {
  if (!job.flags.project) return { path };
  if (statOf(path)?.isDirectory()) throw new InputError(`${path} is a folder, but a place lies in a file`);
  const { oneProgramOf, projectOf } = await import("../project.js");
  return oneProgramOf(job, await projectOf(job, [job.reading.confinement?.root ?? ".", path]), file);
}
