/** The command line's grammar and help. Each command's code is loaded only when it is used. */
import { type Command, Option } from "commander";
import { InputError } from "../../ir/source.js";
import { findRoot } from "../../project/root.js";
import {
  analysisFlags,
  baselineFlags,
  choice,
  type Flags,
  FORMATS,
  maxStepsFlag,
  outputFlags,
  programFlags,
  wholeNumber,
} from "../flags.js";
import type { Job } from "../job.js";

/** Starts a job with the flags, and does a command's work in it. */
export type Perform = (flags: Flags, work: (job: Job) => Promise<number>) => Promise<void>;

const PATHS = "files, folders of source files, or - for standard input";
const FILE = "the program, or - for standard input";

/** `afterDashes` is what follows "--" on the command line. */
export function addCommands(program: Command, afterDashes: readonly string[], perform: Perform): void {
  const add = (usage: string, description: string, options: Option[], examples: string[]): Command => {
    const command = program.command(usage).description(description);
    for (const option of options) command.addOption(option);
    return command.addHelpText("after", ["\nExamples:", ...examples].join("\n  absint "));
  };
  const analysing = (): Option[] => [...analysisFlags(), ...programFlags("60")];

  add(
    "lint",
    "analyse the files as one project, and report its findings",
    [
      ...outputFlags(FORMATS.lint),
      ...findingFlags("leave out the summary in text"),
      ...baselineFlags(),
      ...analysisFlags(),
      ...programFlags("60", "the project's root"),
    ],
    [
      "lint",
      "lint --fail-on warning src/ tests/",
      "lint --dialect guile --entry main",
      "lint -o findings.sarif",
      "lint --baseline absint-baseline.json",
    ],
  )
    .argument("[path...]", `${PATHS} (default: .)`)
    .action((paths: string[], flags: Flags) =>
      perform(rooted(flags, paths), async (job) => (await import("./lint.js")).lint(job, paths)),
    );

  add(
    "analyse",
    "report control flow and findings",
    [...reportFlags(), projectFlag(), ...analysing()],
    [
      "analyse program.scm",
      "analyse -k 1 --contexts program.scm",
      "analyse --quiet --fail-on warning src/",
      "analyse program.scm -o report.html",
      "analyse --project src/",
    ],
  )
    .alias("analyze")
    .argument("[path...]", PATHS)
    .action((paths: string[], flags: Flags) =>
      perform(forPaths(flags, paths, "path"), async (job) => (await import("./analyse.js")).analyse(job, paths)),
    );

  add(
    "run",
    "evaluate the program on the concrete machine",
    [...runFlags(), ...programFlags("none")],
    ["run program.scm", "run --print --stats --language lazy program.scm", "run script.scm -- first second"],
  )
    .argument("<file>", FILE)
    .argument("[argument...]", "after --, what the program gets from (command-line)")
    .action((path: string, rest: string[], flags: Flags) => {
      if (rest.length > afterDashes.length) {
        throw new InputError(`run takes one program: give ${rest[0]} to --load, or to the program after --`);
      }
      return perform(flags, async (job) => (await import("./run.js")).run(job, path, rest));
    });

  add(
    "check",
    "analyse, run, and verify that the analysis covers the run",
    [...checkFlags(), ...analysing()],
    ["check -k 1 program.scm", "check --analysis ./mine.mjs examples/", "check --report report.json program.scm"],
  )
    .argument("<path...>", PATHS)
    .action((paths: string[], flags: Flags) =>
      perform(flags, async (job) => (await import("./check.js")).check(job, paths)),
    );

  add(
    "graph",
    "write the state graph or the call graph, for Graphviz",
    [...graphFlags(), projectFlag(), ...analysing()],
    [
      "graph program.scm -o states.svg",
      "graph --kind calls program.scm -o calls.svg",
      "graph --concrete --focus main program.scm",
      "graph --project --kind calls -o calls.svg",
    ],
  )
    .argument("[file...]", `${FILE}; with --project, files and folders`)
    .action((paths: string[], flags: Flags) =>
      perform(forPaths(flags, paths, "file"), async (job) => (await import("./graph.js")).graph(job, paths)),
    );

  add(
    "explain",
    "say what flows to a place, and by which route",
    [...outputFlags(FORMATS.explain), projectFlag(), ...analysing()],
    ["explain program.scm:7:26", "explain --project lib/shapes.sld:7:26"],
  )
    .argument("<place>", "FILE:LINE:COLUMN of a variable or a call")
    .action((place: string, flags: Flags) =>
      perform(forPaths(flags, [place.replace(/(:\d+){2}:?$/, "")], "place"), async (job) =>
        (await import("./explain.js")).explain(job, place),
      ),
    );
}

/** The work on a project is confined to its root. */
function rooted(flags: Flags, paths: readonly string[]): Flags {
  return { ...flags, root: flags.root ?? findRoot(paths) };
}

/** Only a project needs no paths. */
function forPaths(flags: Flags, paths: readonly string[], argument: string): Flags {
  if (flags.project) return rooted(flags, paths);
  if (paths.length === 0) throw new InputError(`missing required argument '${argument}', or --project`);
  return flags;
}

function projectFlag(): Option {
  return new Option("--project", "make one analysis of all the files, as lint does");
}

function reportFlags(): Option[] {
  return [
    ...outputFlags(FORMATS.analyse),
    new Option("--contexts", "show flows per context, as well as joined per place"),
    ...findingFlags("show no summary and no flows in text"),
  ];
}

function findingFlags(quiet: string): Option[] {
  return [
    new Option("--no-refine", "judge findings from the chosen analysis alone"),
    new Option("--no-witness", "make no run to see a failure happen"),
    new Option("--possible", "show notes in text: failures that may or may not happen"),
    new Option("-q, --quiet", quiet),
    choice(
      "--min-severity <severity>",
      ["note", "warning", "error"],
      "lowest severity to write; default: warning in text, else note",
    ),
    choice(
      "--fail-on <severity>",
      ["error", "warning", "never"],
      "lowest severity to give exit code 1; default: error",
    ),
  ];
}

function runFlags(): Option[] {
  return [
    new Option("--print", "after the program's output, write its last value (default for Core)"),
    new Option("--no-print", "do not write the last value"),
    new Option("--stats", "write the machine's counts as a last line of JSON on standard error"),
    maxStepsFlag("none"),
  ];
}

function checkFlags(): Option[] {
  return [
    ...outputFlags(FORMATS.check),
    new Option("--report <file>", "check this saved JSON report, without analysing"),
    maxStepsFlag("1000000"),
  ];
}

function graphFlags(): Option[] {
  return [
    ...outputFlags(FORMATS.graph),
    choice("--kind <kind>", ["states", "calls"], "which graph; default: states"),
    new Option("--concrete", "draw the trace of a run, not an analysis"),
    new Option("--focus <name>", "keep only this procedure's part"),
    new Option("--max-nodes <count>", "fold the graph to this size; by default only pictures are folded").argParser(
      wholeNumber(1),
    ),
    maxStepsFlag("10000"),
  ];
}
