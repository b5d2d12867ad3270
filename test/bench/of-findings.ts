/** The sections on what absint finds: in programs with a slip, and in programs that work. Each gives Markdown. */
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Finding, Report } from "../../src/facts/report.js";
import type * as Library from "../../src/index.js";
import type { Program } from "../support/program.js";
import { STALIN_NAMES, shortStalinProgram, stalinProgram } from "../support/stalin.js";
import { type Analysis, Bench, nameOf } from "./bench.js";
import { COMPILERS, remarksOf } from "./compilers.js";
import { lineCount } from "./inputs.js";
import { crashingMutants, type Mutant, saveMutants, workingPrograms } from "./mutants.js";
import { newFindings, surplus } from "./shown.js";
import { SLIP_KINDS } from "./slips.js";
import { geometricMean, quotient, ratio, show, sum, table } from "./table.js";

const STAGES = [
  { title: "`--no-refine --no-witness`", flags: ["--no-refine", "--no-witness"], refine: false, witness: false },
  { title: "`--no-witness`", flags: ["--no-witness"], refine: true, witness: false },
  { title: "Default", flags: [], refine: true, witness: true },
] as const;

const DEAD_CODE: readonly string[] = ["dead-procedure", "dead-branch", "never-forced"];

/** These do not say that a run fails. Any other rule is taken to. */
const NO_FAILURE: readonly string[] = [
  ...DEAD_CODE,
  ...["unused-import", "unused-variable", "duplicate-definition", "constant-test", "bad-case-datum"],
  ...["identity-comparison", "discarded-value"],
];

/** Stalin's programs, then those given that are not among them, each under a name of its own. */
function corpus({ settings }: Bench, stalin: (name: string) => Program): Program[] {
  const programs = STALIN_NAMES.map(stalin);
  const texts = new Set(STALIN_NAMES.map((name) => stalinProgram(name).text));
  for (const file of settings.files) {
    const text = readFileSync(file, "utf8");
    let name = nameOf(file);
    while (programs.some((other) => other.name === name)) name += "_";
    if (!texts.has(text)) programs.push({ name, text, files: new Map() });
  }
  return programs;
}

function remembering<T>(work: (text: string) => T): (text: string) => T {
  const results = new Map<string, T>();
  return (text) => {
    const result = results.get(text) ?? work(text);
    results.set(text, result);
    return result;
  };
}

type Column = [title: string, shows: (mutant: Mutant) => boolean];

async function absintColumns(timeout: number): Promise<Column[]> {
  const { analyse, InputError }: typeof Library = await import(pathToFileURL(resolve("dist/index.js")).href);
  const [plain, refined, witnessed] = STAGES.map(({ refine, witness }) => {
    const findingsOf = remembering((text): Finding[] => {
      try {
        return analyse(text, { refine, witness, timeout }).findings;
      } catch (error) {
        if (!(error instanceof InputError) || error.at === undefined) throw error;
        const { at, message } = error;
        return [{ rule: "syntax-error", severity: "error", at, end: at, message }];
      }
    });
    return ({ original, slip, text }: Mutant) =>
      newFindings(original.text, slip, findingsOf(original.text), findingsOf(text));
  });
  return [
    [STAGES[0].title, (mutant) => plain(mutant).length > 0],
    [STAGES[1].title, (mutant) => refined(mutant).length > 0],
    ["The same, without dead code", (mutant) => refined(mutant).some(({ rule }) => !DEAD_CODE.includes(rule))],
    [STAGES[2].title, (mutant) => witnessed(mutant).length > 0],
  ];
}

const compilerColumns = (): Column[] =>
  COMPILERS.map((compiler) => {
    const remarks = remembering((text) => remarksOf(compiler, text));
    return [compiler.name, ({ original, text }) => surplus(remarks(original.text), remarks(text), String).length > 0];
  });

