/** Options, checked and with their defaults filled in. */
import { Budget } from "../engine/budget.js";
import type { Analysis } from "../engine/policy.js";
import { InputError } from "../ir/source.js";
import { DIALECT_NAMES } from "../languages/scheme/dialects/dialect.js";
import { KRIVINE_SWITCHES, type KrivineSwitch } from "../machines/krivine/switches.js";
import type { AnalyseOptions, ProgramOptions } from "../options.js";

const DEFAULT_TIMEOUT = 60;

export interface Settings {
  readonly analysis: "kcfa" | "mcfa" | "cpa" | Analysis;
  readonly k: number;
  readonly store: "global" | "per-state";
  readonly gc: boolean;
  readonly stack: "pushdown" | "finite";
}

export function settingsOf(options: AnalyseOptions): Settings {
  const { analysis = "kcfa", k = 0, gc = false, store = gc ? "per-state" : "global", stack = "pushdown" } = options;
  if (typeof analysis !== "function") requireOneOf("analysis", analysis, ["kcfa", "mcfa", "cpa"]);
  requireOneOf("store", store, ["global", "per-state"]);
  requireOneOf("stack", stack, ["pushdown", "finite"]);
  requireCount("k", k);
  if (gc && store === "global") throw new InputError("garbage collection needs a store in each state");
  return { analysis, k, store, gc, stack };
}

export function krivineOf({ krivine = ["share-variables", "direct-lambdas"] }: ProgramOptions): KrivineSwitch[] {
  if (!Array.isArray(krivine)) throw new InputError("krivine must be an array of switches");
  for (const name of krivine) requireOneOf("a switch of the Krivine machine", name, KRIVINE_SWITCHES);
  return KRIVINE_SWITCHES.filter((name) => krivine.includes(name));
}

export function budgetOf({ timeout }: ProgramOptions, steps?: number): Budget {
  return new Budget({ seconds: timeout ?? DEFAULT_TIMEOUT, steps });
}

export function checkProgramOptions(text: string, options: ProgramOptions): void {
  const { language = "scheme", timeout = 1, dialect = "generic", entry = [] } = options;
  if (typeof text !== "string") throw new InputError("the program must be given as a string");
  requireOneOf("language", language, ["scheme", "lazy", "core"]);
  requireOneOf("dialect", dialect, DIALECT_NAMES);
  if (!Array.isArray(entry) || entry.some((name) => typeof name !== "string"))
    throw new InputError("entry must be an array of names");
  if (!(typeof timeout === "number" && timeout > 0)) throw new InputError(`timeout must be above 0, not ${timeout}`);
}

export function requireCount(name: string, count: number | undefined): void {
  if (count === undefined || (Number.isInteger(count) && count >= 0)) return;
  throw new InputError(`${name} must be a whole number, not ${count}`);
}

function requireOneOf(name: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value)) throw new InputError(`${name} must be one of ${choices.join(", ")}, not ${value}`);
}
