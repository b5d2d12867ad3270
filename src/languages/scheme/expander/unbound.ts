/** What to tell the user about names that nothing defines. */
import { LocalScope, type Scope } from "./scope.js";

/** Each search goes through every name in sight, so a program full of unknown names gets only so many. */
const MAX_SEARCHES = 100;

export class UnboundNames {
  /** An unbound name, and a bound one that differs from it only in case. */
  miscased: { written: string; bound: string } | undefined;
  /** An unbound name has a quotation mark of the kind that comes with code copied from a book. */
  typographic = false;
  private readonly nearGlobals = new Map<string, string | undefined>();
  private localSearches = 0;

  warning(name: string, scope: Scope): string {
    this.typographic ||= /[‘’“”]/.test(name);
    const candidates = [this.nearLocal(name, scope), this.nearGlobal(name, scope)];
    const near = nearest(
      name,
      candidates.filter((candidate) => candidate !== undefined),
    );
    if (near?.toLowerCase() === name.toLowerCase()) this.miscased ??= { written: name, bound: near };
    return near === undefined ? `${name} is not defined` : `${name} is not defined; did you mean ${near}?`;
  }

  private nearLocal(name: string, scope: Scope): string | undefined {
    return scope instanceof LocalScope && this.localSearches++ < 10 * MAX_SEARCHES
      ? nearest(name, scope.names())
      : undefined;
  }

  private nearGlobal(name: string, scope: Scope): string | undefined {
    if (!this.nearGlobals.has(name) && this.nearGlobals.size < MAX_SEARCHES) {
      this.nearGlobals.set(name, nearest(name, scope.top.names()));
    }
    return this.nearGlobals.get(name);
  }
}

/** The first of the closest candidates, if a slip of the hand could explain the difference. Case counts for nothing. */
function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase();
  let allowed = Math.min(2, Math.floor(name.length / 3));
  let best: string | undefined;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > allowed) continue;
    const folded = candidate.toLowerCase();
    for (; allowed >= 0 && isWithin(allowed, wanted, 0, folded, 0); allowed--) best = candidate;
    if (allowed < 0) break;
  }
  return best;
}

/** Whether so many insertions, deletions, replacements and swaps turn the rest of one text into the rest of another. */
function isWithin(edits: number, a: string, fromA: number, b: string, fromB: number): boolean {
  let [i, j] = [fromA, fromB];
  for (; i < a.length && a[i] === b[j]; i++) j++;
  if (i >= a.length || j >= b.length) return Math.max(a.length - i, b.length - j) <= edits;
  if (edits === 0) return false;
  return (
    isWithin(edits - 1, a, i + 1, b, j + 1) ||
    isWithin(edits - 1, a, i + 1, b, j) ||
    isWithin(edits - 1, a, i, b, j + 1) ||
    (a[i] === b[j + 1] && a[i + 1] === b[j] && isWithin(edits - 1, a, i + 2, b, j + 2))
  );
}
