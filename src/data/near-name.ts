/** The candidate that a name is most likely a slip for, if any is close enough. Of equals, the first wins. */
export function nearName(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let allowed = Math.min(Math.floor(name.length / 3), 2);
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > allowed) continue;
    const slips = editDistance(wanted, candidate.toLowerCase(), allowed);
    if (slips > allowed) continue;
    best = candidate;
    allowed = slips - 1;
  }
  return best;
}

/** The fewest insertions, deletions, changes and swaps of neighbours between two texts, or `bound + 1` if more. */
function editDistance(left: string, right: string, bound: number): number {
  let common = 0;
  while (common < left.length && left[common] === right[common]) common++;
  const [a, b] = [left.slice(common), right.slice(common)];
  if (a === "" || b === "") return Math.min(a.length + b.length, bound + 1);
  if (bound === 0) return 1;
  const after = (fromA: number, fromB: number): number => 1 + editDistance(a.slice(fromA), b.slice(fromB), bound - 1);
  const swapped = a[0] === b[1] && a[1] === b[0];
  return Math.min(after(1, 0), after(0, 1), after(1, 1), swapped ? after(2, 2) : bound + 1);
}
