/** The options of the commands, and what their values must be. */
import { InvalidArgumentError, Option } from "commander";
import type { Severity } from "../facts/report.js";
import type { Language } from "../ir/core.js";
import { DIALECT_NAMES, type DialectName } from "../languages/scheme/dialects/dialect.js";
import { KRIVINE_SWITCHES, type KrivineSwitch } from "../machines/krivine/switches.js";

/** As commander names them. A command has those that it declares. */
export interface Flags {
  language?: Language;
  dialect?: DialectName;
  root?: string;
  project?: boolean;
  entry?: string[];
  load?: string[];
  I?: string[];
  foldCase?: boolean;
  krivine?: KrivineSwitch[];
  timeout?: number;
  analysis?: string;
  k?: number;
  store?: "global" | "per-state";
  gc?: boolean;
  stack?: "pushdown" | "finite";
  open?: boolean;
  format?: string;
  output?: string;
  maxSteps?: number;
  contexts?: boolean;
  refine?: boolean;
  witness?: boolean;
  possible?: boolean;
  quiet?: boolean;
  minSeverity?: Severity;
  failOn?: "error" | "warning" | "never";
  baseline?: string;
  writeBaseline?: string;
  print?: boolean;
  stats?: boolean;
  report?: string;
  kind?: "states" | "calls";
  concrete?: boolean;
  focus?: string;
  maxNodes?: number;
}

/** Each command's formats, the default first. */
export const FORMATS = {
  analyse: ["text", "json", "sarif", "html"],
  lint: ["text", "json", "sarif", "html"],
  check: ["text", "json"],
  graph: ["dot", "svg", "png", "pdf"],
  explain: ["text", "json"],
} as const;

/** Endings other than a format's own name. The longer come first. */
const OTHER_ENDINGS = [
  [".sarif.json", "sarif"],
  [".jsonl", "json"],
  [".ndjson", "json"],
  [".htm", "html"],
];

export function formatOf<Format extends string>({ format, output = "" }: Flags, formats: readonly Format[]): Format {
  const path = output.toLowerCase();
  const wanted = format ?? OTHER_ENDINGS.find(([ending]) => path.endsWith(ending))?.[1] ?? /\.(\w+)$/.exec(path)?.[1];
  return formats.find((candidate) => candidate === wanted) ?? formats[0];
}

export function programFlags(defaultTimeout: string, defaultRoot = "none"): Option[] {
  return grouped("Reading and running:", [
    choice("--language <name>", ["scheme", "lazy", "core"], "default: from #lang or the file's ending"),
    choice("--dialect <name>", DIALECT_NAMES, "default: what each file or the project shows, else generic"),
    new Option("--load <file>", "evaluate this file before the program; repeatable").argParser(collect),
    new Option("-I <folder>", "find imported libraries here too; repeatable").argParser(collect),
    new Option("--root <folder>", `read nothing outside this and the -I folders (default: ${defaultRoot})`).argParser(
      nonEmpty,
    ),
    new Option("--fold-case", "read identifiers without regard to case, as R5RS does"),
    new Option(
      "--krivine <list>",
      `plain, or some of ${KRIVINE_SWITCHES.join(", ")} (default: share-variables,direct-lambdas)`,
    ).argParser(krivineSwitches),
    new Option("--timeout <seconds>", `budget for one program (default: ${defaultTimeout})`).argParser(seconds),
  ]);
}

export function analysisFlags(): Option[] {
  return grouped("Analysis:", [
    new Option("--analysis <name|module>", "kcfa (default), mcfa, cpa, or the path of an ES module"),
    new Option("-k <depth>", "depth of context (default: 0)").argParser(wholeNumber(0)),
    choice("--store <kind>", ["global", "per-state"], "one widened store (default), or one in each state"),
    new Option("--gc", "abstract garbage collection and counting; implies --store per-state"),
    choice("--stack <kind>", ["pushdown", "finite"], "match returns to calls (default), or not"),
    new Option("--open", "unknown code may call every top-level procedure"),
    new Option("--entry <name>", "unknown code calls this top-level procedure; repeatable").argParser(collect),
  ]);
}

export function outputFlags(formats: readonly string[]): Option[] {
  return [
    choice("--format <format>", formats, `default: from the ending of -o, else ${formats[0]}`),
    new Option("-o, --output <file>", "write to this file, not to standard output").argParser(nonEmpty),
  ];
}

export function baselineFlags(): Option[] {
  return [
    new Option("--baseline <file>", "report only the findings that this file lacks").argParser(nonEmpty),
    new Option("--write-baseline <file>", "record the present findings in this file").argParser(nonEmpty),
  ];
}

export function maxStepsFlag(defaultSteps: string): Option {
  const description = `budget for the concrete run (default: ${defaultSteps})`;
  return new Option("--max-steps <count>", description).argParser(wholeNumber(1));
}

export function choice(flags: string, choices: readonly string[], description: string): Option {
  return new Option(flags, description).choices(choices);
}

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    const value = decimal(text);
    if (Number.isSafeInteger(value) && value >= least) return value;
    throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
  };
}

function seconds(text: string): number {
  const value = decimal(text);
  if (value > 0) return value;
  throw new InvalidArgumentError("It must be a number of seconds above 0, such as 10 or 0.5.");
}

/** Not `Number` alone, which takes "" and "0x10". */
function decimal(text: string): number {
  return /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : Number.NaN;
}

function krivineSwitches(text: string): KrivineSwitch[] {
  if (text === "plain") return [];
  const names = text.split(",").map((name) => name.trim());
  const known = KRIVINE_SWITCHES.filter((name) => names.includes(name));
  if (known.length === new Set(names).size) return known;
  throw new InvalidArgumentError(`It must be plain, or a list with commas of ${KRIVINE_SWITCHES.join(", ")}.`);
}

function nonEmpty(text: string): string {
  if (text === "") throw new InvalidArgumentError("It must not be empty.");
  return text;
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, nonEmpty(value)];
}

function grouped(heading: string, options: Option[]): Option[] {
  return options.map((option) => option.helpGroup(heading));
}
