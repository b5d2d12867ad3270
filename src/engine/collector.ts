/** Abstract garbage collection (section 6 of the paper): a store, cut down to what can still be reached. */
import type { Tracer } from "../domain/memory.js";
import type { Snapshot } from "./snapshots.js";

/** The names that something refers to. */
export function namesIn<V>(trace: (tracer: Tracer<V>) => void): number[] {
  const names: number[] = [];
  const add = ({ id }: { readonly id: number }): void => void names.push(id);
  trace({ address: add, keep: add, link: add });
  return names;
}

/** It uses up `roots`. `referents` gives the names that a cell refers to. */
export function collect(
  store: Snapshot,
  roots: number[],
  pinned: ReadonlySet<number>,
  referents: (cell: number) => readonly number[],
): Snapshot {
  const names = [...store.cells.keys()];
  const pending = roots;
  for (const name of names) if (pinned.has(name)) pending.push(name);
  const live = new Set<number>();
  for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
    const cell = live.has(name) ? undefined : store.cells.get(name);
    if (cell === undefined) continue;
    live.add(name);
    for (const referent of referents(cell)) pending.push(referent);
  }
  return live.size === names.length
    ? store
    : names.reduce((rest, name) => (live.has(name) ? rest : rest.without(name)), store);
}
