/** The tables of a text report: what is called, held, raised and forced. */
import type { CallSite, Report } from "../../facts/report.js";
import type { Position } from "../../ir/source.js";
import { counted, numeral, paragraph, section, table, type View } from "./layout.js";
import type { Listing } from "./listing.js";
import type { Names } from "./names.js";

type Row = string[];

const ENTRIES = { never: "never forced", once: "forced at most once", many: "may be forced again" } as const;

export function flowSections(report: Report, names: Names, listing: Listing, view: View): string[][] {
  const tabulate = (title: string, rows: Row[]): string[] => section(title, table(rows, view), view);
  const codeRow = (at: Position, text: string): Row => [names.place(at), listing.excerpt(at), text];
  const contextRow = (context: string[], text: string): Row => ["", "", `in ${names.context(context)}: ${text}`];

  const callRows = ({ at, targets, callbacks, contexts = [] }: CallSite): Row[] => [
    codeRow(at, names.flow(targets) + (callbacks.length > 0 ? `, which calls ${names.procedureList(callbacks)}` : "")),
    ...telling(contexts).map((each) => contextRow(each.context, names.flow(each.targets))),
  ];
  const variableRows = report.variables.flatMap(({ at, name, values, contexts = [] }) => [
    [names.place(at), name, names.flow(values)],
    ...telling(contexts).map((each) => contextRow(each.context, names.flow(each.values))),
  ]);
  const raiseRows = (report.raises ?? []).map(({ at, handlers, uncaught }) => {
    const ends = [...handlers.map((handler) => `handler@${names.place(handler)}`), ...(uncaught ? ["uncaught"] : [])];
    return codeRow(at, ends.join(", "));
  });
  const permissionRows = (report.permissions ?? []).map(({ at, outcome }) =>
    codeRow(at, outcome === "either" ? "granted or denied" : outcome),
  );

  const direct = report.calls.filter((call) => !isHigherOrder(call));
  const listed = direct.filter((call) => !callsOnlyBuiltins(call));
  const builtin = direct.length - listed.length;
  const unlisted = builtin === 0 ? [] : paragraph("  ", `${counted(builtin, "call")} of built-ins, not listed`, view);

  return [
    tabulate("Higher-order calls", report.calls.filter(isHigherOrder).flatMap(callRows)),
    section("Direct calls", [...table(listed.flatMap(callRows), view), ...unlisted.map(view.palette.dim)], view),
    tabulate("Variables", variableRows),
    tabulate("Raises", raiseRows),
    tabulate("Permission tests", permissionRows),
    tabulate("Signatures", report.language === "scheme" ? [] : signatureRows(report, names)),
    tabulate(
      thunkTitle(report),
      (report.thunks ?? []).map(({ at, entries }) => [names.place(at), listing.excerpt(at, "thunk"), ENTRIES[entries]]),
    ),
  ];
}

/** A place that has only the empty context would say the same twice. */
function telling<T extends { context: string[] }>(contexts: T[]): T[] {
  return contexts.some(({ context }) => context.length > 0) ? contexts : [];
}

/** Where the text alone does not say which of the user's procedures run. */
export function isHigherOrder(call: CallSite): boolean {
  return call.higherOrder || call.callbacks.length > 0;
}

function callsOnlyBuiltins({ targets }: CallSite): boolean {
  return targets.primitives.length > 0 && targets.procedures.length === 0 && targets.kinds.length === 0;
}

/** "fac  n: strict, a: strict" */
function signatureRows(report: Report, names: Names): Row[] {
  return report.procedures
    .filter(({ reached }) => reached)
    .map(({ name, at, parameters, oneShot }) => {
      const demands = parameters.map((parameter) => `${parameter.name}: ${parameter.demand ?? "lazy"}`);
      return [names.place(at), name ?? "lambda", `(${demands.join(", ")})${oneShot ? " one-shot" : ""}`];
    });
}

function thunkTitle({ thunks = [] }: Report): string {
  const count = (entries: string): string => numeral(thunks.filter((thunk) => thunk.entries === entries).length);
  return `Thunks: ${count("never")} never forced, ${count("once")} at most once, ${count("many")} perhaps more often`;
}
