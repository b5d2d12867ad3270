import { InputError, type Position } from "../../syntax/source.js";
import { procedureName, shortPlace } from "./words.js";

const SUGGESTIONS = 5;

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
  const near = [...new Set(names)]
    .map((name) => ({ name, distance: name.includes(focus) ? 1 : editDistance(name, focus) }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, SUGGESTIONS);
  const advice = near.length > 0 ? `the nearest names are ${near.map(({ name }) => name).join(", ")}` : "there is none";
  throw new InputError(`cannot focus on ${focus}: no ${adjective}procedure has that name; ${advice}`);
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}
