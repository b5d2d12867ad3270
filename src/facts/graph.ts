import type { Position } from "../ir/source.js";

/** The states that an analysis or a run went through. Its order is the same from run to run. */
export interface StateGraph {
  /** False if a budget ran out first. */
  complete: boolean;
  /** Set for a run, whose nodes are in the order of time. */
  concrete?: boolean;
  /** The first is the start. */
  nodes: StateNode[];
  edges: Transition[];
  /** The procedures that nodes lie in. Those of the built-in library have no position. */
  procedures: { name: string | null; at: Position | null; parent?: number | null }[];
}

export interface Transition {
  /** Indices into `nodes`. */
  from: number;
  to: number;
  /** The machine's name for it: "call", "return", "force", … */
  rule: string;
  /** What it binds, in words: "x = 1 or 2", or just the value that a return brings. */
  flows?: string[];
}

export interface StateNode {
  /** `apply` is the lazy machine's, which returns a procedure to its waiting arguments. */
  action: "evaluate" | "apply" | "return" | "force" | "update";
  /** The source text concerned, perhaps long and of several lines. For a procedure's return, its name. */
  text: string;
  /** For library code, the user's call. */
  at: Position;
  /** The parts of its time, the most recent first: positions of calls, or words. */
  context: string[];
  /** An index into `procedures`, or null at the top level. */
  procedure: number | null;
  /** For library code: the procedure that has the user's call. */
  caller?: { procedure: number | null };
  /** Set if all it does is to define procedures: the names of the user's. */
  defines?: string[];
  /** The program may end here. */
  final: boolean;
  /** With what value. */
  result?: string;
  /** How it may fail here, if it may. */
  failure?: string;
}

/** A named `let` calls its procedure with no application in the source. Both are indices into the report's procedures. */
export interface LoopStart {
  caller: number | null;
  loop: number;
}
