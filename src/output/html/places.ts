/** A report turned round: what it says of each place. The page's script shares this file, so it uses nothing of Node. */
import type { LoopStart } from "../../facts/graph.js";
import type { CallSite, Demand, Finding, Report, VariableFlow } from "../../facts/report.js";
import type { Position } from "../../ir/source.js";

/** What the page carries for its script. */
export interface PageData {
  report: Report;
  /** The names of the files in the listing, in order. */
  files: string[];
  loops: LoopStart[];
}

export interface Place {
  at: Position;
  calls: CallSite[];
  /** Indices into `Report.procedures`. */
  procedures: number[];
  variables: VariableFlow[];
  findings: Finding[];
  demand?: Demand;
  thunk?: "never" | "once" | "many";
  permission?: "granted" | "denied" | "either";
  raise?: { handlers: Position[]; uncaught: boolean };
}

/** A line's id in the page. It names the file by number, so that any file name is safe. */
export function lineId(files: readonly string[], { file, line }: Pick<Position, "file" | "line">): string {
  return `f${files.indexOf(file) + 1}-${line}`;
}

export function placeId(files: readonly string[], at: Position): string {
  return `${lineId(files, at)}-${at.column}`;
}

export function comparePositions(a: Pick<Position, "line" | "column">, b: Pick<Position, "line" | "column">): number {
  return a.line - b.line || a.column - b.column;
}

const ENTRIES = ["never", "once", "many"] as const;

export function placesOf({ report, files }: PageData): Map<string, Place> {
  const places = new Map<string, Place>();
  const place = (at: Position): Place => {
    const id = placeId(files, at);
    const found = places.get(id) ?? { at, calls: [], procedures: [], variables: [], findings: [] };
    places.set(id, found);
    return found;
  };
  for (const call of report.calls) place(call.at).calls.push(call);
  for (const [index, { at }] of report.procedures.entries()) place(at).procedures.push(index);
  for (const variable of report.variables) place(variable.at).variables.push(variable);
  for (const finding of report.findings) place(finding.at).findings.push(finding);
  for (const { at, outcome } of report.permissions ?? []) place(at).permission = outcome;
  for (const raise of report.raises ?? []) place(raise.at).raise = raise;
  for (const { at, entries } of report.thunks ?? []) {
    // Of several thunks that start at one place, only the weakest verdict holds of all.
    const here = place(at);
    if (here.thunk === undefined || ENTRIES.indexOf(entries) > ENTRIES.indexOf(here.thunk)) here.thunk = entries;
  }
  for (const [at, demand] of demands(report)) place(at).demand = demand;
  return places;
}

/** A parameter has no position of its own in a report. It is the first variable of its name inside its procedure. */
function* demands({ procedures, variables, language }: Report): Generator<[Position, Demand]> {
  if (language === "scheme") return;
  const byName = new Map<string, Position[]>();
  for (const { name, at } of variables.toSorted((a, b) => comparePositions(a.at, b.at))) {
    const positions = byName.get(name) ?? [];
    positions.push(at);
    byName.set(name, positions);
  }
  for (const { at: start, end, parameters } of procedures) {
    const inside = (at: Position): boolean =>
      at.file === start.file && comparePositions(start, at) < 0 && comparePositions(at, end) < 0;
    for (const { name, demand } of parameters) {
      const at = byName.get(name)?.find(inside);
      if (at !== undefined && demand !== undefined) yield [at, demand];
    }
  }
}
