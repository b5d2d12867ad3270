/**
 * The page's script and style sheet, as text. From the sources they are compiled on demand. The build calls this
 * function once and bundles its result in place of the module, so the package does not need esbuild.
 */
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

export function pageAssets(): { script: string; style: string } {
  return { script: compile("main.ts"), style: compile("style.css") };
}

function compile(name: string): string {
  const entry = fileURLToPath(new URL(`page/${name}`, import.meta.url));
  return buildSync({ entryPoints: [entry], bundle: true, minify: true, format: "iife", write: false }).outputFiles[0]
    .text;
}
