/** Opens the project for `lint` and `--project`, and joins its configuration with the flags. */
import { RULES } from "../facts/report.js";
import type { AnalyseOptions } from "../options.js";
import { Confinement } from "../project/confinement.js";
import { projectPath } from "../project/disk.js";
import { openProject, type ProjectFiles } from "../project/index.js";
import { type ProgramText, programsOf } from "../tasks/project.js";
import { nameOf } from "./inputs.js";
import type { Job } from "./job.js";

/** In characters. */
const LARGE_PROJECT = 2_500_000;

export interface Opened {
  readonly files: ProjectFiles;
  readonly options: AnalyseOptions;
}

/** Without paths it takes the working folder, or the root if the working folder lies outside that. */
export async function projectOf(job: Job, paths: readonly string[]): Promise<Opened> {
  const { reading, flags } = job;
  const confinement = reading.confinement ?? new Confinement(".", flags.I);
  const fallback = new Confinement(confinement.root).allows(".") ? "." : confinement.root;
  const files = await openProject({
    paths: paths.length === 0 ? [fallback] : paths.filter((path) => path !== "-"),
    given: paths.includes("-") ? { file: nameOf("-"), text: reading.named("-") } : undefined,
    confinement,
    language: flags.language,
    rules: RULES,
    read: (path) => reading.found(path),
  });
  reading.refuseOverwriting();
  // Nearly all that an analysis makes lives to its end, so collections free little, and V8's habit of growing its heap
  // fourfold wastes memory. A large project pays with more collections for a smaller heap.
  const characters = files.sources.reduce((sum, { text }) => sum + text.length, 0);
  (await import("node:v8")).setFlagsFromString(`--heap-growing-percent=${characters > LARGE_PROJECT ? 30 : 120}`);
  const { dialect, entry, load } = files.configuration;
  const options: AnalyseOptions = {
    ...job.options,
    dialect: job.options.dialect ?? dialect,
    entry: job.options.entry ?? entry,
    load:
      job.options.load?.map(({ file, text }) => ({ file: projectPath(file), text })) ??
      load?.map((file) => ({ file, text: reading.found(file, file) })),
    libraryPath: [...(job.options.libraryPath ?? []).map(projectPath), ...files.libraryPath],
    onProgress: job.messages.progress(files.name),
  };
  return { files, options };
}

/** For a command that shows one program: the one with this file, or else the first. It says what that leaves out. */
export function oneProgramOf(job: Job, { files, options }: Opened, file?: string): ProgramText {
  const programs = programsOf(files, options, false);
  const chosen = programs.find((program) => program.options.file === file) ?? programs[0];
  const others = file === undefined ? programs.filter((program) => program !== chosen) : [];
  job.messages.hints([
    ...others.map(({ options }) => `${options.file} is left out: a Core or lazy file is a program of its own`),
    ...files.skipped.map(({ file, reason }) => `${file} is left out: ${reason}`),
    ...files.hints,
  ]);
  return chosen;
}
