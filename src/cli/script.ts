/**
 * Loads the bundled command through V8's code cache, which spares parsing and compiling it at each start.
 * V8 refuses a cache from another version of Node, and then compiles the script as usual.
 */
import { createRequire } from "node:module";
import type { Script } from "node:vm";
import type { main } from "./main.js";

export const COMMAND_SCRIPT = "command.js";
export const CODE_CACHE = "command.cache";

/** The build puts the bundle between these, which makes it one function. */
export const SCRIPT_HEAD = '(function (module, require, scriptUrl) { "use strict";';
export const SCRIPT_TAIL = "})";

export function loadCommand(folder: string): { script: Script; main: typeof main } {
  const filename = `${folder}/${COMMAND_SCRIPT}`;
  // Importing a built-in module loads everything that it exports lazily; requiring it does not.
  const load = createRequire(filename);
  const fs: typeof import("node:fs") = load("node:fs");
  const url: typeof import("node:url") = load("node:url");
  const vm: typeof import("node:vm") = load("node:vm");

  const cache = `${folder}/${CODE_CACHE}`;
  const cachedData = fs.existsSync(cache) ? fs.readFileSync(cache) : undefined;
  const script = new vm.Script(fs.readFileSync(filename, "utf8"), { filename, cachedData });
  const bundle = { exports: {} as { main: typeof main } };
  script.runInThisContext()(bundle, load, url.pathToFileURL(filename).href);
  return { script, main: bundle.exports.main };
}
