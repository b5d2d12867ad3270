import type { Line } from "./dot.js";
import { count } from "./words.js";

/** What to show of a graph. */
export interface View {
  /** The main file, whose name is left out of places. */
  file: string;
  /** How the graph was made: "kcfa, k = 1". */
  settings: string;
  focus?: string;
  maxNodes?: number;
}

/** What a picture says under its title. `folds` are phrases such as "3 straight chains". */
export function captions(
  view: View,
  facts: { size: string; complete: boolean; folds: string[]; hidden: number },
): Line[] {
  const texts = [`${view.settings}; ${facts.size}`];
  if (view.focus !== undefined) texts.push(`Only ${view.focus} and its neighbours are shown.`);
  if (facts.folds.length > 0)
    texts.push(`Folded to fit ${count(view.maxNodes ?? 0, "node")}: ${facts.folds.join("; ")}.`);
  if (facts.hidden > 0) texts.push(`Left out: ${count(facts.hidden, "edge")}.`);
  if (facts.folds.length > 0 || facts.hidden > 0) texts.push("See more with --focus NAME or a larger --max-nodes.");
  const lines = texts.map((text): Line => ({ text, style: "detail" }));
  if (!facts.complete)
    lines.push({ text: "Incomplete: a budget ran out, so part of the graph is missing.", style: "alarm" });
  return lines;
}
