/** The built-in policies, and a guard around users' own. */
import concrete from "../../analyses/concrete.js";
import cpa from "../../analyses/cpa.js";
import kcfa from "../../analyses/kcfa.js";
import mcfa from "../../analyses/mcfa.js";
import type { Analysis, Context, Policy } from "../engine/policy.js";
import { InputError } from "../ir/source.js";
import type { Settings } from "./settings.js";

export const CONCRETE_POLICY = concrete;

const BUILT_IN = { kcfa, mcfa, cpa };

export function policyOf({ analysis, k }: Settings): Policy {
  return typeof analysis === "string" ? BUILT_IN[analysis]({ k }) : guarded(analysis, k);
}

/** A mistake in a user's policy is bad input, whenever it shows. */
function guarded(analysis: Analysis, k: number): Policy {
  const policy = attempt("its function", () => analysis({ k }));
  if (typeof policy !== "object" || policy === null) throw malformed("its function must give { start, tick, alloc }");
  for (const name of ["tick", "alloc"] as const) {
    if (typeof policy[name] !== "function") throw malformed(`${name} must be a function`);
  }
  const { splitArguments = 0, flatClosures = false } = policy;
  if (!Number.isInteger(splitArguments) || splitArguments < 0) throw malformed("splitArguments must be a whole number");
  if (typeof flatClosures !== "boolean") throw malformed("flatClosures must be true or false");
  const ask = (name: string, question: () => unknown): Context =>
    context(`what ${name} gives`, attempt(name, question));
  return {
    start: context("start", policy.start),
    tick: (call, time, callee, kinds) =>
      ask("tick", () => policy.tick({ id: call.id }, time, { id: callee.id }, [...kinds])),
    alloc: (site, time) => ask("alloc", () => policy.alloc({ id: site.id }, time)),
    splitArguments,
    flatClosures,
  };
}

function context(what: string, value: unknown): Context {
  const isPart = (part: unknown): boolean => typeof part === "string" || Number.isFinite(part);
  if (Array.isArray(value) && [...value].every(isPart)) return Object.freeze([...value]);
  throw malformed(`${what} must be an array of numbers and strings, such as [call.id]`);
}

function attempt<T>(name: string, action: () => T): T {
  try {
    return action();
  } catch (thrown) {
    throw malformed(`${name} throws: ${thrown instanceof Error ? thrown.message : String(thrown)}`);
  }
}

function malformed(reason: string): InputError {
  return new InputError(`the analysis is malformed: ${reason}`);
}
