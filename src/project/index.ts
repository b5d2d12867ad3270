/** A project on the disk: its configuration, its files, and which of them the user asked about. */
import { join, relative, resolve, sep } from "node:path";
import type { Language } from "../ir/core.js";
import { InputError, Source } from "../ir/source.js";
import { dialectOfProject } from "../languages/scheme/dialects/detect.js";
import type { DialectName } from "../languages/scheme/dialects/dialect.js";
import type { Configuration } from "./configuration.js";
import type { Confinement } from "./confinement.js";
import { isWithin, realPathOf, shownPath, statOf } from "./disk.js";
import { hasSourceEnding, isScript, SOURCE_ENDINGS } from "./recognition.js";
import { CONFIGURATION_FILE } from "./root.js";
import { type SkippedFile, Sorting, type SourceFile } from "./sorting.js";
import { type Entry, Patterns, Walk } from "./walk.js";

/** Where package managers put a project's dependencies. Modules are found there, although Git ignores them. */
const DEPENDENCY_FOLDERS = [join(".akku", "lib")];

/** Every path is from the working folder. */
export interface ProjectFiles {
  /** The root, with a slash after it. */
  readonly name: string;
  readonly configuration: Configuration;
  /** It ends with the root, so that what is found does not depend on the working folder. */
  readonly libraryPath: readonly string[];
  /** The dialect of a file that shows none. */
  readonly dialect: DialectName | undefined;
  /** All the strict Scheme files, asked about or not. */
  readonly sources: readonly SourceFile[];
  /** The Core and lazy files that were asked about. Each is a program of its own. */
  readonly apart: readonly SourceFile[];
  readonly skipped: readonly SkippedFile[];
  /** The files that were asked about, whatever their endings: a source file may include any. */
  readonly wanted: ReadonlySet<string>;
  readonly hints: readonly string[];
}

export interface Request {
  /** Files and folders. */
  readonly paths: readonly string[];
  /** A program from standard input. */
  readonly given?: SourceFile;
  readonly confinement: Confinement;
  readonly language?: Language;
  /** The names that the configuration may set. */
  readonly rules: readonly string[];
  /** Throws an `InputError` if the file has no text. */
  read(path: string): string;
}

export async function openProject(request: Request): Promise<ProjectFiles> {
  const { root } = request.confinement;
  const configuration = await configurationOf(request);
  const { entries, named, isWanted, isExcluded } = listing(request, configuration);
  const files = new Sorting(request.language, (path) => textIfThere(path, request));
  const wanted = new Set<string>();
  const hints: string[] = [];
  // Excluded files come last: their modules are found, but never in place of the project's own.
  for (const entry of [...entries.filter((each) => !isExcluded(each)), ...entries.filter(isExcluded)]) {
    const file = shownPath(entry.path);
    const asked = { wanted: isWanted(entry), named: named.has(entry.real) };
    if (asked.wanted) wanted.add(file);
    if (entry.isFolder) {
      if (asked.wanted) hints.push(`the folder ${file} was not searched: ${entry.problem}`);
    } else if (asked.named || hasSourceEnding(file) || (entry.problem === undefined && isScript(entry.path))) {
      files.add(file, asked, () => textOf(entry, request));
    }
  }
  const { given } = request;
  if (given !== undefined) {
    wanted.add(given.file);
    files.add(given.file, { wanted: true, named: true }, () => given.text);
  }
  const { sources, apart, skipped } = files;
  if (apart.length === 0 && !sources.some(({ file }) => wanted.has(file))) throw nothingIn(request.paths, skipped);

  const dependencies = DEPENDENCY_FOLDERS.map((folder) => shownPath(join(root, folder))).filter((folder) =>
    statOf(folder)?.isDirectory(),
  );
  const libraryPath = [...(configuration.libraryPath ?? []), ...dependencies, shownPath(root)];
  const names = entries.map(({ path }) => relative(root, path).replaceAll(sep, "/"));
  const dialect = dialectOfProject(names, sources);
  return { name: `${shownPath(root)}/`, configuration, libraryPath, dialect, sources, apart, skipped, wanted, hints };
}

async function configurationOf({ confinement, rules, read }: Request): Promise<Configuration> {
  const file = shownPath(join(confinement.root, CONFIGURATION_FILE));
  const stats = statOf(file);
  if (stats === undefined) return {};
  if (!stats.isFile()) throw new InputError(`${file} is not a file`);
  const { parseConfiguration } = await import("./configuration.js");
  return parseConfiguration(new Source(file, read(file)), rules, confinement);
}

/** Each file once. What the user names is taken, even if it is ignored or excluded. */
function listing(request: Request, { exclude = [] }: Configuration) {
  const { paths, confinement } = request;
  const reals = paths.map((path) => {
    if (!confinement.allows(path)) throw new InputError(`${path} ${confinement.objection}; --root DIR sets another`);
    const real = realPathOf(path);
    if (real === undefined) throw new InputError(`${path}: there is no such file or folder`);
    return real;
  });
  const folders = reals.filter((path) => statOf(path)?.isDirectory());
  const named = new Set(reals.filter((path) => !folders.includes(path)));
  const walk = new Walk(confinement, (path) => textIfThere(path, request));
  for (const folder of [confinement.root, ...folders]) walk.add(folder);
  const all: Entry[] = [...walk.entries, ...[...named].map((path) => ({ path, real: path }))];

  const excluded = new Patterns(
    confinement.root,
    exclude.map((pattern) => pattern.replace(/^(!?)\.\//, "$1/")),
  );
  const scopes = folders.map((folder) => ({ folder, excluded: excluded.inside(folder) }));
  const isInScope = ({ path, isFolder }: Entry): boolean =>
    scopes.some(({ folder, excluded }) => isWithin(path, folder) && !excluded.matches(path, isFolder));
  const wanted = new Set([...named, ...all.filter(isInScope).map(({ real }) => real)]);
  const seen = new Set<string>();
  return {
    entries: all.filter(({ real }) => !seen.has(real) && seen.add(real)),
    named,
    isWanted: ({ real }: Entry): boolean => wanted.has(real),
    isExcluded: ({ path }: Entry): boolean => excluded.matches(path) === true,
  };
}

/** A file that only informs the search, and whose faults do not stop it. */
function textIfThere(path: string, { confinement, read }: Request): string | undefined {
  try {
    return statOf(path)?.isFile() && confinement.allows(path) ? read(shownPath(path)) : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function textOf({ path, problem }: Entry, { read }: Request): string {
  if (problem !== undefined) throw new InputError(`cannot read this file: ${problem}`);
  return read(shownPath(path));
}

function nothingIn(paths: readonly string[], [first]: readonly SkippedFile[]): InputError {
  if (first !== undefined) return new InputError(`there is nothing to analyse: ${first.file}: ${first.reason}`);
  const where = paths.map((path) => (resolve(path) === resolve() ? "this folder" : path)).join(", ");
  const unless = "that neither .gitignore nor exclude leaves out";
  return new InputError(`there are no source files (${SOURCE_ENDINGS.join(" ")}) in ${where} ${unless}`);
}
