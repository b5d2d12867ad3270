/** The sections that set absint beside another tool. Each gives Markdown. */
import { programsIn } from "../support/program.js";
import { type Analysis, type Bench, type Measure, nameOf } from "./bench.js";
import {
  ANALYSIS_HEADER,
  analysisCells,
  geometricMean,
  processTime,
  quotient,
  ratio,
  show,
  sum,
  table,
} from "./table.js";

function peerTable(name: string, rows: readonly { file: string; ours: Analysis; theirs: Measure }[]): string {
  const row = (label: string, ours: Measure, theirs: Measure) => [
    ...[label, show(theirs.analysisSeconds), processTime(theirs), show(theirs.megabytes)],
    ...[ratio(theirs.analysisSeconds, ours.analysisSeconds), ratio(theirs.seconds, ours.seconds)],
  ];
  return table(
    [name, ...ANALYSIS_HEADER.slice(0, 3), "Analysis ÷ absint's", "Process ÷ absint's"],
    [
      ...rows.map(({ file, ours, theirs }) => row(nameOf(file), ours, theirs)),
      row("Sum", total(rows.map(({ ours }) => ours)), total(rows.map(({ theirs }) => theirs))),
    ],
  );
}

function total(measures: readonly Measure[]): Measure {
  return {
    seconds: sum(measures.map(({ seconds }) => seconds)),
    analysisSeconds: sum(measures.map(({ analysisSeconds }) => analysisSeconds)),
  };
}

export async function programs(bench: Bench): Promise<string> {
  const { files, peers } = bench.settings;
  if (files.length === 0) return "Needs programs as arguments.";
  const analyses: Analysis[] = [];
  for (const file of files) analyses.push(await bench.analyse(file));
  const rows = analyses.map((analysis, index) => [nameOf(files[index]), ...analysisCells(analysis)]);
  const tables = [
    table(["absint", ...ANALYSIS_HEADER], [...rows, ["Sum", ...analysisCells(total(analyses)).slice(0, 2)]]),
  ];
  for (const peer of peers) {
    const compared = [];
    for (const [index, file] of files.entries()) {
      compared.push({ file, ours: analyses[index], theirs: await bench.peer(peer, file) });
    }
    tables.push(peerTable(peer.name, compared));
  }
  return tables.join("\n\n");
}

export async function stalin(bench: Bench): Promise<string> {
  const rows: string[][] = [];
  const ratios: (number | undefined)[] = [];
  for (const name of ["boyer", "conform", "earley", "graphs", "lattice", "matrix", "simplex"]) {
    const [ours, theirs] = [await bench.analyse(bench.stalinFile(name)), await bench.stalin(name)];
    ratios.push(quotient(theirs.seconds, ours.seconds));
    rows.push([name, ...analysisCells(ours), processTime(theirs), show(ratios.at(-1), "×")]);
  }
  const mean = ["Geometric mean", ...ANALYSIS_HEADER.map(() => ""), "", show(geometricMean(ratios), "×")];
  return table(["Program", ...ANALYSIS_HEADER, "Stalin (s)", "Stalin ÷ absint"], [...rows, mean]);
}

export async function interpreters(bench: Bench): Promise<string> {
  const yardstick = await bench.stalin("boyer");
  const peval = bench.given("peval");
  const rows: string[][] = [];
  for (const file of [bench.stalinFile("scheme"), bench.stalinFile("dynamic"), ...(peval ? [peval] : [])]) {
    for (const options of [[], ["--analysis", "mcfa", "-k", "1"]]) {
      const ours = await bench.analyse(file, options);
      rows.push([[nameOf(file), ...options].join(" "), ...analysisCells(ours), ratio(yardstick.seconds, ours.seconds)]);
    }
  }
  const header = ["Program", ...ANALYSIS_HEADER, "Stalin on boyer ÷ absint"];
  const missing = peval ? "" : " Give peval.scm as an argument to add it.";
  return `${table(header, rows)}\n\nStalin on boyer (s): ${processTime(yardstick)}.${missing}`;
}

export async function large(bench: Bench): Promise<string> {
  const [compiler, nbody] = [bench.given("compiler"), bench.given("nbody")];
  if (compiler === undefined) return "Needs compiler.scm as an argument, and nbody.scm for a peer to be measured on.";
  const ours = await bench.analyse(compiler);
  const [header, row] = [
    ["Program", ...ANALYSIS_HEADER],
    ["compiler", ...analysisCells(ours)],
  ];
  for (const peer of bench.settings.peers) {
    if (nbody === undefined) break;
    const theirs = await bench.peer(peer, nbody);
    const seconds = theirs.analysisSeconds ?? theirs.seconds;
    header.push(`${peer.name} on nbody (s)`, "÷ absint's process");
    row.push(theirs.trouble ?? show(seconds), ratio(seconds, ours.seconds));
  }
  return table(header, [row]);
}

export async function running(bench: Bench): Promise<string> {
  const rows: string[][] = [];
  for (const { file } of programsIn("test/bench/programs")) {
    const ours = await bench.absint("run", file);
    const guile = await bench.measure({ argv: ["guile", "--no-auto-compile", file] });
    const differs = ours.output !== undefined && guile.output !== undefined && ours.output !== guile.output;
    const verdict = differs ? "the outputs differ" : ratio(ours.seconds, guile.seconds);
    rows.push([nameOf(file), processTime(ours), show(ours.megabytes), processTime(guile), verdict]);
  }
  return table(["Program", "absint run (s)", "Memory (MB)", "Guile (s)", "absint ÷ Guile"], rows);
}

export async function startUp(bench: Bench): Promise<string> {
  const ours = await bench.absint("analyse", bench.write("one-line.scm", "(define (id x) x) (display (id 1))\n"));
  const node = await bench.measure({ argv: [process.execPath, "-e", "0"] });
  return table(
    ["Program", "absint analyse (s)", "node -e 0 (s)", "absint ÷ Node"],
    [["one line", processTime(ours), processTime(node), ratio(ours.seconds, node.seconds)]],
  );
}
