/** How pictures name places and procedures. The page's script shares this file, so it uses nothing of Node. */
import type { Position } from "../../ir/source.js";

export const TOP_LEVEL = "top level";

function baseName(file: string): string {
  return file.replace(/^.*[\\/]/s, "");
}

/** A project has no main file. It goes by its root, with a slash after it. */
function isProject(mainFile: string): boolean {
  return mainFile.endsWith("/");
}

/** `root` may spell a project's root so that it shows the folder's name. */
export function programName(mainFile: string, root = mainFile.slice(0, -1)): string {
  if (!isProject(mainFile)) return baseName(mainFile);
  return baseName(root).replace(/^\.{0,2}$/, "the project");
}

/** A project's files keep their folders, as many may have one name. */
export function shortFile(file: string, mainFile: string): string {
  if (!isProject(mainFile)) return baseName(file);
  return file.startsWith(mainFile) ? file.slice(mainFile.length) : file;
}

/** "3:12" in the main file, and "lists.scm:3:12" in any other. */
export function shortPlace({ file, line, column }: Position, mainFile: string): string {
  return `${file === mainFile ? "" : `${shortFile(file, mainFile)}:`}${line}:${column}`;
}

/** The parts of a context, with the main file's name left out of those that are places. */
export function shortContext(context: readonly string[], mainFile: string): string {
  return context.map((part) => part.replaceAll(`${mainFile}:`, "")).join(", ");
}

/** A procedure's name, or "lambda 3:12" if it has none. */
export function procedureName({ name, at }: { name: string | null; at: Position | null }, mainFile: string): string {
  return name ?? (at === null ? "lambda" : `lambda ${baseName(shortPlace(at, mainFile))}`);
}

/** One line of at most `width` code points. */
export function shorten(text: string, width: number): string {
  const head = text.slice(0, 20 * width);
  const characters = Array.from(head.replace(/\s+/g, " ").trim());
  if (characters.length <= width && head.length === text.length) return characters.join("");
  return `${characters.slice(0, width - 3).join("")}...`;
}
