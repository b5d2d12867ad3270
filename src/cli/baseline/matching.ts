/** Pairs findings with a baseline's entries. An entry holds back one finding, so a further copy is new. */
import { groupBy } from "../../data/tables.js";
import { isAtLeast, SEVERITIES, type Severity } from "../../facts/report.js";
import type { CountedEntry, Entry } from "./format.js";

export interface Pairing {
  readonly held: ReadonlySet<Entry>;
  /** What is left of the old entries. */
  readonly unused: readonly CountedEntry[];
}

type Key = (entry: Entry) => string;

const inPlace: Key = (entry) => [entry.rule, entry.code, entry.file, entry.in].join("\0");
const renamed: Key = (entry) => [entry.rule, entry.code, entry.file].join("\0");
const moved: Key = (entry) => [entry.rule, entry.code, entry.in].join("\0");

/** An entry whose file or definition is no more `isHomeless`, and may follow its code to another. */
export function pair(
  present: readonly Entry[],
  old: readonly CountedEntry[],
  isHomeless: (entry: Entry) => boolean,
): Pairing {
  const stock = old.map((entry) => ({ ...entry }));
  const waiting = new Set(present.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity)));
  const held = new Set<Entry>();
  const pass = (entries: typeof stock, keyOf: Key, fits: (was: Severity, is: Severity) => boolean): void => {
    const byKey = groupBy(entries, keyOf);
    for (const finding of waiting) {
      const entry = byKey
        .get(keyOf(finding))
        ?.find(({ count, severity }) => count > 0 && fits(severity, finding.severity));
      if (entry === undefined) continue;
      entry.count--;
      waiting.delete(finding);
      if (isAtLeast(entry.severity, finding.severity)) held.add(finding);
    }
  };
  // The last takes up the entry of a finding that has grown graver: it is new, but the old one is not gone.
  const passes = (entries: typeof stock, keyOf: Key): void => {
    for (const fits of [Object.is, isAtLeast, () => true]) pass(entries, keyOf, fits);
  };
  passes(stock, inPlace);
  const homeless = stock.filter((entry) => entry.count > 0 && isHomeless(entry));
  passes(homeless, moved);
  passes(homeless, renamed);
  return { held, unused: stock.filter(({ count }) => count > 0) };
}
