import { counted } from "../text/layout.js";
import { baseName, shorten } from "./words.js";

/** What to show of a graph. */
export interface View {
  /** The main file, whose name is left out of places. */
  file: string;
  /** How the graph was made: "kcfa, k = 1". */
  settings: string;
  focus?: string;
  maxNodes?: number;
}

interface Contents {
  subject: string;
  size: string;
  complete: boolean;
  /** Phrases such as "3 straight chains". */
  folds: string[];
  hiddenEdges: number;
}

const NAME_WIDTH = 60;

export function caption(view: View, { subject, size, complete, folds, hiddenEdges }: Contents): string[] {
  const lines = [`${subject} of ${shorten(baseName(view.file), NAME_WIDTH)} (${view.settings}): ${size}`];
  if (!complete) lines.push("INCOMPLETE: a budget ran out, so part of the graph is missing.");
  if (view.focus !== undefined) lines.push(`Only ${shorten(view.focus, NAME_WIDTH)} and its neighbours are shown.`);
  if (folds.length > 0) lines.push(`Folded to fit ${counted(view.maxNodes ?? 0, "node")}: ${folds.join("; ")}.`);
  if (hiddenEdges > 0) lines.push(`Left out: ${counted(hiddenEdges, "edge")}.`);
  if (folds.length > 0 || hiddenEdges > 0) lines.push("See more with --focus NAME or a larger --max-nodes.");
  return lines;
}
