import { InputError, Source } from "../../ir/source.js";
import { jsonLine } from "../../output/json.js";
import { explanationText } from "../../output/text/explanation.js";
import { explainText } from "../../tasks/explain.js";
import { FORMATS, formatOf } from "../flags.js";
import type { Job } from "../job.js";
import { EXIT } from "../messages.js";

export function explain(job: Job, place: string): Promise<number> {
  // A place copied from a finding may bring its last colon along.
  const [, path, line, column] = /^(.+):([1-9]\d*):([1-9]\d*):?$/s.exec(place) ?? [];
  if (path === undefined) {
    throw new InputError(`${place} is not a place: write FILE:LINE:COLUMN, counting from 1, as in shapes.scm:7:26`);
  }
  return job.each([{ path }], ({ text, options }) => {
    const explanation = explainText(text, { line: Number(line), column: Number(column) }, options);
    if (formatOf(job.flags, FORMATS.explain) === "json") job.write(jsonLine(explanation));
    else job.write(explanationText(explanation, new Source(options.file, text), job.view));
    return explanation.complete ? EXIT.done : job.incomplete(options.file);
  });
}
