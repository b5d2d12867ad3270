/**
 * `npm run seeded -- [--seed TEXT] [--count N] [--missed] FOLDER[:PATH]…` plants bugs in a copy of each project, and
 * prints the share that `absint lint` finds. For Guile's files it does the same for `guild compile -W3`.
 */
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import type { Finding } from "../../src/facts/report.js";
import { KINDS, type Plant, plant } from "./planting.js";
import { lint, type Project, projectsFrom } from "./projects.js";
import { quotient, show, table } from "./table.js";

const GUILD_MILLISECONDS = 120_000;

interface Outcome extends Plant {
  absint: boolean;
  /** Only in Guile's files. */
  guild?: boolean;
}

async function outcomesIn(project: Project, seed: string, count: number): Promise<Outcome[]> {
  const folder = mkdtempSync(join(tmpdir(), "absint-"));
  try {
    const copy = { ...project, root: join(folder, "copy") };
    cpSync(project.root, copy.root, {
      recursive: true,
      verbatimSymlinks: true,
      filter: (path) => basename(path) !== ".git",
    });
    const { report: before } = await lint(copy);
    if (before === undefined) throw new Error(`${project.name} cannot be linted`);
    // Latin-1 keeps every byte.
    const texts = new Map(
      before.files.map(({ file, lines }) => [file, lines > 0 ? readFileSync(join(copy.root, file), "latin1") : ""]),
    );
    const { plants, changed } = plant(texts, seed, count);
    for (const [file, text] of changed) writeFileSync(join(copy.root, file), text, "latin1");
    const { report: after } = await lint(copy);
    const guile = before.files.filter(({ file, dialect }) => dialect === "guile" && changed.has(file));
    const warnings = new Map(guile.map(({ file }) => [file, guildOn(join(copy.root, file), project.root, folder)]));
    return plants.map((each) => ({
      ...each,
      absint: findingsOn(each, after?.findings) > findingsOn(each, before.findings),
      guild: warnings.get(each.file)?.some((warning) => warnsOf(each, warning)),
    }));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function findingsOn({ kind, file, line, name }: Plant, findings: readonly Finding[] = []): number {
  return findings.filter(({ rule, severity, at, message }) => {
    if (severity === "note" || at.file !== file || at.line !== line) return false;
    return kind === "surplus" ? rule === "wrong-arity" : rule === "unbound-variable" && message.includes(name);
  }).length;
}

/** The modules that it imports come from the original, since guild runs them, and a planted bug might stop it. */
function guildOn(file: string, original: string, scratch: string): string[] {
  const { error, stderr } = spawnSync(
    "guild",
    ["compile", "-O0", "-W3", "-L", original, "-o", join(scratch, "out.go"), file],
    {
      cwd: scratch,
      encoding: "utf8",
      env: { ...process.env, GUILE_AUTO_COMPILE: "0" },
      timeout: GUILD_MILLISECONDS,
    },
  );
  if (error !== undefined) console.error(`guild failed on ${file}: ${error.message}`);
  return (stderr ?? "").split("\n");
}

/** guild often gives no line, or that of an outer form, so it is enough that it names the right thing. */
function warnsOf({ kind, name }: Plant, warning: string): boolean {
  if (kind === "misspelt") return warning.includes(`unbound variable \`${name}'`);
  return warning.includes("number of arguments") && warning.split(/[\s`'>]/).includes(name);
}

function cells(name: string, outcomes: readonly Outcome[]): string[] {
  const share = (among: readonly Outcome[], tool: "absint" | "guild"): string =>
    show(quotient(100 * among.filter((each) => each[tool]).length, among.length), "%");
  const inGuile = outcomes.filter(({ guild }) => guild !== undefined);
  const byKind = KINDS.map((wanted) =>
    share(
      outcomes.filter(({ kind }) => kind === wanted),
      "absint",
    ),
  );
  return [
    name,
    show(outcomes.length),
    ...byKind,
    share(outcomes, "absint"),
    share(inGuile, "absint"),
    share(inGuile, "guild"),
  ];
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "50" },
    missed: { type: "boolean" },
  },
});
const rows: string[][] = [];
const all: Outcome[] = [];
for (const project of projectsFrom(positionals)) {
  const outcomes = await outcomesIn(project, values.seed, Number(values.count));
  for (const { kind, file, line, name } of outcomes.filter(({ absint }) => values.missed && !absint)) {
    console.error(`missed: ${join(project.root, file)}:${line}: ${kind} ${name}`);
  }
  rows.push(cells(project.name, outcomes));
  all.push(...outcomes);
}
const header = [
  "Project",
  "Planted",
  "Misspelt names found",
  "Surplus arguments found",
  "All found",
  "In Guile's files",
  "By guild",
];
console.log(table(header, [...rows, cells("All", all)]));
