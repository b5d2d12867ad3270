/** `npm run lint-corpus -- FOLDER[:PATH]…` lints each project with no options, and prints a table of them. */
import { SEVERITIES } from "../../src/facts/report.js";
import { opaqueLines } from "../../src/output/opaque.js";
import { lint, projectsFrom } from "./projects.js";
import { quotient, show, sum, table } from "./table.js";

const HEADER = [
  "Project",
  "Files",
  "Lines",
  "Opaque lines",
  "Share",
  "Errors",
  "Warnings",
  "Notes",
  "Complete",
  "Seconds",
  "Memory (MB)",
];

interface Row {
  name: string;
  /** Files, lines, opaque lines, and the findings of each severity. */
  counts: (number | undefined)[];
  complete: boolean;
  seconds?: number;
  megabytes?: number;
}

function cells({ name, counts: [files, lines, opaque, ...findings], complete, seconds, megabytes }: Row): string[] {
  const share = show(quotient(opaque && 100 * opaque, lines), "%");
  const counts = SEVERITIES.map((_, index) => show(findings[index]));
  return [
    name,
    show(files),
    show(lines),
    show(opaque),
    share,
    ...counts,
    complete ? "yes" : "no",
    show(seconds),
    show(megabytes),
  ];
}

const rows: Row[] = [];
for (const project of projectsFrom(process.argv.slice(2))) {
  const { report, seconds, megabytes } = await lint(project);
  const counts = report && [
    report.files.length,
    sum(report.files.map(({ lines }) => lines)),
    opaqueLines(report.files.flatMap(({ opaque }) => opaque)),
    ...SEVERITIES.map((wanted) => report.findings.filter(({ severity }) => severity === wanted).length),
  ];
  rows.push({ name: project.name, counts: counts ?? [], complete: report?.complete ?? false, seconds, megabytes });
}
const all: Row = {
  name: "All",
  counts: Array.from({ length: 3 + SEVERITIES.length }, (_, index) => sum(rows.map(({ counts }) => counts[index]))),
  complete: rows.every(({ complete }) => complete),
  seconds: sum(rows.map(({ seconds }) => seconds)),
  megabytes: Math.max(...rows.map(({ megabytes = Number.NaN }) => megabytes)),
};
console.log(table(HEADER, [...rows, all].map(cells)));
process.exitCode = all.complete ? 0 : 1;
