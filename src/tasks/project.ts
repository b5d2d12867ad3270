/** A project's files as programs, and what its user wants to hear of their findings. */
import type { Finding, Opaque, Report } from "../facts/report.js";
import { Source } from "../ir/source.js";
import type { AnalyseOptions } from "../options.js";
import type { ProjectFiles } from "../project/index.js";
import type { SourceFile } from "../project/sorting.js";

export interface ProgramText {
  readonly text: string;
  readonly options: AnalyseOptions & { file: string };
}

/** The strict Scheme files make one program, which comes first. Each Core or lazy file is another. */
export function programsOf(files: ProjectFiles, options: AnalyseOptions, tolerant: boolean): ProgramText[] {
  const { name, sources, dialect, wanted } = files;
  const targets = sources.map(({ file }) => file).filter((file) => wanted.has(file));
  const joint = { text: "", options: { ...options, file: name, project: { sources, targets, dialect, tolerant } } };
  const apart = files.apart.map(({ file, text }) => ({ text, options: { ...options, file } }));
  return targets.length > 0 ? [joint, ...apart] : apart;
}

/** The findings in the files that were asked about, with the severities that the configuration gives. */
export function wantedFindings(findings: readonly Finding[], { wanted, configuration }: ProjectFiles): Finding[] {
  return findings.flatMap((finding) => {
    const severity = configuration.rules?.[finding.rule] ?? finding.severity;
    return severity !== "off" && wanted.has(finding.at.file) ? { ...finding, severity } : [];
  });
}

/** One program's report, for the paths given. The first also tells of the files that are in no program. */
export function reportInProject(report: Report, project: ProjectFiles, isFirst: boolean): Report {
  const skipped = isFirst ? project.skipped.map((file) => wholeFile(file, file.reason)) : [];
  return {
    ...report,
    findings: wantedFindings(report.findings, project),
    opaque: [...report.opaque, ...skipped],
    hints: [...report.hints, ...(isFirst ? project.hints : [])],
  };
}

export function wholeFile({ file, text }: SourceFile, reason: string): Opaque {
  const source = new Source(file, text);
  return { at: source.position(0), end: source.position(source.text.replace(/\n$/, "").length), reason };
}
