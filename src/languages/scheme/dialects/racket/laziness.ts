/** Whether a Racket module is lazy. That chooses the machine, so it must be told before anything is expanded. */
import { dirname, join } from "node:path";

/** What follows `#lang`, `#lang s-exp` or a module's name, if one of them comes before any other form. */
const LANGUAGE = /^[ \t]*(?:(?:#lang[ \t]+(?:s-exp[ \t]+)?|[([]module\s+\S+\s+)(?:"([^"]*)"|([^\s()[\]]+))|[([])/m;

const PASSES_ON_LAZY = /[([]all-from(?:-out)?\s(?:[^()[\]]*\s)?lazy[\s)\]]/;

/** A chain of languages that is longer than this is a cycle. */
const MOST_LANGUAGES = 10;

/** Its language is `lazy`, or a file that is lazy or passes `lazy` on. `read` gives undefined for a missing file. */
export function isLazyModule(file: string, text: string, read: (file: string) => string | undefined): boolean {
  let [path, source] = [file, text];
  for (let count = 0; count < MOST_LANGUAGES; count++) {
    const [, language, collection] = LANGUAGE.exec(source) ?? [];
    if (language === undefined) return collection === "lazy";
    path = join(dirname(path), language);
    source = read(path) ?? "";
    if (PASSES_ON_LAZY.test(source)) return true;
  }
  return false;
}