export async function mutants(bench: Bench): Promise<string> {
  const { seed, perKind, folder } = bench.settings.mutants;
  const programs = corpus(bench, shortStalinProgram);
  const hosts = await workingPrograms(programs);
  if (hosts.length === 0) throw new Error("this needs Chez Scheme or Guile");
  const all = await crashingMutants(hosts, seed, perKind);
  if (folder !== undefined) saveMutants(all, folder);
  const columns = [...(await absintColumns(bench.settings.timeout)), ...compilerColumns()];
  const shown = columns.map(([, shows]) => new Set(all.filter(shows)));
  const row = (title: string, belongs: (mutant: Mutant) => boolean): string[] => {
    const group = all.filter(belongs);
    const counts = shown.map((set) => group.filter((mutant) => set.has(mutant)).length);
    return [
      title,
      show(group.length),
      ...counts.map((n) => `${n} (${show(Math.round((100 * n) / group.length), "%")})`),
    ];
  };
  const rows = [
    ...SLIP_KINDS.map((kind) => row(kind.replaceAll("-", " "), (mutant) => mutant.kind === kind)),
    row("All", () => true),
    row("In programs that read no file", ({ original }) => original.files.size === 0),
  ];
  const missed = all.filter((mutant) => !shown[columns.findIndex(([title]) => title === STAGES[2].title)].has(mutant));
  return [
    `Seed ${seed}. Of ${programs.length} programs, ${hosts.length} run to their end and are mutated.`,
    table(["Slip", "Mutants", ...columns.map(([title]) => title)], rows),
    `Not shown by default: ${missed.map(({ name }) => name).join(", ") || "none"}.`,
  ].join("\n\n");
}

const withoutTime = ({ output = "" }: Analysis): string => output.replace(/"milliseconds":[\d.e+-]+/, "");

export async function findings(bench: Bench): Promise<string> {
  const once = new Bench({ ...bench.settings, runs: 1 });
  const measured: { lines: number; analyses: Analysis[]; isRepeatable: boolean }[] = [];
  const leftOut: string[] = [];
  for (const { name, text } of corpus(bench, stalinProgram)) {
    const file = bench.write(`${name}.scm`, text);
    const analyses: Analysis[] = [];
    for (const { flags } of STAGES) analyses.push(await bench.analyse(file, flags));
    const trouble = analyses.find(({ trouble }) => trouble !== undefined)?.trouble;
    if (trouble !== undefined) leftOut.push(`${name} (${trouble})`);
    else {
      const isRepeatable = withoutTime(await once.analyse(file)) === withoutTime(analyses[STAGES.length - 1]);
      measured.push({ lines: lineCount(text), analyses, isRepeatable });
    }
  }
  const lines = measured.reduce((total, { lines }) => total + lines, 0);
  const seconds = (stage: number) => measured.map(({ analyses }) => analyses[stage].seconds);
  const found = STAGES.map((_, stage) =>
    measured.flatMap(({ analyses }) => (JSON.parse(analyses[stage].output ?? "") as Report).findings),
  );
  const rows = STAGES.map(({ title }, stage) => {
    const notes = found[stage].filter(({ severity }) => severity === "note").length;
    const failures = found[stage].filter(
      ({ severity, rule }) => severity !== "note" && !NO_FAILURE.includes(rule),
    ).length;
    return [
      title,
      ...[notes, (1000 * notes) / lines, failures, (5000 * failures) / lines, sum(seconds(stage))].map((n) => show(n)),
      ratio(sum(seconds(stage)), sum(seconds(0))),
      show(geometricMean(seconds(stage).map((each, index) => quotient(each, seconds(0)[index]))), "×"),
    ];
  });
  const labels = found.map((list) => list.map(({ severity, rule }) => `${severity}: \`${rule}\``));
  const byRule = [...new Set(labels.flat())]
    .sort()
    .map((label) => [label, ...labels.map((list) => show(list.filter((each) => each === label).length))]);
  const same = measured.filter(({ isRepeatable }) => isRepeatable).length;
  const header = ["Notes", "In 1,000 lines", "Errors and warnings of failure", "In 5,000 lines", "Process (s)"];
  return [
    `${measured.length} programs, of ${show(lines)} lines. Two runs give the same bytes for ${same} of them.`,
    ...(leftOut.length > 0 ? [`Left out: ${leftOut.join(", ")}.`] : []),
    table(["Options", ...header, "Ratio of sums", "Geometric mean of ratios"], rows),
    table(["Findings", ...STAGES.map(({ title }) => title)], byRule),
  ].join("\n\n");
}
