/** Source text to a program in the core language, for all three input languages. */
import type { Language, Program } from "../ir/core.js";
import { Source } from "../ir/source.js";
import { loadCore } from "./core/index.js";
import type { ReadOptions } from "./options.js";
import { detached } from "./scheme/loader/detach.js";
import type { Services } from "./scheme/loader/front-end.js";
import { loadScheme } from "./scheme/loader/program.js";
import { loadProject } from "./scheme/loader/project.js";

export interface LoadOptions extends ReadOptions {
  /** Expose every top-level variable to unknown code. */
  open?: boolean;
}

/** Undefined if only the text can tell. */
export function languageOf({ language, file = "" }: ReadOptions): Language | undefined {
  return language ?? (/\.(core|ifl)$/i.test(file) ? "core" : undefined);
}

export function loadProgram(text: string, options: LoadOptions, services: Services): Program {
  if (options.project !== undefined) return detached(loadProject(options.project, options, services));
  if (languageOf(options) !== "core") return loadScheme(text, options, services);
  const main = new Source(options.file ?? "program", text);
  const loaded = (options.load ?? []).map((each) => new Source(each.file, each.text));
  return loadCore({ main, loaded }, options.open ?? false, services.checkBudget);
}
