import { nearName } from "../../data/near-name.js";
import { InputError, type Position } from "../../ir/source.js";
import { procedureName, shortPlace } from "./words.js";

const SUGGESTIONS = 8;

/**
 * The procedures that `--focus` means: all of that name, or the one at a place such as "3:12".
 * `adjective` says which procedures were searched, for the message when there is none.
 */
export function findProcedures(
  procedures: readonly { name: string | null; at: Position | null }[],
  focus: string,
  mainFile: string,
  adjective = "",
): Set<number> {
  const names = procedures.map((procedure) => procedureName(procedure, mainFile));
  const found = new Set<number>();
  for (const [index, { at }] of procedures.entries()) {
    if (names[index] === focus || (at !== null && shortPlace(at, mainFile) === focus)) found.add(index);
  }
  if (found.size > 0) return found;
  throw new InputError(`cannot focus on ${focus}: no ${adjective}procedure has that name${advice(focus, names)}`);
}

function advice(focus: string, names: readonly string[]): string {
  const distinct = [...new Set(names)];
  const near = distinct.filter((name) => name.includes(focus) || nearName(focus, [name]) !== undefined);
  const some = (list: string[]): string => list.slice(0, SUGGESTIONS).join(", ");
  if (near.length > 0) return `; near names: ${some(near)}`;
  return distinct.length > 0 ? `; the names include ${some(distinct)}` : "";
}
