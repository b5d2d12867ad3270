import { loopStarts } from "../../facts/cross-references.js";
import type { Report } from "../../facts/report.js";
import { InputError } from "../../ir/source.js";
import type { GraphOptions } from "../../options.js";
import { analyseText } from "../../tasks/analyse.js";
import { stateGraph } from "../../tasks/graph.js";
import { callPicture } from "./calls.js";
import { writeDot } from "./dot.js";
import { statePicture } from "./states.js";
import type { View } from "./view.js";

/** How SVG, PNG and PDF are folded when the user gives no cap on nodes. */
export const DEFAULT_PICTURE = { maxNodes: 60, tidy: true };

export function graphDot(
  text: string,
  options: GraphOptions & Pick<View, "tidy"> = {},
): { dot: string } & Pick<Report, "complete" | "opaque" | "hints"> {
  checkOptions(options);
  const { file = "program", focus, maxNodes, tidy } = options;
  const view: View = { file, settings: settingsInWords(options), focus, maxNodes, tidy };
  if (options.kind === "calls") {
    const { report, facts } = analyseText(text, { ...options, witness: false });
    const { complete, opaque, hints } = report;
    return {
      dot: writeDot(callPicture(report, facts ? loopStarts(facts) : [], { ...view, opaque })),
      complete,
      opaque,
      hints,
    };
  }
  const { opaque, hints, ...graph } = stateGraph(text, options);
  return { dot: writeDot(statePicture(graph, { ...view, opaque })), complete: graph.complete, opaque, hints };
}

function checkOptions({ kind = "states", concrete, maxNodes = 1 }: GraphOptions): void {
  if (kind !== "states" && kind !== "calls") throw new InputError(`the kind of graph is states or calls, not ${kind}`);
  if (kind === "calls" && concrete)
    throw new InputError("--concrete draws the states of a run; it has no --kind calls");
  if (!Number.isInteger(maxNodes) || maxNodes < 1) {
    throw new InputError(`the most nodes to draw must be a whole number of at least 1, not ${maxNodes}`);
  }
}

function settingsInWords({
  concrete,
  analysis = "kcfa",
  k = 0,
  store,
  gc,
  stack,
  krivine,
  open,
}: GraphOptions): string {
  const settings = concrete
    ? ["concrete run"]
    : [typeof analysis === "string" ? analysis : "custom policy", `k = ${k}`];
  if (!concrete) {
    if (gc) settings.push("garbage collection");
    else if (store === "per-state") settings.push("per-state stores");
    if (stack === "finite") settings.push("finite stack");
    if (open) settings.push("open");
  }
  if (krivine !== undefined) settings.push(krivine.join(" + ") || "plain Krivine machine");
  return settings.join(", ");
}
