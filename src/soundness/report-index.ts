/** Finds what a report says about the labels of a program, by their positions. */
import { Kind, NUMBER } from "../data/kinds.js";
import { write } from "../data/printer/index.js";
import { obtain } from "../data/tables.js";
import { Instance, kindOf, Opaque, type Value } from "../data/values.js";
import { type Item, KIND_NAMES, procedureItem, recordItem } from "../facts/describe.js";
import type { Inventory } from "../facts/inventory.js";
import type { Flow, Report } from "../facts/report.js";
import type { Labelled, Lambda, Program } from "../ir/core.js";
import { type Position, positionOf } from "../ir/source.js";

/** The kinds whose values a flow may list one by one. */
const SPELLED = Kind.Bytevector - 1;

export class ReportIndex {
  private readonly procedures: (lambda: Lambda) => readonly Report["procedures"][number][];
  private readonly indices = new Map<Lambda, number>();
  private readonly members = new Map<Flow, Set<string | number>>();

  constructor(
    readonly report: Report,
    private readonly program: Program,
    readonly inventory: Inventory,
  ) {
    this.procedures = this.byPlace(report.procedures);
  }

  /** A position of the program's, as the report would have it: the main file may go by another path there. */
  positionOf({ span }: Labelled): Position {
    const position = positionOf(span);
    return span.source === this.program.sources[0] ? { ...position, file: this.report.file } : position;
  }

  byPlace<T extends { at: Position }>(items: readonly T[]): (place: Labelled) => readonly T[] {
    const keyOf = ({ file, line, column }: Position): string => `${line} ${column} ${file}`;
    const byKey = new Map<string, T[]>();
    for (const item of items) obtain(byKey, keyOf(item.at), () => []).push(item);
    const known = new Map<Labelled, readonly T[]>();
    return (place) => known.get(place) ?? obtain(known, place, () => byKey.get(keyOf(this.positionOf(place))) ?? []);
  }

  /** The index of one of the user's procedures, or −1 if the report lacks it. */
  indexOf(lambda: Lambda): number | undefined {
    const own = this.inventory.indexOf(lambda);
    if (own === undefined) return undefined;
    return obtain(this.indices, lambda, () => {
      // A macro may make several at one place, and they are listed in order.
      const listed = this.procedures(lambda);
      const { procedures } = this.inventory;
      let rank = 0;
      while (rank < own && this.procedures(procedures[own - rank - 1][0]) === listed) rank++;
      return this.report.procedures.indexOf(listed[rank]);
    });
  }

  itemOf(procedure: Opaque): Item {
    return procedureItem(procedure, (lambda) => this.indexOf(lambda));
  }

  covers(flow: Flow, value: Value): boolean {
    const members = this.members.get(flow) ?? obtain(this.members, flow, () => membersOf(flow));
    const has = ([part, member]: Item): boolean => members.has(part === "procedures" ? member : `${part} ${member}`);
    const kind = kindOf(value);
    if (members.has("kinds unknown") || (kind & NUMBER && members.has("kinds number"))) return true;
    if (value instanceof Opaque) return has(this.itemOf(value));
    if (value instanceof Instance) return has(recordItem(value.type));
    if (KIND_NAMES.some(([name, kinds]) => kind & kinds && has(["kinds", name]))) return true;
    return (kind & SPELLED) !== 0 && has(["constants", write(value)]);
  }
}

function membersOf(flow: Flow): Set<string | number> {
  const parts = ["primitives", "constants", "kinds"] as const;
  return new Set([...flow.procedures, ...parts.flatMap((part) => flow[part].map((member) => `${part} ${member}`))]);
}
