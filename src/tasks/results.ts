import type { Resource } from "../engine/budget.js";
import type { Answer } from "../facts/explanation.js";
import type { CheckReport, Report } from "../facts/report.js";
import type { Position, Source } from "../ir/source.js";

export interface Analysed {
  report: Report;
  /** The user's files, for showing the code at a position. */
  sources: readonly Source[];
}

export interface RunResult {
  outcome: "finished" | "failed" | "exited" | "cut-off";
  /** What it wrote to standard output, unless the host took that. */
  output: string;
  /** If it finished: the last form's value, as `write` prints it. */
  readonly value?: string;
  /** If it failed: where and why. */
  failure?: { at: Position; end: Position; message: string };
  /** If it failed: what may be behind that, such as a library that was not found. */
  hints?: readonly string[];
  /** If it called `exit`. */
  exitCode?: number;
  /** If it was cut off: which budget ran out. */
  exhausted?: Resource;
  /** `thunks` and `updates` are the lazy machine's. */
  stats: { steps: number; maxStack: number; thunks?: number; updates?: number };
}

export interface Ran {
  result: RunResult;
  sources: readonly Source[];
}

export interface Checked {
  report: CheckReport;
  sources: readonly Source[];
}

/** What flows to one place. */
export interface Explanation extends Answer, Pick<Report, "opaque" | "hints"> {
  at: Position;
  end: Position;
}
