/** What `analyse` and `lint` both tell people: the findings, their tally, and what was not seen. */
import { groupBy } from "../../data/tables.js";
import {
  type Finding,
  isAtLeast,
  type LintReport,
  type Opaque,
  SEVERITIES,
  type Severity,
} from "../../facts/report.js";
import { type Position, showPosition } from "../../ir/source.js";
import { byReason, opaqueExtent } from "../opaque.js";
import { diagnosticLines, firstLines, routeLines } from "./diagnostic.js";
import { counted, numeral, paragraph, section, type View } from "./layout.js";
import type { Listing } from "./listing.js";
import { witnessLines } from "./witness.js";

export interface TextOptions {
  /** Lesser findings are only counted. Default: warning. */
  least?: Severity;
  /** Show nothing but the findings, what is opaque, and hints. */
  quiet?: boolean;
}

const ROUTE_STEPS = 9;

/** Opaque code is listed place by place up to the first number. Beyond it, the other two keep it to a screenful. */
const ALL_PLACES = 40;
const REASONS = 15;
const PLACES_OF_A_REASON = 3;

/** Notes that share a cause make one block, where the first of them stands. */
export function findingBlocks(
  findings: readonly Finding[],
  { least = "warning" }: TextOptions,
  listing: Listing,
  view: View,
): string[][] {
  const groups = groupBy(
    findings.filter(({ severity }) => isAtLeast(severity, least)),
    (finding) => (finding.severity === "note" && finding.cause ? showPosition(finding.cause) : finding),
  );
  return Array.from(groups.values(), ([first, ...others]) => [
    ...(first.cause && others.length > 0 ? causeLines(first.cause, others.length + 1, listing, view) : []),
    ...diagnosticLines(first, listing, view),
    ...routeLines(first.route ?? [], view, ROUTE_STEPS),
    ...witnessLines(first.witness, view),
    ...others.flatMap((other) => firstLines(other, view)),
  ]);
}

/** It does not start with the place, so that an editor does not take it for one more finding. */
function causeLines(cause: Position, count: number, listing: Listing, view: View): string[] {
  const title = `${counted(count, "note")} about the value made at ${showPosition(cause)}`;
  return [...unbroken("", title, view).map(view.palette.bold), ...listing.frame(cause, undefined, "cyan", view)];
}

/** "1 error, 2 warnings, 5 notes (--possible shows them)" */
export function tally(
  { findings, complete, baseline }: Pick<LintReport, "findings" | "complete" | "baseline">,
  { least = "warning" }: TextOptions,
): string {
  const parts = SEVERITIES.flatMap((severity) => {
    const count = findings.filter((finding) => finding.severity === severity).length;
    const advice = least === "warning" ? `--possible shows ${count === 1 ? "it" : "them"}` : "not shown";
    return count === 0 ? [] : [counted(count, severity) + (isAtLeast(severity, least) ? "" : ` (${advice})`)];
  });
  const found = parts.join(", ") || (baseline?.heldBack ? "no new findings" : "no findings");
  return complete ? found : `incomplete, ${found} so far`;
}

export function opaqueSection(opaque: readonly Opaque[], view: View): string[] {
  const groups = byReason(opaque);
  const [reasons, places] = opaque.length > ALL_PLACES ? [REASONS, PLACES_OF_A_REASON] : [ALL_PLACES, ALL_PLACES];
  const lines = groups.slice(0, reasons).flatMap((group) => {
    const shown = group.places.slice(0, places).map(({ at }) => showPosition(at));
    const more = group.places.length > places ? ` and ${numeral(group.places.length - places)} more` : "";
    return [
      ...unbroken("  ", group.reason, view),
      ...paragraph("    ", shown.join(", ") + more, view).map(view.palette.dim),
    ];
  });
  const others = groups.slice(reasons).flatMap((group) => group.places);
  if (others.length > 0)
    lines.push(`  ${opaqueExtent(others)} for ${counted(groups.length - reasons, "other reason")}`);
  if (opaque.length > ALL_PLACES) lines.push("  --format json lists every place");
  return section(`Not analysed (opaque): ${opaqueExtent(opaque)}`, lines, view);
}

export function hintLines(hints: readonly string[], view: View): string[] {
  return hints.flatMap((hint) => unbroken("hint: ", hint, view));
}

/** Only a terminal gets it wrapped: elsewhere a search for a library's name must find it. */
function unbroken(lead: string, text: string, view: View): string[] {
  return paragraph(lead, text, view.terminal ? view : { ...view, width: Number.POSITIVE_INFINITY });
}
