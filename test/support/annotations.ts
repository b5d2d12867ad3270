/**
 * Programs that say what must hold of them, in comments after `;` or, in Core, `--`:
 *
 *     KEY: VALUE                     about the first such place on the line, or on the last line of code above
 *     KEY "TEXT": VALUE              about the first such place from where TEXT starts
 *     KEY[OPTIONS]: VALUE            only under that `absint:` line, and there instead of the plain one
 *
 * A line may have several, with `;` between them. Each `absint: OPTIONS` line is a setting to test under, and
 * `absint: default` is the one with no options. expectations.ts has the keys. Any other comment is prose, unless
 * it starts with a lower-case word and a colon.
 */
import { readFileSync } from "node:fs";
import { Command } from "commander";
import { analysisFlags, type Flags, programFlags } from "../../src/cli/flags.js";
import type { AnalyseOptions } from "../../src/options.js";

export interface Annotation {
  key: string;
  value: string;
  line: number;
  /** What it is about starts here or further right. */
  column: number;
}

export interface Setting {
  /** As written after `absint:`. */
  name: string;
  annotations: Annotation[];
}

const SCHEME_LINE = /^((?:#\\.|"(?:\\.|[^"\\])*"|[^;])*)(?:;(.*))?$/;
const CORE_LINE = /^(.*?)(?:--(.*))?$/;
const HEAD = String.raw`([a-z][a-z-]*)(?:\[([^\]]*)\])?(?: "([^"]*)")?:(?: |$)`;

function* annotationsIn(text: string, file: string): Generator<Annotation & { setting?: string }> {
  let [line, code] = [0, ""];
  for (const [index, source] of text.split("\n").entries()) {
    const [, before = "", comment = ""] = (file.endsWith(".core") ? CORE_LINE : SCHEME_LINE).exec(source) ?? [];
    if (before.trim() !== "") [line, code] = [index + 1, before];
    for (const part of comment.split(new RegExp(`; (?=${HEAD.replaceAll(/\((?!\?)/g, "(?:")})`))) {
      const match = new RegExp(`^ *${HEAD}(.*)`).exec(part);
      if (match === null) break;
      const [, key, setting, place = "", value] = match;
      if (!code.includes(place)) throw new Error(`${file}:${index + 1}: the code has no "${place}"`);
      yield { key, setting, value: value.trimEnd(), line, column: code.indexOf(place) + 1 };
    }
  }
}

export function settingsOf(text: string, file: string): Setting[] {
  const all = [...annotationsIn(text, file)];
  const named = all.filter(({ key, value }) => key === "absint" && !value.startsWith("ignore "));
  const names = named.length === 0 ? ["default"] : named.map(({ value }) => value);
  const stray = all.find(({ setting }) => setting !== undefined && !names.includes(setting));
  if (stray !== undefined) throw new Error(`${file}:${stray.line}: no absint: line says ${stray.setting}`);

  return names.map((name) => {
    const own = all.filter(({ setting }) => setting === name);
    const overridden = ({ key, line, column }: Annotation) =>
      own.some((other) => other.key === key && other.line === line && other.column === column);
    const shared = all.filter((each) => each.setting === undefined && each.key !== "absint" && !overridden(each));
    return { name, annotations: [...shared, ...own] };
  });
}

/** Reads a setting as the command would. */
export function optionsOf({ name }: Setting, file: string): AnalyseOptions {
  const command = new Command().exitOverride();
  for (const option of [...programFlags(""), ...analysisFlags()]) command.addOption(option);
  const { analysis, load, I, ...flags } = command
    .parse(name === "default" ? [] : name.split(" "), { from: "user" })
    .opts<Flags>();
  return {
    ...flags,
    file,
    analysis: analysis as AnalyseOptions["analysis"],
    load: load?.map((path) => ({ file: path, text: readFileSync(path, "utf8") })),
    libraryPath: I,
    readFile(path) {
      try {
        return readFileSync(path, "utf8");
      } catch {
        return undefined;
      }
    },
  };
}
