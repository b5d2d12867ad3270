/** The call graph of a report. The page's script shares this file, so it uses nothing of Node. */
import type { Report } from "../../facts/report.js";

/** Node 0 is the top level, and node i + 1 is `Report.procedures[i]`. */
export interface CallEdge {
  from: number;
  to: number;
  rule: "direct" | "higher-order" | "callback";
}

export function nodeOf(procedure: number | null): number {
  return procedure === null ? 0 : procedure + 1;
}

/** One edge for each caller, callee and way of calling, however many calls make it. */
export function callEdges({ calls }: Pick<Report, "calls">): CallEdge[] {
  const edges = new Map<string, CallEdge>();
  for (const { caller, higherOrder, targets, callbacks } of calls) {
    const add = (callee: number, rule: CallEdge["rule"]): void => {
      edges.set(`${caller} ${callee} ${rule}`, { from: nodeOf(caller), to: nodeOf(callee), rule });
    };
    for (const callee of targets.procedures) add(callee, higherOrder ? "higher-order" : "direct");
    for (const callee of callbacks) add(callee, "callback");
  }
  return [...edges.values()];
}
