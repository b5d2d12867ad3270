/** Works out the dialect of a file, and of a project, from their clues. */
import type { Clues, DialectName } from "./dialect.js";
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
  if (shown.length === 0) return around;
  return [...shown, around].find((name) => name !== undefined && implementsStandard(name, shown[0])) ?? shown[0];
}

/** `names` are those of all the project's files, manifests included. */
export function dialectOfProject(
  names: readonly string[],
  sources: readonly { readonly file: string; readonly text: string }[],
): DialectName | undefined {
  const declared = manifestDialects(names);
  const votes = sources.flatMap(({ file, text }) => dialectOfFile(file, text) ?? []);
  const elected = majorityOf(votes, sources.length);
  const overruled = declared.length === 1 && (elected === undefined || !implementsStandard(elected, declared[0]));
  const chosen = overruled ? declared[0] : elected;
  if (chosen === undefined || !DIALECTS[chosen].clues.inEveryModule) return chosen;
  return votes.filter((vote) => vote === chosen).length >= CLEAR_MAJORITY * sources.length ? chosen : undefined;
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
    (clues) => imports.some((name) => clues.imports?.test(name)),
  ];
  const dialects = Object.values(DIALECTS);
  return tests.flatMap((shows) => dialects.filter(({ clues }) => shows(clues)).map(({ name }) => name));
}

/** An implementation has a standard if it has that standard's modules. */
function implementsStandard(name: DialectName, standard: DialectName): boolean {
  if (!STANDARDS.includes(standard) || STANDARDS.includes(name) || name === "generic") return false;
  const [{ keyword }] = DIALECTS[standard].moduleSystems;
  return DIALECTS[name].moduleSystems.some((system) => system.keyword === keyword);
}

/** Only the manifests at the project's top count: one further down describes a part, or a bundled library. */
function manifestDialects(names: readonly string[]): DialectName[] {
  const paths = names.map((name) => name.split(/[\\/]/));
  const top = paths.reduce((least, { length }) => Math.min(least, length), Infinity);
  const atTop = paths.filter(({ length }) => length === top).map((parts) => parts[top - 1]);
  return Object.values(DIALECTS)
    .filter(({ clues }) => atTop.some((name) => clues.manifest?.test(name)))
    .map(({ name }) => name);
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
