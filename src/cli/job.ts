/** What all commands share: flags made into options, and a loop over programs that survives a bad one. */
import type { Resource } from "../engine/budget.js";
import { InputError } from "../ir/source.js";
import type { AnalyseOptions } from "../options.js";
import { PLAIN_VIEW, type View } from "../output/text/layout.js";
import { Confinement } from "../project/confinement.js";
import { statOf } from "../project/disk.js";
import type { ProgramText } from "../tasks/project.js";
import { STDERR, STDOUT } from "./descriptors.js";
import { Destination } from "./destination.js";
import type { Flags } from "./flags.js";
import { type Input, nameOf } from "./inputs.js";
import { EXIT, type Messages, viewOf } from "./messages.js";
import { type ImportModule, loadAnalysis } from "./policy-module.js";
import { Reading } from "./reading.js";

/** What a command works on: a path to read, or a program that a project's files make. */
export type Subject = Input | ProgramText;

/** Does a command's work on one program, and gives its exit code. */
type Task = (program: ProgramText) => number | Promise<number>;

export class Job {
  private hasText = false;

  private constructor(
    readonly flags: Flags,
    readonly messages: Messages,
    readonly destination: Destination,
    readonly baselineDestination: Destination | undefined,
    /** How text is laid out for the destination. */
    readonly view: View,
    readonly reading: Reading,
    readonly options: AnalyseOptions,
  ) {}

  static async start(flags: Flags, messages: Messages, importModule: ImportModule): Promise<Job> {
    const { language, dialect, entry, foldCase, krivine, timeout, k, store, gc, stack, open, contexts } = flags;
    if (gc && store === "global") throw new InputError("--gc needs a store in each state: leave out --store global");
    const missing = flags.I?.find((folder) => !statOf(folder)?.isDirectory());
    if (missing !== undefined) throw new InputError(`-I ${missing}: there is no such folder`);
    const { root } = flags;
    if (root !== undefined && !statOf(root)?.isDirectory())
      throw new InputError(`--root ${root}: there is no such folder`);

    const destination = new Destination(flags.output);
    const baseline = flags.writeBaseline === undefined ? undefined : new Destination(flags.writeBaseline);
    if (baseline?.isSameAs(destination))
      throw new InputError("the report and the baseline cannot go to the same place");
    for (const path of [flags.analysis, flags.report, flags.baseline]) if (path) destination.protect(path);
    if (flags.analysis) baseline?.protect(flags.analysis);
    const { descriptor } = destination;
    const view = descriptor === STDOUT || descriptor === STDERR ? await viewOf(descriptor) : PLAIN_VIEW;
    const reading = new Reading(
      baseline ? [destination, baseline] : [destination],
      root === undefined ? undefined : new Confinement(root, flags.I),
    );

    return new Job(flags, messages, destination, baseline, view, reading, {
      ...{ language, dialect, entry, foldCase, krivine, timeout, k, store, gc, stack, open, contexts },
      refine: flags.refine,
      witness: flags.witness,
      analysis: flags.analysis === undefined ? undefined : await loadAnalysis(flags.analysis, importModule),
      load: flags.load?.map((path) => ({ file: nameOf(path), text: reading.named(path, `${path}, given to --load`) })),
      libraryPath: flags.I,
      readFile: (path) => reading.included(path),
    });
  }

  /** Gives the highest exit code. `onFailure` hears of each program that gave no result. */
  async each(
    subjects: readonly Subject[],
    task: Task,
    onFailure?: (file: string, error: unknown) => void,
  ): Promise<number> {
    for (const subject of subjects) if ("path" in subject) this.destination.protect(subject.path);
    let highest: number = EXIT.done;
    for (const subject of subjects) {
      if (this.destination.closed) break;
      try {
        highest = Math.max(highest, await task("path" in subject ? this.read(subject) : subject));
      } catch (error) {
        const name = "path" in subject ? nameOf(subject.path) : subject.options.file;
        highest = Math.max(highest, this.messages.failure(error, name));
        onFailure?.(name, error);
      }
      this.messages.hints(this.reading.takeHints());
      this.messages.endProgress();
    }
    return highest;
  }

  private read({ path, problem }: Input): ProgramText {
    if (problem !== undefined) throw new InputError(problem);
    const file = nameOf(path);
    return {
      text: this.reading.named(path),
      options: { ...this.options, file, onProgress: this.messages.progress(file) },
    };
  }

  write(content: string | Uint8Array): void {
    this.messages.endProgress();
    this.destination.write(content);
  }

  /** The baseline comes last, so that it stays as it was if the report cannot be written. */
  finish(): void {
    this.destination.finish();
    this.baselineDestination?.finish();
  }

  /** Writes one program's text report, apart from the one before. */
  writeText(text: string): void {
    this.write(this.hasText && text !== "" ? `\n${text}` : text);
    this.hasText ||= text !== "";
  }

  /** Says that an analysis stopped early and what would cost less, and gives the exit code for that. */
  incomplete(file: string, exhausted?: Resource): number {
    const budget = exhausted === "time" || exhausted === "memory" ? exhausted : "its budget";
    const more = exhausted === "memory" ? "NODE_OPTIONS=--max-old-space-size=8192" : "a longer --timeout";
    const remedies = [...cheaperSettings(this.flags), more];
    this.messages.error(file, `the analysis is incomplete: it ran out of ${budget}; try ${remedies.join(", or ")}`);
    return EXIT.exhausted;
  }
}

function cheaperSettings({ analysis = "kcfa", k = 0, store, gc, open }: Flags): string[] {
  if (gc) return ["--store global in place of --gc"];
  if (store === "per-state") return ["--store global", "--gc"];
  if (k > 0) return analysis === "kcfa" ? [`-k ${k - 1}`, "--analysis mcfa"] : [`-k ${k - 1}`];
  if (analysis !== "kcfa") return ["--analysis kcfa"];
  return open ? ["without --open"] : [];
}
