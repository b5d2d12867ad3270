import { createHash } from "node:crypto";

/** Choices that depend on the seed and on each item's own key, so that one more item leaves the others in their order. */
export function chance(seed: string) {
  const rank = (key: string): string => createHash("sha256").update(`${seed} ${key}`).digest("hex");
  const shuffled = <T>(items: readonly T[], keyOf: (item: T) => string): T[] =>
    items
      .map((item) => ({ item, key: rank(keyOf(item)) }))
      .sort((a, b) => (a.key < b.key ? -1 : 1))
      .map(({ item }) => item);
  return { rank, shuffled };
}
