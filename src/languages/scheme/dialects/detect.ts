/** Works out the dialect of a file, and of a project, from their clues. */
import type { Clues, Dialect, DialectName } from "./dialect.js";
import { DIALECTS } from "./index.js";
import { outlineOf } from "./outline.js";

/** The dialects that implementations have in common. */
const STANDARDS: readonly DialectName[] = ["r6rs", "r7rs"];

/** Of the files that show a dialect, the share that must agree. */
const CLEAR_MAJORITY = 0.6;
/** Of a project's portable code and its code for one implementation, the share of the second that ties it to that. */
const TIED_SHARE = 0.25;
/** Of all files, the share that must show the dialect. One stray file says nothing about a hundred others. */
const QUORUM = 0.1;

/** Undefined if nothing in the file shows it. `around` is the dialect of its project, or of the file that needs it. */
export function dialectOfFile(file: string, text: string, around?: DialectName): DialectName | undefined {
  const shown = dialectsShown(file, text);
  // R6RS has no code without a `library` or an `import`, so such a file is older than the project around it.
  if (shown.length === 0) return around === "r6rs" && outlineOf(text).imports.length === 0 ? undefined : around;
  return [...shown, around].find((name) => name !== undefined && implementsStandard(name, shown[0])) ?? shown[0];
}

/** `names` are those of all the project's files, manifests included. */
export function dialectOfProject(
  names: readonly string[],
  sources: readonly { readonly file: string; readonly text: string }[],
): DialectName | undefined {
  const shown = sources.map(({ file, text }) => dialectOfFile(file, text));
  const votes = shown.filter((name) => name !== undefined);
  const manifests = manifestsAmong(names);
  const top = names.reduce((least, name) => Math.min(least, foldersOf(name).length), Infinity);
  // A manifest further down describes a part, or a bundled library.
  const declared = [...manifests].flatMap(([name, all]) => (all.some(({ length }) => length === top) ? name : []));
  const elected = majorityOf(votes, sources.length);
  const overruled = declared.length === 1 && (elected === undefined || !implementsStandard(elected, declared[0]));
  const chosen = overruled ? declared[0] : elected;
  const support = votes.filter((vote) => vote === chosen).length;
  if (chosen && (!DIALECTS[chosen].clues.inEveryModule || support >= CLEAR_MAJORITY * sources.length)) return chosen;
  const silent = sources.filter((_, index) => shown[index] === undefined).map(({ file }) => foldersOf(file));
  return dialectOfPart(manifests, silent);
}

type Folders = readonly string[];

function foldersOf(path: string): Folders {
  return path.split(/[\\/]/).slice(0, -1);
}

/** For each dialect that has any, the folders of its manifests. */
function manifestsAmong(names: readonly string[]): Map<DialectName, Folders[]> {
  const files = names.map((path) => ({ path, base: path.replace(/^.*[\\/]/, "") }));
  const entries = Object.values(DIALECTS).map(({ name, clues }): [DialectName, Folders[]] => [
    name,
    files.filter(({ base }) => clues.manifest?.test(base)).map(({ path }) => foldersOf(path)),
  ]);
  return new Map(entries.filter(([, folders]) => folders.length > 0));
}

/** The one dialect whose manifests all lie in a folder that holds most of the files that show nothing. */
function dialectOfPart(manifests: Map<DialectName, Folders[]>, silent: readonly Folders[]): DialectName | undefined {
  const candidates = [...manifests].filter(([name, all]) => {
    const differs = all[0].findIndex((folder, depth) => all.some((other) => other[depth] !== folder));
    const common = differs < 0 ? all[0] : all[0].slice(0, differs);
    const within = silent.filter((folders) => common.every((folder, depth) => folders[depth] === folder));
    return !DIALECTS[name].clues.inEveryModule && within.length > CLEAR_MAJORITY * silent.length;
  });
  return candidates.length === 1 ? candidates[0][0] : undefined;
}

/** By the strength of their clues. Where clues are equally strong, a standard comes first, and may be refined. */
function dialectsShown(file: string, text: string): DialectName[] {
  const { headers, forms, imports } = outlineOf(text);
  const start = text.slice(0, 400).replace(/^\uFEFF/, "");
  const tests: ((clues: Clues) => boolean | undefined)[] = [
    ({ header }) => header && [start, ...headers].some((line) => header.test(line)),
    ({ path }) => path?.test(file.replaceAll("\\", "/")),
    (clues) =>
      forms.some((form) => clues.shapes?.test(form) || clues.forms?.some((name) => form.startsWith(`(${name} (`))),
  ];
  const dialects = Object.values(DIALECTS);
  const imported = ({ clues }: Dialect): number => imports.filter((name) => clues.imports?.test(name)).length;
  const byImports = dialects.filter((dialect) => imported(dialect) > 0).sort((a, b) => imported(b) - imported(a));
  return [...tests.flatMap((shows) => dialects.filter(({ clues }) => shows(clues))), ...byImports].map(
    ({ name }) => name,
  );
}

/** An implementation has a standard if it has that standard's modules. */
function implementsStandard(name: DialectName, standard: DialectName): boolean {
  if (!STANDARDS.includes(standard) || STANDARDS.includes(name) || name === "generic") return false;
  const [{ keyword }] = DIALECTS[standard].moduleSystems;
  return DIALECTS[name].moduleSystems.some((system) => system.keyword === keyword);
}

function majorityOf(votes: readonly DialectName[], files: number): DialectName | undefined {
  const count = (holds: (vote: DialectName) => boolean): number => votes.filter(holds).length;
  const candidates = [...new Set(votes)].map((name) => {
    const own = count((vote) => vote === name);
    const withPortable = own + count((vote) => implementsStandard(name, vote));
    return { name, own, support: own >= TIED_SHARE * withPortable ? withPortable : own };
  });
  const [first, second] = candidates.sort((a, b) => b.support - a.support || b.own - a.own);
  if (first === undefined || first.support === second?.support) return undefined;
  return first.support >= CLEAR_MAJORITY * votes.length && first.support >= QUORUM * files ? first.name : undefined;
}
