/** Works out the dialect of a file, and of a project, from their clues. */
import type { DialectName } from "./dialect.js";
import { DIALECTS } from "./index.js";

/** Undefined if nothing in the file shows it. `around` is the dialect of its project, or of the file that needs it. */
export function dialectOfFile(file: string, text: string, around?: DialectName): DialectName | undefined {
  const shown = Object.values(DIALECTS).find(
    ({ clues: { header, path, forms = [] } }) =>
      header?.test(text) || path?.test(file) || forms.some((form) => text.includes(`(${form} (`)),
  );
  return shown?.name ?? around;
}

/** `names` are those of all the project's files, manifests included. */
export function dialectOfProject(
  names: readonly string[],
  _sources: readonly { readonly file: string; readonly text: string }[],
): DialectName | undefined {
  return Object.values(DIALECTS).find(({ clues }) => names.some((name) => clues.manifest?.test(name)))?.name;
}
