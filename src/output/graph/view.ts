import type { Opaque } from "../../facts/report.js";
import { opaqueExtent } from "../opaque.js";
import { counted } from "../text/layout.js";
import { programName, shorten } from "./words.js";

/** What to show of a graph. */
export interface View {
  /** The main file, whose name is left out of places. */
  file: string;
  /** How the graph was made: "kcfa, k = 1". */
  settings: string;
  opaque?: readonly Opaque[];
  focus?: string;
  maxNodes?: number;
  /** Fold definitions and the inside of the library even if there is room for them. */
  tidy?: boolean;
}

interface Contents {
  subject: string;
  size: string;
  complete: boolean;
  /** Phrases such as "3 straight chains". */
  folds: string[];
  /** Whether it was for lack of room that they were folded. */
  crowded: boolean;
  hiddenEdges: number;
}

const NAME_WIDTH = 60;

export function caption(view: View, { subject, size, complete, folds, crowded, hiddenEdges }: Contents): string[] {
  const lines = [`${subject} of ${shorten(programName(view.file), NAME_WIDTH)} (${view.settings}): ${size}`];
  if (!complete) lines.push("INCOMPLETE: a budget ran out, so part of the graph is missing.");
  if (view.opaque?.length) lines.push(`NOT ANALYSED: ${opaqueExtent(view.opaque)}, whose calls are not shown.`);
  if (view.focus !== undefined) lines.push(`Only ${shorten(view.focus, NAME_WIDTH)} and its neighbours are shown.`);
  const why = crowded ? ` to fit ${counted(view.maxNodes ?? 0, "node")}` : "";
  if (folds.length > 0) lines.push(`Folded${why}: ${folds.join("; ")}.`);
  const leftOut = hiddenEdges > 0 ? `Left out: ${counted(hiddenEdges, "edge")}. ` : "";
  if (crowded || hiddenEdges > 0) lines.push(`${leftOut}See more with --focus NAME or a larger --max-nodes.`);
  return lines;
}
