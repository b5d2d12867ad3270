import type { Resource } from "../../engine/budget.js";
import { InputError } from "../../ir/source.js";
import { jsonLine } from "../../output/json.js";
import { diagnosticLines } from "../../output/text/diagnostic.js";
import { counted } from "../../output/text/layout.js";
import { Listing } from "../../output/text/listing.js";
import { reason } from "../../project/disk.js";
import type { ProgramText } from "../../tasks/project.js";
import type { Ran } from "../../tasks/results.js";
import { runText } from "../../tasks/run.js";
import { isTerminal, STDOUT } from "../descriptors.js";
import { RealHost } from "../host.js";
import type { Job } from "../job.js";
import { EXIT } from "../messages.js";

const LIMITS: Record<Resource, string> = {
  time: "it reached the limit of --timeout",
  steps: "it reached the limit of --max-steps",
  memory: "it ran out of memory, as a recursion with no end does",
};

export function run(job: Job, path: string, programArguments: readonly string[]): Promise<number> {
  const { messages, flags } = job;
  return job.each([{ path }], (program) => {
    const host = new RealHost([program.options.file, ...programArguments], job.reading.confinement);
    const { result, sources } = runFlushed(program, job, host);
    const { outcome, failure, exhausted = "steps", exitCode = EXIT.done, stats } = result;

    // What follows starts a line of its own, also where both streams show on one terminal.
    const speaks = flags.stats || outcome === "failed" || outcome === "cut-off";
    const shared = messages.view.terminal && isTerminal(STDOUT);
    if (speaks && (!host.atLineStart.error || (shared && !host.atLineStart.output))) messages.write("\n");

    if (failure)
      messages.lines(diagnosticLines({ ...failure, severity: "error" }, new Listing(sources), messages.view));
    messages.hints(result.hints ?? []);
    if (outcome === "cut-off") {
      const message = `the run was stopped after ${counted(stats.steps, "step")}: ${LIMITS[exhausted]}`;
      messages.error(program.options.file, message);
    }
    if (flags.stats) messages.write(jsonLine(stats));
    return { finished: EXIT.done, failed: EXIT.found, exited: exitCode, "cut-off": EXIT.exhausted }[outcome];
  });
}

function runFlushed({ text, options }: ProgramText, { flags }: Job, host: RealHost): Ran {
  try {
    return runText(text, { ...options, maxSteps: flags.maxSteps, print: flags.print, host });
  } finally {
    flush(host);
  }
}

function flush(host: RealHost): void {
  try {
    host.flush();
  } catch (error) {
    throw new InputError(`cannot write to standard output: ${reason(error)}`);
  }
}
