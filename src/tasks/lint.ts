/** The findings of a whole project, with an account of every file that was asked about. */
import { groupBy, obtain } from "../data/tables.js";
import type { Facts } from "../facts/facts.js";
import type { LintedFile, LintReport, Opaque, Report } from "../facts/report.js";
import { endOf, InputError, positionOf, Source } from "../ir/source.js";
import { languageOf } from "../languages/program.js";
import type { AnalyseOptions } from "../options.js";
import type { ProjectFiles } from "../project/index.js";
import type { SourceFile } from "../project/sorting.js";
import { analyseText } from "./analyse.js";
import { type ProgramText, programsOf, wantedFindings, wholeFile } from "./project.js";

export interface LintOptions extends AnalyseOptions {
  /** Give notes a route too. */
  routes?: boolean;
  /** Give notes a cause. Default: true. */
  causes?: boolean;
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
interface Part extends Pick<Report, "file" | "complete" | "exhausted" | "findings" | "opaque" | "hints"> {
  /** The files that it analysed. */
  files: readonly { source: Source; dialect: string }[];
  analysed?: Linted["first"];
}

export function lintProject(project: ProjectFiles, { flows, ...options }: LintOptions): Linted {
  const started = performance.now();
  const parts: Part[] = [];
  for (const program of programsOf(project, options, true)) {
    parts.push(partOf(program, flows === true && parts.every(({ analysed }) => !analysed)));
  }
  const exhausted = parts.find((part) => part.exhausted)?.exhausted;
  const read = merged(parts);
  const left = leftOut(project, read.files, exhausted);
  const dialect = options.dialect ?? project.dialect ?? "generic";
  const files = [...read.files, ...left.map(({ file, text }) => ({ source: new Source(file, text), dialect }))];
  const opaque = [...read.opaque, ...left.map((file) => wholeFile(file, file.reason))];
  const hints = [...parts.flatMap((part) => part.hints), ...project.hints, ...opaqueElsewhere(opaque, project)];
  const report: LintReport = {
    schemaVersion: 1,
    complete: parts.every(({ complete }) => complete),
    ...(exhausted && { exhausted }),
    files: accountsOf(files, opaque).filter(({ file }) => project.wanted.has(file)),
    findings: wantedFindings(read.findings, project).sort((a, b) => byFile(a.at, b.at)),
    hints: [...new Set(hints)],
    stats: { milliseconds: Math.round((performance.now() - started) * 100) / 100 },
  };
  return { report, sources: files.map(({ source }) => source), first: parts.find((part) => part.analysed)?.analysed };
}

/** Of the programs that read one file, the one that it is the main file of speaks for it, or else the first. */
function merged(parts: readonly Part[]): Pick<Part, "files" | "findings" | "opaque"> {
  const owners = new Map(parts.map((part) => [part.file, part]));
  for (const part of parts) for (const { source } of part.files) obtain(owners, source.file, () => part);
  const owns = (part: Part, { file }: { file: string }): boolean => (owners.get(file) ?? part) === part;
  return {
    files: parts.flatMap((part) => part.files.filter(({ source }) => owns(part, source))),
    findings: parts.flatMap((part) => part.findings.filter(({ at }) => owns(part, at))),
    opaque: parts.flatMap((part) => part.opaque.filter(({ at }) => owns(part, at))),
  };
}

/** The files that were asked about, and that no program read. */
function leftOut(
  project: ProjectFiles,
  read: Part["files"],
  exhausted: Part["exhausted"],
): (SourceFile & { reason: string })[] {
  const seen = new Set(read.map(({ source }) => source.file));
  const reason = exhausted
    ? `absint ran out of ${exhausted} while it read the program`
    : "no program takes in this file";
  const unread = [...project.sources, ...project.apart].filter(
    ({ file }) => project.wanted.has(file) && !seen.has(file),
  );
  return [...project.skipped, ...unread.map((file) => ({ ...file, reason }))];
}

function byFile(a: { file: string }, b: { file: string }): number {
  return Number(a.file > b.file) - Number(a.file < b.file);
}

function partOf({ text, options }: ProgramText, flows: boolean): Part {
  try {
    const { report, facts } = analyseText(text, { ...options, findingsOnly: !flows });
    const { complete, exhausted, findings, opaque, hints } = report;
    const files = facts?.fixpoint.program.files ?? [];
    const named = report.language === "core" ? files.map(({ source }) => ({ source, dialect: "core" })) : files;
    const own = options.project ? hints : hints.map((hint) => `${options.file}: ${hint}`);
    return {
      file: options.file,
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
    file: file.file,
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
    .sort(byFile);
}

/** Such code is in no file of the report, but the files that use it were judged without it. */
function opaqueElsewhere(opaque: readonly Opaque[], { wanted }: ProjectFiles): string[] {
  const files = [...new Set(opaque.map(({ at }) => at.file).filter((file) => !wanted.has(file)))];
  if (files.length === 0) return [];
  const others = files.length > 1 ? ` and ${files.length - 1} more` : "";
  return [`code outside the paths given is opaque too, in ${files[0]}${others}`];
}
