/** absint.json. It comes with code that the user may not trust, so it names nothing to run and nothing outside. */
import { resolve } from "node:path";
import * as v from "valibot";
import { nearName } from "../data/near-name.js";
import type { Source } from "../ir/source.js";
import { DIALECT_NAMES, type DialectName } from "../languages/scheme/dialects/dialect.js";
import { checkedJson } from "./checked-json.js";
import type { Confinement } from "./confinement.js";
import { shownPath, statOf } from "./disk.js";

const LEVELS = ["error", "warning", "note", "off"] as const;

export interface Configuration {
  readonly dialect?: DialectName;
  /** These two are paths from the working folder. */
  readonly libraryPath?: readonly string[];
  readonly load?: readonly string[];
  readonly entry?: readonly string[];
  /** Patterns as in .gitignore. */
  readonly exclude?: readonly string[];
  readonly rules?: Readonly<Partial<Record<string, (typeof LEVELS)[number]>>>;
}

/** Throws an `InputError` at the first mistake. `rules` are the names that it may set. */
export function parseConfiguration(source: Source, rules: readonly string[], confinement: Confinement): Configuration {
  if (source.text.trim() === "") return {};
  return checkedJson(source, schemaOf(rules, confinement));
}

function schemaOf(rules: readonly string[], confinement: Confinement) {
  const level = v.optional(oneOf("a rule's setting", LEVELS));
  return objectOf("the configuration", "key", {
    $schema: v.optional(text("$schema")),
    dialect: v.optional(oneOf("dialect", DIALECT_NAMES)),
    libraryPath: listOf("libraryPath", '["lib"]', pathTo("folder", confinement)),
    load: listOf("load", '["prelude.scm"]', pathTo("file", confinement)),
    entry: listOf("entry", '["main"]', text("an entry")),
    exclude: listOf("exclude", '["vendor"]', text("a pattern")),
    rules: v.optional(objectOf("rules", "rule", Object.fromEntries(rules.map((rule) => [rule, level])))),
  });
}

function objectOf<Entries extends v.ObjectEntries>(what: string, noun: string, entries: Entries) {
  const names = Object.keys(entries).filter((name) => !name.startsWith("$"));
  const unknown = ({ input }: { input: unknown }): string =>
    `there is no ${noun} ${JSON.stringify(input)}; ${suggestion(input, names) ?? `the ${noun}s are ${names.join(", ")}`}`;
  // To valibot an array is an object too.
  const isObject = (input: unknown): boolean => typeof input === "object" && input !== null && !Array.isArray(input);
  return v.pipe(v.custom<object>(isObject, `${what} must be an object, in { }`), v.strictObject(entries, unknown));
}

function listOf<Item extends v.GenericSchema>(key: string, example: string, item: Item) {
  return v.optional(v.array(item, `${key} must be a list, such as ${example}`));
}

function oneOf<const Choices extends readonly string[]>(what: string, choices: Choices) {
  return v.picklist(choices, ({ input }) =>
    [`${what} must be one of ${choices.join(", ")}`, suggestion(input, choices)].filter(Boolean).join("; "),
  );
}

function text(what: string) {
  return v.pipe(v.string(`${what} must be a string`), v.trim(), v.nonEmpty(`${what} must not be empty`));
}

/** A backslash separates too, so that the file means the same on every system. */
function pathTo(kind: "file" | "folder", confinement: Confinement) {
  const exists = (path: string): boolean =>
    (kind === "file" ? statOf(path)?.isFile() : statOf(path)?.isDirectory()) === true;
  return v.pipe(
    text(`a ${kind}'s path`),
    v.transform((path) => shownPath(resolve(confinement.root, path.replaceAll("\\", "/")))),
    v.check((path) => confinement.allows(path), `this ${kind} ${confinement.objection}`),
    v.check(exists, `there is no such ${kind}; paths start at the folder of this file`),
  );
}

function suggestion(input: unknown, names: readonly string[]): string | undefined {
  const near = typeof input === "string" ? nearName(input, names) : undefined;
  return near && `did you mean ${near}?`;
}
