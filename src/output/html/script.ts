/**
 * The page's script and style sheet, as text. From the sources they are compiled on demand. The build calls this
 * function once and bundles its result in place of the module, so the package does not need esbuild.
 */
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

export function pageAssets(module = fileURLToPath(import.meta.url)): { script: string; style: string } {
  const compile = (name: string): string => {
    const entryPoints = [join(module, "..", "page", name)];
    return buildSync({ entryPoints, bundle: true, minify: true, format: "iife", write: false }).outputFiles[0].text;
  };
  return { script: compile("main.ts"), style: compile("style.css") };
}
