/** The findings of a whole project, with an account of every file that was asked about. */
import { groupBy } from "../data/tables.js";
import type { Facts } from "../facts/facts.js";
import type { Finding, LintedFile, LintReport, Opaque, Report } from "../facts/report.js";
import { endOf, InputError, positionOf, Source } from "../ir/source.js";
import { languageOf } from "../languages/program.js";
import type { AnalyseOptions } from "../options.js";
import type { ProjectFiles, SourceFile } from "../project/index.js";
import { analyseText } from "./analyse.js";
import { type ProgramText, programsOf, wantedFindings, wholeFile } from "./project.js";

export interface LintOptions extends AnalyseOptions {
  /** Give notes a route too. */
  routes?: boolean;
  /** Keep the flows of the first program, for a page to show. */
  flows?: boolean;
}

export interface Linted {
  report: LintReport;
  /** All that were read, for showing the code at a position. */
  sources: readonly Source[];
  /** With `flows`: the first program that could be analysed. */
  first?: { report: Report; facts?: Facts };
}

/** What one program adds. */
interface Part extends Pick<Report, "complete" | "exhausted" | "findings" | "opaque" | "hints"> {
  /** The files that it analysed. */
  files: readonly { source: Source; dialect: string }[];
  analysed?: Linted["first"];
}

export function lintProject(project: ProjectFiles, { flows, ...options }: LintOptions): Linted {
  const started = performance.now();
  const parts: Part[] = [];
  for (const { text, options: own } of programsOf(project, options, true)) {
    parts.push(partOf({ text, options: own }, flows === true && parts.every(({ analysed }) => !analysed)));
  }
  const asked = [...project.sources.filter(({ file }) => project.wanted.has(file)), ...project.apart];
  // A file that several programs read is spoken for by its own, or else by the first.
  const owners = new Map(parts.toReversed().flatMap((part) => part.files.map(({ source }) => [source.file, part])));
  for (const [index, { file }] of project.apart.entries())
    owners.set(file, parts[parts.length - project.apart.length + index]);
  const owned = <T extends Finding | Opaque>(items: (part: Part) => T[]): T[] =>
    parts.flatMap((part) => items(part).filter(({ at }) => (owners.get(at.file) ?? part) === part));

  const read = parts.flatMap((part) => part.files.filter(({ source }) => owners.get(source.file) === part));
  const seen = new Set(read.map(({ source }) => source.file));
  const exhausted = parts.find((part) => part.exhausted)?.exhausted;
  const unread = exhausted
    ? `absint ran out of ${exhausted} before it came to this file`
    : "no program takes in this file";
  const left = [
    ...project.skipped,
    ...asked.filter(({ file }) => !seen.has(file)).map((each) => ({ ...each, reason: unread })),
  ];
  const opaque = [...owned((part) => part.opaque), ...left.map((each) => wholeFile(each, each.reason))];
  const dialect = options.dialect ?? project.dialect ?? "generic";
  const all = [...read, ...left.map(({ file, text }) => ({ source: new Source(file, text), dialect }))];

  const files = accountsOf(
    all.filter(({ source }) => project.wanted.has(source.file)),
    opaque,
  );
  const ranks = new Map(files.map(({ file }, rank) => [file, rank]));
  const rankOf = ({ at }: Finding): number => ranks.get(at.file) ?? 0;
  const report: LintReport = {
    schemaVersion: 1,
    complete: parts.every(({ complete }) => complete),
    ...(exhausted && { exhausted }),
    files,
    findings: wantedFindings(
      owned((part) => part.findings),
      project,
    ).sort((a, b) => rankOf(a) - rankOf(b)),
    hints: [
      ...new Set([...parts.flatMap(({ hints }) => hints), ...project.hints, ...opaqueElsewhere(opaque, project)]),
    ],
    stats: { milliseconds: Math.round((performance.now() - started) * 100) / 100 },
  };
  return { report, sources: all.map(({ source }) => source), first: parts.find((part) => part.analysed)?.analysed };
}

function partOf(program: ProgramText, flows: boolean): Part {
  const { text, options } = program;
  try {
    const { report, facts } = analyseText(text, { ...options, findingsOnly: !flows });
    const { complete, exhausted, findings, opaque, hints } = report;
    const files = facts?.fixpoint.program.files ?? [];
    const named = report.language === "core" ? files.map(({ source }) => ({ source, dialect: "core" })) : files;
    const own = options.project ? hints : hints.map((hint) => `${options.file}: ${hint}`);
    return {
      complete,
      exhausted,
      findings,
      opaque,
      hints: own,
      files: named,
      ...(flows && { analysed: { report, facts } }),
    };
  } catch (error) {
    if (options.project || !(error instanceof InputError) || error.span === undefined) throw error;
    return refusal({ file: options.file, text }, error, options);
  }
}

/** Core and lazy Scheme are read whole or not at all. */
function refusal(file: SourceFile, { span, message }: InputError, options: AnalyseOptions): Part {
  const source = new Source(file.file, file.text);
  const place = span?.source.file === file.file ? span : { source, start: 0, end: 0 };
  const where = place === span || span === undefined ? "" : `in ${span.source.file}, `;
  return {
    complete: true,
    findings: [
      { rule: "syntax-error", severity: "error", at: positionOf(place), end: endOf(place), message: where + message },
    ],
    opaque: [wholeFile(file, "a syntax error stops the whole of a Core or lazy file")],
    hints: [],
    files: [{ source, dialect: languageOf(options) === "core" ? "core" : (options.dialect ?? "racket") }],
  };
}

function accountsOf(files: Part["files"], opaque: readonly Opaque[]): LintedFile[] {
  const opaqueIn = groupBy(opaque, ({ at }) => at.file);
  return files
    .map(({ source: { file, text }, dialect }) => ({
      file,
      dialect,
      lines: text === "" ? 0 : text.replace(/\n$/, "").split("\n").length,
      opaque: opaqueIn.get(file) ?? [],
    }))
    .sort((a, b) => (a.file < b.file ? -1 : 1));
}

/** Such code is in no file of the report, but the files that use it were judged without it. */
function opaqueElsewhere(opaque: readonly Opaque[], { wanted }: ProjectFiles): string[] {
  const files = [...new Set(opaque.map(({ at }) => at.file).filter((file) => !wanted.has(file)))];
  if (files.length === 0) return [];
  const others = files.length > 1 ? ` and ${files.length - 1} more` : "";
  return [`code that these files depend on was not analysed, in ${files[0]}${others}`];
}
