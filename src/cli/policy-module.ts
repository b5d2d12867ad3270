/** Loads the analysis that `--analysis` names. */
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Analysis, Policy } from "../engine/policy.js";
import { InputError } from "../ir/source.js";
import type { AnalyseOptions } from "../options.js";
import { errorCode, reason, statOf } from "../project/disk.js";

/** `import()`, from a real module: the bundled command is a cached script, which cannot import. */
export type ImportModule = (url: string) => Promise<{ default?: unknown }>;

const BUILT_IN = ["kcfa", "mcfa", "cpa"] as const;

export async function loadAnalysis(name: string, importModule: ImportModule): Promise<AnalyseOptions["analysis"]> {
  const builtIn = BUILT_IN.find((candidate) => candidate === name);
  if (builtIn !== undefined) return builtIn;
  if (!statOf(name)?.isFile()) {
    if (/[./\\]/.test(name)) throw new InputError(`cannot load the analysis ${name}: there is no such file`);
    throw new InputError(`there is no analysis ${name}: choose ${BUILT_IN.join(", ")} or the path of an ES module`);
  }
  const loading = importModule(pathToFileURL(resolve(name)).href);
  const { default: exported } = await Promise.race([loading, stalled()]).catch((error: unknown) => {
    throw new InputError(`cannot load the analysis ${name}: ${reason(error)}${adviceFor(name, error)}`);
  });
  // The tasks verify the policy itself, as they must for the library's callers too.
  if (typeof exported === "function") return exported as Analysis;
  if (typeof exported === "object" && exported !== null) return () => exported as Policy;
  throw new InputError(
    `the analysis ${name} must have as its default export a function from { k } to a policy, { start, tick, alloc }`,
  );
}

/** If a module awaits what can never come, Node would end without a word. */
function stalled(): Promise<never> {
  return new Promise((_, reject) => process.once("beforeExit", () => reject(new Error("it never finishes loading"))));
}

function adviceFor(name: string, error: unknown): string {
  if (errorCode(error) === "ERR_UNKNOWN_FILE_EXTENSION") return " (it must be JavaScript, in a .mjs file)";
  return error instanceof SyntaxError && name.endsWith(".js") ? " (an ES module's name may need to end in .mjs)" : "";
}
