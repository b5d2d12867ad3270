import { InputError } from "../../ir/source.js";
import { DEFAULT_PICTURE, graphDot } from "../../output/graph/index.js";
import { render } from "../../output/graph/render.js";
import { opaqueSection } from "../../output/text/findings.js";
import { FORMATS, formatOf } from "../flags.js";
import { readingHosts } from "../host.js";
import type { Job, Subject } from "../job.js";
import { EXIT } from "../messages.js";

export async function graph(job: Job, paths: readonly string[]): Promise<number> {
  const { kind, concrete, focus, maxSteps, maxNodes } = job.flags;
  const format = formatOf(job.flags, FORMATS.graph);
  if (maxSteps !== undefined && !concrete) throw new InputError("--max-steps limits a run, so it needs --concrete");
  if (job.view.terminal && (format === "png" || format === "pdf")) {
    throw new InputError(`${format.toUpperCase()} is not for a terminal: name a file with -o`);
  }
  const folding = maxNodes !== undefined || format === "dot" ? { maxNodes } : DEFAULT_PICTURE;

  return job.each([await subjectOf(job, paths)], async ({ text, options }) => {
    const host = concrete ? readingHosts(job.reading.confinement)() : undefined;
    const { dot, complete, opaque, hints } = graphDot(text, {
      ...options,
      kind,
      concrete,
      focus,
      maxSteps,
      host,
      ...folding,
    });
    job.write(format === "dot" ? dot : await render(dot, format));
    if (opaque.length > 0) job.messages.lines(opaqueSection(opaque, job.messages.view));
    job.messages.hints(hints);
    if (complete) return EXIT.done;
    if (!concrete) return job.incomplete(options.file);
    job.messages.error(options.file, "the run was cut off, so the graph shows only its start; see --max-steps");
    return EXIT.exhausted;
  });
}

async function subjectOf(job: Job, paths: readonly string[]): Promise<Subject> {
  if (!job.flags.project) {
    if (paths.length === 1) return { path: paths[0] };
    throw new InputError(`a graph shows one program, but ${paths.length} were given; try --project`);
  }
  if (job.flags.concrete) throw new InputError("--concrete runs one program, so it has no --project");
  const { oneProgramOf, projectOf } = await import("../project.js");
  return oneProgramOf(job, await projectOf(job, paths));
}
