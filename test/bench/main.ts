/** `npm run bench -- --help` */
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { Command, InvalidArgumentError } from "commander";
import { wholeNumber } from "../../src/cli/flags.js";
import { programsIn } from "../support/program.js";
import { lazy, scaling, settings, worstCases } from "./against-itself.js";
import { interpreters, large, programs, running, stalin, startUp } from "./against-peers.js";
import { Bench, type Peer } from "./bench.js";
import { findings, mutants } from "./of-findings.js";

const SECTIONS: ReadonlyMap<string, readonly [title: string, measure: (bench: Bench) => Promise<string>]> = new Map([
  ["programs", ["The given programs, beside each peer", programs]],
  ["stalin", ["Beside Stalin, to the end of its flow analysis", stalin]],
  ["interpreters", ["Interpreters", interpreters]],
  ["large", ["A large program", large]],
  ["scaling", ["Ten times as much code", scaling]],
  ["run", ["Running, beside Guile's interpreter", running]],
  ["start-up", ["Start-up", startUp]],
  ["lazy", ["The lazy machine on a pure program", lazy]],
  ["worst-case", ["Van Horn and Mairson's worst case, at k = 1", worstCases]],
  ["mutants", ["Slips that crash working programs, and who shows them", mutants]],
  ["findings", ["Findings in working programs", findings]],
  ["settings", ["The settings, on the given programs", settings]],
]);

/** On programs of real size, per-state stores only wait for the time limit. */
const DEFAULT_SECTIONS = [...SECTIONS.keys()].filter((name) => name !== "settings");

type Pairs = [name: string, value: string][];

function namedValue(text: string, earlier: Pairs = []): Pairs {
  const [, name, value] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError("It must be a name, then =, then a value.");
  return [...earlier, [name, value]];
}

function sectionNames(text: string): string[] {
  const names = text.split(",");
  if (names.every((name) => SECTIONS.has(name))) return names;
  throw new InvalidArgumentError(`It must be some of ${[...SECTIONS.keys()].join(", ")}, with commas.`);
}

const sectionHelp = [...SECTIONS].map(([name, [title]]) => `  ${name.padEnd(14)}${title}`).join("\n");

const command: Command = new Command("npm run bench --")
  .description("Measures the built absint beside its peers, and writes Markdown tables.")
  .argument("[paths...]", "programs, or folders of them")
  .option("--only <sections>", "these sections, with commas (default: all but settings)", sectionNames)
  .option("--runs <count>", "how many runs make a median", wholeNumber(1), 5)
  .option("--timeout <seconds>", "limit for each process", wholeNumber(1), 60)
  .option("--peer <name=command>", "a shell command, given a program as {} or at its end; repeatable", namedValue)
  .option("--peer-time <name=regex>", "its first group finds that peer's own time, in milliseconds", namedValue)
  .option("--seed <text>", "decides which slips are made", "1")
  .option("--per-kind <count>", "how many crashing mutants of each slip", wholeNumber(1), 36)
  .option("--save-mutants <folder>", "write the mutants there, with their originals and index.json")
  .addHelpText("after", `\nSections:\n${sectionHelp}`)
  .parse();

const flags = command.opts<{
  only?: string[];
  runs: number;
  timeout: number;
  peer?: Pairs;
  peerTime?: Pairs;
  seed: string;
  perKind: number;
  saveMutants?: string;
}>();

function peersOf(commands: Pairs = [], times: Pairs = []): Peer[] {
  const stray = times.find(([name]) => !new Map(commands).has(name));
  if (stray !== undefined) command.error(`error: --peer-time names ${stray[0]}, but no --peer does`);
  return commands.map(([name, command]) => {
    const pattern = new Map(times).get(name);
    return { name, command, ownTime: pattern === undefined ? undefined : new RegExp(pattern) };
  });
}

function filesAt(path: string): string[] {
  const entry = statSync(path, { throwIfNoEntry: false }) ?? command.error(`error: there is no ${path}`);
  return entry.isDirectory() ? programsIn(path).map(({ file }) => file) : [path];
}

const [files, peers] = [command.args.flatMap(filesAt), peersOf(flags.peer, flags.peerTime)];
const scratch = mkdtempSync(join(tmpdir(), "absint-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
const bench = new Bench({
  runs: flags.runs,
  timeout: flags.timeout,
  files,
  peers,
  scratch,
  mutants: { seed: flags.seed, perKind: flags.perKind, folder: flags.saveMutants },
});

console.log(
  `Medians of ${flags.runs} runs, on Node ${process.version} and ${availableParallelism()} × ${cpus()[0]?.model}.`,
);
for (const [name, [title, measure]] of SECTIONS) {
  if (!(flags.only ?? DEFAULT_SECTIONS).includes(name)) continue;
  console.log(`\n## ${title}\n`);
  // A section that lacks a Debian package should not cost the others.
  const failed = (error: Error) => {
    process.exitCode = 1;
    return `Not measured: ${error.message}`;
  };
  console.log(await measure(bench).catch(failed));
}
