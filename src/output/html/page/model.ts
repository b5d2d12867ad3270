import type { LoopStart } from "../../../facts/graph.js";
import type { CallSite, Flow, Report } from "../../../facts/report.js";
import type { Position } from "../../../ir/source.js";
import { nodeOf } from "../../graph/call-edges.js";
import { procedureName, shortPlace, TOP_LEVEL } from "../../graph/words.js";
import { comparePositions, lineId, type PageData, type Place, placeId, placesOf } from "../places.js";
import { aside, type Content, code, html } from "./dom.js";

/** The report, with the questions that the page asks of it and the links that name its parts. */
export class Model {
  readonly report: Report;
  readonly files: readonly string[];
  readonly places: ReadonlyMap<string, Place>;
  readonly loops: readonly LoopStart[];

  constructor(data: PageData) {
    this.report = data.report;
    this.files = data.files;
    this.loops = data.loops;
    this.places = placesOf(data);
  }

  idOf(at: Position): string {
    return placeId(this.files, at);
  }

  placeName(at: Position): string {
    return shortPlace(at, this.report.file);
  }

  nameOf(procedure: number | null): string {
    return procedure === null ? TOP_LEVEL : procedureName(this.report.procedures[procedure], this.report.file);
  }

  callersOf(procedure: number): CallSite[] {
    return this.report.calls.filter(
      ({ targets, callbacks }) => targets.procedures.includes(procedure) || callbacks.includes(procedure),
    );
  }

  /** The procedures that a place stands for: those that start there, or that the variable there defines. */
  proceduresAt({ at, procedures, variables }: Place): number[] {
    const defined = variables.flatMap(({ name, values }) =>
      values.procedures.filter((index) => {
        const procedure = this.report.procedures[index];
        return procedure.name === name && procedure.at.file === at.file && Math.abs(procedure.at.line - at.line) <= 1;
      }),
    );
    return [...new Set([...procedures, ...defined])];
  }

  /** The node of the call graph that a place belongs to. */
  nodeAt(place: Place): number {
    const [procedure] = this.proceduresAt(place);
    if (procedure !== undefined) return nodeOf(procedure);
    if (place.calls.length > 0) return nodeOf(place.calls[0].caller);
    let innermost: number | null = null;
    for (const [index, { at, end }] of this.report.procedures.entries()) {
      if (at.file !== place.at.file || comparePositions(place.at, at) < 0 || comparePositions(end, place.at) <= 0)
        continue;
      if (innermost === null || comparePositions(this.report.procedures[innermost].at, at) < 0) innermost = index;
    }
    return nodeOf(innermost);
  }

  /** A link that selects a place. */
  link(at: Position, label: Content = this.placeName(at)): Content {
    return this.files.includes(at.file) ? html("a", { href: `#${this.idOf(at)}` }, [label]) : label;
  }

  /** A link that shows a line and leaves the selection alone, so that a route can be followed step by step. */
  stepLink(at: Position, label = this.placeName(at)): Content {
    return html("a", { class: "step", href: `#${lineId(this.files, at)}` }, [label]);
  }

  procedureItem(index: number): Content[] {
    const { name, at } = this.report.procedures[index];
    return [this.link(at, code(name ?? "lambda")), aside(this.placeName(at))];
  }

  flowItems({ procedures, primitives, constants, kinds }: Flow): Content[][] {
    return [
      ...procedures.map((index) => this.procedureItem(index)),
      ...primitives.map((name) => [code(name), aside("built in")]),
      ...constants.map((constant) => [code(constant)]),
      ...kinds.map((kind) => [kind === "unknown" ? "an unknown value" : `any ${kind}`]),
    ];
  }
}
