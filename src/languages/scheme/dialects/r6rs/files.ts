/** Where R6RS systems look for a library. */

/** File systems differ in what a name may hold, so `(srfi :1)` is kept in `srfi/%3a1.sls`. */
function encoded(part: string): string {
  return part.replace(/[:*?!"<>|\\/%]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
}

/** Akku installs a project's dependencies in `.akku/lib`. */
export function libraryFiles(...endings: string[]): (name: readonly string[]) => string[] {
  return (name) => {
    const stems = new Set([name.join("/"), name.map(encoded).join("/")]);
    const paths = [...stems].flatMap((stem) => endings.map((ending) => stem + ending));
    return [...paths, ...paths.map((path) => `.akku/lib/${path}`)];
  };
}
