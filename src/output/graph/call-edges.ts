/** The call graph of a report. The page's script shares this file, so it uses nothing of Node. */
import type { LoopStart } from "../../facts/graph.js";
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
export function callEdges({ calls }: Pick<Report, "calls">, loops: readonly LoopStart[]): CallEdge[] {
  const edges = new Map<string, CallEdge>();
  const add = (caller: number | null, callee: number, rule: CallEdge["rule"]): void => {
    edges.set(`${caller} ${callee} ${rule}`, { from: nodeOf(caller), to: nodeOf(callee), rule });
  };
  for (const { caller, higherOrder, targets, callbacks } of calls) {
    for (const callee of targets.procedures) add(caller, callee, higherOrder ? "higher-order" : "direct");
    for (const callee of callbacks) add(caller, callee, "callback");
  }
  for (const { caller, loop } of loops) add(caller, loop, "direct");
  return [...edges.values()];
}
