/** The JSON reports. Fields may be added, but none renamed or dropped: `check --report` reads stored ones. */
import type { Language } from "../ir/core.js";
import type { Position } from "../ir/source.js";

/** What may flow to a place. */
export interface Flow {
  /** Indices into `Report.procedures`. */
  procedures: number[];
  /** Built-in and library procedures, by name. */
  primitives: string[];
  /** Known values, as `write` prints them. */
  constants: string[];
  /** Any value of a kind: "integer", "number", "pair", "string", "continuation", "unknown", … */
  kinds: string[];
}

/** The gravest first. */
export const SEVERITIES = ["error", "warning", "note"] as const;
export type Severity = (typeof SEVERITIES)[number];

export function isAtLeast(severity: Severity, least: Severity): boolean {
  return SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(least);
}

export type Demand = "strict" | "lazy" | "absent";

/** "once" means at most once. */
export type Entries = "never" | "once" | "many";

export const RULES = [
  "wrong-arity",
  "not-a-procedure",
  "wrong-type",
  "division-by-zero",
  "index-out-of-range",
  "uninitialised-variable",
  "missing-case",
  "permission-denied",
  "uncaught-exception",
  "unbound-variable",
  "dead-procedure",
  "dead-branch",
  "never-forced",
  "syntax-error",
  "missing-import",
  "unused-import",
  "bad-export",
  "duplicate-definition",
  "format-arguments",
  "immutable-literal",
  "constant-test",
  "bad-case-datum",
  "identity-comparison",
  "discarded-value",
  "unused-variable",
  "unspecified-value",
] as const;
export type Rule = (typeof RULES)[number];

/** One place on a value's way, and what happens to it there: "passed as f". */
export interface RouteStep {
  at: Position;
  phrase: string;
}

export interface Finding {
  rule: Rule;
  severity: Severity;
  at: Position;
  /** Just past the last character of the code concerned. */
  end: Position;
  message: string;
  /** How the offending value gets here, from where it was made. */
  route?: RouteStep[];
  /** Where the offending value was made. */
  cause?: Position;
  /** Of a note about a value of many sorts: the other places in its file that have the same note. */
  alike?: Position[];
  /** Set if a run was seen to fail here. `stack` has the calls under way, the innermost first. */
  witness?: { steps: number; stack: Position[] };
}

/** Code that was not analysed. */
export interface Opaque {
  at: Position;
  end: Position;
  reason: string;
}

export interface Procedure {
  name: string | null;
  /** The opening bracket of its lambda, define or named let; in Core its first token. */
  at: Position;
  end: Position;
  /** Whether it may be called. An incomplete report cannot rule that out for any. */
  reached: boolean;
  /** `demand` is by-need only. */
  parameters: { name: string; demand?: Demand }[];
  /** By-need only. */
  oneShot?: boolean;
}

export interface CallSite {
  /** The opening bracket of a reachable application in the user's source. */
  at: Position;
  end: Position;
  /** The innermost procedure around it, or null at the top level. */
  caller: number | null;
  /** Whether its operator is anything but a lambda, a built-in's name or the name in a procedure's definition. */
  higherOrder: boolean;
  targets: Flow;
  /** Procedures that a library target such as `map` or `apply` calls from here. */
  callbacks: number[];
  /** Set if such a target may also call unknown code from here. */
  unknownCallbacks?: true;
  /** With the `contexts` option. A context lists its parts, the most recent first: positions of calls, or words. */
  contexts?: { context: string[]; targets: Flow }[];
}

export interface VariableFlow {
  name: string;
  at: Position;
  values: Flow;
  /** With the `contexts` option. */
  contexts?: { context: string[]; values: Flow }[];
}

export interface Report {
  schemaVersion: 1;
  file: string;
  language: Language;
  /** The main file's, or the project's. */
  dialect: string;
  options: Record<string, unknown>;
  /** If false, the report claims no absence: nothing dead, certain, strict or used once. */
  complete: boolean;
  /** Which budget ran out, if the report is not complete. */
  exhausted?: "time" | "steps" | "memory";
  result: Flow;
  procedures: Procedure[];
  calls: CallSite[];
  variables: VariableFlow[];
  /** By-need only. */
  thunks?: { at: Position; end: Position; entries: Entries }[];
  /** Each reachable `test`. */
  permissions?: { at: Position; outcome: "granted" | "denied" | "either" }[];
  /** If the program installs handlers: each place that may raise, and the handlers and guards that it may reach. */
  raises?: { at: Position; handlers: Position[]; uncaught: boolean }[];
  findings: Finding[];
  /** None lies inside another. */
  opaque: Opaque[];
  /** Advice that is no finding, such as to try `--open`. */
  hints: string[];
  /** `milliseconds` is from reading to fixpoint. */
  stats: { states: number; steps: number; milliseconds: number };
}

export interface LintedFile {
  file: string;
  dialect: string;
  lines: number;
  /** None lies inside another. */
  opaque: Opaque[];
}

export interface LintReport {
  schemaVersion: 1;
  /** False if any budget or cap cut the search for findings short. */
  complete: boolean;
  /** Which budget ran out, if one did. */
  exhausted?: Report["exhausted"];
  files: LintedFile[];
  findings: Finding[];
  /** Counts of findings: the first two with `--baseline`, the last with `--write-baseline`. Only a complete report has `gone`. */
  baseline?: { heldBack?: number; gone?: number; recorded?: number };
  hints: string[];
  stats: { milliseconds: number };
}

export interface CheckReport {
  schemaVersion: 1;
  file: string;
  sound: boolean;
  run: "finished" | "failed" | "cut-off";
  steps: number;
  violations: { at: Position; step: number; message: string }[];
  callEdges: { observed: number; predicted: number };
  /** False if the analysis ran out of a budget. Nothing is checked then, and `sound` is false. */
  complete: boolean;
  /** Where and why the run failed, if it did. */
  failure?: { at: Position; message: string };
  /** Set if the run called `eval`. From there on, only the report's claims were checked. */
  usedEval?: true;
  /** The calls that the run made at which the analysis predicts most beyond it, the widest gap first. */
  gaps: { at: Position; observed: number; predicted: number }[];
  /** By-need only. Shares are from 0 to 1. */
  verdicts?: {
    verdict: "never" | "once" | "one-shot" | "strict" | "absent";
    /** The share of sites at which the analysis proves it. */
    proved: number;
    /** The share of the run's instances that those sites made. */
    covered: number;
    /** The share of the run's instances of which it was true. */
    actual: number;
  }[];
}
