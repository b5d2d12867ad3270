/** Tells source files from others, by name and by what they hold. */
import { closeSync, openSync, readSync } from "node:fs";
import { extname } from "node:path";

export const SOURCE_ENDINGS = [".scm", ".ss", ".sld", ".sls", ".sps", ".sch", ".sc", ".rkt", ".rktl", ".core", ".ifl"];

const INTERPRETERS =
  /(?:^|[\s/!"'])(?:guile|racket|mzscheme|csi|gsi|gsi-script|chez|petite|gosh|scm|(?:chez|chibi-|chicken-|mit-)?scheme(?:-script|-r[57]rs)?)[-\d.]*(?=["'\s]|$)/;

/** A script may start in the shell, and hand itself over a few lines down. */
const HANDOVER = /^\s*(?:#\||"|:;)?\s*exec\b.*\$0.*|^\s*exec\b.*\\$/m;

const HEADER_BYTES = 2048;

export function hasSourceEnding(name: string): boolean {
  return SOURCE_ENDINGS.some((ending) => name.toLowerCase().endsWith(ending));
}

/** Whether a file without an ending starts with a line that has a Scheme run it. */
export function isScript(path: string): boolean {
  const header = extname(path) === "" ? headerOf(path) : "";
  if (!header.startsWith("#!")) return false;
  return [header.split("\n")[0], HANDOVER.exec(header)?.[0] ?? ""].some((line) => INTERPRETERS.test(line));
}

function headerOf(path: string): string {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    const bytes = Buffer.alloc(HEADER_BYTES);
    return bytes.toString("latin1", 0, readSync(descriptor, bytes));
  } catch {
    return "";
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Other languages use Scheme's endings too. This says why a text is plainly in one of them, if it is. */
export function whyNotScheme(file: string, text: string): string | undefined {
  if (text.startsWith('#reader(lib"read.ss""wxme")')) return "the file is in DrRacket's graphical format, not text";
  if (/^\s*(?:#lang|#!)/.test(text)) return undefined;
  if (/^\s*<[?!%a-z]/i.test(text) && /<\/\w|\?>|%>/.test(text)) return "the file is markup, not Scheme";
  if (/(?:^|[\\/])queries[\\/]/.test(file) && /[)\]"] @[a-z]/.test(text))
    return "the file is a tree-sitter query, not Scheme";
  const hasForm = /^[ \t\f]*(?:['`]?[([]|#[|;])|\(define/m.test(text);
  const hasOtherText = /^[ \t]*[^\s;#]\S*[ \t]+[^\s;]/m.test(text);
  return hasForm || !hasOtherText ? undefined : "the file is not Scheme: none of its lines starts with a bracket";
}
