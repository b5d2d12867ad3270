import type { Position } from "../syntax/source.js";

/** The states that an analysis or a run went through. Its order is the same from run to run. */
export interface StateGraph {
  /** False if a budget ran out first. */
  complete: boolean;
  /** The first is the start. */
  nodes: StateNode[];
  /** `from` and `to` index `nodes`. `rule` is the machine's name for the transition: "call", "return", "force", … */
  edges: { from: number; to: number; rule: string }[];
  /** The procedures that nodes lie in. Those of the built-in library have no position. */
  procedures: { name: string | null; at: Position | null }[];
}

export interface StateNode {
  action: "evaluate" | "return" | "force" | "update";
  /** The source text concerned, perhaps long and of several lines. */
  text: string;
  /** For library code, the user's call. */
  at: Position;
  /** The parts of its time, the most recent first: positions of calls, or words. */
  context: string[];
  /** An index into `procedures`, or null at the top level. */
  procedure: number | null;
  /** The program may end here. */
  final: boolean;
  /** How it may fail here, if it may. */
  failure?: string;
}
