/** Finds the parts of a value that need datum labels. */
import type { Compound } from "../values.js";
import { fieldsOf, isCompound, type Value } from "../values.js";

/** Roughly what one entry of a map and its place on the stack take. */
const BYTES_PER_NODE = 128;

/** The most entries that V8 lets a map have. */
const MAP_CAPACITY = 2 ** 24;

/** The parts that are reached twice (`shared`), or only enough of them to break all `cycles`. */
export function partsToLabel(root: Value, which: "cycles" | "shared", reserve: (bytes: number) => void): Set<Compound> {
  const labelled = new Set<Compound>();
  const onPath = new Map<Compound, boolean>();
  const path: { node: Compound; parts: readonly Value[]; next: number }[] = [];
  const enter = (node: Value): void => {
    if (!isCompound(node)) return;
    const state = onPath.get(node);
    if (state === undefined) {
      reserve(onPath.size < MAP_CAPACITY ? BYTES_PER_NODE : Number.POSITIVE_INFINITY);
      onPath.set(node, true);
      path.push({ node, parts: fieldsOf(node), next: 0 });
    } else if (state || which === "shared") labelled.add(node);
  };
  enter(root);
  for (let step = path.at(-1); step !== undefined; step = path.at(-1)) {
    if (step.next < step.parts.length) enter(step.parts[step.next++]);
    else {
      onPath.set(step.node, false);
      path.pop();
    }
  }
  return labelled;
}
