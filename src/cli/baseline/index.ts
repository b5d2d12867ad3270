/** `--baseline` and `--write-baseline`: findings that a project has accepted for now. */
import { relative, resolve, sep } from "node:path";
import { obtain } from "../../data/tables.js";
import type { Finding, LintReport } from "../../facts/report.js";
import { InputError, Source } from "../../ir/source.js";
import { realPathOf, shownPath, statOf } from "../../project/disk.js";
import type { ProjectFiles } from "../../project/index.js";
import type { Linted } from "../../tasks/lint.js";
import { nameOf, readText } from "../inputs.js";
import type { Job } from "../job.js";
import { baselineText, type CountedEntry, type Entry, LaterVersion, parseBaseline } from "./format.js";
import { Landmarks } from "./landmarks.js";
import { pair } from "./matching.js";

const MAX_BYTES = 200e6;

/** These are reported at the first uses of a name, which are others once the definitions change places. */
const WANDERING = ["unbound-variable", "missing-import"];

export class Baselines {
  private readonly root: string;
  private readonly coversRoot: boolean;
  private readonly wanted: ReadonlySet<string>;
  private readonly accepted: readonly CountedEntry[] | undefined;
  /** The entries of the file to be written that are about other files than those asked about. */
  private readonly kept: readonly CountedEntry[];

  /** Reads at once, so that a bad file is refused before any long work. */
  constructor(
    private readonly job: Job,
    files: ProjectFiles,
    paths: readonly string[],
  ) {
    const { baseline, writeBaseline } = job.flags;
    this.root = resolve(files.name);
    this.coversRoot = (paths.length > 0 ? paths : ["."]).some((path) => realPathOf(path) === this.root);
    this.wanted = new Set([...files.wanted].map((file) => this.fromRoot(file)));
    this.accepted = baseline === undefined ? undefined : read(baseline);
    const isWhole = this.coversRoot || files.sources.every(({ file }) => files.wanted.has(file));
    const earlier = writeBaseline === undefined ? [] : readReplaced(writeBaseline, isWhole);
    this.kept = earlier.filter(({ file }) => !this.isAskedAbout(file) && this.exists(file));
  }

  /** Records the findings if `mayRecord`, and gives the report without those that the baseline has. */
  apply({ report, sources }: Linted, mayRecord: boolean): LintReport {
    const { job, accepted } = this;
    const byFile = new Map(sources.map((source) => [this.fromRoot(source.file), source]));
    const landmarks = new Map<Source, Landmarks>();
    const landmarksOf = (file: string): Landmarks | undefined => {
      const source = byFile.get(file);
      return source && obtain(landmarks, source, () => new Landmarks(source));
    };
    const present = report.findings.map(({ rule, severity, at, end }: Finding): CountedEntry => {
      const file = this.fromRoot(at.file);
      const marks = landmarksOf(file);
      return { file, in: marks?.definitionAt(at), rule, severity, code: marks?.codeAt(at, end) ?? "", count: 1 };
    });
    const records = job.baselineDestination !== undefined && mayRecord;
    if (records) job.baselineDestination?.write(baselineText([...this.kept, ...present]));
    const recorded = records ? { recorded: present.length } : {};
    if (accepted === undefined) return records ? { ...report, baseline: recorded } : report;

    const isHomeless = ({ file, in: name, rule }: Entry): boolean =>
      WANDERING.includes(rule) ||
      !this.exists(file) ||
      (name !== undefined && landmarksOf(file)?.defines(name) === false);
    const { held, unused } = pair(present, accepted, isHomeless);
    const gone = unused.reduce((sum, { file, count }) => sum + (this.isAskedAbout(file) ? count : 0), 0);
    return {
      ...report,
      findings: report.findings.filter((_, index) => !held.has(present[index])),
      baseline: { heldBack: held.size, ...(report.complete && { gone }), ...recorded },
    };
  }

  private isAskedAbout(file: string): boolean {
    return this.coversRoot || this.wanted.has(file);
  }

  private exists(file: string): boolean {
    return this.wanted.has(file) || statOf(shownPath(resolve(this.root, file))) !== undefined;
  }

  /** Systems differ in how they spell an accent in a file's name. */
  private fromRoot(file: string): string {
    return file === nameOf("-") ? file : relative(this.root, file).replaceAll(sep, "/").normalize();
  }
}

function read(path: string): CountedEntry[] {
  return parseBaseline(new Source(nameOf(path), readText(path, `the baseline ${path}`, MAX_BYTES)));
}

/** A damaged baseline, as a merge may leave it, can be replaced only by that of the whole project. */
function readReplaced(path: string, isWhole: boolean): CountedEntry[] {
  const stats = statOf(path);
  if (path === "-" || !stats?.isFile() || stats.size === 0) return [];
  try {
    return read(path);
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof LaterVersion) throw error;
    if (isWhole) return [];
    throw new InputError(`${error.message}; to replace the baseline, lint the whole project`, error.span);
  }
}
