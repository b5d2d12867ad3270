import { InputError } from "../../ir/source.js";
import { DEFAULT_PICTURE, graphDot } from "../../output/graph/index.js";
import { render } from "../../output/graph/render.js";
import { FORMATS, formatOf } from "../flags.js";
import { readingHosts } from "../host.js";
import type { Job } from "../job.js";
import { EXIT } from "../messages.js";

export function graph(job: Job, path: string): Promise<number> {
  const { kind, concrete, focus, maxSteps, maxNodes } = job.flags;
  const format = formatOf(job.flags, FORMATS.graph);
  if (maxSteps !== undefined && !concrete) throw new InputError("--max-steps limits a run, so it needs --concrete");
  if (job.view.terminal && (format === "png" || format === "pdf")) {
    throw new InputError(`${format.toUpperCase()} is not for a terminal: name a file with -o`);
  }
  const folding = maxNodes !== undefined || format === "dot" ? { maxNodes } : DEFAULT_PICTURE;

  return job.each([{ path }], async ({ text, options }) => {
    const host = concrete ? readingHosts()() : undefined;
    const { dot, complete } = graphDot(text, { ...options, kind, concrete, focus, maxSteps, host, ...folding });
    job.write(format === "dot" ? dot : await render(dot, format));
    if (complete) return EXIT.done;
    if (!concrete) return job.incomplete(options.file);
    job.messages.error(options.file, "the run was cut off, so the graph shows only its start; see --max-steps");
    return EXIT.exhausted;
  });
}
