/** The baseline file. People commit it, so every version that was ever written must stay readable. */
import * as v from "valibot";
import { groupBy } from "../../data/tables.js";
import { SEVERITIES, type Severity } from "../../facts/report.js";
import { InputError, type Source } from "../../ir/source.js";
import { checkedJson } from "../../project/checked-json.js";

const VERSION = 1;

/** One finding, known by what outlasts edits elsewhere in its file. */
export interface Entry {
  /** From the root, with slashes. */
  readonly file: string;
  /** The outermost definition around it. */
  readonly in?: string;
  /** Any name, since another release may have other rules. */
  readonly rule: string;
  readonly severity: Severity;
  readonly code: string;
}

/** In the file, entries that are alike are one. */
export interface CountedEntry extends Entry {
  readonly count: number;
}

const NO_BASELINE = "this is no baseline; absint lint --write-baseline makes one";

const VERSIONED = v.object(
  { baselineVersion: v.pipe(v.number("baselineVersion must be a number"), v.integer(NO_BASELINE)) },
  NO_BASELINE,
);

function record<Entries extends v.ObjectEntries>(what: string, entries: Entries) {
  return v.object(entries, ({ expected, path }) => (path ? `${what} lacks ${expected}` : `${what} must be in { }`));
}

/** An editor may spell an accent in another way. */
const text = (key: string) => v.pipe(v.string(`${key} must be a string`), v.normalize());
const COUNT = "count must be a whole number, 1 or more";

const VERSION_1 = record("the baseline", {
  baselineVersion: v.literal(1, "there is no such version"),
  entries: v.array(
    record("an entry", {
      file: v.pipe(text("file"), v.nonEmpty("file must not be empty")),
      in: v.optional(text("in")),
      rule: text("rule"),
      severity: v.picklist(SEVERITIES, `severity must be one of ${SEVERITIES.join(", ")}`),
      code: text("code"),
      count: v.optional(v.pipe(v.number(COUNT), v.safeInteger(COUNT), v.minValue(1, COUNT)), 1),
    }),
    "entries must be a list",
  ),
});

/** Such a file is sound, and must not be replaced as a damaged one may. */
export class LaterVersion extends InputError {}

/** Throws an `InputError` at the first mistake. */
export function parseBaseline(source: Source): CountedEntry[] {
  if (source.text.trim() === "")
    throw new InputError("this baseline is empty; absint lint --write-baseline fills it", { source, start: 0, end: 0 });
  const { baselineVersion } = checkedJson(source, VERSIONED);
  if (baselineVersion > VERSION) {
    const start = Math.max(0, source.text.indexOf('"baselineVersion"'));
    const message = `this baseline has version ${baselineVersion}, and this absint reads up to ${VERSION}; upgrade absint`;
    throw new LaterVersion(message, { source, start, end: start + '"baselineVersion"'.length });
  }
  return checkedJson(source, VERSION_1).entries;
}

/** An entry to a line, in an order that does not depend on the locale, nor on where in its file each stands. */
export function baselineText(entries: readonly CountedEntry[]): string {
  const groups = groupBy(entries, (entry) => [entry.file, entry.in, entry.rule, entry.code, entry.severity].join("\0"));
  const lines = [...groups]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, alike]) => {
      const [{ file, in: definition, rule, severity, code }] = alike;
      const count = alike.reduce((sum, entry) => sum + entry.count, 0);
      const fields = { file, in: definition, rule, severity, code, count: count > 1 ? count : undefined };
      return `    ${JSON.stringify(fields, null, 1).replace(/\n */g, " ")}`;
    });
  const list = lines.length === 0 ? "[]" : `[\n${lines.join(",\n")}\n  ]`;
  return `{\n  "baselineVersion": ${VERSION},\n  "entries": ${list}\n}\n`;
}
