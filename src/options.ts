import type { Analysis } from "./engine/policy.js";
import type { Report } from "./facts/report.js";
import type { ReadOptions } from "./languages/options.js";
import type { KrivineSwitch } from "./machines/krivine/switches.js";
import type { Host, ReadingHost } from "./runtime/host.js";

/** What every task takes. */
export interface ProgramOptions extends ReadOptions {
  /** Default: share-variables and direct-lambdas. */
  krivine?: readonly KrivineSwitch[];
  /** In seconds. Default: 60, and none for `run`. */
  timeout?: number;
}

export interface AnalyseOptions extends ProgramOptions {
  /** The name of a built-in policy, or your own. Default: kcfa. */
  analysis?: "kcfa" | "mcfa" | "cpa" | Analysis;
  /** The depth of context. Default: 0. */
  k?: number;
  /** Default: global, and per-state with `gc`. */
  store?: "global" | "per-state";
  gc?: boolean;
  /** Default: pushdown. */
  stack?: "pushdown" | "finite";
  /** Unknown code may call every top-level procedure. */
  open?: boolean;
  /** Also give flows per context. */
  contexts?: boolean;
  /** Solve again, with more context, to drop notes and blame callers. Default: true. */
  refine?: boolean;
  /** Make a short run in the sandbox, to see a failure happen. Default: true. */
  witness?: boolean;
  /** Called now and then during long work. */
  onProgress?: (progress: { states: number; steps: number }) => void;
}

export interface RunOptions extends ProgramOptions {
  maxSteps?: number;
  /** After the program's output, write the last form's value. Default: on for Core. */
  print?: boolean;
  /** What the program can reach. By default its output is collected, its input is empty, and files are in memory. */
  host?: Partial<Host>;
}

export interface CheckOptions extends AnalyseOptions {
  /** Default: 1,000,000. */
  maxSteps?: number;
  /** A saved report to hold against the run, in place of an analysis. */
  report?: Report;
  /** What the run may read. Its output is dropped, and the files that it writes exist only in memory. */
  host?: ReadingHost;
}

export interface GraphOptions extends AnalyseOptions {
  /** Default: states. */
  kind?: "states" | "calls";
  /** Draw the trace of a run, not an analysis. */
  concrete?: boolean;
  /** For `concrete`. Default: 10,000. */
  maxSteps?: number;
  /** For `concrete`: what the run may read, as for `check`. */
  host?: ReadingHost;
  /** Keep only this procedure's part. */
  focus?: string;
  /** Fold the graph to at most this many nodes. Default: no limit. */
  maxNodes?: number;
}
