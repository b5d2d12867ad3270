/** The sections that set one use of absint beside another. Each gives Markdown. */
import { type Analysis, type Bench, nameOf } from "./bench.js";
import { independentCopies, lineCount, pureProgram, worstCase } from "./inputs.js";
import { ANALYSIS_HEADER, analysisCells, ratio, show, singleTargets, sum, table } from "./table.js";

/** Two analyses, and the second's figures as multiples of the first's. */
function comparison(heading: string, [firstName, first]: [string, Analysis], [secondName, second]: [string, Analysis]) {
  const figures = ["analysisSeconds", "seconds", "megabytes", "states"] as const;
  return table(
    [heading, ...ANALYSIS_HEADER],
    [
      [firstName, ...analysisCells(first)],
      [secondName, ...analysisCells(second)],
      ["Ratio", ...figures.map((figure) => ratio(second[figure], first[figure]))],
    ],
  );
}

export async function scaling(bench: Bench): Promise<string> {
  const measure = async (copies: number): Promise<[string, Analysis]> => {
    const text = independentCopies(copies);
    return [show(lineCount(text)), await bench.analyse(bench.write("copies.scm", text))];
  };
  return comparison("Lines", await measure(1), await measure(10));
}

export async function lazy(bench: Bench): Promise<string> {
  const text = pureProgram(1000);
  const file = bench.write("pure.scm", text);
  const [strict, byNeed] = [await bench.analyse(file), await bench.analyse(file, ["--language", "lazy"])];
  return comparison(`${show(lineCount(text))} lines`, ["strict", strict], ["by need", byNeed]);
}

export async function worstCases(bench: Bench): Promise<string> {
  const rows: string[][] = [];
  const givenUp = new Set<string>();
  for (const depth of [2, 4, 6, 8, 10, 12, 14, 16, 32, 64, 128, 256]) {
    const file = bench.write("worst-case.scm", worstCase(depth));
    const row = [String(depth)];
    for (const policy of ["kcfa", "mcfa"]) {
      const { trouble, states, analysisSeconds } = givenUp.has(policy)
        ? ({} as Analysis)
        : await bench.analyse(file, ["--analysis", policy, "-k", "1"]);
      if (trouble !== undefined) givenUp.add(policy);
      row.push(show(states), trouble ?? show(analysisSeconds));
    }
    rows.push(row);
  }
  return table(["Depth", "k-CFA states", "k-CFA (s)", "m-CFA states", "m-CFA (s)"], rows);
}

const SETTINGS = [
  ...["-k 0", "-k 1", "-k 2", "--analysis mcfa -k 1", "--analysis mcfa -k 2", "--analysis cpa"],
  ...["--stack finite", "--stack finite -k 1", "--store per-state", "--store per-state -k 1", "--gc", "--gc -k 1"],
];

export async function settings(bench: Bench): Promise<string> {
  const { files } = bench.settings;
  if (files.length === 0) return "Needs small programs as arguments.";
  const [totals, states]: string[][][] = [[], []];
  for (const setting of SETTINGS) {
    const analyses: Analysis[] = [];
    for (const file of files) analyses.push(await bench.analyse(file, setting.split(" ")));
    const complete = analyses.filter(({ trouble }) => trouble === undefined);
    const calls = complete.flatMap(({ calls = [] }) => calls);
    totals.push([
      `\`${setting}\``,
      `${complete.length} of ${files.length}`,
      show(sum(complete.map(({ states }) => states))),
      show(sum(complete.map(({ analysisSeconds }) => analysisSeconds))),
      singleTargets(calls),
      singleTargets(calls.filter(({ higherOrder }) => higherOrder)),
    ]);
    states.push([`\`${setting}\``, ...analyses.map(({ trouble, states }) => trouble ?? show(states))]);
  }
  return [
    table(["Setting", "Complete", "States", "Analysis (s)", "Single target", "Of higher-order calls"], totals),
    table(["States", ...files.map(nameOf)], states),
  ].join("\n\n");
}
