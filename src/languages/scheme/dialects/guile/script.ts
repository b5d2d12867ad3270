/** The header of a script, from `#!` to `!#`, which holds Guile's command line. */

/** `-e main`, or `-e` before a quoted `(@ (module) main)`, `(module) main` or `(module)`, which means its `main`. */
const ENTRY = /(?:^|\s)-e\s+(?:"([^"]*)"|'([^']*)'|((?:\\ |\S)+))/;

export function scriptEntries(text: string): string[] {
  const end = text.startsWith("#!") ? text.indexOf("!#") : -1;
  const [, ...spellings] = ENTRY.exec(text.slice(0, Math.max(end, 0))) ?? [];
  const entry = spellings.find((spelling) => spelling !== undefined)?.replaceAll("\\ ", " ");
  if (entry === undefined) return [];
  return [/([^\s()]+)\)?\s*$/.exec(entry.replace(/\([^()]*\)/, " "))?.[1] ?? "main"];
}
