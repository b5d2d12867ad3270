/** A message about a place, in the form that editors parse: `file:line:column: severity: message`. */
import type { RouteStep, Severity } from "../../facts/report.js";
import { type InputError, type Position, showPosition } from "../../ir/source.js";
import { type Colour, paragraph, type View, wrap } from "./layout.js";
import { Listing } from "./listing.js";
import { printable, widthOf } from "./printable.js";

export interface Diagnostic {
  severity: Severity;
  at: Position;
  end?: Position;
  message: string;
  rule?: string;
}

const COLOURS: Record<Severity, Colour> = { error: "red", warning: "yellow", note: "cyan" };

export function diagnosticLines(diagnostic: Diagnostic, listing: Listing, view: View): string[] {
  const { severity, at, end } = diagnostic;
  return [...firstLines(diagnostic, view), ...listing.frame(at, end, COLOURS[severity], view)];
}

/** A diagnostic without its source. Only a terminal gets more than one line. */
export function firstLines({ severity, at, message, rule }: Diagnostic, view: View): string[] {
  return headline(showPosition(at), severity, rule === undefined ? message : `${message} [${rule}]`, view);
}

/** `subject` is a place, a file or "absint". */
export function headline(subject: string, severity: Severity, message: string, view: View): string[] {
  const { bold, [COLOURS[severity]]: paint } = view.palette;
  const place = `${printable(subject)}:`;
  const label = `${severity}:`;
  const lead = `${bold(place)} ${bold(paint(label))}`;
  const text = printable(message);
  if (!view.terminal || widthOf(`${place} ${label} ${text}`) <= view.width) return [`${lead} ${text}`];
  const [first] = wrap(text, view.width - widthOf(`${place} ${label} `));
  const rest = text.slice(first.length + 1);
  return [`${lead} ${first}`, ...(rest === "" ? [] : paragraph("    ", rest, view))];
}

/** `subject` stands in for the place if the error has none. */
export function inputErrorLines({ span, message }: InputError, subject: string, view: View): string[] {
  if (span === undefined) return headline(subject, "error", message, view);
  const { source, start, end } = span;
  const diagnostic: Diagnostic = { severity: "error", at: source.position(start), end: source.position(end), message };
  return diagnosticLines(diagnostic, new Listing([source]), view);
}

/** A line for each step. Of a route longer than `limit`, the two ends. */
export function routeLines(route: readonly RouteStep[], view: View, limit = Number.POSITIVE_INFINITY): string[] {
  const lines = (steps: readonly RouteStep[]): string[] =>
    steps.flatMap(({ at, phrase }) =>
      wrap(`${showPosition(at)}: ${phrase}`, view.width - 6).map((line, index) => (index ? "      " : "    ") + line),
    );
  if (route.length <= limit) return lines(route);
  const kept = Math.floor((limit - 1) / 2);
  const gap = view.palette.dim(`    … ${route.length - 2 * kept} more steps`);
  return [...lines(route.slice(0, kept)), gap, ...lines(route.slice(-kept))];
}
